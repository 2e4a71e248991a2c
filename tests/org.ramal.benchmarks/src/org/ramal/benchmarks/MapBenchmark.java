package org.ramal.benchmarks;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;

/** {@code ramal import} of maps ten times as large as a town's network or a day's track. */
final class MapBenchmark {
    private static final int PIPES = 50_000;
    private static final int TRACK_POINTS = 100_000;
    private static final int TARGET_SECONDS = 15;

    private MapBenchmark() {}

    static void run(Path root) throws Exception {
        Path folder = Files.createTempDirectory("ramal-maps");
        Path project = folder.resolve("town.ramal");
        Project town = SampleTown.project(PIPES);
        town.setCrs("EPSG:31984");
        Path source = folder.resolve("source.ramal");
        try (OutputStream stream = Files.newOutputStream(source)) {
            ProjectFiles.write(town, stream);
        }
        for (String ending : List.of("shp", "zip", "gpkg")) {
            Path file = folder.resolve("town." + ending);
            ProcessBuilder export = new ProcessBuilder(
                    root.resolve("ramal").toString(), "export", source.toString(), "-o", file.toString());
            if (export.inheritIO().start().waitFor() != 0) {
                throw new IllegalStateException("This failed: " + export.command());
            }
            ImportBenchmark.time(
                    root, "." + ending + " of " + PIPES + " pipes and their nodes", TARGET_SECONDS, file, project);
        }
        Path track = Files.writeString(
                folder.resolve("track.gpx"),
                IntStream.range(0, TRACK_POINTS)
                        .mapToObj(at -> "<trkpt lat='" + (-6.87 + 0.001 * Math.sin(at / 90.0)) + "' lon='"
                                + (-38.88 + at * 1e-5) + "'><ele>" + (300 + at % 20) + "</ele></trkpt>")
                        .collect(Collectors.joining("\n", "<gpx><trk><trkseg>", "</trkseg></trk></gpx>")));
        ImportBenchmark.time(root, "GPX track of " + TRACK_POINTS + " points", TARGET_SECONDS, track, project);
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> file.toFile().delete());
        }
        Files.delete(folder);
    }
}
