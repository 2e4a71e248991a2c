package org.ramal.solver.operation;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.WELL__DYNAMIC_LEVEL;
import static org.ramal.model.RamalPackage.Literals.WELL__STATIC_LEVEL;
import static org.ramal.solver.operation.OperationSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Roots;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.MainResistance;
import org.ramal.solver.common.Riser;
import org.ramal.solver.common.Route;
import org.ramal.solver.common.WaterLevels;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What a pump works against: the levels of its water, and the losses of its suction, its riser and the main. */
final class Installation {
    /** A level of the source's water. */
    record Level(Text name, Figure level) {}

    private final Pump pump;
    /** Null where the pump delivers into a zone. */
    private final MainResistance main;
    /** What an orifice or a zone takes at the design flow. It grows with the square of the flow. */
    private final double onwardHead;

    private final boolean direct;

    private final Figure designFlow;
    private final Figure inlet;
    private final List<Level> levels = new ArrayList<>();
    private final Riser riser;
    private final double designNpsh;

    Installation(SolverContext context, Pump pump) throws InputException {
        this.pump = pump;
        main = Route.of(context, pump)
                .map(route -> new MainResistance(route.pipes()))
                .orElse(null);
        onwardHead =
                context.figure(PumpingKeys.ONWARD_HEAD, pump).map(Figure::value).orElse(0.0);
        direct = context.scheme().isDirect(pump);
        designFlow = context.figure(PumpingKeys.FLOW, pump).orElseThrow();
        inlet = context.figure(PumpingKeys.DELIVERY_LEVEL, pump).orElseThrow();
        riser = Riser.of(context, pump).orElse(null);
        designNpsh = context.figure(PumpingKeys.NPSH_AVAILABLE, pump)
                .map(Figure::value)
                .orElse(Double.NaN);
        // The design may lift from the pump's depth for safety. A real pump lifts from the water.
        if (!addWellLevel(context, WELL__DYNAMIC_LEVEL, "ND", "dynamic")) {
            levels.add(new Level(
                    MESSAGES.text("level.design"),
                    context.figure(PumpingKeys.SOURCE_LEVEL, pump).orElseThrow()));
        }
        addWellLevel(context, WELL__STATIC_LEVEL, "NE", "static");
        if (pump.getFrom() instanceof Intake intake) {
            levels.add(new Level(
                    MESSAGES.text("level.highest"),
                    WaterLevels.of(context, intake).highest().as("z_s")));
        }
    }

    private boolean addWellLevel(SolverContext context, EAttribute depth, String symbol, String name)
            throws InputException {
        if (!(pump.getFrom() instanceof Well well) || !well.eIsSet(depth)) {
            return false;
        }
        levels.add(new Level(
                MESSAGES.text("level." + name),
                context.derive(
                        "operation." + name + "_level_m",
                        "z_s = z - " + symbol,
                        Unit.METRE,
                        context.given(well, NODE__GROUND, "z"),
                        context.given(well, depth, symbol))));
        return true;
    }

    Pump pump() {
        return pump;
    }

    /** Whether a pump with no reservoir after it gives less than its zone's peak hour at a point. */
    boolean fallsShort(Point point) {
        return direct && Limits.exceeds(1, point.flow() / designFlow.si());
    }

    /** Whether its flow follows the consumption, so that a point on its curve is only the most that it could give. */
    boolean isDirect() {
        return direct;
    }

    Figure designFlow() {
        return designFlow;
    }

    /** The working level first. */
    List<Level> levels() {
        return levels;
    }

    /** The source's yield in m³/s, or infinity. */
    double safeYield() {
        if (pump.getFrom() instanceof Intake intake && intake.getFirmYield() != null) {
            return intake.getFirmYield();
        }
        return pump.getFrom() instanceof Well well && well.getSafeYield() != null
                ? well.getSafeYield()
                : Double.POSITIVE_INFINITY;
    }

    /** The suction's loss is typed for the design flow. */
    private double suctionLoss(double each) {
        double ratio = each * pump.getDuty() / designFlow.si();
        return Objects.requireNonNullElse(pump.getSuctionLoss(), 0.0) * ratio * ratio;
    }

    /** What one pump loses before the main, at its own flow. */
    double lossAtPump(double each) {
        return suctionLoss(each) + (riser == null ? 0 : riser.loss(each));
    }

    /** A pump on a float rises with the water, so its suction never changes. */
    private boolean floats() {
        return pump.getFrom() instanceof Intake intake && intake.getKind() == IntakeKind.FLOATING;
    }

    /** The system's curve. */
    double head(Level level, int pumps, double flow) {
        double ratio = flow / designFlow.si();
        return inlet.value()
                - level.level().value()
                + (main == null ? 0 : main.lossAt(ratio))
                + onwardHead * ratio * ratio
                + lossAtPump(flow / pumps);
    }

    Point meet(Curves curves, Level level, int pumps) {
        DoubleUnaryOperator surplus = each -> curves.head().extended(each) - head(level, pumps, each * pumps);
        if (surplus.applyAsDouble(curves.leastFlow()) <= 0) {
            return Point.missed(level, pumps, Point.Meeting.TOO_WEAK);
        }
        if (surplus.applyAsDouble(curves.mostFlow()) > 0) {
            return Point.missed(level, pumps, Point.Meeting.PAST_END);
        }
        double each = Roots.between(surplus, curves.leastFlow(), curves.mostFlow());
        double efficiency = Curves.at(curves.efficiency(), each);
        double npsh = designNpsh
                + suctionLoss(designFlow.si() / pump.getDuty())
                - suctionLoss(each)
                + (floats() ? 0 : level.level().value() - levels.get(0).level().value());
        return new Point(
                level,
                pumps,
                Point.Meeting.ON_CURVE,
                each * pumps,
                curves.head().extended(each),
                efficiency > 0 ? efficiency : Double.NaN,
                Curves.at(curves.npsh(), each),
                npsh);
    }

    /** At each level, with all the duty pumps and then with fewer. The first is the working point. */
    List<Point> points(Curves curves) {
        return levels.stream()
                .flatMap(level ->
                        IntStream.range(0, pump.getDuty()).mapToObj(off -> meet(curves, level, pump.getDuty() - off)))
                .toList();
    }
}
