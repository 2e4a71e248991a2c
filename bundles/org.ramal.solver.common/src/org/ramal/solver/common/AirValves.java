package org.ramal.solver.common;

import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.text.Unit;

/** Reads the places of the air valves that protect a pump's main. */
public final class AirValves {
    /** Three digits after a separator could be thousands or the next of a list, so they are refused. */
    private static final java.util.regex.Pattern DISTANCE = java.util.regex.Pattern.compile("\\d{1,7}([.,]\\d{1,2})?");

    private static final double SAME_PLACE = 0.005;

    private AirValves() {}

    /** The distances from the pump, each once and rising. */
    public static SortedSet<Double> of(Pump pump, double length) throws InputException {
        SortedSet<Double> distances = new TreeSet<>();
        for (String word : Objects.toString(pump.getAirValves(), "").split(",\\s|[;\\s]")) {
            if (word.isEmpty()) {
                continue;
            }
            double distance =
                    DISTANCE.matcher(word).matches() ? Double.parseDouble(word.replace(',', '.')) : Double.NaN;
            if (!(distance <= length + SAME_PLACE)) {
                throw new InputException(Finding.input(
                                Shared.MESSAGES,
                                "air-valve-misplaced",
                                Fields.name(pump),
                                word,
                                Double.isNaN(distance)
                                        ? Shared.MESSAGES.text("air-valve.distance")
                                        : Shared.MESSAGES.text("air-valve.within", Unit.METRE.show(length)))
                        .at(pump));
            }
            distances.add(Math.min(distance, length));
        }
        return distances;
    }
}
