package org.ramal.solver.operation;

import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.PUMP__DUTY;
import static org.ramal.solver.operation.OperationSolver.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.PumpEnergy;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The operating point of a pump's own model, with its hours, its energy and its checks. */
final class ChosenPump {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    private static final Unit ENERGY = PumpEnergy.KILOWATT_HOUR;

    private final SolverContext context;
    private final Installation installation;
    private final Pump pump;
    private final Curves curves;
    private final List<Point> points;

    ChosenPump(SolverContext context, Installation installation) throws InputException {
        this.context = context;
        this.installation = installation;
        pump = installation.pump();
        if (pump.getSpeed() != null && pump.getSpeed() != 1) {
            throw new InputException(Finding.input(MESSAGES, "pump-speed-unsupported", Fields.name(pump))
                    .at(pump));
        }
        try {
            curves = Curves.of(context, pump.getModel());
        } catch (InputException invalid) {
            throw new InputException(invalid.finding().at(pump));
        }
        points = installation.points(curves);
    }

    void add(Figure volume) throws InputException {
        context.add(new Heading(1, MESSAGES.text("heading.point", Curves.name(pump.getModel()))));
        context.add(new Paragraph(MESSAGES.text("method")));
        OperationOutput output = new OperationOutput(installation, curves);
        context.add(OperationOutput.makersPoints(pump.getModel()));
        context.add(output.chart(points));
        reportMissed();
        Point working = points.get(0);
        Figure assumed = context.figure(PumpingKeys.POWER, pump)
                .orElseThrow()
                .derivation()
                .orElseThrow()
                .input("η");
        if (working.exists()) {
            Figure flow = result("flow_lps", "Q_o", working.flow(), FLOW);
            Figure head = result("head_m", "H_o", working.head(), Unit.METRE_OF_WATER);
            Figure efficiency = Double.isNaN(working.efficiency())
                    ? context.derive("operation.efficiency_pct", "η_o = η", Unit.PERCENT, assumed)
                    : result("efficiency_pct", "η_o", working.efficiency(), Unit.PERCENT);
            addEnergy(flow, head, efficiency, hours(volume, flow));
            context.publish(output.netCurve(working));
            if (installation.fallsShort(working)) {
                context.report(Limits.breach(
                        MESSAGES,
                        "operation-peak-low",
                        pump,
                        flow.value(),
                        installation.designFlow().value(),
                        FLOW));
            }
            if (!installation.isDirect() && Limits.exceeds(flow.value(), FLOW.fromSi(installation.safeYield()))) {
                context.report(Limits.breach(
                        MESSAGES,
                        "operation-yield-exceeded",
                        pump,
                        flow.value(),
                        FLOW.fromSi(installation.safeYield()),
                        FLOW));
            }
        }
        List<Point> filled = points.stream()
                .map(point -> point.exists() ? point.withEfficiencyOr(assumed.si()) : point)
                .toList();
        context.add(OperationOutput.points(filled));
        boolean known = points.stream().filter(Point::exists).noneMatch(point -> Double.isNaN(point.efficiency()));
        if (!known) {
            report(Finding.Severity.WARNING, "operation-efficiency-assumed", assumed.shown(), Text.EMPTY);
        }
        checkMotor(filled, known);
        checkNpsh();
    }

    private Figure result(String name, String symbol, double si, Unit unit) {
        String key = "operation." + name;
        return context.add(Figure.of(key, MESSAGES.text(key), symbol, unit.fromSi(si), unit));
    }

    private void report(Finding.Severity severity, String code, Text first, Text second) {
        context.report(Finding.design(severity, MESSAGES, code, Fields.name(pump), first, second)
                .at(pump));
    }

    /** The first miss alone, since the others have the same cause. */
    private void reportMissed() {
        points.stream()
                .filter(point -> !point.exists())
                .findFirst()
                .ifPresent(point -> report(
                        point == points.get(0) ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                        point.meeting() == Point.Meeting.TOO_WEAK ? "operation-head-low" : "operation-past-curve",
                        point.level().name(),
                        Unit.COUNT.show(point.pumps())));
    }

