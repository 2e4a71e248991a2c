package org.ramal.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.office.Templates;
import org.ramal.io.Imports;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.UserException;

/** The outcome of importing a file. */
public record Imported(WaterSystem system, List<Finding> log) {
    /** Into a new rural project. Options are given as name=value. */
    public static Imported of(Path file, String... options) throws UserException {
        return into(Templates.newProject(Templates.Kind.RURAL).getSystems().get(0), file, options);
    }

    public static Imported into(WaterSystem system, Path file, String... options) throws UserException {
        Map<String, List<String>> named = Stream.of(options)
                .map(option -> option.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
        FileFormat<Importer> format =
                FileFormat.forFile(FileFormat.importers(), file).orElseThrow();
        return new Imported(
                system, new Imports(file, Fixtures.project(system), system, named, () -> false).run(format));
    }

    /** Requires a refusal that names the file and has the words, in English. */
    public static void refused(String words, Path file, String... options) {
        String message = assertThrows(UserException.class, () -> of(file, options))
                .text()
                .in(Locale.ENGLISH);
        assertTrue(
                message.contains(words) && message.contains(file.getFileName().toString()), message);
    }

    /** A file of the reference material beside the checkout. Without it the test is skipped, but fails in CI. */
    public static Path shared(String name) {
        Path file = Fixtures.ROOT.resolve("../shared/" + name).normalize();
        assertTrue(Files.exists(file) || !"true".equals(System.getenv("CI")), file + " is missing");
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(file), file + " is missing");
        return file;
    }

    public List<Pipe> pipes() {
        return system.getLinks().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
    }

    public double length() {
        return pipes().stream().mapToDouble(Measures::length).sum();
    }

    public Set<String> codes() {
        return log.stream().map(Finding::code).collect(Collectors.toSet());
    }

    public Node nodeAt(double x, double y) {
        Node nearest = system.getNodes().stream()
                .min(Comparator.comparingDouble(node -> Math.hypot(node.getX() - x, node.getY() - y)))
                .orElseThrow();
        assertEquals(0, Math.hypot(nearest.getX() - x, nearest.getY() - y), 0.05, "no node at " + x + " " + y);
        return nearest;
    }
}
