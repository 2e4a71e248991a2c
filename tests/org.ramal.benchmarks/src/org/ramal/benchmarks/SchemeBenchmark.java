package org.ramal.benchmarks;

import java.nio.file.Path;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;

/** The engine's whole run, warm, on the village and on schemes of more and more zones. */
final class SchemeBenchmark {
    private static final int[] ZONES = {5, 10, 25, 50, 100};
    private static final int RUNS = 9;
    /** Growth counts as linear while a zone of the largest scheme costs less than this many of one of ten zones. */
    private static final double LINEAR = 2;

    private SchemeBenchmark() {}

    static void run(Path root) throws Exception {
        MeteredEngine engine = new MeteredEngine();
        Project village = ProjectFiles.load(root.resolve("examples/vila.ramal"));
        System.out.printf("%nSupply schemes, median of %d runs%n%-10s %9s %9s%n", RUNS, "", "ms", "ms/zone");
        System.out.printf("%-10s %9.1f%n", "village", Benchmarks.median(100, RUNS, () -> engine.calculate(village)));
        double[] perZone = new double[ZONES.length];
        for (int at = 0; at < ZONES.length; at++) {
            Project scheme = new SampleScheme(ZONES[at]).project();
            double millis = Benchmarks.median(200 / ZONES[at], RUNS, () -> engine.calculate(scheme));
            perZone[at] = millis / ZONES[at];
            System.out.printf("%-10s %9.1f %9.2f%n", ZONES[at] + " zones", millis, perZone[at]);
        }
        System.out.println("Linear growth: " + Benchmarks.verdict(perZone[ZONES.length - 1] / perZone[1], LINEAR));
    }
}
