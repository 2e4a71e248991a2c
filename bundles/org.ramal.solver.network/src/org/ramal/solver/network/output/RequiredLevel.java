package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.hydraulics.BranchedNetwork;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.solver.common.Givens;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.Walk;
import org.ramal.text.Unit;

/** The level that a source must have for its most demanding node or hill, as the sum that gives it. */
public final class RequiredLevel {
    private final Network network;
    private final Walk walk;
    private final BranchedNetwork data;
    private final BranchedSolution solution;
    private final Supplier<ReachTable> reaches;

    public RequiredLevel(Solved solved, Supplier<ReachTable> reaches) {
        network = solved.network;
        walk = network.walk;
        data = network.data;
        solution = solved.solution;
        this.reaches = reaches;
    }

    /** A pump's outlet is a node of its zone, and may be the critical one. */
    public Figure ofPump(String key, int source) throws InputException {
        Figure own = sum(key, source, source, 0);
        return of(key, source).filter(level -> level.value() > own.value()).orElse(own);
    }

    public Optional<Figure> of(String key, int source) throws InputException {
        Optional<Figure> level = solution.critical(source, walk.endOfBranch(source))
                .map(critical -> sum(key, source, critical.position(), critical.losses()));
        int end = walk.endOfBranch(source);
        // NaN beyond a valve or tank that caps the head, where the source's level does not decide.
        double[] losses = new double[end - source];
        for (int at = source + 1; at < end; at++) {
            double before = losses[walk.parent(at) - source];
            losses[at - source] = Double.isFinite(data.ceiling[at]) ? Double.NaN : before + solution.loss(at);
            double least = network.minPressureAlong(at);
            for (Map.Entry<Double, Double> hill : network.stations(at).entrySet()) {
                if (hill.getValue() + least + before + hill.getKey() / data.length[at] * solution.loss(at)
                        > level.map(Figure::value).orElse(Double.NEGATIVE_INFINITY)) {
                    level = Optional.of(overHill(key, source, at, hill, before));
                }
            }
        }
        return level;
    }

    private Figure overHill(String key, int source, int at, Map.Entry<Double, Double> hill, double before)
            throws InputException {
        double least = network.minPressureAlong(at);
        String sourceId = network.node(source).getId();
        String pipeId = network.link(at).getId();
        return Figure.derive(
                        key,
                        MESSAGES.text(key),
                        "H_n = z + p + Σh + f_x * h",
                        Unit.METRE,
                        Figure.of(
                                key + ".hill." + sourceId,
                                MESSAGES.text("hill-ground"),
                                "z",
                                hill.getValue(),
                                Unit.METRE),
                        least > 0
                                ? network.context
                                        .optional(Criteria.MIN_PRESSURE)
                                        .orElseThrow()
                                        .as("p")
                                : needed(least),
                        pathLosses(key, source, walk.parent(at), before),
                        Figure.of(
                                key + ".share." + sourceId,
                                MESSAGES.text("hill-share"),
                                "f_x",
                                hill.getKey() / data.length[at],
                                Unit.NONE),
                        Figure.of(
                                        key + ".loss." + pipeId,
                                        MESSAGES.text("column.loss_m"),
                                        "h",
                                        solution.loss(at),
                                        Unit.METRE)
                                .summing(() -> List.of(reaches.get().loss(at))))
                .noting(MESSAGES.text(
                        "critical-hill",
                        pipeId,
                        Unit.METRE.show(hill.getKey()),
                        network.node(walk.parent(at)).getId()));
    }

    private static Figure needed(double pressure) {
        return Figure.of(
                "network.needed_pressure_m", MESSAGES.text("needed-pressure"), "p", pressure, Unit.METRE_OF_WATER);
    }

    private Figure pathLosses(String key, int source, int at, double sum) {
        return Figure.of(
                        key + ".losses." + network.node(at).getId(),
                        MESSAGES.text("path-losses"),
                        "Σh",
                        sum,
                        Unit.METRE)
                .summing(() -> IntStream.iterate(at, each -> each != source, walk::parent)
                        .mapToObj(each -> reaches.get().loss(each))
                        .toList());
    }

    /** The losses from its source to a position; empty where a valve or tank on the way caps the head. */
    public Optional<Figure> lossesTo(String key, int at) {
        int[] path = IntStream.iterate(at, each -> walk.parent(each) >= 0, walk::parent)
                .toArray();
        return Arrays.stream(path).anyMatch(each -> Double.isFinite(data.ceiling[each]))
                ? Optional.empty()
                : Optional.of(pathLosses(
                        key,
                        walk.parent(path[path.length - 1]),
                        at,
                        Arrays.stream(path).mapToDouble(solution::loss).sum()));
    }

    private Figure sum(String key, int source, int at, double losses) {
        return Figure.derive(
                        key,
                        MESSAGES.text(key),
                        "H_n = z + p + Σh",
                        Unit.METRE,
                        Givens.ground(network.node(at)),
                        needed(data.requiredHead[at] - network.ground[at]),
                        pathLosses(key, source, at, losses))
                .noting(MESSAGES.text("critical-node", network.node(at).getId()));
    }
}
