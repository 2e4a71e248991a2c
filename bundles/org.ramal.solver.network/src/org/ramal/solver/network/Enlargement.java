package org.ramal.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.PipeType;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Limits;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.Walk;
import org.ramal.solver.network.flow.ZoneDesign;
import org.ramal.solver.network.input.Feed;

/** What keeping the least pressures does to the pipes of one zone, and what the pipes would be if the head came from elsewhere. */
public final class Enlargement {
    /** Pipes by their catalogue type, in metres. Those with a bore of their own never change, and are left out. */
    public record Pipework(Map<PipeType, Double> lengths) {}

    /** A node that has its pressure only thanks to larger pipes, with the head that it would lack without them. */
    public record Driver(Node node, double lack) {}

    /** The part of the zone that a link alone feeds, with its flow in m³/s and the head that it lacks. */
    public record Branch(Link link, double flow, double lack) {}

    /** The zone with its sources higher, and its highest static pressure then. */
    public record Raised(double rise, Pipework pipes, double staticPressure) {}

    private static final double RISE_STEP = 0.5;

    private final Zone zone;
    private final Solved solved;
    /** With the diameters of the sizing rule alone. */
    private final Solved plain;
    /** By position in the plain network; zero but at a driver. */
    private final double[] lack;
    /** The positions where the branches that hold the drivers begin. */
    private final List<Integer> tops = new ArrayList<>();

    private final BitSet inBranches = new BitSet();

    private Enlargement(Zone zone, Solved solved, Solved plain, Set<Node> served) {
        this.zone = zone;
        this.solved = solved;
        this.plain = plain;
        lack = new double[plain.network.walk.size()];
        for (int at : plain.nodesOf(zone)) {
            if (plain.parent(at) >= 0 && served.contains(plain.network.node(at)) && isShort(plain, at)) {
                lack[at] = plain.network.data.requiredHead[at] - plain.solution.head(at);
                if (!inBranches.get(at)) {
                    tops.add(at);
                    inBranches.set(at, plain.network.walk.endOfBranch(at));
                }
            }
        }
    }

    /** One for each zone that has a node for whose sake pipes were enlarged. */
    public static List<Enlargement> of(SolverContext context) throws InputException {
        Solved solved = ZoneDesign.of(context);
        Solved plain = new ZoneDesign(solved.network.inputs).solve(solved.feeds, false);
        Set<Node> served = Arrays.stream(solved.nodes)
                .filter(at -> !isShort(solved, at))
                .mapToObj(solved.network::node)
                .collect(Collectors.toSet());
        return context.scheme().zones().stream()
                .map(zone -> new Enlargement(zone, solved, plain, served))
                .filter(each -> !each.tops.isEmpty())
                .toList();
    }

    private static boolean isShort(Solved network, int at) {
        return Limits.exceeds(network.network.data.requiredHead[at], network.solution.head(at));
    }

    public Zone zone() {
        return zone;
    }

    /** The one that lacks most first. */
    public List<Driver> drivers() {
        return IntStream.range(0, lack.length)
                .filter(at -> lack[at] > 0)
                .mapToObj(at -> new Driver(plain.network.node(at), lack[at]))
                .sorted(Comparator.comparingDouble(Driver::lack).reversed())
                .toList();
    }

    public Pipework present() {
        return pipework(solved, at -> true);
    }

    public Pipework byRule() {
        return pipework(plain, at -> true);
    }

    /** The rest keeps the sizes that it has with the branches' water, which is on the safe side. */
    public Pipework withoutBranches() {
        return pipework(plain, at -> !inBranches.get(at));
    }

    private Pipework pipework(Solved network, IntPredicate counted) {
        Map<PipeType, Double> lengths = new LinkedHashMap<>();
        Arrays.stream(network.pipesOf(zone))
                .filter(counted)
                .filter(at -> network.type(at) != null && !network.pipe(at).isExisting())
                .forEach(at -> lengths.merge(network.type(at), network.network.data.length[at], Double::sum));
        return new Pipework(lengths);
    }

    /** The branches that hold the drivers. Empty where a loop passes through one, since no single link then feeds it. */
    public List<Branch> branches() {
        Walk walk = plain.network.walk;
        if (Arrays.stream(walk.cuts()).anyMatch(cut -> inBranches.get(cut) || inBranches.get(walk.real(cut)))) {
            return List.of();
        }
        return tops.stream()
                .map(top -> new Branch(
                        plain.network.link(top),
                        plain.solution.upstreamFlow(top),
                        Arrays.stream(lack, top, walk.endOfBranch(top)).max().orElseThrow()))
                .toList();
    }

    /** The nodes that a zone's water comes from. */
    public List<Node> sources() {
        return solved.feeds.keySet().stream()
                .filter(node -> solved.network.context.scheme().zoneAt(node).equals(Optional.of(zone)))
                .toList();
    }

    /** Sizes the zone again with its sources higher by the greatest lack. A valve or a tank on the way may undo the gain. */
    public Raised raised() throws InputException {
        double rise = RISE_STEP * Math.ceil(drivers().get(0).lack() / RISE_STEP);
        Map<Node, Feed> feeds = new LinkedHashMap<>(solved.feeds);
        for (Node source : sources()) {
            feeds.computeIfPresent(
                    source,
                    (node, feed) -> Feed.between(
                            feed.head().value() + rise, feed.still().value() + rise));
        }
        Solved higher = ZoneDesign.of(solved.network.context, feeds);
        return new Raised(
                rise,
                pipework(higher, at -> true),
                Arrays.stream(higher.nodesOf(zone))
                        .filter(higher::isPressurised)
                        .mapToDouble(higher::highestStaticPressure)
                        .max()
                        .orElse(0));
    }
}
