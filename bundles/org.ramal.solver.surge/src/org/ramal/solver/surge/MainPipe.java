package org.ramal.solver.surge;

import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__RATING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.Route;
import org.ramal.text.Unit;

/** A pipe of a main as the pumping solver calculated it. */
record MainPipe(
        Pipe pipe, PipeType type, Figure bore, Figure length, Figure velocity, Figure friction, Figure minorLoss) {
    /** The sum of one quantity over some pipes, keyed by the first and the last of them. */
    static Figure sum(List<MainPipe> pipes, String name, String symbol, Function<MainPipe, Figure> quantity) {
        String range = pipes.isEmpty()
                ? ""
                : pipes.get(0).pipe().getId() + " "
                        + pipes.get(pipes.size() - 1).pipe().getId();
        return Figure.of(
                        name + " " + range,
                        SurgeSolver.MESSAGES.text(name),
                        symbol,
                        pipes.stream().map(quantity).mapToDouble(Figure::value).sum(),
                        Unit.METRE)
                .summing(() -> pipes.stream().map(quantity).toList());
    }

    static List<MainPipe> of(SolverContext context, Route route) throws InputException {
        Table table = route.pipes();
        List<MainPipe> pipes = new ArrayList<>();
        for (Leg leg : route.legs()) {
            Pipe pipe = leg.pipe();
            int row = pipes.size();
            String typeId = table.column(Columns.TYPE).text(row, Locale.ROOT);
            PipeType type = context.project().getPipeTypes().stream()
                    .filter(candidate -> typeId.equals(candidate.getId()))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException(Finding.input(SurgeSolver.MESSAGES, "wall-unknown", Fields.name(pipe))
                                    .at(pipe)));
            context.given(type, PIPE_TYPE__RATING, "PS");

            pipes.add(new MainPipe(
                    pipe,
                    type,
                    Givens.cell(table, Columns.BORE, row, "D"),
                    Givens.cell(table, Columns.LENGTH, row, "L"),
                    Givens.cell(table, Columns.VELOCITY, row, "V"),
                    Givens.cell(table, Columns.FRICTION, row, "h_t"),
                    Givens.cell(table, Columns.MINOR_LOSS, row, "h_t")));
        }
        return pipes;
    }
}
