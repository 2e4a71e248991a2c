package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ramal.core.internal.plan.Routes;

/** Gives each place of the ground to one tile, so that nothing is counted twice, and finds where the pipes pass from one to the next. */
final class Shares {
    /** A pipe passes here from one tile to another. */
    record Crossing(Tile one, Tile other, double x, double y) {}

    final List<Crossing> crossings = new ArrayList<>();
    /** By tile, the share of each pipe that it has. */
    final Map<Tile, Map<Reach, Double>> pipes = new HashMap<>();
    /** The ids of what lies on no sheet, wholly or in part. */
    final Set<String> leftOut = new LinkedHashSet<>();

    private final Map<Tile, Extent> sights = new LinkedHashMap<>();

    Shares(PlanContent content, List<Tile> tiles) {
        tiles.forEach(tile -> {
            sights.put(tile, Extent.of(tile.window().outline()));
            pipes.put(tile, new LinkedHashMap<>());
        });
        content.reaches.forEach(this::divide);
        content.marks.stream()
                .filter(mark -> owner(mark.spot().x(), mark.spot().y()).isEmpty())
                .forEach(mark -> leftOut.add(mark.element().getId()));
    }

    private List<Tile> near(Extent extent) {
        return sights.entrySet().stream()
                .filter(each -> each.getValue().meets(extent))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The first tile whose core has a place, or else the first that shows it well. */
    Optional<Tile> owner(double x, double y) {
        return Optional.ofNullable(owner(near(new Extent(x, y, x, y)), x, y));
    }

    private static Tile owner(List<Tile> tiles, double x, double y) {
        Tile showing = null;
        for (Tile tile : tiles) {
            double[] at = tile.window().onPaper(x, y);
            if (tile.core().holds(at[0], at[1])) {
                return tile;
            }
            showing = showing == null && tile.usable().holds(at[0], at[1]) ? tile : showing;
        }
        return showing;
    }

    private void divide(Reach reach) {
        List<Tile> tiles = near(reach.extent());
        double[] route = reach.route();
        double whole = Routes.length(route);
        Tile last = owner(tiles, route[0], route[1]);
        if (whole == 0) {
            give(last, reach, 1);
        }
        for (int at = 2; at < route.length && whole > 0; at += 2) {
            double x = route[at - 2];
            double y = route[at - 1];
            double dx = route[at] - x;
            double dy = route[at + 1] - y;
            double[] cuts = cuts(tiles, x, y, dx, dy);
            for (int cut = 1; cut < cuts.length; cut++) {
                double middle = (cuts[cut - 1] + cuts[cut]) / 2;
                double metres = (cuts[cut] - cuts[cut - 1]) * Math.hypot(dx, dy);
                // Two tiles have the same match line only to within rounding.
                if (metres > 1e-5) {
                    Tile next = owner(tiles, x + dx * middle, y + dy * middle);
                    give(next, reach, metres / whole);
                    if (last != null && next != null && next != last) {
                        crossings.add(new Crossing(last, next, x + dx * cuts[cut - 1], y + dy * cuts[cut - 1]));
                    }
                    last = next;
                }
            }
        }
    }

    private void give(Tile tile, Reach reach, double share) {
        if (tile == null) {
            leftOut.add(reach.link().getId());
        } else {
            pipes.get(tile).merge(reach, share, Double::sum);
        }
    }

    /** The shares of a segment at which its owner may change, with its ends. */
    private static double[] cuts(List<Tile> tiles, double x, double y, double dx, double dy) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
        for (Tile tile : tiles) {
            double[] ends = tile.window().onPaper(x, y, x + dx, y + dy);
            for (Extent part : List.of(tile.core(), tile.usable())) {
                double[] span = part.span(ends[0], ends[1], ends[2] - ends[0], ends[3] - ends[1]);
                if (span[0] < span[1]) {
                    cuts.add(span[0]).add(span[1]);
                }
            }
        }
        return cuts.build().sorted().toArray();
    }
}
