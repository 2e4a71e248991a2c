package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.ramal.catalog.PriceBook;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.solver.budget.prices.CostedItem;
import org.ramal.solver.budget.prices.PriceAnnexes;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The sums and sheets of one system or of the whole project. */
final class Sums {
    final List<PricedLine> lines;
    final Standing standing;
    final Figure total;
    /** The total and what follows from it. */
    final List<Figure> figures = new ArrayList<>();

    final Breakdown.Whole breakdown;

    private final PriceBook book;

    /** @param allSystems false when a system of the project could not be priced */
    Sums(List<Estimate> systems, boolean allSystems) throws InputException {
        book = systems.get(0).book();
        breakdown = Breakdown.of(systems);
        lines = breakdown.root().lines();
        standing = Standing.of(lines, allSystems && systems.stream().noneMatch(Estimate::lacksPieces));
        total = breakdown.root().figure().named(standing.key(), standing.label());
        if (standing.complete() || total.value() > 0) {
            figures.add(total);
        }
        if (standing.complete()) {
            divide(systems, MaterialsKeys.CONNECTIONS, "budget.per_connection_brl", "P_N", "N");
            divide(systems, MaterialsKeys.LENGTH, "budget.per_metre_brl", "P_L", "L");
        }
        count("budget.missing", lines.stream().filter(line -> !line.isPriced()).count());
        count(BudgetKeys.ILLUSTRATIVE.name(), standing.madeUp());
    }

    private void count(String key, long count) {
        if (count > 0) {
            figures.add(Figure.of(key, MESSAGES.text(key), "n_l", count, Unit.COUNT));
        }
    }

    private void divide(List<Estimate> systems, FigureKey by, String key, String result, String symbol)
            throws InputException {
        List<Figure> terms = new ArrayList<>();
        for (Estimate system : systems) {
            system.context()
                    .figure(by)
                    .ifPresent(term -> terms.add(term.ofSystem(BudgetSolver.place(system.context()))));
        }
        if (terms.stream().anyMatch(term -> term.value() > 0)) {
            Figure first = terms.get(0);
            Figure whole = terms.size() == 1
                    ? first
                    : Shared.sum("budget " + by.name(), first.label(), symbol, first.unit(), terms);
            figures.add(Figure.derive(
                    key,
                    standing.qualified(MESSAGES.text(key)),
                    result + " = PT / " + symbol,
                    Unit.REAIS,
                    total,
                    whole.as(symbol)));
        }
    }

    PriceAnnexes annexes() {
        return new PriceAnnexes(
                book,
                lines.stream()
                        .map(line -> new CostedItem(
                                line.item(), line.description(), line.unit(), line.quantity(), line.cost()))
                        .toList());
    }

    Table stages() {
        return standing.mark(BudgetTables.stages(breakdown.steps(), total));
    }

    Table items() {
        return standing.mark(BudgetTables.items(breakdown.root()));
    }

    Table abc() {
        return standing.mark(BudgetTables.abc(lines, total));
    }

    /** @param output is told of a month with no work */
    Table schedule(SolverContext output) throws InputException {
        return standing.mark(Schedule.of(output, breakdown.steps(), total, standing.word()));
    }
}
