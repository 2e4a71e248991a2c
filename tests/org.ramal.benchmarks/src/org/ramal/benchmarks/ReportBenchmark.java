package org.ramal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.model.io.ProjectFiles;

/** Each document as a whole process with a heap of 1 GB, for the village and for a town of 10,000 reaches. */
final class ReportBenchmark {
    private static final int REACHES = 10_000;
    private static final int VILLAGE_SHEETS_SECONDS = 5;
    private static final double TICKS_PER_SECOND = 100;

    /** A command, its output's name, and its options. */
    private static final List<String> DOCUMENTS = List.of(
            "report memorial.pdf",
            "report memorial.html",
            "report memorial.docx",
            "report workbook.xlsx",
            "report general.pdf --general",
            "report general.docx --general",
            "export drawings.dxf",
            "export sheets.pdf",
            "export network.inp");

    private ReportBenchmark() {}

    static void run(Path root) throws Exception {
        Path folder = Files.createTempDirectory("ramal-reports");
        try {
            Path town = folder.resolve("town.ramal");
            ProjectFiles.save(SampleTown.project(REACHES), town);
            Path village = root.resolve("examples/vila.ramal");
            // The first command after a build records the class data.
            Benchmarks.output(root, root.resolve("ramal").toString(), "calc", village.toString());
            table(root, village, folder, 3, 6);
            table(root, town, folder, 1, 30);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void table(Path root, Path project, Path folder, int runs, int target) throws Exception {
        System.out.printf(
                "%n%s, whole process: seconds by the clock (median of %d) and of processor (mean)%n",
                project.getFileName(), runs);
        for (String document : DOCUMENTS) {
            double seconds = row(root, project, folder, runs, document);
            int limit = document.endsWith("sheets.pdf") && runs > 1 ? VILLAGE_SHEETS_SECONDS : target;
            System.out.printf(
                    " %6.1f MB   %d s: %s%n",
                    Files.size(folder.resolve(document.split(" ")[1])) / 1e6,
                    limit,
                    Benchmarks.verdict(seconds, limit));
        }
        row(root, project, folder, 1, "deliver all");
        System.out.println();
    }

    private static double row(Path root, Path project, Path folder, int runs, String document) throws Exception {
        List<String> words = new ArrayList<>(List.of(document.split(" ")));
        words.addAll(1, List.of(project.toString(), "-o"));
        words.addAll(
                0,
                List.of(
                        "env",
                        "RAMAL_JAVA_OPTIONS=-Xmx1g",
                        root.resolve("ramal").toString()));
        double before = childrenSeconds();
        double seconds =
                Benchmarks.median(0, runs, () -> Benchmarks.output(folder, words.toArray(String[]::new))) / 1000;
        System.out.printf("%-30s %6.1f %6.1f", document, seconds, (childrenSeconds() - before) / runs);
        return seconds;
    }

    /** The processor time of the commands that have ended, where Linux tells it. Unlike the clock, it leaves out other work. */
    private static double childrenSeconds() throws IOException {
        Path status = Path.of("/proc/self/stat");
        if (!Files.exists(status)) {
            return Double.NaN;
        }
        String[] fields = Files.readString(status).split(" ");
        return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / TICKS_PER_SECOND;
    }
}
