package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the budget buys for each sheet. Lengths are rounded so that those of the sheets add up to the rounded whole. */
final class Quantities {
    /** The parts of a sheet's list, in their order. */
    enum Part {
        PIPES,
        VALVES,
        FITTINGS
    }

    /** By part, the amount of each thing: metres of a pipe, or a number of pieces. */
    record Bill(Map<Part, Map<String, Double>> parts) {
        Bill() {
            this(new EnumMap<>(Part.class));
        }

        void add(Part part, String what, double amount) {
            parts.computeIfAbsent(part, each -> new TreeMap<>(BY_SIZE)).merge(what, amount, Double::sum);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Comparator<String> BY_SIZE = Comparator.<String, String>comparing(
            name -> NUMBER.matcher(name).replaceAll(number -> "%6s".formatted(number.group())));

    final List<Bill> sheets = new ArrayList<>();
    /** With what no sheet has. */
    final Bill whole = new Bill();

    Quantities(PlanContent content, List<List<Tile>> layout, Shares shares) {
        Map<Tile, Bill> bills = new HashMap<>();
        Map<String, Double> running = new HashMap<>();
        for (List<Tile> tiles : layout) {
            Bill bill = new Bill();
            sheets.add(bill);
            Map<String, Double> metres = new HashMap<>();
            for (Tile tile : tiles) {
                bills.put(tile, bill);
                shares.pipes
                        .get(tile)
                        .forEach((reach, share) -> metres.merge(reach.legend(), share * reach.bought(), Double::sum));
            }
            metres.forEach((pipe, length) -> {
                long before = Math.round(100 * running.getOrDefault(pipe, 0.0));
                long centimetres = Math.round(100 * running.merge(pipe, length, Double::sum)) - before;
                if (centimetres > 0) {
                    bill.add(Part.PIPES, pipe, centimetres / 100.0);
                }
            });
        }
        content.reaches.stream()
                .filter(reach -> reach.bought() > 0)
                .collect(Collectors.groupingBy(Reach::legend, Collectors.summingDouble(Reach::bought)))
                .forEach((pipe, length) -> whole.add(Part.PIPES, pipe, length));
        for (Marks.Bought piece : content.bought) {
            Part part = piece.valve() ? Part.VALVES : Part.FITTINGS;
            whole.add(part, piece.words(), piece.count());
            shares.owner(piece.x(), piece.y())
                    .ifPresent(tile -> bills.get(tile).add(part, piece.words(), piece.count()));
        }
    }
}
