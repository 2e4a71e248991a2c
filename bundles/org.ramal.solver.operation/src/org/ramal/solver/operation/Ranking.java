package org.ramal.solver.operation;

import static org.ramal.solver.operation.OperationSolver.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PumpModel;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.PumpEnergy;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** The catalogue's models in one installation: those that serve first, and among them the least energy per m³. */
record Ranking(SolverContext context, Installation installation, Figure volume) {
    /** The best first. */
    private enum Verdict {
        FITS,
        PAST_CURVE_AT_TIMES,
        LONG_HOURS,
        ABOVE_YIELD,
        OVERLOADED,
        NPSH_LOW,
        FLOW_LOW,
        PAST_CURVE,
        HEAD_LOW,
        INVALID
    }

    private record Entry(String name, Point point, double hours, double energy, Verdict verdict) {}

    void add() throws InputException {
        double motorEfficiency = context.given(PumpEnergy.MOTOR_EFFICIENCY).si();
        double planned = context.figure(PumpingKeys.DAILY_HOURS, installation.pump())
                .orElseThrow()
                .value();
        // NaN sorts last, so a model without efficiencies follows those that have them.
        List<Entry> entries = context.project().getPumpModels().stream()
                .map(model -> judge(model, motorEfficiency, planned))
                .sorted(Comparator.comparing(Entry::verdict).thenComparingDouble(Entry::energy))
                .toList();
        Rows rows = new Rows(MESSAGES, "operation.ranking", entries.size(), String::valueOf);
        context.add(new Heading(1, MESSAGES.text("heading.ranking")));
        context.add(rows.table(List.of(
                rows.names("model", row -> entries.get(row).name()),
                rows.numbers(
                                "flow_lps",
                                Unit.LITRE_PER_SECOND,
                                row -> Unit.LITRE_PER_SECOND.fromSi(
                                        entries.get(row).point().flow()))
                        .withGaps(),
                rows.numbers(
                                "head_m",
                                Unit.METRE_OF_WATER,
                                row -> entries.get(row).point().head())
                        .withGaps(),
                rows.numbers(
                                "efficiency_pct",
                                Unit.PERCENT,
                                row -> 100 * entries.get(row).point().efficiency())
                        .withGaps(),
                rows.numbers("daily_hours", Unit.HOUR, row -> entries.get(row).hours())
                        .withGaps(),
                rows.numbers(
                                "energy_kwh_m3",
                                OperationSolver.SPECIFIC_ENERGY,
                                row -> entries.get(row).energy())
                        .withGaps(),
                rows.words(
                        "verdict",
                        row -> MESSAGES.text("verdict."
                                + entries.get(row)
                                        .verdict()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-'))))));
    }

    private Entry judge(PumpModel model, double motorEfficiency, double planned) {
        List<Point> points;
        try {
            points = installation.points(Curves.of(context, model));
        } catch (InputException invalid) {
            // A half-typed model that no pump uses must not stop the design.
            return new Entry(
                    Curves.name(model),
                    Point.missed(null, 1, Point.Meeting.TOO_WEAK),
                    Double.NaN,
                    Double.NaN,
                    Verdict.INVALID);
        }
        Point working = points.get(0);
        double hours = Unit.HOUR.fromSi(volume.si() / working.flow());
        double watts = Unit.HORSEPOWER.toSi(working.powerCv()) * working.pumps() / motorEfficiency;
        return new Entry(
                Curves.name(model),
                working,
                hours,
                OperationSolver.SPECIFIC_ENERGY.fromSi(watts / working.flow()),
                verdict(model, points, hours, planned));
    }

    private Verdict verdict(PumpModel model, List<Point> points, double hours, double planned) {
        Point working = points.get(0);
        if (!working.exists()) {
            return working.meeting() == Point.Meeting.TOO_WEAK ? Verdict.HEAD_LOW : Verdict.PAST_CURVE;
        }
        if (Limits.exceeds(hours, 24) || installation.fallsShort(working)) {
            return Verdict.FLOW_LOW;
        }
        if (points.stream().anyMatch(point -> Limits.exceeds(point.npshRequired(), point.npshAvailable()))) {
            return Verdict.NPSH_LOW;
        }
        if (model.getMotorCv() != null
                && points.stream().anyMatch(point -> Limits.exceeds(point.powerCv(), model.getMotorCv()))) {
            return Verdict.OVERLOADED;
        }
        if (!installation.isDirect() && Limits.exceeds(working.flow() / installation.safeYield(), 1)) {
            return Verdict.ABOVE_YIELD;
        }
        if (Limits.exceeds(hours, planned)) {
            return Verdict.LONG_HOURS;
        }
        return points.stream().allMatch(Point::exists) ? Verdict.FITS : Verdict.PAST_CURVE_AT_TIMES;
    }
}
