package org.ramal.io.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.text.UserException;

/** Imports a shapefile as a layer with the file's name. A network that is kept in several files comes with all of them. */
public final class ShapefileImporter extends MapImporter {
    @Override
    void read(Request request, MapFile map) throws IOException, UserException {
        Path file = request.file();
        new Shapefile(file, Shapefile.stem(file), map).read(request);
        for (Path other : Shapefile.siblings(file)) {
            if (!other.equals(file)
                    && other.toString().toLowerCase(Locale.ROOT).endsWith(".shp")
                    && belongs(other, file, map)) {
                new Shapefile(other, Shapefile.stem(other), map).read(request);
                map.findings.add(Imports.finding(
                        Finding.Severity.NOTE,
                        MESSAGES,
                        "read-beside",
                        other.getFileName().toString()));
            }
        }
    }

    /** Ramal's nodes and houses are named after its pipes, and QWater's nodes and reservoirs have names of their own. */
    private static boolean belongs(Path other, Path file, MapFile map) {
        Set<String> fields = map.sketch.find(Shapefile.stem(file)).stream()
                .flatMap(layer -> layer.of(Feature.Kind.LINE))
                .findFirst()
                .map(line -> line.properties().keySet())
                .orElse(Set.of());
        return fields.contains("kind")
                        && ShapefileExporter.SUFFIXES.values().stream()
                                .anyMatch(
                                        suffix -> Shapefile.stem(other).equalsIgnoreCase(Shapefile.stem(file) + suffix))
                || fields.containsAll(List.of("dc_id", "node1"))
                        && TextFiles.plain(Shapefile.stem(other))
                                .matches(
                                        "nos|reservatorios|tanques|bombas|valvulas|junctions|reservoirs|tanks|pumps|valves");
    }
}
