package org.ramal.solver.surge;

import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__RATING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.RisingMain;

/** A pipe of a main as the pumping solver calculated it. */
record MainPipe(
        Pipe pipe, PipeType type, double boreMm, double length, double velocity, double friction, double minorLoss) {
    static List<MainPipe> of(SolverContext context, RisingMain main) throws InputException {
        Table table = context.table("pumping.pipes", main.pump()).orElseThrow();
        List<MainPipe> pipes = new ArrayList<>();
        for (Pipe pipe : main.pipes()) {
            int row = pipes.size();
            String typeId = table.column("type").text(row, Locale.ROOT);
            PipeType type = context.project().getPipeTypes().stream()
                    .filter(candidate -> typeId.equals(candidate.getId()))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException(Finding.input(SurgeSolver.MESSAGES, "wall-unknown", Fields.name(pipe))
                                    .at(pipe)));
            context.given(type, PIPE_TYPE__RATING, "PS");
            ToDoubleFunction<String> cell = key -> table.column(key).number(row);
            pipes.add(new MainPipe(
                    pipe,
                    type,
                    cell.applyAsDouble("bore_mm"),
                    cell.applyAsDouble("length_m"),
                    cell.applyAsDouble("velocity_ms"),
                    cell.applyAsDouble("friction_m"),
                    cell.applyAsDouble("minor_loss_m")));
        }
        return pipes;
    }
}
