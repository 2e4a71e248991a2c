package org.ramal.report.general.place;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.FederalState;

/** The outline of a state, or of one of its islands, in degrees. It is a few kilometres off, so it only serves a small map. */
record StateOutline(FederalState state, double[] points) {
    static final List<StateOutline> ALL = read();

    private static List<StateOutline> read() {
        try (InputStream stream = StateOutline.class.getResourceAsStream("states.txt")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" "))
                    .map(words -> new StateOutline(
                            FederalState.valueOf(words[0]),
                            Stream.of(words)
                                    .skip(1)
                                    .mapToDouble(word -> Integer.parseInt(word) / 100.0)
                                    .toArray()))
                    .toList();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    static List<StateOutline> of(FederalState state) {
        return ALL.stream().filter(outline -> outline.state == state).toList();
    }

    Path2D shape() {
        Path2D shape = new Path2D.Double();
        shape.moveTo(points[0], points[1]);
        for (int at = 2; at < points.length; at += 2) {
            shape.lineTo(points[at], points[at + 1]);
        }
        shape.closePath();
        return shape;
    }
}
