package org.ramal.io.epanet;

import static org.ramal.io.epanet.InpImporter.MESSAGES;
import static org.ramal.io.epanet.InpImporter.warning;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.io.Imports;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.Reservoir;
import org.ramal.model.Rule;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.solver.simulation.FlowUnit;
import org.ramal.solver.simulation.Options;
import org.ramal.text.Text;

/** Says what in a file is beyond EPANET 2.0.12, which most offices have. */
final class Versions {
    private Versions() {}

    static void check(WaterSystem system, FlowUnit units, List<Finding> findings) throws InputException {
        Graph graph = new Graph(system);
        Options options = new Options(system);
        Map<String, Boolean> ofSecond = Map.of(
                "pressure-driven", options.get(Options.PRESSURE_DRIVEN),
                "overflow", graph.all(Reservoir.class).stream().anyMatch(Reservoir::isOverflow));
        Map<String, Boolean> ofThird = Map.of(
                "cms", units == FlowUnit.CMS,
                "leakage",
                        graph.all(Pipe.class).stream()
                                .anyMatch(pipe -> pipe.getLeakArea() != null || pipe.getLeakExpansion() != null),
                "positional",
                        graph.all(Valve.class).stream().anyMatch(valve -> valve.getKind() == ValveKind.POSITIONAL),
                "backflow", barsBackflow(graph, options));
        List<Text> needs = Stream.of(ofSecond, ofThird)
                .flatMap(features ->
                        features.keySet().stream().filter(features::get).sorted())
                .map(feature -> MESSAGES.text("feature." + feature))
                .toList();
        if (!needs.isEmpty()) {
            findings.add(
                    warning("needs-newer-epanet", ofThird.containsValue(true) ? "2.3" : "2.2", Text.join("; ", needs)));
        }
        if (system.getRules().stream().anyMatch(Rule::isDisabled)) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "disabled-as-comments"));
        }
        if (graph.all(Junction.class).isEmpty()) {
            findings.add(warning("no-junction"));
        }
    }

    static boolean barsBackflow(Graph graph, Options options) throws InputException {
        return !options.get(Options.BACKFLOW)
                && graph.all(Junction.class).stream()
                        .anyMatch(junction -> junction.getEmitter() != null && junction.getEmitter() > 0);
    }
}
