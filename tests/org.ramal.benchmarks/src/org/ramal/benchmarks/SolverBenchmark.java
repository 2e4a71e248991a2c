package org.ramal.benchmarks;

import java.util.stream.IntStream;
import org.ramal.hydraulics.BranchedNetwork;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.model.Project;

/** The branched solver, warm, at three depths: its kernel, its plug-in with the tables, and the engine's whole run. */
final class SolverBenchmark {
    private static final int LARGEST = 100_000;
    private static final int RUNS = 30;
    private static final int KERNEL_RUNS = 300;
    private static final double TARGET_MILLIS = 10;

    private SolverBenchmark() {}

    static void run() throws Exception {
        MeteredEngine engine = new MeteredEngine();
        Project small = new SampleTree(2_000).project();
        for (int run = 0; run < 300; run++) {
            engine.calculate(small);
        }
        System.out.printf("%nBranched solver, best of %d runs (the kernel: %d), processor time%n", RUNS, KERNEL_RUNS);
        System.out.printf("%-26s %8s %8s %9s %12s%n", "", "reaches", "ms", "ns/reach", "bytes/reach");
        for (int reaches : new int[] {LARGEST, 10_000, 5_000}) {
            SampleTree tree = new SampleTree(reaches);
            BranchedNetwork arrays = tree.arrays();
            print("kernel", reaches, kernel(arrays, false));
            print("kernel with enlargement", reaches, kernel(arrays, true));
            Project project = tree.project();
            MeteredEngine.Reading best = engine.calculate(project);
            for (int run = 1; run < RUNS; run++) {
                best = best.best(engine.calculate(project));
            }
            print("plug-in with its tables", reaches, best.network());
            print("whole engine run", reaches, best.whole());
            System.out.printf("%-26s %8d %8.2f%n%n", "  the same by the clock", reaches, best.clockNanos() / 1e6);
        }
    }

    private static Cost kernel(BranchedNetwork network, boolean enlarge) {
        Cost best = new Cost(Long.MAX_VALUE, 0);
        for (int run = 0; run < KERNEL_RUNS; run++) {
            Cost start = Cost.now();
            BranchedSolution solution = new BranchedSolution(network);
            if (enlarge) {
                solution.enlargeUntilHeadsHold();
            }
            best = best.faster(Cost.since(start));
            int last = network.size() - 1;
            if (!(solution.head(last) < solution.head(0))
                    || enlarge && IntStream.rangeClosed(0, last).noneMatch(solution::isEnlarged)) {
                throw new IllegalStateException("The sample does not exercise the solver");
            }
        }
        return best;
    }

    private static void print(String what, int reaches, Cost cost) {
        System.out.printf(
                "%-26s %8d %8.2f %9d %12d%s%n",
                what,
                reaches,
                cost.millis(),
                cost.nanos() / reaches,
                cost.bytes() / reaches,
                reaches == LARGEST ? "   10 ms: " + Benchmarks.verdict(cost.millis(), TARGET_MILLIS) : "");
    }
}
