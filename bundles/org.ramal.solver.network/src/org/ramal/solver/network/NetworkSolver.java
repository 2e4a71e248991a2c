package org.ramal.solver.network;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.ZoneDesign;
import org.ramal.solver.network.input.Feed;
import org.ramal.solver.network.input.Topology;
import org.ramal.solver.network.output.HydrantFlows;
import org.ramal.solver.network.output.NetworkChecks;
import org.ramal.solver.network.output.PumpedZoneOutput;
import org.ramal.solver.network.output.RequiredLevel;
import org.ramal.solver.network.output.Sheets;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Flows, diameters and pressures of the distribution network, branched or looped, with its sheets and checks. */
public final class NetworkSolver implements Solver {
    private static final String REQUIRED_LEVEL = "network.required_level_m";

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return NetworkParameters.ALL;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return Topology.hasNetwork(context.tree());
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Solved solved = ZoneDesign.of(context);
        Network network = solved.network;
        if (network.sources().length == 0) {
            return;
        }
        network.sizing.law().noteBasis("network");
        network.demands.steps().forEach(context::add);
        network.demands.remarks().forEach(context::report);
        List<Zone> zones = context.scheme().zones();
        boolean several = zones.size() > 1;
        for (Feed feed : solved.feeds.values()) {
            Stream.of(feed.head(), feed.still()).forEach(several ? context::publish : context::add);
        }
        NetworkChecks checks = new NetworkChecks(context, solved);
        checks.run();
        double enlarged = Arrays.stream(solved.pipes)
                .filter(solved::isEnlarged)
                .mapToDouble(at -> network.data.length[at])
                .sum();
        if (enlarged > 0) {
            String key = NetworkKeys.ENLARGED_LENGTH.name();
            context.publish(Figure.of(key, MESSAGES.text(key), "L_a", enlarged, Unit.METRE));
        }
        Map<Node, Figure> levels = requiredLevels(solved);
        Sheets sheets = new Sheets(context, solved, checks);
        PumpedZoneOutput pumped = new PumpedZoneOutput(context, solved, checks);
        sheets.addOpening();
        for (Zone zone : zones) {
            if (several) {
                printSources(context, solved, zone);
            }
            sheets.addSheets(several ? zone : null);
            if (several) {
                zone.sources().stream()
                        .filter(levels::containsKey)
                        .map(levels::get)
                        .forEach(context::print);
                pumped.add(zone, 2);
            }
        }
        sheets.addClosing(several);
        if (zones.size() == 1) {
            pumped.add(zones.get(0), 1);
        }
        new HydrantFlows(context, solved).add();
        pumped.publish();
        levels.forEach((reservoir, level) -> {
            context.beginSection(reservoir);
            Stream.of(level).forEach(several ? context::publish : context::add);
        });
    }

    private static void printSources(SolverContext context, Solved solved, Zone zone) {
        context.add(new Heading(
                1,
                MESSAGES.text(
                        "heading.zone",
                        zone.id(),
                        Text.listing(zone.feeds().stream().map(Element::getId).toList()))));
        zone.feeds().stream()
                .map(feed -> feed instanceof Pump pump ? pump.getTo() : feed)
                .distinct()
                .map(solved.feeds::get)
                .filter(Objects::nonNull)
                .forEach(feed -> {
                    context.print(feed.head());
                    context.print(feed.still());
                });
    }

    private static Map<Node, Figure> requiredLevels(Solved solved) throws InputException {
        Map<Node, Figure> levels = new LinkedHashMap<>();
        for (int source : solved.network.sources()) {
            if (solved.network.node(source) instanceof Reservoir reservoir) {
                new RequiredLevel(solved, solved::reaches)
                        .of(REQUIRED_LEVEL, source)
                        .ifPresent(level -> levels.put(reservoir, level));
            }
        }
        return levels;
    }
}
