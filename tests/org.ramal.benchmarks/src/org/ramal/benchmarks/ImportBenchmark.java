package org.ramal.benchmarks;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code ramal import} of a large survey and of a price table, as a whole process with a heap of 1 GB. */
final class ImportBenchmark {
    private static final int CONTOURS = 250;
    private static final int VERTICES = 2000;

    private ImportBenchmark() {}

    /** A hill of wavy contours as 3D polylines, the bulkiest way to write them, under a comb of 2,000 pipes. */
    static Path survey(Path folder) throws IOException {
        Path file = folder.resolve("survey.dxf");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("0\nSECTION\n2\nENTITIES\n");
            for (int ring = 1; ring <= CONTOURS; ring++) {
                out.write("0\nPOLYLINE\n8\nCURVAS\n66\n1\n70\n9\n");
                for (int vertex = 0; vertex < VERTICES; vertex++) {
                    double angle = 2 * Math.PI * vertex / VERTICES;
                    double radius = ring * 12 * (1 + 0.15 * Math.sin(5 * angle) + 0.01 * Math.sin(90 * angle));
                    out.write("0\nVERTEX\n8\nCURVAS\n100\nAcDbEntity\n100\nAcDbVertex\n10\n"
                            + (513_000 + radius * Math.cos(angle))
                            + "\n20\n" + (9_240_000 + radius * Math.sin(angle)) + "\n30\n" + (400 - ring / 4.0)
                            + "\n70\n32\n");
                }
                out.write("0\nSEQEND\n");
            }
            for (int pipe = 0; pipe < 2000; pipe++) {
                int x = 512_000 + pipe / 40 * 40;
                int y = 9_239_000 + pipe % 40 * 50;
                out.write("0\nLINE\n8\nREDE\n10\n" + (pipe % 40 == 0 ? x - 40 : x) + "\n20\n"
                        + (pipe % 40 == 0 ? y : y - 50) + "\n11\n" + x + "\n21\n" + y + "\n");
            }
            out.write("0\nENDSEC\n0\nEOF\n");
        }
        return file;
    }

    /** The same groups as a binary DXF of R13 or later. */
    private static Path binary(Path drawing) throws IOException {
        Path file = drawing.resolveSibling("binary.dxf");
        try (BufferedReader lines = Files.newBufferedReader(drawing);
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeBytes("AutoCAD Binary DXF\r\n\u001a\0");
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                short code = Short.parseShort(line);
                String value = lines.readLine();
                out.writeShort(Short.reverseBytes(code));
                if (code >= 10 && code < 60) {
                    out.writeLong(Long.reverseBytes(Double.doubleToLongBits(Double.parseDouble(value))));
                } else if (code >= 60 && code < 80) {
                    out.writeShort(Short.reverseBytes(Short.parseShort(value)));
                } else {
                    out.writeBytes(value + "\0");
                }
            }
        }
        return file;
    }

    static void run(Path root) throws Exception {
        Path folder = Files.createTempDirectory("ramal-survey");
        Path drawing = survey(folder);
        Path project = folder.resolve("survey.ramal");
        String size =
                "%.0f MB drawing with %d contour vertices".formatted(Files.size(drawing) / 1e6, CONTOURS * VERTICES);
        time(root, size, 15, drawing, project, "--contours-layer", "CURVAS", "--pipes-layer", "REDE");
        Path binary = binary(drawing);
        String binarySize = "%.0f MB binary drawing of the same survey".formatted(Files.size(binary) / 1e6);
        time(root, binarySize, 15, binary, project, "--contours-layer", "CURVAS", "--pipes-layer", "REDE");
        Files.delete(binary);
        Path prices = root.resolve("../shared/inputs/prices/SINAPI_Insumos_PA_202412.xlsx");
        if (Files.exists(prices)) {
            time(root, "SINAPI sheet of 4,839 items", 3, prices, project);
        }
        PriceBenchmark.run(root);
        for (Path file : List.of(drawing, project, folder)) {
            Files.delete(file);
        }
    }

    static void time(Path root, String what, int target, Path file, Path project, String... options) throws Exception {
        List<String> words = new ArrayList<>(
                List.of(root.resolve("ramal").toString(), "import", file.toString(), "-o", project.toString()));
        words.addAll(List.of(options));
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("_JAVA_OPTIONS", "-Xmx1g");
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            if (command.start().waitFor() != 0) {
                throw new IllegalStateException("This failed: " + words);
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
                "%nImport of a %s: best %.1f s, median %.1f s, project of %.1f MB; %d s: %s%n",
                what,
                seconds[0],
                seconds[1],
                Files.size(project) / 1e6,
                target,
                Benchmarks.verdict(seconds[1], target));
    }
}
