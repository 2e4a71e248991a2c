package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Puts entities into a sketch, with their blocks expanded. What a block draws is a symbol until {@link BlockContent} judges it. */
final class Placer {
    private static final int DEEPEST_BLOCK = 32;
    private static final int MOST_PLACED = 4_000_000;
    private static final int EXTERNAL = 4 | 8;

    private final GroupCodeReader groups;
    private final Unseen unseen;
    private final Runnable checkCancelled;
    private final boolean plotted;
    private final Sketch sketch;
    private final Map<String, Entity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<BlockCopy> copies = new ArrayList<>();
    private final Deque<Entity> open = new ArrayDeque<>();
    private int placed;

    Placer(GroupCodeReader groups, Unseen unseen, Runnable checkCancelled, boolean plotted) {
        this.plotted = plotted;
        this.groups = groups;
        this.unseen = unseen;
        this.checkCancelled = checkCancelled;
        sketch = new Sketch(groups.file);
    }

    Sketch sketch() {
        return sketch;
    }

    /** The outermost ones. */
    List<BlockCopy> copies() {
        return copies;
    }

    /** A dimension keeps its lines and its text in a block of its own. */
    boolean hasBlock(Entity entity) {
        return "INSERT".equals(entity.type) || plotted && "DIMENSION".equals(entity.type);
    }

    void define(Entity block) {
        blocks.put(block.name, block);
    }

    void checkCount(double entities) throws UserException {
        if (entities > MOST_PLACED) {
            throw new UserException(MESSAGES.text("too-many", groups.file, Unit.COUNT.show(MOST_PLACED)));
        }
    }

    void placeInserts(List<Entity> inserts) throws UserException {
        checkCount(weight(inserts, new IdentityHashMap<>(), 0));
        for (Entity insert : inserts) {
            place(insert, Placement.SAME, null);
        }
    }

    /** How many entities these expand to, counted without expanding them. A block within itself is refused when it is placed. */
    private double weight(List<Entity> entities, Map<Entity, Double> known, int depth) {
        double sum = 0;
        for (Entity entity : entities) {
            Entity block = hasBlock(entity) && depth <= DEEPEST_BLOCK ? blocks.get(entity.name) : null;
            if (block != null && known.putIfAbsent(block, 0.0) == null) {
                known.put(block, weight(block.parts, known, depth + 1));
            }
            sum += block == null
                    ? 1
                    : Math.max(1, entity.get(70, 1)) * Math.max(1, entity.get(71, 1)) * (1 + known.get(block));
        }
        return sum;
    }

    /** @param host the block around the entity, or null */
    void place(Entity entity, Placement placement, BlockCopy host) throws UserException {
        checkCount(++placed);
        String layer = layerOf(entity, host == null ? "0" : host.layer());
        boolean inherited = host != null && host.layer().equalsIgnoreCase(layer);
        // Freezing the layer of an insert hides all of its block, also what lies on other layers.
        if (entity.isInvisible() || host != null && !inherited && unseen.isFrozen(host.layer())) {
            unseen.invisible(layer);
            return;
        }
        if (plotted && "DIMENSION".equals(entity.type) && blocks.containsKey(entity.name)) {
            insert(entity.asInsert(), placement, layer, host);
            return;
        }
        switch (entity.type) {
            case "INSERT" -> insert(entity, placement, layer, host);
            case "POINT" ->
                add(
                        layer,
                        Feature.of(
                                host == null ? Feature.Kind.POINT : Feature.Kind.SYMBOL,
                                placement.apply(entity.point(10)),
                                Map.of()),
                        host);
            case "TEXT", "MTEXT", "ATTRIB" -> text(entity, placement, layer);
            case "ENDBLK", "ATTDEF", "VIEWPORT" -> checkCancelled.run();
            default -> {
                Trace trace = plotted
                        ? Shapes.plotted(entity, placement.enlargement())
                        : Shapes.trace(entity, placement.enlargement());
                if (trace.size() <= 1) {
                    unseen.unplotted.add(entity.type);
                }
                if (trace.size() > 1) {
                    add(
                            layer,
                            trace.feature(
                                    host == null ? Feature.Kind.LINE : Feature.Kind.SYMBOL,
                                    Shapes.isPlanar(entity) ? placement.after(Placement.planeOf(entity)) : placement),
                            host);
                } else if (!inherited) {
                    sketch.skip(layer, entity.type);
                }
            }
        }
    }

