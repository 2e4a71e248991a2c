package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.io.TextFiles;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Reads the model space of a DXF file, R12 to 2018, into a sketch in the drawing's own units. */
public final class DxfReader {
    private static final int DEEPEST_BLOCK = 32;
    private static final int MOST_PLACED = 4_000_000;

    private final Path file;
    private final GroupCodeReader groups;
    private final Sketch sketch;
    private final Runnable checkCancelled;
    private final Map<String, Entity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Entity> inserts = new ArrayList<>();
    private int units;
    private int placed;

    /** @param checkCancelled called often, so that it can throw */
    public DxfReader(Path file, Runnable checkCancelled) throws IOException, UserException {
        this.file = file;
        this.checkCancelled = checkCancelled;
        groups = new GroupCodeReader(file, TextFiles.bytes(file));
        sketch = new Sketch(file);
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
        if (weight(inserts, new IdentityHashMap<>(), 0) > MOST_PLACED) {
            throw new UserException(MESSAGES.text("too-many", file, Unit.COUNT.show(MOST_PLACED)));
        }
        // Last, since some programs write the blocks after the entities.
        for (Entity insert : inserts) {
            place(insert, Placement.SAME, null, new ArrayDeque<>());
        }
    }

    /** How many entities these expand to, counted without expanding them. A block within itself is refused when it is placed. */
    private double weight(List<Entity> entities, Map<Entity, Double> known, int depth) {
        double sum = 0;
        for (Entity entity : entities) {
            Entity block = "INSERT".equals(entity.type) && depth <= DEEPEST_BLOCK ? blocks.get(entity.name) : null;
            if (block != null && known.putIfAbsent(block, 0.0) == null) {
                known.put(block, weight(block.parts, known, depth + 1));
            }
            sum += block == null
                    ? 1
                    : Math.max(1, entity.get(70, 1)) * Math.max(1, entity.get(71, 1)) * (1 + known.get(block));
        }
        return sum;
    }

