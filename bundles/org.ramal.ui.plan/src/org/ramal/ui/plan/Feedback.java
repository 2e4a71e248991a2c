package org.ramal.ui.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ramal.edit.graph.Place;

/**
 * What a tool shows over the plan while it works. None of it is in the model.
 *
 * @param routes lines, as x, y pairs in metres
 * @param target the place that a click would snap to, or null
 * @param note words at the pointer, or empty
 */
record Feedback(List<double[]> routes, Place target, String note, Place pointer) {
    static final Feedback NONE = new Feedback(List.of(), null, "", null);

    static double[] route(List<Place> places) {
        return places.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .toArray();
    }
}
