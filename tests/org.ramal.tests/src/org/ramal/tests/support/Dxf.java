package org.ramal.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small drawings. Groups are given as words: a code, then its value. */
public final class Dxf {
    private Dxf() {}

    public static String groups(String words) {
        return String.join("\n", words.strip().split("\\s+")) + "\n";
    }

    public static String line(String layer, double x1, double y1, double x2, double y2) {
        return groups("0 LINE 8 " + layer + " 10 " + x1 + " 20 " + y1 + " 11 " + x2 + " 21 " + y2);
    }

    public static String polyline(String layer, double level, double... places) {
        StringBuilder words =
                new StringBuilder("0 LWPOLYLINE 8 " + layer + " 90 " + places.length / 2 + " 38 " + level);
        for (int at = 0; at < places.length; at += 2) {
            words.append(" 10 ").append(places[at]).append(" 20 ").append(places[at + 1]);
        }
        return groups(words.toString());
    }

    public static String drawing(String header, String blocks, String... entities) {
        return groups("0 SECTION 2 HEADER " + header + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks
                        + " 0 ENDSEC 0 SECTION 2 ENTITIES")
                + String.join("", entities)
                + groups("0 ENDSEC 0 EOF");
    }

    public static Path write(Path folder, String... entities) throws IOException {
        return Files.writeString(folder.resolve("plan.dxf"), drawing("9 $INSUNITS 70 6", "", entities));
    }
}