    public Sketch sketch() {
        return sketch;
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
            } else if ("$INSUNITS".equals(variable)) {
                units = (int) groups.number();
            }
        }
        if (!more) {
            throw truncated();
        }
        if ("ENTITIES".equals(name) || "BLOCKS".equals(name)) {
            entities("BLOCKS".equals(name));
        }
        return "ENTITIES".equals(name);
    }

    private UserException truncated() {
        return new UserException(MESSAGES.text("truncated", file, groups.line()));
    }

    private void entities(boolean definitions) throws UserException {
        Entity block = null;
        Entity pending = null;
        while (!"ENDSEC".equalsIgnoreCase(groups.text())) {
            checkCancelled.run();
            Entity entity = Entity.read(groups);
            if (entity == null) {
                throw truncated();
            }
            if (Set.of("VERTEX", "ATTRIB", "SEQEND").contains(entity.type)) {
                if (pending != null && !"SEQEND".equals(entity.type)) {
                    pending.parts.add(entity);
                }
            } else if ("BLOCK".equals(entity.type)) {
                block = entity;
                blocks.put(block.name, block);
            } else if (definitions && block != null) {
                pending = entity;
                block.parts.add(entity);
            } else if (!definitions) {
                finish(pending);
                pending = entity;
            }
        }
        finish(definitions ? null : pending);
    }

    private void finish(Entity entity) throws UserException {
        // Group 67 marks what lies on a paper layout, and not on the ground.
        if (entity == null || entity.get(67, 0) != 0) {
            return;
        }
        if ("INSERT".equals(entity.type)) {
            inserts.add(entity);
        } else {
            place(entity, Placement.SAME, null, null);
        }
    }

    /**
     * What a block draws on layer 0, or on the layer of its insert, is that insert's symbol. What it draws on other layers
     * is taken as drawn there, since a whole survey often comes as one block.
     *
     * @param host the layer of the insert around the entity, or null
     */
    private void place(Entity entity, Placement placement, String host, Deque<String> open) throws UserException {
        if (++placed > MOST_PLACED) {
            throw new UserException(MESSAGES.text("too-many", file, Unit.COUNT.show(MOST_PLACED)));
        }
        boolean symbol = host != null && ("0".equals(entity.layer) || host.equalsIgnoreCase(entity.layer));
        String layer = symbol ? host : entity.layer;
        switch (entity.type) {
            case "INSERT" -> insert(entity, placement, layer, symbol, open);
            case "POINT" ->
                sketch.add(
                        layer,
                        Feature.of(
                                symbol ? Feature.Kind.SYMBOL : Feature.Kind.POINT,
                                placement.apply(entity.point(10)),
                                Map.of()));
            case "TEXT", "MTEXT", "ATTRIB" -> text(entity, placement, layer);
            case "ENDBLK", "ATTDEF", "VIEWPORT" -> checkCancelled.run();
            default -> {
                Trace trace = Shapes.trace(entity);
                if (trace.size() > 1) {
                    sketch.add(
                            layer,
                            trace.feature(
                                    symbol ? Feature.Kind.SYMBOL : Feature.Kind.LINE,
                                    Shapes.isPlanar(entity) ? placement.after(Placement.planeOf(entity)) : placement));
                } else if (!symbol) {
                    sketch.skip(layer, entity.type);
                }
            }
        }
    }

    private void text(Entity entity, Placement placement, String layer) throws UserException {
        boolean paragraph = "MTEXT".equals(entity.type);
        String words = paragraph
                ? entity.text.replaceAll("\\\\[P~]", " ").replaceAll("\\\\[ACFHQTWcfp][^;]*;|\\\\[LOKlok]|[{}]", "")
                : entity.text;
        words = words.replaceAll("(?i)%%d", "°")
                .replaceAll("(?i)%%c", "Ø")
                .replaceAll("(?i)%%p", "±")
                .replaceAll("(?i)%%[uo]", "");
        double[] at = (paragraph ? placement : placement.after(Placement.planeOf(entity))).apply(entity.point(10));
        double height =
                entity.get(40, 1) * Math.hypot(placement.rows()[1], placement.rows()[5]);
        sketch.add(layer, new Feature(Feature.Kind.TEXT, at, null, words, height, Map.of()));
    }

    private void insert(Entity insert, Placement outer, String layer, boolean symbol, Deque<String> open)
            throws UserException {
        Entity block = blocks.get(insert.name);
        if (open.contains(insert.name.toUpperCase(Locale.ROOT)) || open.size() >= DEEPEST_BLOCK) {
            throw new UserException(MESSAGES.text("block-in-itself", file, insert.line, insert.name, DEEPEST_BLOCK));
        }
        open.push(insert.name.toUpperCase(Locale.ROOT));
        double[] at = insert.point(10);
        Placement turned = outer.after(Placement.planeOf(insert))
                .after(Placement.shift(at[0], at[1], at[2]))
                .after(Placement.turn(insert.get(50, 0)));
        long columns = (long) Math.max(1, Math.min(MOST_PLACED, insert.get(70, 1)));
        long copies = columns * (long) Math.max(1, Math.min(MOST_PLACED, insert.get(71, 1)));
        if (copies > MOST_PLACED - placed) {
            throw new UserException(MESSAGES.text("too-many", file, Unit.COUNT.show(MOST_PLACED)));
        }
        placed += copies - 1;
        for (long copy = 0; copy < copies; copy++) {
            Placement cell = turned.after(
                    Placement.shift(copy % columns * insert.get(44, 0), copy / columns * insert.get(45, 0), 0));
            if (!symbol) {
                sketch.add(layer, Feature.of(Feature.Kind.POINT, cell.apply(new double[3]), Map.of()));
            }
            if (block != null) {
                double[] base = block.point(10);
                Placement inner = cell.after(Placement.scale(insert.get(41, 1), insert.get(42, 1), insert.get(43, 1)))
                        .after(Placement.shift(-base[0], -base[1], -base[2]));
                for (Entity part : block.parts) {
                    place(part, inner, layer, open);
                }
            }
        }
        for (Entity attribute : insert.parts) {
            text(attribute, outer, layer);
        }
        open.pop();
    }
}
