package org.ramal.io.dxf;

import java.util.List;
import java.util.Optional;

/** A unit of length, with the number that {@code $INSUNITS} gives it. */
record Length(int code, String symbol, double metres) {
    static final List<Length> ALL = List.of(
            new Length(6, "m", 1),
            new Length(4, "mm", 0.001),
            new Length(5, "cm", 0.01),
            new Length(14, "dm", 0.1),
            new Length(7, "km", 1000),
            new Length(1, "in", 0.0254),
            new Length(2, "ft", 0.3048),
            new Length(21, "us-ft", 1200.0 / 3937),
            new Length(10, "yd", 0.9144),
            new Length(15, "dam", 10),
            new Length(16, "hm", 100),
            new Length(3, "mi", 1609.344));

    static final Length METRE = ALL.get(0);

    static Optional<Length> named(String symbol) {
        return ALL.stream().filter(unit -> unit.symbol.equalsIgnoreCase(symbol)).findFirst();
    }

    static Optional<Length> coded(int code) {
        return ALL.stream().filter(unit -> unit.code == code).findFirst();
    }
}
