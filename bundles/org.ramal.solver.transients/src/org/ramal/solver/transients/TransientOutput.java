package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.hammer.Characteristics;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.model.Pipe;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The figures, tables and charts of a simulation. */
record TransientOutput(SolverContext context, SimulatedMain line, Stations stations, Trial trial, Verdict verdict) {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    void add() throws InputException {
        Characteristics state = trial.state();
        result("time_step_s", "Δt", stations.mesh().step(), Unit.SECOND.withDecimals(5));
        result("reach_count", "n_t", stations.mesh().reaches(), Unit.COUNT);
        result("simulated_s", "t_s", state.time(), Unit.SECOND);
        context.add(pipes());
        if (!line.unknown().isEmpty()) {
            context.add(new Paragraph(
                    MESSAGES.text(
                            "profile-assumed",
                            Text.listing(
                                    line.unknown().stream().map(Pipe::getId).toList())),
                    Paragraph.Style.ALERT));
        }
        Table table = envelope();
        extreme(table, "max_pressure_m", "p_max", 1);
        extreme(table, "min_pressure_m", "p_min", -1);
        double cavity = IntStream.rangeClosed(0, stations.mesh().reaches())
                .filter(node -> !stations.hasAirValve(node))
                .mapToDouble(state::largestCavity)
                .max()
                .orElse(0);
        if (cavity > 0) {
            result("cavity_l", "V_cav", cavity, Unit.LITRE.withDecimals(3));
            context.add(new Paragraph(MESSAGES.text("cavity.note"), Paragraph.Style.NOTE));
        }
        trial.vessel().ifPresent(vessel -> {
            result("vessel_min_air_l", "V_ar_min", vessel.leastAir(), Unit.LITRE);
            result("vessel_max_air_l", "V_ar_max", vessel.mostAir(), Unit.LITRE);
            context.add(new Paragraph(MESSAGES.text("vessel.note"), Paragraph.Style.NOTE));
        });
        if (!line.airValves().isEmpty()) {
            context.add(airValves());
            context.add(new Paragraph(
                    MESSAGES.text(line.protection().outlet() > 0 ? "non-slam.note" : "air-valves.note"),
                    Paragraph.Style.NOTE));
        }
        context.add(chart(table));
        trial.history().addTo(context);
        context.add(table);
        context.add(new Paragraph(MESSAGES.text("limits"), Paragraph.Style.NOTE));
    }

    private void result(String name, String symbol, double si, Unit unit) {
        String key = "transient." + name;
        context.add(Figure.of(key, MESSAGES.text(key), symbol, unit.fromSi(si), unit));
    }

    private void extreme(Table table, String name, String symbol, int sign) {
        Column column = table.column(name);
        int worst = IntStream.range(0, table.rows())
                .boxed()
                .max(Comparator.comparingDouble(row -> sign * column.number(row)))
                .orElseThrow();
        String key = "transient." + name;
        context.add(Figure.of(key, MESSAGES.text(key), symbol, column.number(worst), PRESSURE)
                .noting(MESSAGES.text("at-station", Stations.name(stations.distances()[worst]))));
    }

    private Table pipes() {
        List<SimulatedMain.Part> parts = line.parts();
        Mesh mesh = stations.mesh();
        Rows rows = new Rows(
                MESSAGES,
                TransientKeys.PIPES.name(),
                parts.size(),
                row -> "id=" + parts.get(row).pipe().getId());
        return rows.table(List.of(
                        rows.names("id", row -> parts.get(row).pipe().getId()),
                        rows.names("pipe", row -> PipeTypes.name(parts.get(row).type())),
                        rows.figures(
                                "length_m",
                                Unit.METRE,
                                row -> Givens.length(parts.get(row).pipe())),
                        rows.figures(
                                "celerity_ms",
                                Unit.METRE_PER_SECOND,
                                row -> parts.get(row).celerity()),
                        rows.numbers(
                                        "used_celerity_ms",
                                        Unit.METRE_PER_SECOND,
                                        row -> mesh.isLumped(row) ? Double.NaN : mesh.celerity(row))
                                .withGaps(),
                        rows.numbers(
                                        "adjustment_pct",
                                        Unit.PERCENT.withDecimals(2),
                                        row -> mesh.isLumped(row)
                                                ? Double.NaN
                                                : 100
                                                        * (mesh.celerity(row)
                                                                        / parts.get(row)
                                                                                .celerity()
                                                                                .value()
                                                                - 1))
                                .withGaps(),
                        rows.numbers(
                                Columns.MAX_PRESSURE.name(),
                                PRESSURE,
                                row -> verdict.pipes().get(row).max()),
                        rows.words(
                                "treatment",
                                row -> MESSAGES.text(mesh.isLumped(row) ? "pipe.lumped" : "pipe.elastic"))))
                .ofElements(ElementId.Kind.LINK);
    }

