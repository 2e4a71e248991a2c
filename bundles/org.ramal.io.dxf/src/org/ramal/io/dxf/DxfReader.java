package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ramal.io.Sketch;
import org.ramal.text.UserException;

/** Reads the model space of a DXF file, R12 to 2018, into a sketch in the drawing's own units. */
final class DxfReader {
    private static final Set<String> FOLLOWERS = Set.of("VERTEX", "ATTRIB", "SEQEND");

    private final Path file;
    private final GroupCodeReader groups;
    private final Runnable checkCancelled;
    private final Unseen unseen = new Unseen();
    private final Placer placer;
    private final List<Entity> inserts = new ArrayList<>();
    private final Set<String> layouts = new HashSet<>();
    private Optional<GeoData> geoData = Optional.empty();
    private int units;
    private int held;

    /** @param checkCancelled called often, so that it can throw */
    DxfReader(Path file, Runnable checkCancelled) throws IOException, UserException {
        this(file, checkCancelled, false);
    }

    /** @param plotted whether it is read for its looks, as a {@link DxfSheet} */
    DxfReader(Path file, Runnable checkCancelled, boolean plotted) throws IOException, UserException {
        this.file = file;
        this.checkCancelled = checkCancelled;
        groups = GroupCodeReader.open(file);
        placer = new Placer(groups, unseen, checkCancelled, plotted);
        boolean whole = false;
        while (groups.next()) {
            if (groups.code() == 0 && "EOF".equalsIgnoreCase(groups.text())) {
                break;
            }
            if (groups.code() == 0 && "SECTION".equalsIgnoreCase(groups.text()) && groups.next()) {
                whole |= section(groups.text().toUpperCase(Locale.ROOT));
            }
        }
        if (!whole) {
            throw new UserException(MESSAGES.text("no-entities", file));
        }
        // Last, since some programs write the blocks after the entities.
        placer.placeInserts(inserts);
    }

    Sketch sketch() {
        return placer.sketch();
    }

    List<BlockCopy> copies() {
        return placer.copies();
    }

    Unseen unseen() {
        return unseen;
    }

    Optional<GeoData> geoData() {
        return geoData;
    }

    /** The header's {@code $INSUNITS}; 0 when it names none. */
    int units() {
        return units;
    }

    /** Says whether it was the section of the entities. */
    private boolean section(String name) throws UserException {
        String variable = "";
        boolean more = groups.next();
        for (; more && groups.code() != 0; more = groups.next()) {
            if (groups.code() == 9) {
                variable = groups.text();
            } else if ("$DWGCODEPAGE".equals(variable)) {
                groups.useCodePage(groups.text());
            } else if ("$INSUNITS".equals(variable) && groups.code() == 70) {
                units = (int) groups.number();
            }
        }
        if (!more) {
            throw truncated();
        }
        if ("ENTITIES".equals(name) || "BLOCKS".equals(name)) {
            entities("BLOCKS".equals(name));
        } else if ("TABLES".equals(name) || "OBJECTS".equals(name)) {
            records();
        }
        return "ENTITIES".equals(name);
    }

    private UserException truncated() {
        return new UserException(MESSAGES.text("truncated", file, groups.here()));
    }

    /** The few tables and objects that bear on what is seen, and where. */
    private void records() throws UserException {
        while (!"ENDSEC".equalsIgnoreCase(groups.text())) {
            checkCancelled.run();
            String type = groups.text().toUpperCase(Locale.ROOT);
            if (Set.of("LAYER", "BLOCK_RECORD", "GEODATA").contains(type)) {
                Entity entry = next();
                if ("LAYER".equals(type)) {
                    unseen.layer(entry);
                } else if ("GEODATA".equals(type)) {
                    geoData = Optional.of(new GeoData(entry));
                } else if (isLayout(entry.name) && !entry.text.isEmpty()) {
                    layouts.add(entry.text);
                }
            } else {
                unseen.clipped |= "SPATIAL_FILTER".equals(type);
                do {
                    if (!groups.next()) {
                        throw truncated();
                    }
                } while (groups.code() != 0);
            }
        }
    }

    private static boolean isLayout(String block) {
        return block.matches("(?i)[*$]paper_space.*");
    }

    private Entity next() throws UserException {
        Entity entity = Entity.read(groups);
        if (entity == null) {
            throw truncated();
        }
        return entity;
    }

    private void entities(boolean definitions) throws UserException {
        Entity block = null;
        Entity pending = null;
        while (!"ENDSEC".equalsIgnoreCase(groups.text())) {
            checkCancelled.run();
            Entity entity = next();
            held += definitions || "INSERT".equals(entity.type) ? 1 : 0;
            placer.checkCount(held + (pending == null || definitions ? 0 : pending.parts.size()));
            if (FOLLOWERS.contains(entity.type)) {
                if (pending != null && !"SEQEND".equals(entity.type)) {
                    pending.parts.add(entity);
                }
            } else if ("BLOCK".equals(entity.type)) {
                block = entity;
                placer.define(block);
            } else if (definitions && block != null && !"ENDBLK".equals(entity.type)) {
                pending = entity;
                block.parts.add(entity);
                if (isLayout(block.name)) {
                    unseen.onPaper(entity);
                }
            } else if (!definitions) {
                finish(pending);
                pending = entity;
            }
        }
        finish(definitions ? null : pending);
    }

    private void finish(Entity entity) throws UserException {
        if (entity == null) {
            return;
        }
        // Programs mark what lies on a paper layout in any of three ways.
        if (entity.get(67, 0) != 0 || entity.onLayout || layouts.contains(entity.owner)) {
            unseen.onPaper(entity);
        } else if (placer.hasBlock(entity)) {
            inserts.add(entity);
        } else {
            placer.place(entity, Placement.SAME, null);
        }
    }
}
