package org.ramal.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.sheet.CsvStyle;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.UserException;

/** Writes {@code nodes.csv} and {@code pipes.csv} into a folder. It needs no results, so any project can be exported. */
public sealed class CsvExporter implements Exporter {
    /** The same tables for Brazilian Excel. */
    public static final class Brazilian extends CsvExporter {
        @Override
        CsvStyle style() {
            return CsvStyle.BRAZILIAN;
        }
    }

    CsvStyle style() {
        return CsvStyle.PLAIN;
    }

    @Override
    public List<Finding> write(ProjectResults results, Path folder, Locale locale) throws UserException {
        List<List<?>> nodes = new ArrayList<>(List.of(List.of("id", "x", "y", "elevation_m", "system")));
        List<List<?>> pipes = new ArrayList<>(List.of(List.of("id", "from", "to", "length_m", "system")));
        for (WaterSystem system : results.project().getSystems()) {
            String name = Objects.toString(system.getName(), "");
            for (Node node : system.getNodes()) {
                boolean placed = Measures.isMeasurable(node);
                nodes.add(List.of(
                        id(node), placed ? node.getX() : "", placed ? node.getY() : "", Measures.ground(node), name));
            }
            for (Link link : system.getLinks()) {
                if (link instanceof Pipe pipe) {
                    pipes.add(List.of(id(pipe), id(pipe.getFrom()), id(pipe.getTo()), Measures.length(pipe), name));
                }
            }
        }

        // Ids repeat from one system to another, so several systems need the last column.
        int columns = results.project().getSystems().size() > 1 ? 5 : 4;
        List<Path> files = files(results, folder);
        write(files.get(0), nodes, columns);
        write(files.get(1), pipes, columns);
        return List.of();
    }

    @Override
    public List<Path> files(ProjectResults results, Path folder) {
        return Stream.of("nodes", "pipes")
                .map(table -> folder.resolve(Scenarios.fileName(table, results.project()) + ".csv"))
                .toList();
    }

    private static String id(Element element) {
        return element == null ? "" : element.getId();
    }

    private void write(Path file, List<List<?>> rows, int columns) throws UserException {
        style().write(file, rows.stream().map(row -> row.subList(0, columns)).toList());
    }
}
