package org.ramal.solver.transients;

import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__INERTIA;
import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__RPM;
import static org.ramal.model.RamalPackage.Literals.PUMP__INERTIA;
import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.hammer.PumpStation;
import org.ramal.hydraulics.looped.Polyline;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The pumps before the event: at their operating point where a model gives one, and else at the design's duty. */
final class Duty {
    private static final Unit INERTIA = Fields.of(PUMP__INERTIA).unit().withDecimals(4);
    private static final int POINTS_TO_DUTY = 10;

    /** The part of the duty's flow that a curve must come down to, for its shut-off head to count as known. */
    private static final double NEAR_SHUT_OFF = 0.25;

    private final SolverContext context;
    private final Pump pump;
    private final Optional<Table> curve;
    private final Figure flow;
    private boolean estimated;

    Duty(SolverContext context, Pump pump) throws InputException {
        this.context = context;
        this.pump = pump;
        curve = context.table(OperationKeys.CURVE, pump);
        flow = context.derive(
                "transient.flow_lps",
                "Q_0 = Q",
                Unit.LITRE_PER_SECOND,
                figure(OperationKeys.FLOW, PumpingKeys.FLOW).as("Q"));
    }

    /** At the operating point where a pump is chosen, and else as designed. */
    private Figure figure(FigureKey operating, FigureKey designed) throws InputException {
        return context.figure(curve.isPresent() ? operating : designed, pump).orElseThrow();
    }

    Figure flow() {
        return flow;
    }

    /** Whether something that was asked of it had to be estimated. */
    boolean isEstimated() {
        return estimated;
    }

    /** @param head the steady head at the start of the main */
    PumpStation station(double head, boolean trips) throws InputException {
        Polyline net = curve.isPresent() ? catalogued(curve.get()) : estimatedCurve(head);
        return new PumpStation(
                head - net.extended(flow.si()), net, trips ? halfSpeedTime().value() : Double.POSITIVE_INFINITY);
    }

    private Polyline catalogued(Table table) {
        if (table.column(Columns.FLOW).number(0) > NEAR_SHUT_OFF * flow.value()) {
            estimated = true;
            context.add(new Paragraph(MESSAGES.text("estimated.shut-off"), Paragraph.Style.NOTE));
        }
        return new Polyline(
                IntStream.range(0, table.rows())
                        .mapToDouble(row -> Unit.LITRE_PER_SECOND.toSi(
                                table.column(Columns.FLOW).number(row)))
                        .toArray(),
                IntStream.range(0, table.rows())
                        .mapToDouble(table.column(Columns.NET_HEAD)::number)
                        .toArray());
    }

    /** EPANET's parabola through one point, less the losses of the riser and the suction. */
    private Polyline estimatedCurve(double head) throws InputException {
        estimated = true;
        String key = "transient.shutoff_head_m";
        double shutoff = context.add(Figure.derive(
                                key,
                                MESSAGES.text(key),
                                "H_sh = 4 * H_m / 3",
                                Unit.METRE_OF_WATER,
                                figure(OperationKeys.HEAD, PumpingKeys.HEAD))
                        .noting(MESSAGES.text("estimated.curve")))
                .value();
        double net = head
                - context.figure(PumpingKeys.SOURCE_LEVEL, pump).orElseThrow().value();
        double[] ratios = IntStream.rangeClosed(0, 2 * POINTS_TO_DUTY)
                .mapToDouble(point -> (double) point / POINTS_TO_DUTY)
                .toArray();
        return new Polyline(
                Arrays.stream(ratios).map(ratio -> ratio * flow.si()).toArray(),
                Arrays.stream(ratios)
                        .map(ratio -> shutoff - (shutoff - net) * ratio * ratio)
                        .toArray());
    }

    private Figure halfSpeedTime() throws InputException {
        PumpModel model = pump.getModel();
        Optional<Figure> known = model == null ? Optional.empty() : context.optional(model, PUMP_MODEL__RPM, "n_r");
        estimated |= known.isEmpty();
        Figure speed = known.isPresent() ? known.get() : context.given(TransientParameters.SPEED);
        // An efficiency that is read from the maker's points has no formula; one taken from the design has.
        estimated |= curve.isPresent()
                && context.figure(OperationKeys.EFFICIENCY, pump)
                        .orElseThrow()
                        .derivation()
                        .isPresent();
        Figure power = figure(OperationKeys.POWER, PumpingKeys.POWER).as("Pot");
        Figure kilowatts = context.derive(
                "transient.power_kw", "Pot_eixo = " + Shared.PRINTED_KILOWATTS_PER_CV + " * Pot", Unit.KILOWATT, power);
        Optional<Figure> inertia = context.optional(pump, PUMP__INERTIA, "I");
        if (inertia.isEmpty() && model != null) {
            inertia = context.optional(model, PUMP_MODEL__INERTIA, "I");
        }
        if (inertia.isEmpty()) {
            estimated = true;
            String key = "transient.inertia_kgm2";
            String thorley =
                    "I = 0.03768 * (Pot_eixo / (n_r / 1000)^3)^0.9556 + 0.0043 * (Pot_eixo / (n_r / 1000))^1.48";
            inertia = Optional.of(context.add(Figure.derive(key, MESSAGES.text(key), thorley, INERTIA, kilowatts, speed)
                    .noting(MESSAGES.text("estimated.inertia"))));
        }
        return context.derive(
                "transient.half_speed_time_s",
                "t_m = I * (pi * n_r / 30)^2 / (1000 * Pot_eixo)",
                Unit.SECOND,
                inertia.get(),
                speed,
                kilowatts);
    }
}
