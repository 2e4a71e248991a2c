package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ramal.report.cad.Board;

/** Puts panels side by side on pages, each as high and then as far left as it fits, on the first page that has room. */
final class Packer {
    /** From the page's top left corner. */
    private record Spot(Panel panel, double left, double down) {
        double right() {
            return left + panel.width();
        }

        double foot() {
            return down + panel.height();
        }
    }

    private final double width;
    private final double height;
    private final double gap;

    Packer(double width, double height, double gap) {
        this.width = width;
        this.height = height;
        this.gap = gap;
    }

    /** Each page is as large as its content, and the pages follow the order of their first panels. */
    private List<Panel> pack(List<Panel> panels, List<Panel> order) {
        List<List<Spot>> pages = new ArrayList<>();
        for (Panel panel : panels) {
            if (pages.stream().noneMatch(page -> put(page, panel))) {
                pages.add(new ArrayList<>(List.of(new Spot(panel, 0, 0))));
            }
        }
        return pages.stream()
                .sorted(Comparator.comparingInt(page -> page.stream()
                        .mapToInt(spot -> order.indexOf(spot.panel()))
                        .min()
                        .orElseThrow()))
                .map(Packer::draw)
                .toList();
    }

    /** In their own order, unless the largest first take fewer pages. */
    List<Panel> packTightly(List<Panel> panels) {
        List<Panel> best = pack(panels, panels);
        for (ToDoubleFunction<Panel> size : List.<ToDoubleFunction<Panel>>of(
                Panel::height, Panel::width, panel -> panel.width() * panel.height())) {
            List<Panel> pages = pack(
                    panels.stream()
                            .sorted(Comparator.comparingDouble(size).reversed())
                            .toList(),
                    panels);
            best = pages.size() < best.size() ? pages : best;
        }
        return best;
    }

    private boolean put(List<Spot> page, Panel panel) {
        double[] lefts = edges(page, Spot::right);
        for (double down : edges(page, Spot::foot)) {
            for (double left : lefts) {
                Spot spot = new Spot(panel, left, down);
                if (spot.right() <= width
                        && spot.foot() <= height
                        && page.stream().noneMatch(other -> meet(spot, other))) {
                    return page.add(spot);
                }
            }
        }
        return false;
    }

    private double[] edges(List<Spot> page, ToDoubleFunction<Spot> edge) {
        return DoubleStream.concat(
                        DoubleStream.of(0), page.stream().mapToDouble(edge).map(at -> at + gap))
                .sorted()
                .toArray();
    }

    private boolean meet(Spot one, Spot other) {
        return one.left() < other.right() + gap
                && other.left() < one.right() + gap
                && one.down() < other.foot() + gap
                && other.down() < one.foot() + gap;
    }

    private static Panel draw(List<Spot> page) {
        double top = page.stream().mapToDouble(Spot::foot).max().orElse(0);
        Board board = new Board();
        page.forEach(spot -> board.add(spot.panel().board(), spot.left(), top - spot.foot()));
        return new Panel(board, page.stream().mapToDouble(Spot::right).max().orElse(0), top);
    }
}
