package org.ramal.model.graph;

import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.WaterSystem;

/** Reads the changes of scenarios, and keeps them in step with the elements that they name. */
public final class ScenarioChanges {
    private ScenarioChanges() {}

    /** The node or link that a change is about, or null while it names none. */
    public static Element element(ScenarioChange change) {
        return change.getNode() != null ? change.getNode() : change.getLink();
    }

    /** Whether a scenario changes the network's flows for one moment, and so has no day to simulate. Null is the base design. */
    public static boolean isOneMoment(DesignScenario scenario) {
        return scenario != null
                && (scenario.getKind() == ScenarioKind.FIRE || scenario.getKind() == ScenarioKind.MINIMUM_HOUR);
    }

    /** Whether a kind of change can be made to an element. Null suits none. */
    public static boolean suits(ChangeKind kind, Element element) {
        return switch (kind) {
            case SHUT -> element instanceof Link;
            case NOT_BUILT -> element != null;
            case EXTRA_FLOW -> element instanceof Junction;
            case HYDRANT_OPEN -> element instanceof Hydrant;
        };
    }

    /** A pipe that is built later is so in both of its pieces. One shut piece is enough to shut it. */
    public static void split(WaterSystem system, Pipe first, Pipe second) {
        for (DesignScenario scenario : system.getScenarios()) {
            if (scenario.getChanges().stream()
                    .anyMatch(change -> change.getLink() == first && change.getKind() == ChangeKind.NOT_BUILT)) {
                ScenarioChange added = RamalFactory.eINSTANCE.createScenarioChange();
                added.setKind(ChangeKind.NOT_BUILT);
                added.setLink(second);
                scenario.getChanges().add(added);
            }
        }
    }

    /** Makes the changes of one node those of the node that takes its place. */
    public static void redirect(WaterSystem system, Node from, Node to) {
        system.getScenarios().stream()
                .flatMap(scenario -> scenario.getChanges().stream())
                .filter(change -> change.getNode() == from)
                .forEach(change -> change.setNode(to));
    }

    /** Removes the changes whose element has left the system. */
    public static void dropOrphans(WaterSystem system) {
        for (DesignScenario scenario : system.getScenarios()) {
            scenario.getChanges()
                    .removeIf(change ->
                            change.eCrossReferences().stream().anyMatch(element -> element.eContainer() != system));
        }
    }
}
