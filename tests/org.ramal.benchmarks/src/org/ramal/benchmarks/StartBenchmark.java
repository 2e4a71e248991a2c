package org.ramal.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** {@code ramal calc} on each example as a whole process, by the clock. */
final class StartBenchmark {
    private static final int RUNS = 5;
    private static final double TARGET_SECONDS = 2.5;

    private StartBenchmark() {}

    static void run(Path root) throws IOException, InterruptedException {
        System.out.printf("%nramal calc, whole process, %d runs after a first one, seconds%n", RUNS);
        System.out.printf("%-16s %6s %6s %7s%n", "", "first", "best", "median");
        for (String example : List.of("sitio-araujo", "lagoa-do-ne", "loteamento")) {
            double first = calc(root, example);
            double[] seconds = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                seconds[run] = calc(root, example);
            }
            Arrays.sort(seconds);
            double median = seconds[RUNS / 2];
            System.out.printf(
                    "%-16s %6.2f %6.2f %7.2f   2.5 s: %s%n",
                    example, first, seconds[0], median, Benchmarks.verdict(median, TARGET_SECONDS));
        }
    }

    private static double calc(Path root, String example) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        root.resolve("ramal").toString(),
                        "calc",
                        root.resolve("examples/" + example + ".ramal").toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        int exit = command.start().waitFor();
        if (exit != 0) {
            throw new IllegalStateException(command.command() + " exited with " + exit);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
