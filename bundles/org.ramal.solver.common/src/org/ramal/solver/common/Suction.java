package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;
import static org.ramal.model.RamalPackage.Literals.WELL__DEPTH;
import static org.ramal.model.RamalPackage.Literals.WELL__DYNAMIC_LEVEL;
import static org.ramal.model.RamalPackage.Literals.WELL__STATIC_LEVEL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.PumpPoint;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.text.Unit;

/**
 * The water that a pump lifts.
 *
 * @param level the one from which the design lifts
 * @param highest the highest that it stands, which sets the pump's shut-off pressure
 */
public record Suction(Figure level, double highest) {
    private static final String KEY = PumpingKeys.SOURCE_LEVEL.name();

    /** For a pump that draws from pipes. */
    public static Suction fromPipes(Figure head, double highest) {
        return new Suction(level("z_s = " + head.symbol(), head), highest);
    }

    /** For a pump that draws from a well, an intake, a reservoir or a tapping point. */
    public static Suction of(SolverContext context, Pump pump) throws InputException {
        Node node = pump.getFrom();
        if (node instanceof Reservoir tank) {
            Figure lowest = Shared.level(context, ReservoirKeys.MIN_LEVEL, tank);
            return fromPipes(
                    lowest, Shared.level(context, ReservoirKeys.MAX_LEVEL, tank).value());
        }
        if (node instanceof TappingPoint point) {
            Figure head = Shared.tappingHead(context, KEY, point);
            return fromPipes(
                    head, Math.max(head.value(), Objects.requireNonNullElse(point.getStaticHead(), head.value())));
        }
        if (node instanceof Intake intake) {
            WaterLevels levels = WaterLevels.of(context, intake);
            return fromPipes(levels.lowest(), levels.highest().value());
        }
        Well well = (Well) node;
        Figure ground = context.given(well, NODE__GROUND, "z");
        requireLevelsInOrder(context, well);
        Figure depth = context.get(PumpParameters.LIFT_FROM) == PumpParameters.LiftFrom.PUMP
                ? context.given(pump, PUMP__DEPTH, "P_b")
                : context.given(well, WELL__DYNAMIC_LEVEL, "ND");
        // With no static level, the water may stand as high as the ground.
        return new Suction(
                level("z_s = z - " + depth.symbol(), ground, depth),
                ground.value() - Objects.requireNonNullElse(well.getStaticLevel(), 0.0));
    }

    private static Figure level(String equation, Figure... inputs) {
        return Figure.derive(KEY, Shared.MESSAGES.text(KEY), equation, Unit.METRE, inputs);
    }

    private static void requireLevelsInOrder(SolverContext context, Well well) throws InputException {
        Figure above = null;
        for (Map.Entry<EAttribute, String> entry : List.of(
                Map.entry(WELL__STATIC_LEVEL, "NE"),
                Map.entry(WELL__DYNAMIC_LEVEL, "ND"),
                Map.entry(WELL__DEPTH, "P_p"))) {
            Figure depth =
                    context.optional(well, entry.getKey(), entry.getValue()).orElse(above);
            if (above != null && above.value() > depth.value()) {
                throw new InputException(Finding.input(
                                Shared.MESSAGES, "well-levels-order", Fields.name(well), above.shown(), depth.shown())
                        .at(well));
            }
            above = depth;
        }
    }

    /** What a pump loses in its riser and its suction, at the station's flow in m³/s. */
    public static double lossAtPump(SolverContext context, Pump pump, double flow) throws InputException {
        double riser = Riser.of(context, pump)
                .map(pipe -> pipe.loss(flow / pump.getDuty()))
                .orElse(0.0);
        return riser + Objects.requireNonNullElse(pump.getSuctionLoss(), 0.0);
    }

    /**
     * The level that a pump reaches against shut valves. Its head there is its model's where the maker's points go down to no
     * flow, and otherwise a third above the greater of its duty and the model's highest point.
     *
     * @param delivery the head at its outlet at its design flow
     */
    public Figure shutOff(SolverContext context, Pump pump, double flow, double delivery) throws InputException {
        List<PumpPoint> points = pump.getModel() == null
                ? List.of()
                : pump.getModel().getPoints().stream()
                        .filter(point -> point.getFlow() != null && point.getHead() != null)
                        .toList();
        double top = points.stream().mapToDouble(PumpPoint::getHead).max().orElse(0);
        boolean known = points.stream().anyMatch(point -> point.getFlow() == 0);
        double duty = delivery - level.value() + lossAtPump(context, pump, flow);
        String prefix = "pumping[id=" + pump.getId() + "].";
        return Figure.derive(
                        prefix + "shutoff_level_m",
                        Shared.MESSAGES.text("shutoff-level", pump.getId()),
                        known ? "H_v = z_a + H_b" : "H_v = z_a + 4 * H_b / 3",
                        Unit.METRE,
                        Figure.of(
                                prefix + "highest_suction_m",
                                Shared.MESSAGES.text("highest-suction", pump.getId()),
                                "z_a",
                                highest,
                                Unit.METRE),
                        Figure.of(
                                prefix + "curve_head_m",
                                Shared.MESSAGES.text("curve-head", pump.getId()),
                                "H_b",
                                known ? top : Math.max(top, duty),
                                Unit.METRE_OF_WATER))
                .noting(Shared.MESSAGES.text(known ? "shutoff.known" : "shutoff.estimated"));
    }
}
