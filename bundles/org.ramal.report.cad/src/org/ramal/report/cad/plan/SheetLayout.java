package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Link;
import org.ramal.model.Node;

/** Where the windows of a plan's sheets lie: tiles over the network, and strips along what those leave of the mains. */
final class SheetLayout {
    static final int MOST_SHEETS = 400;
    /** Pipes are followed by places this many millimetres apart. */
    private static final double STEP = 6;

    private static final double STRIP_HEIGHT = 160;

    final List<Tile> tiles = new ArrayList<>();

    private final PlanContent content;
    private final PlanWindow size;
    private final double[] nodes;

    private SheetLayout(PlanContent content, PlanWindow size) {
        this.content = content;
        this.size = size;
        nodes = places(content.marks.stream());
    }

    /** Whether the pipes alone are too long for any layout, which is told before they are followed. */
    static boolean isHopeless(PlanContent content, PlanWindow size) {
        return content.reaches.stream()
                .anyMatch(reach ->
                        Math.hypot(reach.extent().width(), reach.extent().height()) * 1000 / size.scale()
                                > 3 * MOST_SHEETS * size.width());
    }

    /** @param size the scale and the size of a sheet's window */
    static SheetLayout automatic(PlanContent content, PlanWindow size) {
        SheetLayout whole = new SheetLayout(content, size);
        whole.tiles.addAll(Tiling.cover(
                whole.follow(content.reaches.stream(), whole.nodes), whole.nodes, size, !content.schematic));
        if (content.schematic
                || whole.sheets().size() == 1
                || content.reaches.stream().allMatch(Reach::isNetwork)) {
            return whole;
        }
        SheetLayout parted = new SheetLayout(content, size);
        double[] apart = places(content.marks.stream().filter(parted.offTheMains()));
        parted.tiles.addAll(Tiling.cover(
                parted.follow(content.reaches.stream().filter(Reach::isNetwork), apart), parted.nodes, size, true));
        parted.addStrips();
        return parted.sheets().size() < whole.sheets().size() ? parted : whole;
    }

    static SheetLayout placed(PlanContent content, PlanWindow size, List<Placement> placements) {
        SheetLayout layout = new SheetLayout(content, size);
        placements.forEach(at -> layout.tiles.add(Tile.filling(
                new PlanWindow(at.east(), at.north(), at.degrees(), size.scale(), size.width(), size.height()),
                layout.nodes,
                false)));
        layout.addStrips();
        return layout;
    }

    private Predicate<Mark> offTheMains() {
        Set<Node> ends = content.reaches.stream()
                .filter(reach -> !reach.isNetwork())
                .flatMap(reach -> Stream.of(reach.link().getFrom(), reach.link().getTo()))
                .collect(Collectors.toSet());
        return mark -> mark.element() instanceof Node node && !ends.contains(node);
    }

    private static double[] places(Stream<Mark> marks) {
        return marks.flatMapToDouble(
                        mark -> DoubleStream.of(mark.spot().x(), mark.spot().y()))
                .toArray();
    }

    private double[] follow(Stream<Reach> reaches, double[] more) {
        return DoubleStream.concat(reaches.flatMapToDouble(reach -> follow(reach.route())), Arrays.stream(more))
                .toArray();
    }

    private DoubleStream follow(double[] route) {
        DoubleStream.Builder places = DoubleStream.builder().add(route[0]).add(route[1]);
        for (int at = 2; at < route.length; at += 2) {
            double dx = route[at] - route[at - 2];
            double dy = route[at + 1] - route[at - 1];
            double steps = Math.ceil(Math.hypot(dx, dy) * 1000 / size.scale() / STEP);
            for (int step = 1; step <= steps; step++) {
                places.add(route[at - 2] + dx * step / steps).add(route[at - 1] + dy * step / steps);
            }
        }
        return places.build();
    }

    int stripsPerSheet() {
        return (int) Math.max(2, size.height() / STRIP_HEIGHT);
    }

    /** The tiles of each sheet. Strips are shared evenly among their sheets. */
    List<List<Tile>> sheets() {
        List<List<Tile>> sheets = tiles.stream()
                .filter(tile -> !tile.strip())
                .map(List::of)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Tile> strips = tiles.stream().filter(Tile::strip).toList();
        int count = (strips.size() + stripsPerSheet() - 1) / stripsPerSheet();
        IntStream.range(0, count)
                .forEach(sheet ->
                        sheets.add(strips.subList(sheet * strips.size() / count, (sheet + 1) * strips.size() / count)));
        return sheets;
    }

    private void addStrips() {
        Set<Link> others = content.reaches.stream()
                .filter(reach -> !reach.isNetwork())
                .map(Reach::link)
                .collect(Collectors.toSet());
        for (Chain main : content.mains) {
            List<Chain.Leg> run = new ArrayList<>();
            for (Chain.Leg leg : main.legs()) {
                if (others.contains(leg.pipe())) {
                    run.add(leg);
                } else {
                    addStrips(run);
                    run.clear();
                }
            }
            addStrips(run);
        }
        content.reaches.stream()
                .filter(reach -> !reach.isNetwork())
                .forEach(reach -> coverRest(follow(reach.route()).toArray()));
    }

    private void addStrips(List<Chain.Leg> legs) {
        coverRest(legs.stream().flatMapToDouble(leg -> follow(leg.route())).toArray());
    }

    /** Lays strips along each stretch of a route that no tile has. */
    private void coverRest(double[] places) {
        for (int start = 0; start < places.length; start += 2) {
            int end = start;
            while (end < places.length && !isCovered(places[end], places[end + 1])) {
                end += 2;
            }
            if (end > start) {
                double[] stretch = Arrays.copyOfRange(places, Math.max(0, start - 2), Math.min(places.length, end + 2));
                List<Tile> full = strips(stretch, stretch.length);
                List<Tile> even = strips(stretch, 2 * (stretch.length / 2 / full.size() + 2));
                tiles.addAll(even.size() == full.size() ? even : full);
                start = end;
            }
        }
    }

    private boolean isCovered(double x, double y) {
        return tiles.stream().anyMatch(tile -> {
            double[] at = tile.window().onPaper(x, y);
            return tile.core().holds(at[0], at[1]);
        });
    }

    /** @param most the numbers of the stretch that one strip may take */
    private List<Tile> strips(double[] stretch, int most) {
        List<Tile> strips = new ArrayList<>();
        int start = 0;
        do {
            int end = Math.min(stretch.length, start + 4);
            while (end < stretch.length
                    && end - start < most
                    && strip(stretch, start, end + 2)
                            .holds(Tile.OVERLAP, Arrays.copyOfRange(stretch, start, end + 2))) {
                end += 2;
            }
            strips.add(Tile.filling(strip(stretch, start, end), nodes, true));
            start = end - 2;
        } while (start + 2 < stretch.length);
        return strips;
    }

    private PlanWindow strip(double[] stretch, int start, int end) {
        return PlanWindow.along(
                Arrays.copyOfRange(stretch, start, end), size.scale(), size.width(), size.height() / stripsPerSheet());
    }
}
