package org.ramal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.model.Node;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.model.io.SafeFiles;
import org.ramal.terrain.Levelling;
import org.ramal.terrain.Terrains;
import org.ramal.terrain.Tin;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** One import: runs an importer, then gives the nodes their levels and the houses their pipes. */
public record Imports(
        Path file, Project project, WaterSystem system, Map<String, List<String>> options, BooleanSupplier cancelled)
        implements Importer.Request {
    static final Messages MESSAGES = Messages.beside(Imports.class);

    /** A level read further than this from any contour or point is a guess worth a word. */
    private static final double SPARSE_METRES = 150;

    private static final int MOST_PLACES = 20;

    @Override
    public List<String> option(String name) {
        return options.getOrDefault(name, List.of());
    }

    @Override
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** The last value given for an option. */
    public static Optional<String> last(Importer.Request request, String name) {
        return request.option(name).stream().reduce((earlier, later) -> later);
    }

    public List<Importer.Question> questions(FileFormat<Importer> format) throws UserException {
        return use(format, importer -> importer.questions(this));
    }

    private <T> T use(FileFormat<Importer> format, FileFormat.Use<Importer, T> work) throws UserException {
        try {
            return format.use(work);
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    /** Changes the project, also when it throws: give it a copy. */
    public List<Finding> run(FileFormat<Importer> format) throws UserException {
        List<String> terrainBefore = Terrains.texts(project);
        List<PriceTable> pricesBefore = List.copyOf(project.getPriceTables());
        int elementsBefore = system.eContents().size();
        List<Finding> findings = new ArrayList<>(use(format, importer -> importer.read(this)));
        checkCancelled();
        if (terrainBefore.equals(Terrains.texts(project))) {
            Levelling.update(project);
        } else {
            Levelling.renew(project, terrainBefore);
            checkKept(findings);
            Terrains.of(Terrains.texts(project))
                    .tin()
                    .filter(tin -> !tin.conflicts().isEmpty())
                    .ifPresent(tin -> findings.add(warning(
                            "terrain-conflict",
                            tin.conflicts().size(),
                            places(tin.conflicts().stream()
                                    .map(at -> new Place(at[0], at[1]))
                                    .toList()))));
        }
        // A table of prices changes nothing on the plan, so there is nothing to say about it.
        boolean drawn = pricesBefore.equals(project.getPriceTables())
                || elementsBefore != system.eContents().size();
        if (drawn) {
            checkLevels(findings);
            Houses.attach(system, findings);
        }
        if (drawn && !system.getLinks().isEmpty() && system.getNodes().stream().noneMatch(Tree::isSource)) {
            findings.add(note("source-needed"));
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return findings;
    }

    private void checkKept(List<Finding> findings) throws UserException {
        Terrains terrain = Terrains.of(Terrains.texts(project));
        List<String> kept = system.getNodes().stream()
                .filter(node -> node.getGround() == null
                        && node.getSurveyedGround() != null
                        && Measures.isMeasurable(node)
                        && Double.isNaN(terrain.level(node.getX(), node.getY())))
                .map(Node::getId)
                .toList();
        if (!kept.isEmpty()) {
            findings.add(warning("levels-kept", Text.listing(kept)));
        }
    }

    private void checkLevels(List<Finding> findings) throws UserException {
        List<Node> bare = system.getNodes().stream()
                .filter(node -> Double.isNaN(Measures.ground(node)))
                .toList();
        if (!bare.isEmpty()) {
            String code = project.getTerrains().isEmpty() ? "levels-missing" : "outside-terrain";
            findings.add(warning(
                            code,
                            bare.size(),
                            Text.listing(bare.stream().map(Node::getId).toList()))
                    .at(bare.get(0)));
        }
        Optional<Tin> tin = project.getTerrains().isEmpty()
                ? Optional.empty()
                : Terrains.of(Terrains.texts(project)).tin();
        List<String> guessed = system.getNodes().stream()
                .filter(node -> tin.isPresent()
                        && node.getGround() == null
                        && node.getSurveyedGround() != null
                        && Measures.isMeasurable(node))
                .filter(node -> !Double.isNaN(tin.get().level(node.getX(), node.getY()))
                        && tin.get().gap(node.getX(), node.getY()) > SPARSE_METRES)
                .map(Node::getId)
                .toList();
        if (!guessed.isEmpty()) {
            findings.add(warning("terrain-sparse", Text.listing(guessed), SPARSE_METRES));
        }
    }

    static Finding note(String code, Object... arguments) {
        return finding(Finding.Severity.NOTE, MESSAGES, code, arguments);
    }

    static Finding warning(String code, Object... arguments) {
        return finding(Finding.Severity.WARNING, MESSAGES, code, arguments);
    }

    /** A line of an import's log. Most say only what was done, and have no remedy. */
    public static Finding finding(Finding.Severity severity, Messages messages, String code, Object... arguments) {
        return new Finding(
                code,
                severity,
                Finding.Kind.DESIGN,
                messages.text(code, arguments),
                messages.optional(code + ".remedy"));
    }

    /** Coordinates to find places by, in CAD or on the plan. */
    static Text places(List<Place> places) {
        return locale -> places.stream()
                        .limit(MOST_PLACES)
                        .map(place -> "E " + Numbers.plain(Math.round(place.x() * 100) / 100.0, locale) + " N "
                                + Numbers.plain(Math.round(place.y() * 100) / 100.0, locale))
                        .collect(Collectors.joining("; "))
                + (places.size() > MOST_PLACES ? "; …" : "");
    }
}
