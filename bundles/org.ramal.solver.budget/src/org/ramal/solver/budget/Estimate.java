package org.ramal.solver.budget;

import java.util.List;
import java.util.Map;
import org.ramal.catalog.PriceBook;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PriceTable;
import org.ramal.text.Text;

/** One system's priced lines, with the rates that they took. */
record Estimate(
        SolverContext context,
        PriceBook book,
        Rates.Rate works,
        Rates.Rate supply,
        List<PricedLine> lines,
        boolean lacksPieces) {
    /** Under the payroll regime that the system's CPRB means. */
    static Estimate of(SolverContext context, Map<Regime, PriceBook> books) throws InputException {
        Figure cprb = context.given(Rates.CPRB);
        return under(context, Regime.ofCprb(cprb.value()), cprb, books);
    }

    static Estimate under(SolverContext context, Regime regime, Figure cprb, Map<Regime, PriceBook> books)
            throws InputException {
        Rates.Rate works = Rates.WORKS.rate(context, cprb);
        Rates.Rate supply = Rates.SUPPLY.rate(context, cprb);
        PriceBook book = BudgetSolver.book(context, regime, books);
        return new Estimate(
                context,
                book,
                works,
                supply,
                BudgetSolver.lines(context, book, works.applied(), supply.applied()),
                context.figure(MaterialsKeys.UNRESOLVED).isPresent());
    }

    Text name() {
        return Text.of(context.system().getName());
    }

    /** The real tables that price its lines. */
    List<PriceTable> tables() {
        return PricedLine.realTables(lines);
    }
}
