package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.AsBuilt.MAKE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.solver.InputException;
import org.ramal.model.Demand;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Day;

/** Gathers what is drawn at each copied node at the peak hour, and then writes it as demands. */
final class DemandCopies {
    private final DesignCopy copy;
    private final AsBuilt target;
    private final Design design;
    private final Scheme scheme;
    private final Map<Node, Double> demands = new LinkedHashMap<>();
    private final Map<Zone, Double> drawnInZones = new HashMap<>();

    DemandCopies(DesignCopy copy) {
        this.copy = copy;
        target = copy.target;
        design = copy.design;
        scheme = copy.scheme;
    }

    void draw(Node node, double flow, Optional<Zone> zone) {
        demands.merge(node, flow, Double::sum);
        zone.ifPresent(own -> drawnInZones.merge(own, flow, Double::sum));
    }

    /** Where a network is absent or only a part, the rest of its population draws straight from its reservoir. */
    void addUndrawn() throws InputException {
        for (Storage storage : scheme.storages()) {
            double peak = design.number(BalanceKeys.MAX_HOUR, storage.lead());
            double rest = peak - storage.zone().map(drawnInZones::get).orElse(0.0);
            boolean tapped = storage.zone()
                    .filter(zone -> zone.sources().stream().anyMatch(TappingPoint.class::isInstance))
                    .isPresent();
            if (rest > 0.005 * peak && !tapped && copy.nodes.get(storage.lead()) instanceof Reservoir) {
                demands.merge(copy.nodes.get(storage.lead()), rest, Double::sum);
            }
        }
    }

    void addAll(Optional<Day> day) throws InputException {

        org.ramal.model.Pattern pattern = null;
        if (day.isPresent()) {
            pattern = MAKE.createPattern();
            pattern.setId("dia" + (target.project.getPatterns().size() + 1));
            Arrays.stream(day.get().factors()).forEach(pattern.getFactors()::add);
            target.project.getPatterns().add(pattern);
        }
        double share = day.isPresent() ? 1 / copy.peakFactor() : 1;
        for (Map.Entry<Node, Double> drawn : demands.entrySet()) {
            if (Math.abs(drawn.getValue()) > 1e-14) {
                Demand demand = MAKE.createDemand();
                demand.setFlow(drawn.getValue() * share);
                demand.setPattern(pattern);
                consumer(drawn.getKey()).getDemands().add(demand);
                if (copy.originals.get(drawn.getKey()) instanceof Junction own && drawn.getValue() > 0) {
                    scheme.zoneAt(own)
                            .ifPresent(zone -> target.consumers
                                    .computeIfAbsent(zone, key -> new ArrayList<>())
                                    .add(drawn.getKey()));
                }
            }
        }
    }

    /** A source has no demand of its own, so what falls to it goes to a junction beside it. */
    Junction consumer(Node node) {
        if (node instanceof Junction junction) {
            return junction;
        }
        Node own = copy.originals.get(node);
        double ground = Measures.ground(Double.isNaN(Measures.ground(own)) ? node : own);
        Junction beside = target.add(MAKE.createJunction(), node.getId() + "_cons", node, ground);
        target.stub(beside.getId(), node, beside);
        return beside;
    }
}
