package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The whole budget under each payroll regime's tables, each with its own BDI. */
final class RegimeComparison {
    /** The budget under one regime. */
    private record Side(Regime regime, double cprb, List<Estimate> systems) {
        List<PricedLine> lines() {
            return systems.stream().flatMap(system -> system.lines().stream()).toList();
        }

        BigDecimal sum() {
            return PricedLine.sum(lines());
        }

        Text name() {
            return MESSAGES.text("regime." + regime.name().toLowerCase(Locale.ROOT));
        }

        List<PriceTable> ownTables() {
            return PricedLine.realTables(lines()).stream()
                    .filter(table -> Regime.of(table) == regime)
                    .toList();
        }

        Set<String> months() {
            return ownTables().stream()
                    .map(table -> Objects.toString(table.getMonth(), "?"))
                    .collect(Collectors.toCollection(TreeSet::new));
        }

        List<String> unpriced() {
            return lines().stream()
                    .filter(line -> !line.isPriced())
                    .map(PricedLine::item)
                    .toList();
        }

        long borrowed() {
            return lines().stream()
                    .filter(line ->
                            line.isPriced() && line.cost().tables().anyMatch(table -> Regime.of(table) != regime))
                    .count();
        }

        /** A gap where the systems disagree. */
        double bdi(Function<Estimate, Rates.Rate> rate) {
            double[] all = systems.stream()
                    .mapToDouble(system -> rate.apply(system).applied().value())
                    .distinct()
                    .toArray();
            return all.length == 1 ? all[0] : Double.NaN;
        }
    }

    private RegimeComparison() {}

    static void give(SolverContext whole, List<Estimate> systems, Standing standing) throws InputException {
        whole.add(new Heading(2, MESSAGES.text("regimes")));
        Project project = whole.project();
        if (project.getPriceTables().stream().noneMatch(table -> Regime.hasTwin(table, project))) {
            whole.add(new Paragraph(MESSAGES.text("regimes.single")));
            whole.add(new Advice(whatToImport(systems)));
            return;
        }
        double typed = systems.get(0).context().get(Rates.CPRB);
        Side relieved = side(systems, Regime.RELIEVED, typed);
        if (typed == 0) {
            Optional<Integer> year = Regime.reliefYear(relieved.ownTables());
            if (year.isEmpty()) {
                whole.add(new Paragraph(MESSAGES.text("regimes.undated")));
                return;
            }
            relieved = side(systems, Regime.RELIEVED, Regime.cprbIn(year.get()));
        }
        List<Side> sides = List.of(side(systems, Regime.PLAIN, 0), relieved);
        whole.add(new Paragraph(
                MESSAGES.text("regimes.method", sides.get(typed > 0 ? 1 : 0).name())));
        whole.add(standing.mark(table(sides)));
        whole.add(new Paragraph(verdict(whole, sides.get(0), relieved)));
    }

    private static Text whatToImport(List<Estimate> systems) {
        List<Text> wanted = systems.stream()
                .flatMap(system -> system.tables().stream())
                .map(table -> Arrays.asList(
                        table.getSource(),
                        table.getState(),
                        table.getMonth(),
                        Regime.of(table).name()))
                .distinct()
                .map(basis -> MESSAGES.text(
                        "regimes.import." + basis.get(3).toLowerCase(Locale.ROOT),
                        basis.subList(0, 3).stream().filter(Objects::nonNull).collect(Collectors.joining(" "))))
                .toList();
        return wanted.isEmpty()
                ? MESSAGES.text("regimes.no-tables")
                : MESSAGES.text("regimes.import", Text.join("; ", wanted));
    }

    private static Side side(List<Estimate> systems, Regime regime, double cprb) throws InputException {
        Figure rate = Figure.of(Rates.CPRB.key(), Rates.CPRB.label(), Rates.CPRB.symbol(), cprb, Rates.RATE);
        List<Estimate> priced = new ArrayList<>();
        Map<Regime, PriceBook> books = new EnumMap<>(Regime.class);
        for (Estimate system : systems) {
            priced.add(Estimate.under(system.context(), regime, rate, books));
        }
        return new Side(regime, cprb, priced);
    }

    private static Table table(List<Side> sides) {
        Rows rows = new Rows(MESSAGES, "budget.regimes", sides.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("regime", row -> sides.get(row).name()),
                rows.names("month", row -> String.join(", ", sides.get(row).months())),
                rows.numbers("cprb_pct", Rates.RATE, row -> sides.get(row).cprb()),
                rows.numbers("works_bdi_pct", Rates.RATE, row -> sides.get(row).bdi(Estimate::works))
                        .withGaps(),
                rows.numbers("supply_bdi_pct", Rates.RATE, row -> sides.get(row).bdi(Estimate::supply))
                        .withGaps(),
                rows.numbers("borrowed", Unit.COUNT, row -> sides.get(row).borrowed()),
                rows.numbers(
                        "missing", Unit.COUNT, row -> sides.get(row).unpriced().size()),
                rows.numbers(
                        "total_brl", Unit.REAIS, row -> sides.get(row).sum().doubleValue())));
    }

    /** Sums of other lines or of other months tell nothing about the regimes. */
    private static Text verdict(SolverContext whole, Side plain, Side relieved) {
        if (!plain.unpriced().equals(relieved.unpriced())) {
            return MESSAGES.text("regimes.other-lines");
        }
        if (!plain.months().equals(relieved.months())) {
            return MESSAGES.text("regimes.other-months");
        }
        BigDecimal saving = plain.sum().subtract(relieved.sum());
        Side cheaper = saving.signum() > 0 ? relieved : plain;
        whole.publish(Figure.of(
                "budget.relief_saving_brl",
                MESSAGES.text("budget.relief_saving_brl"),
                "ΔP",
                saving.doubleValue(),
                Unit.REAIS));
        return saving.signum() == 0
                ? MESSAGES.text("regimes.equal")
                : MESSAGES.text(
                        plain.unpriced().isEmpty() ? "regimes.cheaper" : "regimes.cheaper-so-far",
                        cheaper.name(),
                        Unit.REAIS.show(saving.abs().doubleValue()),
                        Rates.RATE.show(cheaper.cprb()));
    }
}
