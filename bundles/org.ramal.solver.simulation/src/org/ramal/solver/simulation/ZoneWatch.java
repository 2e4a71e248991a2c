package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.Options.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** Follows the pressures of each zone's consumers through the simulated days. */
final class ZoneWatch {
    /** What one zone went through. */
    private static final class Extremes {
        private double lowest = Double.POSITIVE_INFINITY;
        private double highest = Double.NEGATIVE_INFINITY;
        private Node lowestAt;
        /** The first time at which a consumer has no water, or -1. */
        private long dryAt = -1;
    }

    private final Simulation simulation;
    private final Map<Zone, int[]> consumers = new LinkedHashMap<>();
    private final Map<Zone, Extremes> extremes = new LinkedHashMap<>();

    ZoneWatch(Scheme scheme, AsBuilt model, Simulation simulation) {
        this.simulation = simulation;
        for (Zone zone :
                scheme.zones().stream().filter(model.consumers::containsKey).toList()) {
            consumers.put(
                    zone,
                    model.consumers.get(zone).stream()
                            .mapToInt(simulation.model.graph::indexOf)
                            .toArray());
            extremes.put(zone, new Extremes());
        }
    }

    /** Call it at each step. */
    void observe() {
        consumers.forEach((zone, nodes) -> {
            Extremes own = extremes.get(zone);
            for (int node : nodes) {
                double pressure = simulation.pressureNow(node);
                if (own.dryAt < 0 && !(pressure >= 0)) {
                    own.dryAt = simulation.time();
                    own.lowestAt = simulation.model.graph.node(node);
                }
                own.lowest = pressure < own.lowest ? pressure : own.lowest;
                own.highest = pressure > own.highest ? pressure : own.highest;
            }
        });
    }

    /** @param explained whether a reservoir ran dry, which is the cause and has its own finding */
    void add(SolverContext context, boolean explained) {
        List<Zone> zones = List.copyOf(extremes.keySet());
        if (zones.isEmpty()) {
            return;
        }
        IntFunction<Extremes> of = row -> extremes.get(zones.get(row));
        DoubleUnaryOperator orGap = value -> Double.isFinite(value) ? value : Double.NaN;
        Rows rows = new Rows(MESSAGES, "simulation.zones", zones.size(), String::valueOf);
        context.add(rows.table(List.of(
                rows.names("id", row -> zones.get(row).id()).labelled(rows.label("zone")),
                rows.numbers("min_pressure_m", Unit.METRE_OF_WATER, row -> orGap.applyAsDouble(of.apply(row).lowest))
                        .withGaps()
                        .flagging(row -> of.apply(row).dryAt >= 0),
                rows.numbers("max_pressure_m", Unit.METRE_OF_WATER, row -> orGap.applyAsDouble(of.apply(row).highest))
                        .withGaps(),
                rows.numbers(
                                "without_water_h",
                                Unit.HOUR,
                                row -> of.apply(row).dryAt < 0 ? Double.NaN : of.apply(row).dryAt / 3600.0)
                        .withGaps())));
        if (zones.stream().anyMatch(zone -> zone.supply() == Zone.Supply.DIRECT)) {
            context.add(new Paragraph(MESSAGES.text("day.uncontrolled"), Paragraph.Style.NOTE));
        }
        extremes.forEach((zone, own) -> {
            if (own.dryAt >= 0 && !explained) {
                context.report(Finding.design(
                                Finding.Severity.ERROR,
                                MESSAGES,
                                "zone-without-water",
                                zone.id(),
                                Fields.name(zone.feeds().get(0)),
                                own.lowestAt.getId(),
                                Simulation.clock(own.dryAt))
                        .at(zone.feeds().get(0)));
            }
        });
    }
}
