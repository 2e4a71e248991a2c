package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.PipeType;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The columns that every table of a main's pipes has, whatever drives its water. */
public final class PipeColumns {
    private PipeColumns() {}

    /**
     * A list that the caller may add to.
     *
     * @param types null for a pipe that is in no catalogue
     */
    public static List<Column> of(
            Rows rows, List<Leg> legs, List<PipeType> types, IntFunction<Conduit> conduits, IntFunction<Figure> flows) {
        IntFunction<LossSteps> steps =
                row -> new LossSteps(rows.cellKey(row, ""), conduits.apply(row), flows.apply(row));
        return of(rows, legs, types, conduits, flows, steps);
    }

    /** With the steps by which the memorial worked each pipe out. */
    public static List<Column> of(
            Rows rows,
            List<Leg> legs,
            List<PipeType> types,
            IntFunction<Conduit> conduits,
            IntFunction<Figure> flows,
            IntFunction<LossSteps> steps) {
        Rows own = new Rows(Shared.MESSAGES, rows.table(), rows.count(), rows.rowName());
        List<Column> columns = new ArrayList<>(List.of(
                own.names("id", row -> legs.get(row).pipe().getId()),
                own.names("from", row -> legs.get(row).from().getId()),
                own.names("to", row -> legs.get(row).to().getId()),
                own.names("pipe", row -> types.get(row) == null ? Numbers.UNKNOWN : PipeTypes.name(types.get(row))),
                own.names(
                        "type",
                        row -> types.get(row) == null ? "" : types.get(row).getId()),
                own.dn(types),
                own.numbers(
                                "bore_mm",
                                Unit.MILLIMETRE,
                                row -> conduits.apply(row).bore() * 1000)
                        .explainedBy(row -> steps.apply(row).bore().in(Unit.MILLIMETRE)),
                own.figures(
                        "length_m",
                        Unit.METRE,
                        row -> Givens.length(legs.get(row).pipe())),
                own.figures("design_lps", Unit.LITRE_PER_SECOND, flows),
                own.figures(
                        "velocity_ms",
                        Unit.METRE_PER_SECOND,
                        row -> steps.apply(row).velocity()),
                own.figures(
                        "unit_loss_m_km",
                        Unit.METRE_PER_KILOMETRE,
                        row -> steps.apply(row).unitLoss())));
        columns.addAll(PipeLaw.columns(rows, conduits));
        return columns;
    }
}
