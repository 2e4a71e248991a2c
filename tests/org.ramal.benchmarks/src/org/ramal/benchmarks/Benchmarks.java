package org.ramal.benchmarks;

import java.nio.file.Path;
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
        all.put("start", StartBenchmark::run);
        all.put("import", ImportBenchmark::run);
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

    static String verdict(double value, double target) {
        return value < target ? "met" : "MISSED";
    }
}
