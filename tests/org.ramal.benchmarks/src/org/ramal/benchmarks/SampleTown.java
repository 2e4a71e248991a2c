package org.ramal.benchmarks;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;

/** A seeded town in UTM coordinates: streets that branch from one avenue, with lengths taken from the drawing. */
final class SampleTown {
    private static final double EAST = 480_000;
    private static final double NORTH = 9_420_000;
    private static final double BLOCK = 60;

    private SampleTown() {}

    static Project project(int pipes) {
        Project project = new SampleTree(pipes).project();
        WaterSystem system = project.getSystems().get(0);
        Random random = new Random(2);
        int street = (int) Math.sqrt(2.0 * pipes);
        for (int at = 0; at <= pipes; at++) {
            Node node = system.getNodes().get(at);
            node.setX(EAST + BLOCK * (at % street + 0.4 * random.nextDouble()));
            node.setY(NORTH + BLOCK * (at / street + 0.4 * random.nextDouble()));
            node.setGround(Math.rint(10_500 + 800 * Math.sin(node.getX() / 700) * Math.cos(node.getY() / 500)) / 100);
            if (at > 0) {
                Pipe pipe = (Pipe) system.getLinks().get(at - 1);
                pipe.setFrom(system.getNodes().get(at % street == 0 ? at - street : at - 1));
                pipe.setLength(null);
            }
        }
        return project;
    }

    /** Rows for the sheet of reaches, which branch from the source: id, ends, length, lots and both levels. */
    static String rows(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(row -> String.join(
                        "\t", "X" + row, row % 50 == 1 ? "N0" : "M" + (row - 1), "M" + row, "45,5", "", "", "101,5"))
                .collect(Collectors.joining("\n"));
    }
}
