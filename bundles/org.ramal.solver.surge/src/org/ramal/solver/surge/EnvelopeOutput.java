package org.ramal.solver.surge;

import static org.ramal.solver.surge.SurgeSolver.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The tables and the chart of an envelope. */
record EnvelopeOutput(SolverContext context, Envelope envelope) {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    /** @param withClasses false on a branched main, whose classes come from the estimate for the whole of it */
    void add(boolean withClasses) {
        context.add(new Paragraph(envelope.wave().description()));
        if (envelope.stations().size() > 1) {
            context.add(chart());
        }
        Table stations = stations();
        context.publish(stations);
        // The lowest classes are no part of the design, whose pipes are those of the model. Only the designer is told
        // of them.
        context.print(new Table(
                stations.key(),
                stations.title(),
                stations.columns().stream()
                        .filter(column -> !"class".equals(column.key()))
                        .toList()));
        context.publish(pipes());
        List<Envelope.Stretch> stretches = envelope.stretches();
        if (withClasses && !stretches.isEmpty()) {
            context.publish(stretches(stretches));
            context.publish(lengths(stretches));
            adviseLighter(stretches);
        }
    }

    /** Where a class fails, a finding says so. */
    private void adviseLighter(List<Envelope.Stretch> stretches) {
        List<Text> lighter = stretches.stream()
                .filter(stretch -> stretch.type() != null
                        && envelope.points().stream()
                                .filter(point -> point.distance() >= stretch.from() && point.distance() < stretch.to())
                                .anyMatch(point -> !point.pipe().pipe().isExisting()
                                        && point.pipe().type().getRating()
                                                > stretch.type().getRating()))
                .map(stretch -> MESSAGES.text(
                        "classes.stretch",
                        PipeTypes.name(stretch.type()),
                        Unit.METRE.show(stretch.from()),
                        Unit.METRE.show(stretch.to())))
                .toList();
        if (!lighter.isEmpty()) {
            context.print(new Advice(MESSAGES.text("classes.advice", Text.join("; ", lighter))));
        }
    }

    private static Text name(PipeType type, Function<PipeType, String> naming) {
        return type == null ? MESSAGES.text("no-class") : Text.of(naming.apply(type));
    }

    private Table pipes() {
        List<Map.Entry<Pipe, Double>> highest = List.copyOf(envelope.points().stream()
                .collect(Collectors.toMap(
                        point -> point.pipe().pipe(), Envelope.Point::highest, Math::max, LinkedHashMap::new))
                .entrySet());
        Rows rows = new Rows(MESSAGES, "surge.pipes", highest.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("id", row -> highest.get(row).getKey().getId()),
                rows.numbers("max_pressure_m", PRESSURE, row -> highest.get(row).getValue())));
    }

    private Table stations() {
        List<Envelope.Point> points = envelope.stations();
        Rows rows = new Rows(MESSAGES, Envelope.TABLE, points.size(), String::valueOf);
        return rows.table(List.of(
                rows.words(
                        "station",
                        row -> locale -> Numbers.station(points.get(row).distance(), locale)),
                rows.figures("distance_m", Unit.METRE, row -> points.get(row).place()),
                rows.figures("ground_m", Unit.METRE, row -> points.get(row).ground()),
                rows.figures(
                        "static_pressure_m", PRESSURE, row -> points.get(row).still()),
                rows.figures(
                                "working_pressure_m",
                                PRESSURE,
                                row -> points.get(row).working())
                        .flagging(row -> points.get(row).working().value() < 0),
                rows.figures("surge_m", PRESSURE, row -> points.get(row).change()),
                rows.figures("max_pressure_m", PRESSURE, row -> points.get(row).max())
                        .flagging(row -> Limits.exceeds(
                                points.get(row).highest(),
                                points.get(row).pipe().type().getRating())),
                rows.figures("min_pressure_m", PRESSURE, row -> points.get(row).min())
                        .flagging(row -> points.get(row).min().value() < 0),
                rows.numbers(
                        "rating_m",
                        PRESSURE.withDecimals(0),
                        row -> points.get(row).pipe().type().getRating()),
                rows.words("class", row -> name(points.get(row).needed(), PipeTypes::line))));
    }

    private static Table stretches(List<Envelope.Stretch> stretches) {
        Rows rows = new Rows(MESSAGES, "surge.stretches", stretches.size(), String::valueOf);
        return rows.table(List.of(
                rows.numbers("from_m", Unit.METRE, row -> stretches.get(row).from()),
                rows.numbers("to_m", Unit.METRE, row -> stretches.get(row).to()),
                rows.numbers(
                                "length_m",
                                Unit.METRE,
                                row -> stretches.get(row).to()
                                        - stretches.get(row).from())
                        .summed(),
                rows.numbers(
                        "max_pressure_m", PRESSURE, row -> stretches.get(row).highest()),
                rows.words("pipe", row -> name(stretches.get(row).type(), PipeTypes::name)),
                rows.numbers(
                                "rating_m",
                                PRESSURE.withDecimals(0),
                                row -> stretches.get(row).type() == null
                                        ? Double.NaN
                                        : stretches.get(row).type().getRating())
                        .withGaps()));
    }

    private static Table lengths(List<Envelope.Stretch> stretches) {
        Map<PipeType, Double> byType = new LinkedHashMap<>();
        stretches.forEach(stretch -> byType.merge(stretch.type(), stretch.to() - stretch.from(), Double::sum));
        List<PipeType> types = new ArrayList<>(byType.keySet());
        Rows rows = new Rows(MESSAGES, "surge.classes", types.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("pipe", row -> name(types.get(row), PipeTypes::name)),
                rows.numbers("length_m", Unit.METRE, row -> byType.get(types.get(row)))
                        .summed()));
    }

    private Chart chart() {
        return new Chart(
                MESSAGES.text("chart"),
                new Chart.Axis(MESSAGES.text("column.distance_m"), Unit.METRE),
                new Chart.Axis(MESSAGES.text("chart.level"), Unit.METRE),
                List.of(
                        series("ground", Chart.Look.GROUND, point -> 0),
                        series(
                                "working",
                                Chart.Look.SOLID,
                                point -> point.working().value()),
                        series("max", Chart.Look.SOLID, point -> point.max().value()),
                        series("min", Chart.Look.SOLID, point -> point.min().value()),
                        series(
                                "static",
                                Chart.Look.DASHED,
                                point -> point.still().value()),
                        series(
                                "rating",
                                Chart.Look.DASHED,
                                point -> point.pipe().type().getRating())));
    }

    private Chart.Series series(String name, Chart.Look look, ToDoubleFunction<Envelope.Point> aboveGround) {
        List<Envelope.Point> points = envelope.points();
        return new Chart.Series(
                MESSAGES.text("chart." + name),
                look,
                points.stream().mapToDouble(Envelope.Point::distance).toArray(),
                points.stream()
                        .mapToDouble(point -> point.ground().value() + aboveGround.applyAsDouble(point))
                        .toArray());
    }
}
