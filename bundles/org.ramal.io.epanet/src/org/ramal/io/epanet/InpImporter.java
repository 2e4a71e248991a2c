package org.ramal.io.epanet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.office.Templates;
import org.ramal.hydraulics.looped.PipeNetwork.Friction;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.io.SafeFiles;
import org.ramal.solver.simulation.Options;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Reads an EPANET file as a simulated system. */
public final class InpImporter implements Importer {
    static final Messages MESSAGES = Messages.beside(InpImporter.class);

    /** No pipe is this rough, in the file's thousandths, and every Hazen-Williams C is above it. */
    private static final double ROUGHEST = 50;

    /** A file's system, in a project of its own, and what there is to say about the file. */
    public record Read(WaterSystem system, List<Finding> log) {}

    public static Read read(Path file) throws UserException {
        WaterSystem system = RamalFactory.eINSTANCE.createWaterSystem();
        RamalFactory.eINSTANCE.createProject().getSystems().add(system);
        try {
            return new Read(system, read(file, system, () -> {}));
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        WaterSystem system = request.system();
        boolean apart = !system.getNodes().isEmpty();
        if (apart) {
            system = RamalFactory.eINSTANCE.createWaterSystem();
            system.setCriteria(request.system().getCriteria());
            request.project().getSystems().add(system);
        }
        if (apart
                || Stream.of(Templates.Kind.values())
                        .map(Templates.Kind::title)
                        .anyMatch(title -> title.equals(request.system().getName()))) {
            system.setName(request.file().getFileName().toString().replaceFirst("(?i)\\.inp$", ""));
        }
        List<Finding> log = read(request.file(), system, request::checkCancelled);
        log.add(note(
                apart ? "inp-added-apart" : "inp-added",
                system.getNodes().size(),
                system.getLinks().size(),
                system.getName()));
        return log;
    }

    private static Finding note(String code, Object... arguments) {
        return Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments);
    }

    static Finding warning(String code, Object... arguments) {
        return Imports.finding(Finding.Severity.WARNING, MESSAGES, code, arguments);
    }

    private static List<Finding> read(Path file, WaterSystem system, Runnable checkCancelled)
            throws IOException, UserException {
        Sections sections = new Sections(file.toString(), TextFiles.decode(TextFiles.bytes(file)));
        system.setSimulated(true);
        system.getKeptSections().clear();
        system.getParameters()
                .removeIf(setting -> String.valueOf(setting.getKey()).startsWith("epanet."));
        OptionsReader options = new OptionsReader(sections, system);
        Tables tables = new Tables(sections, (Project) system.eContainer());
        NetworkReader reader = new NetworkReader(sections, options, tables, system);
        reader.read(checkCancelled);
        system.getRules()
                .addAll(new RulesReader(reader.names, options.units)
                        .read(sections.get("CONTROLS"), sections.get("RULES")));
        sections.unread().forEach(name -> Sections.keep(system, name, sections.get(name)));
        Sections.keep(system, "CURVES", tables.unusedCurves());
        markSketch(system);
        List<Finding> log = new ArrayList<>(options.log);
        log.addAll(reader.log);
        if (!sections.get("ROUGHNESS").isEmpty()) {
            log.add(warning(
                    "roughness-ignored", sections.get("ROUGHNESS").get(0).number()));
        }
        sections.get("PATTERNS").stream()
                .filter(line -> line.size() > FileLines.MOST_WORDS)
                .findFirst()
                .ifPresent(line -> log.add(warning("pattern-line-long", line.number(), FileLines.MOST_WORDS - 1)));
        if (!options.statesUnits) {
            log.add(warning("units-assumed"));
        }
        checkRoughness(sections.get("PIPES"), options.friction, log);
        if (!reader.strays.isEmpty()) {
            log.add(note(
                    "places-skipped",
                    Text.listing(reader.strays.stream().distinct().toList())));
        }
        List<String> unknown = sections.unread().stream()
                .filter(name -> !Sections.isKnown(name))
                .toList();
        if (!unknown.isEmpty()) {
            log.add(warning("sections-unknown", Text.listing(unknown)));
        }
        List<String> kept = sections.unread().stream()
                .filter(name -> Sections.isKnown(name) && !"TITLE".equals(name))
                .toList();
        if (!kept.isEmpty()) {
            log.add(note("sections-kept", Text.listing(kept)));
        }
        return log;
    }

    /** Changing the formula in EPANET leaves the pipes' numbers as they were. */
    private static void checkRoughness(List<InpLine> pipes, Friction friction, List<Finding> log) throws UserException {
        List<InpLine> odd = new ArrayList<>();
        for (InpLine line : pipes) {
            double value = line.number(5);
            if (friction == Friction.HAZEN_WILLIAMS
                    ? value < 5
                    : value >= (friction == Friction.DARCY_WEISBACH ? ROUGHEST : 1)) {
                odd.add(line);
            }
        }
        if (!odd.isEmpty()) {
            log.add(warning(
                    friction == Friction.HAZEN_WILLIAMS ? "c-like-roughness" : "roughness-like-c",
                    odd.get(0).word(5),
                    odd.get(0).number(),
                    Text.listing(odd.stream().map(line -> line.words().get(0)).toList()),
                    Options.FORMULA.show(friction)));
        }
    }

    /** A file's coordinates are in any unit, and often only a diagram. They count as metres where they agree with the lengths. */
    private static void markSketch(WaterSystem system) {
        double[] ratios = system.getLinks().stream()
                .filter(Pipe.class::isInstance)
                .mapToDouble(pipe -> Measures.drawnLength(pipe) / ((Pipe) pipe).getLength())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (ratios.length == 0 || Math.abs(ratios[ratios.length / 2] - 1) > 0.1) {
            system.getNodes().stream().filter(Measures::isPlaced).forEach(node -> node.setSketched(true));
        }
    }
}
