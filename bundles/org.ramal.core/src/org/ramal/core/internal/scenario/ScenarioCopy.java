package org.ramal.core.internal.scenario;

import static org.ramal.core.internal.scenario.Scenarios.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.SimulationKeys;
import org.ramal.core.result.Finding;
import org.ramal.model.ChangeKind;
import org.ramal.model.Demand;
import org.ramal.model.DesignScenario;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.NewWorks;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.model.graph.Settings;
import org.ramal.model.scheme.LinkRole;

/** A copy of a system, in a copy of its project, to which one scenario is applied. */
final class ScenarioCopy {
    final WaterSystem system;

    private final DesignScenario scenario;
    private final Map<String, String> parameters = new LinkedHashMap<>();
    /** The links that supply nobody in the base design. */
    private final Set<Link> mains = new HashSet<>();

    private final List<Finding> remarks = new ArrayList<>();

    ScenarioCopy(Project project, DesignScenario original) {
        this(new EcoreUtil.Copier(false), project, original);
    }

    private ScenarioCopy(EcoreUtil.Copier copier, Project project, DesignScenario original) {
        this(withoutSystems(project, copier), copier, original);
    }

    /** @param copier the one that made the target, and so knows its catalogues */
    ScenarioCopy(Project target, EcoreUtil.Copier copier, DesignScenario original) {
        EcoreUtil.Copier own = new EcoreUtil.Copier(false) {
            private static final long serialVersionUID = 1L;

            @Override
            public EObject get(Object key) {
                return containsKey(key) ? super.get(key) : copier.get(key);
            }
        };
        system = (WaterSystem) own.copy(original.eContainer());
        own.copyReferences();
        target.getSystems().add(system);
        scenario = (DesignScenario) own.get(original);
        system.getScenarios().retainAll(List.of(scenario));
        system.setApplied(scenario);
        if (NewWorks.hasAny(system) && !NewWorks.hasSite((WaterSystem) original.eContainer())) {
            Settings.put(system.getParameters(), MaterialsKeys.SITE.name(), "false");
        }
    }

    static Project withoutSystems(Project project, EcoreUtil.Copier copier) {
        Project copy = RamalFactory.eINSTANCE.createProject();
        for (EAttribute attribute : project.eClass().getEAllAttributes()) {
            copy.eSet(attribute, project.eGet(attribute));
        }
        for (EReference part : project.eClass().getEAllContainments()) {
            if (project.eGet(part) instanceof EObject one) {
                copy.eSet(part, copier.copy(one));
            } else if (part != RamalPackage.Literals.PROJECT__SYSTEMS && project.eGet(part) instanceof List<?> many) {
                copy.eSet(part, copier.copyAll(many));
            }
        }
        copier.copyReferences();
        return copy;
    }

    /** The parameters that the scenario has set, which no value of the command line may hide. */
    Set<String> ownKeys() {
        return parameters.keySet();
    }

    /** Gives what the designer should know of the changes. */
    List<Finding> applyChanges() {
        if (scenario.getKind() == ScenarioKind.OPENING_YEAR) {
            parameters.put(DemandKeys.HORIZON_YEARS.name(), "0");
        }
        scenario.getParameters().stream()
                .filter(setting -> setting.getKey() != null)
                .forEach(setting -> parameters.put(setting.getKey(), Objects.toString(setting.getValue(), "")));
        if (ScenarioChanges.isOneMoment(scenario)) {
            parameters.put(SimulationKeys.RUN.name(), "never");
        }
        parameters.forEach((key, value) -> Settings.put(system.getParameters(), key, value));
        Graph graph = new Graph(system);
        IntStream.range(0, system.isSimulated() ? 0 : graph.linkCount())
                .filter(link -> graph.scheme().role(link) != LinkRole.NETWORK && !(graph.link(link) instanceof Pump))
                .mapToObj(graph::link)
                .forEach(mains::add);
        for (ScenarioChange change : scenario.getChanges()) {
            Element element = ScenarioChanges.element(change);
            if (element.eContainer() != system) {
                continue;
            }
            if (change.getKind() == ChangeKind.NOT_BUILT) {
                remove(element);
            } else if (change.getKind() == ChangeKind.EXTRA_FLOW) {
                Demand demand = RamalFactory.eINSTANCE.createDemand();
                demand.setFlow(change.getFlow());
                ((Junction) element).getDemands().add(demand);
            } else if (change.getKind() == ChangeKind.SHUT) {
                shut((Link) element);
            }
        }
        return remarks;
    }

    private void shut(Link link) {
        if (!(link instanceof Pump pump) || system.isSimulated()) {
            link.setStatus(LinkStatus.CLOSED);
        } else if (pump.getStandby() > 0) {
            pump.setStandby(pump.getStandby() - 1);
            remarks.add(Finding.design(Finding.Severity.NOTE, MESSAGES, "standby-takes-over", Fields.name(pump))
                    .at(pump));
        } else if (pump.getDuty() > 1) {
            if (pump.getFlow() != null) {
                pump.setFlow(pump.getFlow() * (pump.getDuty() - 1) / pump.getDuty());
            }
            pump.setDuty(pump.getDuty() - 1);
        } else {
            remove(pump);
        }
    }

    private List<Link> linksAt(Node node) {
        return system.getLinks().stream()
                .filter(link -> link.getFrom() == node || link.getTo() == node)
                .toList();
    }

    private void remove(Element element) {
        if (element instanceof Node node) {
            linksAt(node).forEach(this::remove);
            system.getNodes().remove(node);
        } else if (element instanceof Link link && system.getLinks().remove(link)) {
            system.getHouses().removeIf(house -> house.getPipe() == link);
            for (Node end : new Node[] {link.getFrom(), link.getTo()}) {
                removeIfIdle(end, link instanceof Pump);
            }
        }
    }

    /** A node that nothing reaches goes, and so does the line that only a missing pump used. */
    private void removeIfIdle(Node node, boolean withLine) {
        List<Link> links = linksAt(node);
        if (links.isEmpty() && !(withLine && node instanceof Reservoir)) {
            system.getNodes().remove(node);
        } else if (withLine
                && links.size() == 1
                && node instanceof Junction junction
                && junction.getLots() == 0
                && junction.getDemands().isEmpty()
                && mains.contains(links.get(0))) {
            Link line = links.get(0);
            system.getLinks().remove(line);
            system.getNodes().remove(node);
            removeIfIdle(line.getFrom() == node ? line.getTo() : line.getFrom(), true);
        }
    }
}
