package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Column;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.hammer.Characteristics;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The pressure against time at two places: that of the event, and a chosen station. */
final class History {
    private static final int SPANS = 250;
    private static final List<String> COLUMNS = List.of("event_pressure_m", "station_pressure_m");

    private final double step;
    private final double[] distances;
    private final double[] positions;
    private final double[] grounds;
    private final double[][] pressures;
    private int size;

    History(SimulatedMain line, Stations stations, double[] distances) {
        this.distances = distances;
        step = stations.mesh().step();
        positions = Arrays.stream(distances).map(stations::position).toArray();
        grounds = Arrays.stream(distances).map(line::ground).toArray();
        pressures = new double[distances.length][4096];
    }

    void record(Characteristics state) {
        for (int place = 0; place < distances.length; place++) {
            if (size == pressures[place].length) {
                pressures[place] = Arrays.copyOf(pressures[place], 2 * size);
            }
            pressures[place][size] = Stations.between(positions[place], state::head) - grounds[place];
        }
        size++;
    }

    int size() {
        return size;
    }

    /** The steps that hold the extremes of each short span, so that thinning loses no peak. */
    private int[] kept() {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(size - 1);
        int span = size / SPANS + 1;
        for (double[] values : pressures) {
            for (int from = 0; from < size; from += span) {
                int lowest = from;
                int highest = from;
                for (int at = from; at < Math.min(size, from + span); at++) {
                    lowest = values[at] < values[lowest] ? at : lowest;
                    highest = values[at] > values[highest] ? at : highest;
                }
                kept.set(lowest);
                kept.set(highest);
            }
        }
        return kept.stream().toArray();
    }

    void addTo(SolverContext context) {
        int[] steps = kept();
        Rows rows = new Rows(MESSAGES, "transient.history", steps.length, String::valueOf);
        double[] times = Arrays.stream(steps).mapToDouble(at -> at * step).toArray();
        List<Column> columns =
                new ArrayList<>(List.of(rows.numbers("time_s", Unit.SECOND.withDecimals(3), row -> times[row])));
        List<Chart.Series> series = new ArrayList<>();
        for (int place = 0; place < distances.length; place++) {
            double[] all = pressures[place];
            double[] values = Arrays.stream(steps).mapToDouble(at -> all[at]).toArray();
            Text label = MESSAGES.text(
                    "history.station", Stations.name(distances[place]), Unit.METRE.show(distances[place]));
            columns.add(Column.numbers(COLUMNS.get(place), label, Unit.METRE_OF_WATER, values));
            series.add(new Chart.Series(label, Chart.Look.SOLID, times, values));
        }
        context.publish(rows.table(columns));
        context.add(new Chart(
                MESSAGES.text("transient.history"),
                new Chart.Axis(rows.label("time_s"), Unit.SECOND),
                new Chart.Axis(MESSAGES.text("history.pressure"), Unit.METRE_OF_WATER),
                series));
    }
}
