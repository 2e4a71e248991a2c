package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.graph.Measures;
import org.ramal.report.cad.Alignment;
import org.ramal.report.cad.Shown;

/** Pipes in a row, along which stations are counted from the start of the first. */
public record Chain(List<Leg> legs) {
    /**
     * One pipe, with its route in the direction of the stations.
     *
     * @param start its first station, in metres
     * @param length the one that is calculated, which may have been typed and so differ from its route's
     */
    public record Leg(Pipe pipe, double[] route, double start, double length) {
        Routes.Spot at(double distance) {
            return Routes.along(route, length > 0 ? Math.max(0, Math.min(1, (distance - start) / length)) : 0);
        }
    }

    public static Chain of(Shown system, Alignment main) {
        Node first = main.subject() instanceof Pump pump
                ? pump.getTo()
                : system.graph().all(Node.class).stream()
                        .filter(node -> main.from().equals(node.getId()))
                        .findFirst()
                        .orElse(main.pipes().get(0).getFrom());
        return of(system, first, main.pipes());
    }

    /** A valve may stand between two pipes, so each starts at its end that is nearer to the last one's. */
    static Chain of(Shown system, Node first, List<Pipe> pipes) {
        double x = system.layout().x(system.graph().indexOf(first));
        double y = system.layout().y(system.graph().indexOf(first));
        double start = 0;
        List<Leg> legs = new ArrayList<>();
        for (Pipe pipe : pipes) {
            double[] drawn = system.layout().route(system.graph().indexOf(pipe));
            int last = drawn.length - 2;
            boolean forward =
                    Math.hypot(drawn[0] - x, drawn[1] - y) <= Math.hypot(drawn[last] - x, drawn[last + 1] - y);
            double[] route = new double[drawn.length];
            Arrays.setAll(route, at -> drawn[forward ? at : last - at / 2 * 2 + at % 2]);
            legs.add(new Leg(pipe, route, start, Measures.length(pipe)));
            start += Measures.length(pipe);
            x = route[last];
            y = route[last + 1];
        }
        return new Chain(legs);
    }

    /** The place on the ground of a station, and the way that the stations run there. */
    public Routes.Spot at(double distance) {
        return legs.stream()
                .filter(leg -> distance <= leg.start() + leg.length())
                .findFirst()
                .orElse(legs.get(legs.size() - 1))
                .at(distance);
    }

    /** The route between two stations, as x, y pairs a few metres apart. */
    public double[] route(double from, double to) {
        int steps = (int) Math.min(2000, 1 + (to - from) / 5);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> at(from + (to - from) * step / steps))
                .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y()))
                .toArray();
    }
}
