package org.ramal.io.epanet;

import static org.ramal.io.epanet.InpImporter.warning;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.result.Finding;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.internal.common.Naming;
import org.ramal.solver.simulation.SimulatedNetwork;
import org.ramal.text.Text;

/**
 * Mends, on a copy, the two shapes that Ramal solves and EPANET refuses: a junction with no link, and a control valve that touches
 * a reservoir or the junction whose head another valve holds.
 */
final class Loadable {
    /** In metres. A pipe so short and wide loses no head that shows. */
    private static final double SPACER_LENGTH = 0.1;

    private static final double SPACER_BORE = 1;

    private final WaterSystem system;
    private final Set<Node> reduced = new HashSet<>();
    private final Set<Node> sustained = new HashSet<>();
    private final List<Valve> valves;

    private Loadable(WaterSystem system) {
        this.system = system;
        valves = system.getLinks().stream()
                .filter(Valve.class::isInstance)
                .map(Valve.class::cast)
                .filter(valve -> List.of(
                                ValveKind.PRESSURE_REDUCING, ValveKind.PRESSURE_SUSTAINING, ValveKind.FLOW_CONTROL)
                        .contains(valve.getKind()))
                .toList();
        for (Valve valve : valves) {
            if (valve.getKind() == ValveKind.PRESSURE_REDUCING) {
                reduced.add(valve.getTo());
            } else if (valve.getKind() == ValveKind.PRESSURE_SUSTAINING) {
                sustained.add(valve.getFrom());
            }
        }
    }

    /** The system itself when it needs nothing. */
    static WaterSystem of(WaterSystem system, List<Finding> findings) {
        Loadable original = new Loadable(system);
        List<String> crowded = original.valves.stream()
                .filter(valve -> original.isCrowdedAtStart(valve) || original.isCrowdedAtEnd(valve))
                .map(Valve::getId)
                .toList();
        List<String> loose = original.looseJunctions().stream().map(Node::getId).toList();
        if (!crowded.isEmpty()) {
            findings.add(warning("valves-spaced", Text.listing(crowded)));
        }
        if (!loose.isEmpty()) {
            findings.add(warning("junctions-left-out", Text.listing(loose)));
        }
        if (crowded.isEmpty() && loose.isEmpty()) {
            return system;
        }
        Project project = (Project) system.eContainer();
        Loadable copy = new Loadable(
                EcoreUtil.copy(project).getSystems().get(project.getSystems().indexOf(system)));
        copy.mend();
        return copy.system;
    }

    private boolean isCrowdedAtStart(Valve valve) {
        return !(valve.getFrom() instanceof Junction)
                || reduced.contains(valve.getFrom()) && valve.getKind() != ValveKind.PRESSURE_SUSTAINING;
    }

    private boolean isCrowdedAtEnd(Valve valve) {
        return !(valve.getTo() instanceof Junction)
                || sustained.contains(valve.getTo()) && valve.getKind() != ValveKind.PRESSURE_REDUCING;
    }

    private Set<Node> looseJunctions() {
        Set<Node> loose = new LinkedHashSet<>(system.getNodes());
        loose.removeIf(node -> !(node instanceof Junction));
        for (Link link : system.getLinks()) {
            loose.remove(link.getFrom());
            loose.remove(link.getTo());
        }
        return loose;
    }

    private void mend() {
        Set<Node> loose = looseJunctions();
        // No water reaches such a junction, so it has no pressure for a rule to act on.
        system.getRules()
                .removeIf(rule ->
                        rule.getConditions().stream().anyMatch(condition -> loose.contains(condition.getNode())));
        system.getNodes().removeAll(loose);
        Set<String> taken = Stream.concat(system.getNodes().stream(), system.getLinks().stream())
                .map(Element::getId)
                .collect(Collectors.toSet());
        for (Valve valve : valves) {
            if (isCrowdedAtStart(valve)) {
                Pipe spacer = spacer(Naming.claim(valve.getId() + "_m", taken), valve.getFrom());
                valve.setFrom(spacer.getTo());
            }
            if (isCrowdedAtEnd(valve)) {
                Pipe spacer = spacer(Naming.claim(valve.getId() + "_j", taken), valve.getTo());
                valve.setTo(spacer.getTo());
            }
        }
    }

    /** A pipe from a node to a new junction at the same place. */
    private Pipe spacer(String id, Node beside) {
        Junction junction = RamalFactory.eINSTANCE.createJunction();
        junction.setId(id);
        junction.setGround(SimulatedNetwork.elevation(beside));
        junction.setX(beside.getX());
        junction.setY(beside.getY());
        system.getNodes().add(junction);
        Pipe pipe = RamalFactory.eINSTANCE.createPipe();
        pipe.setId(id);
        pipe.setFrom(beside);
        pipe.setTo(junction);
        pipe.setLength(SPACER_LENGTH);
        pipe.setBore(SPACER_BORE);
        pipe.setHazenWilliams(140.0);
        pipe.setRoughness(1e-5);
        pipe.setManning(0.01);
        system.getLinks().add(pipe);
        return pipe;
    }
}
