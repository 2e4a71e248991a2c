package org.ramal.core.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ramal.text.Text;

/** One column of a scheme's diagram: something that the water passes. A level that is not known is NaN. */
final class SchemeStop {
    /** What is drawn. */
    enum Symbol {
        WELL,
        INTAKE,
        PLANT,
        TAPPING_POINT,
        PUMP,
        MAIN,
        BREAK_PRESSURE_TANK,
        RESERVOIR,
        ZONE
    }

    /** What moves the water in a line. */
    enum Drive {
        PUMPED,
        GRAVITY,
        NETWORK
    }

    /** No level on Earth is further from the sea's, and the axis could not be drawn for any number. */
    private static final double FURTHEST_LEVEL = 1e5;

    final Symbol symbol;
    final String name;
    /** What is written under its name. */
    final List<Text> lines = new ArrayList<>();

    final Map<SchemeStop, Drive> next = new LinkedHashMap<>();
    final List<SchemeStop> previous = new ArrayList<>();
    /** The ground at even steps from its left to its right. */
    double[] ground;
    /** A reservoir's lowest level, or a well's dynamic one. */
    double low = Double.NaN;
    /** A reservoir's highest level, or a tapping point's head. */
    double high = Double.NaN;
    /** A well's pumps, or the reservoirs that are twins. */
    int count;
    /** That of a main, or of what leaves anything else. */
    Drive drive = Drive.GRAVITY;

    SchemeStop(Symbol symbol, String name, double... ground) {
        this.symbol = symbol;
        this.name = name;
        this.ground = ground;
    }

    static boolean isKnown(double level) {
        return Math.abs(level) < FURTHEST_LEVEL;
    }

    void leadTo(SchemeStop other, Drive by) {
        if (other != this && next.putIfAbsent(other, by) == null) {
            other.previous.add(this);
        }
    }

    double entryGround() {
        return ground[0];
    }

    double exitGround() {
        return ground[ground.length - 1];
    }

    DoubleStream levels() {
        return DoubleStream.concat(DoubleStream.of(ground), DoubleStream.of(low, high))
                .filter(SchemeStop::isKnown);
    }
}
