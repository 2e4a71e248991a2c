package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The takeoff unit by unit, before like items are summed. The details are drawn from these tables. */
final class UnitTables {
    private record Built(Work work, String name) {}

    /** @param path the assemblies that lead to it, with slashes between them; empty for what the design gives */
    private record Symbol(int unit, String path, Figure figure) {}

    /** @param quantity in one unit */
    private record Part(int unit, String path, String name, Item item, double quantity) {}

    private final List<Built> units = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    /** The symbols and parts that follow belong to this unit. */
    void begin(Work work, String name) {
        units.add(new Built(work, name));
        work.dimensions().forEach(given -> define(List.of(), given));
    }

    void define(List<String> path, Figure figure) {
        symbols.add(new Symbol(units.size(), String.join("/", path), figure));
    }

    /** @param quantity in all the like units */
    void add(List<String> path, String name, Item item, double quantity) {
        double like = units.get(units.size() - 1).work().count().value();
        parts.add(new Part(units.size(), String.join("/", path), name, item, quantity / like));
    }

    void publish(SolverContext context) {
        if (!units.isEmpty()) {
            List.of(units(), parts(), symbols()).forEach(context::publish);
        }
    }

    private Table units() {
        Rows rows = new Rows(MESSAGES, "materials.units", units.size(), String::valueOf);
        IntFunction<Work> work = row -> units.get(row).work();
        return rows.table(List.of(
                rows.numbers("unit_number", Unit.COUNT, row -> row + 1),
                rows.names("group", row -> units.get(row).name()),
                rows.names("group_key", row -> work.apply(row).assembly()),
                rows.numbers(
                        "quantity", Unit.COUNT, row -> work.apply(row).count().value()),
                MaterialsTables.ids(rows, "nodes", Node.class, row -> work.apply(row).elements().stream()),
                MaterialsTables.ids(rows, "links", Link.class, row -> work.apply(row).elements().stream())));
    }

    private Table parts() {
        Rows rows = new Rows(MESSAGES, "materials.unit_parts", parts.size(), String::valueOf);
        return rows.table(List.of(
                rows.numbers("unit_number", Unit.COUNT, row -> parts.get(row).unit()),
                rows.names("path", row -> parts.get(row).path()),
                rows.names("piece", row -> parts.get(row).name()),
                rows.names("item", row -> parts.get(row).item().key()),
                rows.words("description", row -> parts.get(row).item().description()),
                rows.names("unit", row -> parts.get(row).item().unit()),
                rows.numbers("quantity", Unit.NONE, row -> parts.get(row).quantity())));
    }

    private Table symbols() {
        Rows rows = new Rows(MESSAGES, "materials.unit_symbols", symbols.size(), String::valueOf);
        return rows.table(List.of(
                rows.numbers("unit_number", Unit.COUNT, row -> symbols.get(row).unit()),
                rows.names("path", row -> symbols.get(row).path()),
                rows.names("symbol", row -> symbols.get(row).figure().symbol()),
                rows.numbers(
                        "number", Unit.NONE, row -> symbols.get(row).figure().value())));
    }

    /** A row for each outer diameter under each paving, with the least cover and the depths as laid. */
    static void trenches(SolverContext context, List<Trenches.Stretch> stretches) throws InputException {
        if (stretches.isEmpty()) {
            return;
        }
        Map<List<Object>, List<Trenches.Stretch>> alike = new LinkedHashMap<>();
        stretches.stream()
                .sorted(Comparator.comparingDouble(
                        each -> each.section().diameter.value()))
                .forEach(each -> alike.computeIfAbsent(
                                List.of(each.surface(), each.section().diameter.value()), key -> new ArrayList<>())
                        .add(each));
        List<List<Trenches.Stretch>> groups = List.copyOf(alike.values());
        IntFunction<Trenches.Stretch> first = row -> groups.get(row).get(0);
        double cover = context.get(Shared.COVER);
        Unit fine = Unit.METRE.withDecimals(3);
        Rows rows = new Rows(MESSAGES, "materials.trench_sections", groups.size(), String::valueOf);
        context.publish(rows.table(List.of(
                rows.words("paving", row -> Pavings.USUAL.show(first.apply(row).surface())),
                rows.figures("outer_m", fine, row -> first.apply(row).section().diameter),
                rows.figures("width_m", fine, row -> first.apply(row).section().width),
                rows.figures("bed_m", fine, row -> first.apply(row).section().bed),
                rows.numbers("cover_m", fine, row -> cover),
                rows.numbers("mean_depth_m", fine, row -> meanDepth(groups.get(row))),
                rows.numbers(
                        "deepest_m",
                        fine,
                        row -> groups.get(row).stream()
                                .mapToDouble(Trenches.Stretch::deepest)
                                .max()
                                .orElseThrow()),
                rows.numbers(
                                "paving_margin_m",
                                fine,
                                row -> Optional.ofNullable(first.apply(row).margin())
                                        .map(Figure::value)
                                        .orElse(Double.NaN))
                        .withGaps(),
                rows.numbers("length_m", Unit.METRE, row -> length(groups.get(row).stream())),
                rows.numbers(
                        "shored_m",
                        Unit.METRE,
                        row -> groups.get(row).stream()
                                .filter(Trenches.Stretch::shored)
                                .mapToDouble(each -> each.walls().share() * Measures.length(each.pipe()))
                                .sum()))));
    }

    private static double meanDepth(List<Trenches.Stretch> stretches) {
        double length = length(stretches.stream());
        return length > 0
                ? stretches.stream()
                                .mapToDouble(each -> each.section().depth.value() * Measures.length(each.pipe()))
                                .sum()
                        / length
                : stretches.get(0).deepest();
    }

    private static double length(Stream<Trenches.Stretch> stretches) {
        return stretches.mapToDouble(each -> Measures.length(each.pipe())).sum();
    }
}
