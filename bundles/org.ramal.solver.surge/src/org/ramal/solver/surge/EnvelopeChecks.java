package org.ramal.solver.surge;

import static org.ramal.solver.surge.SurgeSolver.MESSAGES;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Terms;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Holds a main's envelope against the pipe's class, the atmosphere and the vapour pressure: one finding a pipe. */
record EnvelopeChecks(SolverContext context, Envelope envelope, Consumer<Finding> report, boolean plain) {
    private static final Unit UNIT = Unit.METRE_OF_WATER;

    /** A smaller vacuum would be printed as none. */
    private static final double NOTICEABLE = 0.005;

    void run() throws InputException {
        List<Envelope.Point> points = envelope.points();
        Envelope.Point highest = Collections.max(points, Comparator.comparingDouble(Envelope.Point::highest));
        Envelope.Point lowest = Collections.min(
                points, Comparator.comparingDouble(point -> point.min().value()));
        Figure peak = highest.max().value() >= highest.working().value() ? highest.max() : highest.working();
        addExtreme(
                "surge.max_pressure_m",
                peak,
                highest,
                Terms.Kind.MAX,
                point -> Stream.of(point.max(), point.working()));
        addExtreme("surge.min_pressure_m", lowest.min(), lowest, Terms.Kind.MIN, point -> Stream.of(point.min()));
        double vapour = Double.NEGATIVE_INFINITY;
        if (lowest.min().value() < 0) {
            // The air is thinnest at the top, so the limit found there is the cautious one for the whole main.
            Figure top = Collections.max(
                            points,
                            Comparator.comparingDouble(point -> point.ground().value()))
                    .ground();
            Figure atmosphere = Shared.atmosphericHead(context, "surge.atmospheric_head_m", top);
            vapour = context.derive(
                            "surge.vapour_limit_m",
                            "p_v = h_v - H_atm",
                            UNIT,
                            context.given(Shared.VAPOUR_HEAD),
                            atmosphere)
                    .value();
        }
        Map<MainPipe, List<Envelope.Point>> byPipe = points.stream()
                .collect(Collectors.groupingBy(Envelope.Point::pipe, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<MainPipe, List<Envelope.Point>> entry : byPipe.entrySet()) {
            check(entry.getKey(), entry.getValue(), vapour);
        }
    }

    private void addExtreme(
            String key,
            Figure figure,
            Envelope.Point point,
            Terms.Kind kind,
            Function<Envelope.Point, Stream<Figure>> among) {
        context.add(figure.named(key, MESSAGES.text(key))
                .gathering(kind, () -> envelope.points().stream().flatMap(among).toList())
                .noting(MESSAGES.text("at-station", station(point))));
    }

    private static Text station(Envelope.Point point) {
        return locale -> Numbers.station(point.distance(), locale);
    }

    /** Empty for a single station, which the message has named already. */
    private static Text range(List<Envelope.Point> points) {
        Text ends = MESSAGES.text("station-range", station(points.get(0)), station(points.get(points.size() - 1)));
        return points.size() == 1 ? Text.EMPTY : Text.join(" ", List.of(Text.EMPTY, ends));
    }

    private void check(MainPipe pipe, List<Envelope.Point> points, double vapour) {
        // On a branched main, the pumping solver holds each class against a higher estimate.
        if (plain) {
            above(
                    points,
                    "pipe-class-exceeded",
                    Finding.Severity.ERROR,
                    Envelope.Point::highest,
                    pipe.type().getRating(),
                    1);
        }
        above(
                points,
                "main-above-grade",
                Finding.Severity.ERROR,
                point -> point.working().value(),
                0,
                -1);
        // On a branched main the wave is overstated on purpose, so a low pressure is a doubt and no proven fault.
        if (!above(
                points,
                plain ? "cavitation" : "cavitation-possible",
                plain ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                point -> point.min().value(),
                vapour,
                -1)) {
            above(
                    points,
                    "pressure-below-atmospheric",
                    Finding.Severity.WARNING,
                    point -> point.min().value() < -NOTICEABLE ? point.min().value() : 0,
                    0,
                    -1);
        }
    }

    /** Reports the stations that pass a limit, upward for a sign of 1 and downward for -1, and says whether any do. */
    private boolean above(
            List<Envelope.Point> points,
            String code,
            Finding.Severity severity,
            ToDoubleFunction<Envelope.Point> pressure,
            double limit,
            int sign) {
        List<Envelope.Point> beyond = points.stream()
                .filter(point -> Limits.exceeds(sign * pressure.applyAsDouble(point), sign * limit))
                .toList();
        if (beyond.isEmpty()) {
            return false;
        }
        Envelope.Point worst =
                Collections.max(beyond, Comparator.comparingDouble(point -> sign * pressure.applyAsDouble(point)));
        Pipe pipe = worst.pipe().pipe();
        double value = pressure.applyAsDouble(worst);
        Text cure = worst.needed() == null
                ? MESSAGES.text("cure.none")
                : MESSAGES.text("cure.class", PipeTypes.name(worst.needed()));
        report.accept(Finding.design(
                        severity,
                        MESSAGES,
                        code,
                        Fields.name(pipe),
                        UNIT.show(value),
                        UNIT.show(limit),
                        station(worst),
                        range(beyond),
                        cure)
                .at(pipe)
                .measuring(value, limit, UNIT));
        return true;
    }
}