    private static String layerOf(Entity entity, String around) {
        return "0".equals(entity.layer) ? around : entity.layer;
    }

    private void add(String layer, Feature feature, BlockCopy host) throws UserException {
        sketch.add(layer, feature);
        if (host != null) {
            host.parts().add(new BlockCopy.Part(layer, feature));
        }
    }

    private void text(Entity entity, Placement placement, String layer) throws UserException {
        boolean paragraph = "MTEXT".equals(entity.type);
        String words = paragraph
                ? entity.text
                        .replace("\\P", plotted ? "\n" : " ")
                        .replace("\\~", " ")
                        .replaceAll("\\\\[ACFHQTWcfp][^;]*;|\\\\[LOKlok]|[{}]", "")
                : entity.text;
        words = words.replaceAll("(?i)%%d", "°")
                .replaceAll("(?i)%%c", "Ø")
                .replaceAll("(?i)%%p", "±")
                .replaceAll("(?i)%%[uo]", "");
        double[] at = (paragraph ? placement : placement.after(Placement.planeOf(entity))).apply(entity.point(10));
        double height =
                entity.get(40, 1) * Math.hypot(placement.rows()[1], placement.rows()[5]);
        sketch.add(
                layer,
                new Feature(
                        Feature.Kind.TEXT,
                        at,
                        null,
                        words,
                        height,
                        plotted ? DxfSheet.lettering(entity, placement) : Map.of()));
    }

    private void insert(Entity insert, Placement outer, String layer, BlockCopy host) throws UserException {
        checkCancelled.run();
        Entity block = blocks.get(insert.name);
        if (block != null && block.flag(EXTERNAL) && block.parts.isEmpty()) {
            unseen.external(layer, block);
            sketch.skip(layer, "XREF");
            unseen.unplotted.add("XREF");
            return;
        }
        if (open.contains(block) || open.size() >= DEEPEST_BLOCK) {
            throw new UserException(MESSAGES.text(
                    "block-in-itself", groups.file, groups.place(insert.position), insert.name, DEEPEST_BLOCK));
        }
        double[] at = insert.point(10);
        Placement turned = outer.after(Placement.planeOf(insert))
                .after(Placement.shift(at[0], at[1], at[2]))
                .after(Placement.turn(insert.get(50, 0)));
        long columns = (long) Math.max(1, Math.min(MOST_PLACED, insert.get(70, 1)));
        long cells = columns * (long) Math.max(1, Math.min(MOST_PLACED, insert.get(71, 1)));
        checkCount(placed + cells);
        placed += cells - 1;
        for (long index = 0; index < cells; index++) {
            Placement cell = turned.after(
                    Placement.shift(index % columns * insert.get(44, 0), index / columns * insert.get(45, 0), 0));
            Feature mark = Feature.of(Feature.Kind.SYMBOL, cell.apply(new double[3]), Map.of());
            BlockCopy copy = new BlockCopy(insert.name, layer, mark, new ArrayList<>(0), new ArrayList<>(0));
            sketch.add(layer, mark);
            (host == null ? copies : host.inner()).add(copy);
            if (block != null) {
                double[] base = block.point(10);
                Placement inner = cell.after(Placement.scale(insert.get(41, 1), insert.get(42, 1), insert.get(43, 1)))
                        .after(Placement.shift(-base[0], -base[1], -base[2]));
                open.push(block);
                for (Entity part : block.parts) {
                    place(part, inner, copy);
                }
                open.pop();
            }
        }
        for (Entity attribute : insert.parts) {
            if (!attribute.isInvisible()) {
                text(attribute, outer, layer);
            }
        }
    }
}
