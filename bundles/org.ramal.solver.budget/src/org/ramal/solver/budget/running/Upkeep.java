package org.ramal.solver.budget.running;

import static org.ramal.solver.budget.running.RunningCostSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Stage;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** Maintenance, as a yearly share of what each stage of the works costs. */
final class Upkeep {
    private Upkeep() {}

    /** Empty when nothing has a price. */
    static Optional<MonthlyCost> of(SolverContext context) throws InputException {
        Optional<Table> stages = context.table(BudgetKeys.STAGES);
        Optional<Table> lines = context.table(BudgetKeys.ITEMS);
        List<Figure> terms = new ArrayList<>();
        for (Map.Entry<Stage, NumberParameter> rate : RunningParameters.UPKEEP.entrySet()) {
            Optional<Figure> cost = stages.flatMap(table -> cost(table, lines.orElseThrow(), rate.getKey()));
            if (cost.isPresent()) {
                terms.add(Figure.derive(
                        "running.upkeep_" + rate.getKey().getLiteral() + "_brl",
                        Fields.label(rate.getKey()),
                        "C_man = P_et * (r_m / 100) / 12",
                        Unit.REAIS,
                        cost.get(),
                        context.given(rate.getValue())));
            }
        }
        if (terms.isEmpty()) {
            return Optional.empty();
        }
        context.add(new Heading(1, MESSAGES.text("kind.upkeep")));
        context.add(new Paragraph(MESSAGES.text("method.upkeep")));
        terms.forEach(context::add);
        String key = "running.upkeep_brl";
        Figure total = context.add(Shared.total(key, MESSAGES.text(key), "C_m", Unit.REAIS, terms));
        return Optional.of(new MonthlyCost("upkeep", total, total));
    }

    /** The stages' rows are numbered and annotated, and stand in the order in which the lines name them. */
    private static Optional<Figure> cost(Table stages, Table lines, Stage stage) {
        int row = IntStream.range(0, lines.rows())
                .mapToObj(line -> lines.column(Columns.STAGE).text(line, Locale.ROOT))
                .distinct()
                .toList()
                .indexOf(Fields.label(stage).in(Locale.ROOT));
        return row >= 0 && stages.column(Columns.TOTAL).number(row) > 0
                ? Optional.of(Givens.cell(stages, Columns.TOTAL, row, "P_et").ofProject())
                : Optional.empty();
    }
}
