package org.ramal.solver.network;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Lots;
import org.ramal.solver.common.Shared;
import org.ramal.solver.network.input.Demands;
import org.ramal.text.Unit;

/** The peak flow that is placed in each zone, for the solver that shares the system's water out. */
public final class ZoneDemands {
    private final SolverContext context;
    private final Demands demands;
    private final double[] lots;
    private final double servedLength;

    public ZoneDemands(SolverContext context) throws InputException {
        this.context = context;
        demands = new Demands(context);
        lots = Lots.alongLinks(context.system(), context.graph());
        servedLength = context.scheme().zones().stream()
                .mapToDouble(zone -> length(served(zone)))
                .sum();
    }

    private List<Pipe> pipes(Zone zone) {
        return zone.links().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
    }

    private List<Pipe> served(Zone zone) {
        return pipes(zone).stream()
                .filter(pipe -> demands.isServedByLength(context.graph().indexOf(pipe), pipe))
                .toList();
    }

    private static double length(List<Pipe> pipes) {
        return pipes.stream().mapToDouble(Measures::length).sum();
    }

    private static List<Junction> junctions(Zone zone) {
        return zone.links().stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .distinct()
                .filter(Junction.class::isInstance)
                .map(Junction.class::cast)
                .toList();
    }

    private Figure lots(Zone zone) {
        double count = pipes(zone).stream()
                        .mapToDouble(pipe -> lots[context.graph().indexOf(pipe)])
                        .sum()
                + junctions(zone).stream().mapToDouble(Junction::getLots).sum();
        return Figure.of(key(zone, "lots"), MESSAGES.text("zone.lots", zone.id()), "N", count, Unit.COUNT)
                .summing(() -> Stream.concat(
                                pipes(zone).stream()
                                        .map(pipe -> Givens.lots(
                                                pipe, lots[context.graph().indexOf(pipe)])),
                                junctions(zone).stream().map(Givens::lots))
                        .toList());
    }

    private static String key(Zone zone, String name) {
        return "network.zones[id=" + zone.id() + "]." + name;
    }

    public Figure peak(Zone zone) {
        Figure count = lots(zone);
        Figure length = Givens.length(
                key(zone, "served_length_m"), MESSAGES.text("zone.length", zone.id()), "L_d", served(zone));
        Figure points = Shared.total(
                key(zone, "point_lps"),
                MESSAGES.text("network.point_lps"),
                "Q_c",
                Unit.LITRE_PER_SECOND,
                junctions(zone).stream()
                        .filter(junction -> Measures.demand(junction) > 0)
                        .map(Givens::flow)
                        .toList());
        String sum = Stream.of(
                        count.value() * demands.perLot().value() > 0 ? "q_e * N" : "",
                        length.value() * demands.perMetre().value() > 0 ? "q_m * L_d" : "",
                        points.value() > 0 ? "Q_c" : "")
                .filter(term -> !term.isEmpty())
                .collect(Collectors.joining(" + "));
        return Figure.derive(
                key(zone, "peak_lps"),
                MESSAGES.text("zone.peak", zone.id()),
                "Q_h = " + (sum.isEmpty() ? "0" : sum),
                Unit.LITRE_PER_SECOND,
                count,
                length,
                points,
                demands.perLot(),
                demands.perMetre());
    }

    /** Whether any of these links takes demand by its length. */
    public boolean servesByLength(List<Link> links) {
        return demands.perMetre().value() > 0
                && links.stream()
                        .anyMatch(link -> link instanceof Pipe pipe
                                && demands.isServedByLength(context.graph().indexOf(pipe), pipe));
    }

    /** Its lots, and its share by length of the system's connections that are not drawn. */
    public double connections(Zone zone, double ofSystem) {
        double undrawn = Math.max(0, ofSystem - demands.lotCount());
        double own = lots(zone).value();
        if (servedLength > 0) {
            return own + undrawn * length(served(zone)) / servedLength;
        }
        return demands.lotCount() > 0 ? own * (1 + undrawn / demands.lotCount()) : 0;
    }
}
