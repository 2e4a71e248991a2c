package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__WALL;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The main side by side in several diameters, each with Joukowsky's surge. */
record Comparison(
        SolverContext context, Pump pump, MainCatalogue catalogue, MainLosses losses, PumpHead pumpHead, Motor motor) {
    Table table(Figure flow, Figure economic, Figure lift, Figure inlet) throws InputException {
        PipeLaw law = catalogue.law();
        Figure ground = context.given(pump.getFrom(), NODE__GROUND, "z");
        List<PipeType> types = withKnownSurge(economic);
        List<Conduit> conduits = new ArrayList<>();
        for (PipeType type : types) {
            conduits.add(law.conduit(type, law.ownRoughness(losses.pipes().get(0))));
        }
        Rows rows = new Rows(
                MESSAGES,
                "pumping.candidates",
                types.size(),
                row -> "dn=" + types.get(row).getDn());
        Figure length =
                Givens.length("pumping[id=" + pump.getId() + "].length_m", rows.label("length_m"), "L", losses.pipes());
        IntFunction<LossSteps> steps = row -> new LossSteps(rows.cellKey(row, ""), conduits.get(row), flow);
        IntFunction<Figure> friction = row -> MainLosses.friction(rows.cellKey(row, ""), steps.apply(row), length);
        IntFunction<Figure> head = row -> pumpHead.total(
                rows.cellKey(row, "head_m"),
                List.of(
                        lift,
                        friction.apply(row),
                        MainLosses.minor(rows.cellKey(row, ""), steps.apply(row), losses.totalCoefficient(pump))));
        IntFunction<Figure> celerity = row -> Shared.celerity(
                        "celerity_ms", types.get(row), steps.apply(row).bore())
                .orElseThrow();
        IntFunction<Figure> surge = row -> rows.derive(
                row,
                "surge_m",
                Shared.JOUKOWSKY,
                Unit.METRE_OF_WATER,
                celerity.apply(row),
                steps.apply(row).velocity());
        Unit pressure = Unit.METRE_OF_WATER;
        return rows.table(List.of(
                rows.numbers("dn", Unit.COUNT, row -> types.get(row).getDn()),
                rows.numbers(
                                "bore_mm",
                                Unit.MILLIMETRE,
                                row -> conduits.get(row).bore() * 1000)
                        .explainedBy(row -> steps.apply(row).bore().in(Unit.MILLIMETRE)),
                rows.figures("wall_mm", Unit.MILLIMETRE, row -> wall(types.get(row))),
                rows.figures(
                        "velocity_ms",
                        Unit.METRE_PER_SECOND,
                        row -> steps.apply(row).velocity()),
                rows.figures(
                        "unit_loss_m_km",
                        Unit.METRE_PER_KILOMETRE,
                        row -> steps.apply(row).unitLoss()),
                rows.figures("friction_m", Unit.METRE, friction),
                rows.figures("head_m", pressure, head),
                rows.figures(
                        "power_cv",
                        Unit.HORSEPOWER,
                        row -> motor.power(rows.cellKey(row, "power_cv"), head.apply(row))),
                rows.figures("celerity_ms", Unit.METRE_PER_SECOND.withDecimals(1), celerity),
                rows.figures("surge_m", pressure, surge),
                rows.figures(
                        "max_head_m",
                        pressure,
                        row -> rows.derive(
                                row, "max_head_m", "H_max = H_m + ΔH", pressure, head.apply(row), surge.apply(row))),
                rows.figures(
                        "ground_pressure_m",
                        pressure,
                        row -> rows.derive(
                                row,
                                "ground_pressure_m",
                                "p = z_ch - z + ΔH",
                                pressure,
                                inlet,
                                ground,
                                surge.apply(row)))));
    }

    private List<PipeType> withKnownSurge(Figure economic) throws InputException {
        return catalogue.compared(economic.si(), losses.typesInUse()).stream()
                .filter(type -> type.getWall() != null && type.getSurgeFactor() != null)
                .toList();
    }

    private static Figure wall(PipeType type) {
        return Givens.of(type, PIPE_TYPE__WALL, "e", type.getWall());
    }
}