    private Figure hours(Figure volume, Figure flow) throws InputException {
        Figure hours = context.derive("operation.daily_hours", "t_o = V_d / (3.6 * Q_o)", Unit.HOUR, volume, flow);
        Figure planned = context.figure(PumpingKeys.DAILY_HOURS, pump).orElseThrow();
        if (Limits.exceeds(hours.value(), 24)) {
            context.report(Limits.breach(MESSAGES, "operation-flow-low", pump, hours.value(), 24, Unit.HOUR));
        } else if (Limits.exceeds(hours.value(), planned.value())) {
            Unit fine = Unit.HOUR.withDecimals(2);
            report(
                    Finding.Severity.WARNING,
                    "operation-hours-long",
                    fine.show(hours.value()),
                    fine.show(planned.value()));
        }
        return hours;
    }

    private void addEnergy(Figure flow, Figure head, Figure efficiency, Figure hours) throws InputException {
        Figure duty = context.given(pump, PUMP__DUTY, "n_b");
        Figure shaft = context.derive(
                "operation.power_cv",
                "Pot_o = Q_o * H_o / (75 * (η_o / 100) * n_b)",
                Unit.HORSEPOWER,
                flow,
                head,
                efficiency,
                duty);
        Figure drawn = context.derive(
                "operation.electric_kw",
                PumpEnergy.DRAWN,
                Unit.KILOWATT,
                duty,
                shaft,
                context.given(PumpEnergy.MOTOR_EFFICIENCY));
        context.derive(
                "operation.energy_kwh_m3", "e = Pot_el / (3.6 * Q_o)", OperationSolver.SPECIFIC_ENERGY, drawn, flow);

        String key = "operation.monthly_energy_kwh";
        Optional<Figure> mean = context.figure(DemandKeys.MEAN_FLOW);
        Optional<Figure> maxDay = context.figure(DemandKeys.MAX_DAY);
        if (mean.isPresent() && maxDay.isPresent() && maxDay.get().value() > 0) {
            context.derive(
                    key,
                    PumpEnergy.MONTHLY,
                    ENERGY,
                    drawn,
                    hours,
                    mean.get().as("Q_m"),
                    maxDay.get().as("Q_d"));
        } else {
            context.derive(key, "E = 30 * Pot_el * t_o", ENERGY, drawn, hours);
        }
    }

    /** The motor is the adopted one, else the model's own, else the one that the design calculated. */
    private void checkMotor(List<Point> filled, boolean efficiencyKnown) throws InputException {
        Optional<Figure> designed = context.figure(PumpingKeys.MOTOR, pump);
        Optional<Figure> own = context.optional(pump.getModel(), PUMP_MODEL__MOTOR_CV, "Pot_m");
        if (own.isPresent()
                && designed.isPresent()
                && own.get().value() != designed.get().value()) {
            report(
                    Finding.Severity.WARNING,
                    "operation-motor-differs",
                    own.get().shown(),
                    designed.get().shown());
        }
        Optional<Figure> motor = pump.getMotorCv() != null || own.isEmpty() ? designed : own;
        double greatest = filled.stream()
                .filter(Point::exists)
                .mapToDouble(Point::powerCv)
                .max()
                .orElse(0);
        if (motor.isPresent() && Limits.exceeds(greatest, motor.get().value())) {
            context.report(Finding.design(
                            efficiencyKnown ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                            MESSAGES,
                            "operation-motor-overloaded",
                            Fields.name(pump),
                            Unit.HORSEPOWER.show(greatest),
                            motor.get().shown())
                    .at(pump)
                    .measuring(greatest, motor.get().value(), Unit.HORSEPOWER));
        }
    }

    private void checkNpsh() {
        points.stream()
                .filter(point -> Limits.exceeds(point.npshRequired(), point.npshAvailable()))
                .max(Comparator.comparingDouble(point -> point.npshRequired() - point.npshAvailable()))
                .ifPresent(worst -> context.report(Limits.breach(
                        MESSAGES,
                        "operation-npsh-low",
                        pump,
                        worst.npshAvailable(),
                        worst.npshRequired(),
                        Unit.METRE)));
        if (curves.npsh().x().length > 0
                && points.stream()
                        .anyMatch(point ->
                                point.exists() && Double.isNaN(point.npshRequired() - point.npshAvailable()))) {
            report(Finding.Severity.WARNING, "operation-npsh-unchecked", Text.EMPTY, Text.EMPTY);
        }
    }
}