    private Table airValves() {
        List<Double> places = List.copyOf(line.airValves());
        Rows rows = new Rows(MESSAGES, "transient.air_valves", places.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("station", row -> Stations.name(places.get(row))),
                rows.numbers("distance_m", Unit.METRE, places::get),
                rows.numbers(
                        "air_l",
                        Unit.LITRE,
                        row -> Unit.LITRE.fromSi(trial.state().largestCavity(stations.valveNode(places.get(row))))),
                rows.numbers(
                        "air_flow_lps",
                        Unit.LITRE_PER_SECOND,
                        row -> Unit.LITRE_PER_SECOND.fromSi(
                                trial.state().fastestGrowth(stations.valveNode(places.get(row)))))));
    }

    private Table envelope() throws InputException {
        double[] distances = stations.distances();
        double[] steady = stations.pressures(stations::steadyHead);
        double[] max = stations.pressures(trial.state()::highest);
        double[] min = stations.pressures(trial.state()::lowest);
        // Where two pipes meet, the weaker one counts.
        double[] rating = Arrays.stream(distances)
                .map(distance -> line.parts().stream()
                        .filter(part -> part.holds(distance))
                        .mapToDouble(part -> part.type().getRating())
                        .min()
                        .orElseThrow())
                .toArray();
        Rows rows = new Rows(MESSAGES, "transient.stations", distances.length, String::valueOf);
        return rows.table(List.of(
                rows.words("station", row -> Stations.name(distances[row])),
                rows.numbers("distance_m", Unit.METRE, row -> distances[row]),
                rows.numbers("ground_m", Unit.METRE, row -> line.ground(distances[row])),
                rows.numbers("working_pressure_m", PRESSURE, row -> steady[row]),
                rows.numbers("max_pressure_m", PRESSURE, row -> max[row])
                        .flagging(row -> Limits.exceeds(max[row], rating[row])),
                rows.numbers("min_pressure_m", PRESSURE, row -> min[row])
                        .flagging(row -> Limits.exceeds(0, min[row]) && harms(distances[row])),
                byHand(rows, Columns.MAX_PRESSURE),
                byHand(rows, Columns.MIN_PRESSURE),
                rows.numbers("rating_m", PRESSURE.withDecimals(0), row -> rating[row])));
    }

    /** A vacuum that the criteria allow is no failure, and is not marked as one. */
    private boolean harms(double distance) {
        return verdict.pipes().stream()
                .anyMatch(own -> !own.harmless() && own.part().holds(distance));
    }

    /** The hand method's column, with gaps at the stations that it does not have. */
    private Column byHand(Rows rows, ColumnKey key) throws InputException {
        Optional<Table> hand = context.table(SurgeKeys.STATIONS, line.pump());
        TreeMap<Double, Integer> places = new TreeMap<>();
        hand.ifPresent(table -> IntStream.range(0, table.rows())
                .forEach(row -> places.put(table.column(Columns.DISTANCE).number(row), row)));
        IntFunction<Optional<Integer>> same = row -> places
                .subMap(
                        stations.distances()[row] - SimulatedMain.SAME_PLACE,
                        stations.distances()[row] + SimulatedMain.SAME_PLACE)
                .values()
                .stream()
                .findFirst();
        return rows.numbers(
                        "hand_" + key.name(),
                        PRESSURE,
                        row -> same.apply(row)
                                .map(at -> hand.get().column(key).number(at))
                                .orElse(Double.NaN))
                .withGaps()
                .explainedBy(row -> Givens.cell(hand.get(), key, same.apply(row).orElseThrow(), "p"));
    }

    private static Chart chart(Table table) {
        List<Chart.Series> series = Stream.of(
                        series(table, "ground_m", Chart.Look.GROUND),
                        series(table, "working_pressure_m", Chart.Look.SOLID),
                        series(table, "max_pressure_m", Chart.Look.SOLID),
                        series(table, "min_pressure_m", Chart.Look.SOLID),
                        series(table, "hand_max_pressure_m", Chart.Look.DASHED),
                        series(table, "hand_min_pressure_m", Chart.Look.DASHED),
                        series(table, "rating_m", Chart.Look.DASHED))
                .filter(each -> each.x().length > 1)
                .toList();
        return new Chart(
                MESSAGES.text("chart"),
                new Chart.Axis(MESSAGES.text("column.distance_m"), Unit.METRE),
                new Chart.Axis(MESSAGES.text("chart.level"), Unit.METRE),
                series);
    }

    private static Chart.Series series(Table table, String key, Chart.Look look) {
        Column column = table.column(key);
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> !Double.isNaN(column.number(row)))
                .toArray();
        return new Chart.Series(
                MESSAGES.text("chart." + key),
                look,
                Arrays.stream(rows)
                        .mapToDouble(table.column(Columns.DISTANCE)::number)
                        .toArray(),
                Arrays.stream(rows)
                        .mapToDouble(row -> table.column(Columns.GROUND).number(row)
                                + (look == Chart.Look.GROUND ? 0 : column.number(row)))
                        .toArray());
    }
}
