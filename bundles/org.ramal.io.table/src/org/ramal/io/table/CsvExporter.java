package org.ramal.io.table;

import static org.ramal.edit.sheet.Delimited.number;

import java.nio.charset.StandardCharsets;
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
import org.ramal.edit.sheet.Delimited;
import org.ramal.edit.store.UserFolders;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.UserException;

/** Writes {@code nodes.csv} and {@code pipes.csv} into a folder. It needs no results, so any project can be exported. */
public final class CsvExporter implements Exporter {
    @Override
    public List<Finding> write(ProjectResults results, Path folder, Locale locale) throws UserException {
        List<List<String>> nodes = new ArrayList<>(List.of(List.of("id", "x", "y", "elevation_m", "system")));
        List<List<String>> pipes = new ArrayList<>(List.of(List.of("id", "from", "to", "length_m", "system")));
        for (WaterSystem system : results.project().getSystems()) {
            String name = Delimited.inert(Objects.toString(system.getName(), ""));
            for (Node node : system.getNodes()) {
                boolean placed = Measures.isMeasurable(node);
                nodes.add(List.of(
                        id(node),
                        placed ? number(node.getX()) : "",
                        placed ? number(node.getY()) : "",
                        number(Measures.ground(node)),
                        name));
            }

            for (Link link : system.getLinks()) {
                if (link instanceof Pipe pipe) {
                    pipes.add(List.of(
                            id(pipe), id(pipe.getFrom()), id(pipe.getTo()), number(Measures.length(pipe)), name));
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
        return element == null ? "" : Delimited.inert(element.getId());
    }

    private static void write(Path file, List<List<String>> lines, int columns) throws UserException {
        UserFolders.write(file.toAbsolutePath(), stream -> {
            for (List<String> line : lines) {
                stream.write((Delimited.write(line.subList(0, columns), ',') + "\n").getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
