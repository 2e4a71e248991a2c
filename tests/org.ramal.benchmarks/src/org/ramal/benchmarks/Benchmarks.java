package org.ramal.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the benchmarks that are named, or all. A missed target is printed, and is no failure. */
public final class Benchmarks {
    private interface Benchmark {
        void run(Path root) throws Exception;
    }

    private Benchmarks() {}

    /** @param arguments the root of the checkout, then the names */
    public static void main(String[] arguments) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("solver", root -> SolverBenchmark.run());
        all.put("looped", LoopedBenchmark::run);
        all.put("scheme", SchemeBenchmark::run);
        all.put("sizing", SizingBenchmark::run);
        all.put("transient", TransientBenchmark::run);
        all.put("start", StartBenchmark::run);
        all.put("import", ImportBenchmark::run);
        all.put("maps", MapBenchmark::run);
        all.put("elevation", ElevationBenchmark::run);
        all.put("budget", BudgetBenchmark::run);
        all.put("report", ReportBenchmark::run);
        all.put("window", WindowLauncher::run);

        List<String> asked = List.of(arguments).subList(1, arguments.length);
        if (!all.keySet().containsAll(asked)) {
            System.err.println("Usage: scripts/benchmark [" + String.join("|", all.keySet()) + "]...");
            System.exit(2);
        }
        Locale.setDefault(Locale.ROOT);
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String name : asked.isEmpty() ? all.keySet() : asked) {
            all.get(name).run(Path.of(arguments[0]));
        }
    }

    /** Work that is timed. */
    interface Work {
        void run() throws Exception;
    }

    /** In milliseconds by the clock. */
    static double median(int warmUps, int runs, Work work) throws Exception {
        double[] times = new double[runs];
        for (int run = -warmUps; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            times[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    /** What a command prints. */
    static String output(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(List.of(command) + " exited with " + process.exitValue());
        }
        return printed;
    }

    static String verdict(double value, double target) {
        return value < target ? "met" : "MISSED";
    }
}
