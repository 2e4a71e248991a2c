package org.ramal.tests.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** Exports designs, and holds their peak hour and their day against EPANET's engine. */
public final class EpanetProof {
    private static final double SAME_HEAD = 0.02;
    /** That of the CAGECE criteria, which all the schemes follow, less a margin for EPANET's time step. */
    private static final double LEAST_PRESSURE = 10 - 0.1;

    private static final double DRY = 0.001;
    private static final int THREE_DAYS = 3 * 86_400;

    /** @param heads the memorial's, at the junctions of the networks */
    private record Design(String name, Map<String, Double> heads, Path peakFile, Path dayFile) {}

    private final Path folder;
    private final List<Design> designs = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();

    public EpanetProof(Path folder) {
        this.folder = folder;
    }

    /** With EPANET's constants in the formula of Hazen and Williams, without which the heads differ by some per cent. */
    public static WaterSystem withEpanetsFormula(WaterSystem system) {
        return Fixtures.set(system, "network.formula=hazen-williams-epanet", "pumping.formula=hazen-williams-epanet");
    }

    /** @param results of a project of one system */
    public void add(String name, ProjectResults results) throws IOException {
        Outcome outcome = new Outcome(results.systems().get(0));
        Set<String> junctions = outcome.results().system().getNodes().stream()
                .filter(Junction.class::isInstance)
                .map(Node::getId)
                .collect(Collectors.toSet());
        try {
            Path peakFile = export(results, false, name + "-peak.inp");
            Path dayFile = export(results, true, name + "-day.inp");
            Map<String, Double> heads = new TreeMap<>(outcome.byId("network.nodes", "head_m"));
            heads.keySet().retainAll(junctions);
            designs.add(new Design(name, heads, peakFile, dayFile));
        } catch (UserException refusal) {
            refusals.add(name + ": not exported: " + refusal.getMessage());
        }
    }

    private Path export(ProjectResults results, boolean day, String name) throws IOException, UserException {
        Path file = folder.resolve(name);
        Settings.put(results.project().getParameters(), "epanet.day", String.valueOf(day));
        FileFormat.forFile(FileFormat.exporters(), file)
                .orElseThrow()
                .use(exporter -> exporter.write(results, file, Languages.ENGLISH));
        return file;
    }

    /** A line for each design's peak hour or day that EPANET does not confirm, with the first reason. */
    public List<String> faults() {
        List<EpanetEngine.Solution> solutions = EpanetEngine.solve(designs.stream()
                .flatMap(design -> List.of(design.peakFile(), design.dayFile()).stream())
                .toList());
        List<String> faults = new ArrayList<>(refusals);
        for (int at = 0; at < designs.size(); at++) {
            Design design = designs.get(at);
            peakFaults(design, solutions.get(2 * at)).stream()
                    .limit(1)
                    .forEach(fault -> faults.add(design.name() + ", peak hour: " + fault));
            dayFaults(design, solutions.get(2 * at + 1)).stream()
                    .limit(1)
                    .forEach(fault -> faults.add(design.name() + ", day: " + fault));
        }
        return faults;
    }

    private static List<String> peakFaults(Design design, EpanetEngine.Solution peak) {
        if (!peak.converged()) {
            return List.of("does not converge " + peak.warnings());
        }
        List<String> faults = new ArrayList<>();
        design.heads().forEach((id, head) -> {
            double found = peak.heads().getOrDefault(id, Double.NaN);
            if (!(Math.abs(found - head) <= SAME_HEAD)) {
                faults.add(String.format(Locale.ROOT, "%s has %.3f m, and %.3f m in the memorial", id, found, head));
            }
        });
        return design.heads().isEmpty() ? List.of("the memorial has no heads") : faults;
    }

    private static List<String> dayFaults(Design design, EpanetEngine.Solution day) {
        if (!day.converged()) {
            return List.of("does not converge " + day.warnings());
        }
        List<String> faults = new ArrayList<>();
        if (day.seconds() < THREE_DAYS) {
            faults.add("lasts only " + day.seconds() + " s");
        }
        day.reserves().forEach((id, reserve) -> {
            if (!(reserve > DRY)) {
                faults.add(id + " runs dry");
            }
        });
        Map<String, EpanetEngine.Pressures> consumers = new TreeMap<>(day.junctions());
        consumers.keySet().retainAll(design.heads().keySet());
        consumers.values().removeIf(pressures -> !pressures.consumes());
        consumers.forEach((id, pressures) -> {
            if (!(pressures.lowest() >= LEAST_PRESSURE)) {
                faults.add(String.format(Locale.ROOT, "%s falls to %.2f m", id, pressures.lowest()));
            }
        });
        return consumers.isEmpty() ? List.of("nobody draws water") : faults;
    }
}
