package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.io.Imports;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Writes the pipes as the shapefile that is named, and the nodes and the houses as two beside it; or all in one zip file. */
public final class ShapefileExporter implements Exporter {
    /** The same in every language, so that the files find each other when they come back. */
    static final Map<MapContent.Sheet, String> SUFFIXES =
            Map.of(MapContent.Sheet.NODES, "_nos", MapContent.Sheet.HOUSES, "_casas");

    private static boolean isZip(Path target) {
        return target.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    @Override
    public List<Path> files(ProjectResults results, Path target) throws UserException {
        return isZip(target)
                ? List.of(target)
                : List.copyOf(
                        parts(new MapContent(results, Locale.ENGLISH), target).keySet());
    }

    private static Map<Path, byte[]> parts(MapContent content, Path target) throws UserException {
        boolean zipped = isZip(target);
        Map<Path, byte[]> files = new TreeMap<>();
        for (MapContent.Sheet sheet : MapContent.Sheet.values()) {
            String stem = Shapefile.stem(target) + SUFFIXES.getOrDefault(sheet, "");
            boolean lines = sheet == MapContent.Sheet.PIPES;
            // An empty one replaces that of an earlier export, which would otherwise come back with the new pipes.
            if (lines
                    || !content.items(sheet).isEmpty()
                    || !zipped && Files.exists(target.resolveSibling(stem + ".shp"))) {
                ShapefileBytes.of(content.items(sheet), lines, content.zone)
                        .forEach((extension, bytes) -> files.put(
                                lines && !zipped && ".shp".equals(extension)
                                        ? target
                                        : target.resolveSibling(stem + extension),
                                bytes));
            }
        }
        return files;
    }

    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws IOException, UserException {
        MapContent content = new MapContent(results, locale);
        Map<Path, byte[]> files = parts(content, target);
        if (isZip(target)) {
            SafeFiles.write(target, stream -> zip(files, stream));
        } else {
            writeAll(files);
            content.findings.add(Imports.finding(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "shapefiles-written",
                    Text.listing(files.keySet().stream()
                            .map(file -> file.getFileName().toString())
                            .filter(name -> name.matches("(?i).*\\.shp"))
                            .toList())));
        }
        return content.findings;
    }

    private static void zip(Map<Path, byte[]> files, OutputStream stream) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey().getFileName().toString()));
                zip.write(file.getValue());
            }
        }
    }

    private static void writeAll(Map<Path, byte[]> files) throws IOException, UserException {
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            SafeFiles.write(file.getKey(), stream -> stream.write(file.getValue()));
            // A spatial index of the old shapes would hide the new ones.
            for (String index : List.of(".qix", ".sbn", ".sbx")) {
                Files.deleteIfExists(file.getKey().resolveSibling(Shapefile.stem(file.getKey()) + index));
            }
        }
    }
}
