package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.report.cad.Board;

/** Puts panels side by side on pages, each as high and then as far left as it fits, on the first page that has room. */
final class Packer {
    private static final List<ToDoubleFunction<Panel>> SIZES =
            List.of(Panel::height, Panel::width, panel -> panel.width() * panel.height());

    /** From the page's top left corner. */
    private record Spot(int item, Panel panel, double left, double down) {
        double right() {
            return left + panel.width();
        }

        double foot() {
            return down + panel.height();
        }
    }

    /** @param items the places in the packed list of those that it holds, rising */
    record Page(Panel panel, List<Integer> items) {}

    private final double width;
    private final double height;
    private final double gap;

    Packer(double width, double height, double gap) {
        this.width = width;
        this.height = height;
        this.gap = gap;
    }

    /** Each page is as large as its content. */
    List<Panel> pack(List<Panel> panels) {
        return packAny(panels.stream().map(List::of).toList()).stream()
                .map(Page::panel)
                .toList();
    }

    /**
     * Takes one shape of each item. The items keep their order and their first shapes, unless it saves a page to
     * place the largest first, or to prefer their lowest or their narrowest shapes.
     */
    List<Page> packAny(List<List<Panel>> items) {
        List<Integer> given = IntStream.range(0, items.size()).boxed().toList();
        List<List<Spot>> best = place(items, given);
        for (ToDoubleFunction<Panel> preferred :
                items.stream().allMatch(shapes -> shapes.size() == 1) ? SIZES.subList(0, 1) : SIZES) {
            List<List<Panel>> ranked = items.stream()
                    .map(shapes -> shapes.stream()
                            .sorted(Comparator.comparingDouble(preferred))
                            .toList())
                    .toList();
            for (int size = 0; size < SIZES.size() && best.size() > 1; size++) {
                ToDoubleFunction<Panel> measure = SIZES.get(size);
                List<List<Spot>> pages = place(
                        ranked,
                        given.stream()
                                .sorted(Comparator.comparingDouble(item ->
                                        -measure.applyAsDouble(ranked.get(item).get(0))))
                                .toList());
                best = pages.size() < best.size() ? pages : best;
            }
        }
        return best.stream()
                .sorted(Comparator.comparingInt(
                        page -> page.stream().mapToInt(Spot::item).min().orElseThrow()))
                .map(page -> new Page(
                        draw(page), page.stream().map(Spot::item).sorted().toList()))
                .toList();
    }

    private List<List<Spot>> place(List<List<Panel>> items, List<Integer> order) {
        List<List<Spot>> pages = new ArrayList<>();
        for (int item : order) {
            if (pages.stream().noneMatch(page -> items.get(item).stream().anyMatch(shape -> put(page, item, shape)))) {
                pages.add(new ArrayList<>(List.of(new Spot(item, items.get(item).get(0), 0, 0))));
            }
        }
        return pages;
    }

    private boolean put(List<Spot> page, int item, Panel panel) {
        double[] lefts = edges(page, Spot::right);
        for (double down : edges(page, Spot::foot)) {
            for (double left : lefts) {
                Spot spot = new Spot(item, panel, left, down);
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
