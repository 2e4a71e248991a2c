package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.util.List;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Table;
import org.ramal.model.PriceTable;
import org.ramal.text.Text;

/** What a reader must know beside a budget's sum. Every sheet says it, since each may be read alone. */
record Standing(boolean complete, long madeUp, boolean mixesRegimes) {
    /** @param whole false when something has no line at all */
    static Standing of(List<PricedLine> lines, boolean whole) {
        List<Regime> regimes =
                PricedLine.realTables(lines).stream().map(Regime::of).toList();
        return new Standing(
                whole && lines.stream().allMatch(PricedLine::isPriced),
                lines.stream()
                        .filter(line -> line.cost().tables().anyMatch(PriceTable::isIllustrative))
                        .count(),
                regimes.contains(Regime.PLAIN) && regimes.contains(Regime.RELIEVED));
    }

    String key() {
        return (complete ? BudgetKeys.TOTAL : BudgetKeys.PRICED).name();
    }

    /** The words beside the sum. */
    Text label() {
        return qualified(MESSAGES.text(key()));
    }

    /** A short name of the sum, for a sheet whose title says the rest. */
    Text word() {
        return MESSAGES.text(complete ? "total" : "partial-sum");
    }

    Text qualified(Text words) {
        Text priced = madeUp > 0 ? MESSAGES.text("made-up", words) : words;
        return mixesRegimes ? MESSAGES.text("mixed", priced) : priced;
    }

    Table mark(Table table) {
        return table.titled(qualified(complete ? table.title() : MESSAGES.text("partial", table.title())))
                .callingSums(label());
    }
}
