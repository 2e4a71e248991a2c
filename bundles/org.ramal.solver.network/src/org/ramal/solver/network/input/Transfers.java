package org.ramal.solver.network.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Shared;

/** What passes between the zones and the rest of the scheme: the pumps that draw from them or feed them, and the inlets that they fill. */
public final class Transfers {
    private final Map<Node, List<Figure>> drawn = new HashMap<>();
    private final Map<Link, Figure> inlets = new HashMap<>();
    private final Map<Link, Figure> inletLevels = new HashMap<>();
    private final Map<Pump, Figure> pumped = new LinkedHashMap<>();
    /** By the outlets of a directly pumped zone's pumps, but for the first one's: what they bring, in m³/s. */
    private final Map<Node, Double> injected = new HashMap<>();

    /** @param levelsKnown false while the reservoirs are yet to be sized */
    Transfers(SolverContext context, boolean levelsKnown) throws InputException {
        for (Zone zone : context.scheme().zones()) {
            for (Pump booster : zone.boosters()) {
                drawn.computeIfAbsent(booster.getFrom(), node -> new ArrayList<>())
                        .add(context.figure(BalanceKeys.DRAWN, booster).orElseThrow());
            }
            for (Inlet inlet : zone.inlets()) {
                inlets.put(
                        inlet.link(),
                        context.figure(BalanceKeys.INLET, inlet.link()).orElseThrow());
                if (levelsKnown) {
                    inletLevels.put(inlet.link(), Shared.level(context, ReservoirKeys.INLET_LEVEL, inlet.reservoir()));
                }
            }
            for (Pump pump : zone.pumps()) {
                pumped.put(pump, context.figure(BalanceKeys.DRAWN, pump).orElseThrow());
                if (zone.supply() == Zone.Supply.DIRECT
                        && pump.getTo() != zone.pumps().get(0).getTo()) {
                    injected.merge(pump.getTo(), pumped.get(pump).si(), Double::sum);
                }
            }
        }
    }

    public List<Figure> drawnAt(Node node) {
        return drawn.isEmpty() ? List.of() : drawn.getOrDefault(node, List.of());
    }

    /** In m³/s. */
    public double flowDrawnAt(Node node) {
        return drawn.isEmpty()
                ? 0
                : drawnAt(node).stream().mapToDouble(Figure::si).sum();
    }

    public Figure inletFlow(Link link) {
        return inlets.get(link);
    }

    public Optional<Figure> inletLevel(Link link) {
        return Optional.ofNullable(inletLevels.get(link));
    }

    /** All that leaves the zones and is not consumed in them. */
    public List<Figure> all() {
        return Stream.concat(drawn.values().stream().flatMap(List::stream), inlets.values().stream())
                .toList();
    }

    /** The flow of a pump that delivers into a zone. */
    public Figure pumped(Pump pump) {
        return pumped.get(pump);
    }

    public Map<Node, Double> injected() {
        return injected;
    }
}
