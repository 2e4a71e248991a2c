package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.solver.InputException;
import org.ramal.io.epanet.InpImporter;
import org.ramal.model.Junction;
import org.ramal.model.WaterSystem;
import org.ramal.solver.simulation.Simulation;
import org.ramal.solver.sizing.ListedSizing;
import org.ramal.solver.sizing.ListedSizing.Listed;
import org.ramal.solver.sizing.search.ChosenSizes;
import org.ramal.solver.sizing.search.Reducers;
import org.ramal.solver.sizing.search.SizingTree;
import org.ramal.solver.sizing.search.SizingTree.Size;
import org.ramal.tests.support.Imported;
import org.ramal.text.UserException;

/** The searches, against brute force and against published optima. */
class SizingSearchTest {
    private static final int SIZES = 4;
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** With fixed pipes, valves that cap the head, prices that do not always rise, and hills if they are wanted. */
    private static SizingTree tree(long seed, int pipes, boolean hills) {
        Random random = new Random(seed * 7919);
        SizingTree tree = new SizingTree(pipes + 1);
        tree.parent[0] = -1;
        tree.ceiling[0] = 30;
        for (int at = 1; at <= pipes; at++) {
            tree.parent[at] = Math.max(0, at - 1 - random.nextInt(3));
            tree.floor[at] = random.nextInt(6) == 0 ? -NONE : 10 + 14 * random.nextDouble();
            tree.ceiling[at] = random.nextInt(6) == 0 ? 22 + 6 * random.nextDouble() : NONE;
            double loss = 20 * random.nextDouble();
            double length = 1 + random.nextDouble();
            double hill = hills && random.nextInt(3) == 0 ? 20 + 8 * random.nextDouble() : -NONE;
            tree.sizes[at] = (random.nextInt(7) == 0
                            ? IntStream.of(1 + random.nextInt(SIZES - 1))
                            : IntStream.range(0, SIZES))
                    .mapToObj(rank -> new Size(
                            loss / Math.pow(3, rank),
                            length * (10 * rank + 14 * random.nextDouble()),
                            rank,
                            hill + loss / Math.pow(3, rank) / 2))
                    .toArray(Size[]::new);
        }
        return tree;
    }

    /** Infinity for a design that breaks a rule. */
    private static double cost(SizingTree tree, double[][] shares, boolean neverGrowing) {
        double[] heads = tree.ceiling.clone();
        int[] smallest = new int[heads.length];
        Arrays.fill(smallest, SIZES);
        double cost = 0;
        for (int at = 1; at < heads.length; at++) {
            double head = heads[tree.parent[at]];
            for (int index = 0; index < shares[at].length; index++) {
                Size size = tree.sizes[at][index];
                if (shares[at][index] > 0) {
                    head -= shares[at][index] * size.loss();
                    cost += heads[tree.parent[at]] < size.leastHead()
                                    || neverGrowing && size.rank() > smallest[tree.parent[at]]
                            ? NONE
                            : shares[at][index] * size.cost();
                    smallest[at] = Math.min(smallest[at], size.rank());
                }
            }
            heads[at] = Math.min(heads[at], head);
            cost += heads[at] < tree.floor[at] - 1e-8
                            || Math.abs(Arrays.stream(shares[at]).sum() - 1) > 1e-12
                    ? NONE
                    : 0;
        }
        return cost;
    }

    /** Tries every pair of sizes in every share of a grid; one step means whole pipes. */
    private static double bruteForce(SizingTree tree, double[][] shares, int at, int steps, boolean neverGrowing) {
        if (at == shares.length) {
            return cost(tree, shares, neverGrowing);
        }
        double least = NONE;
        for (int large = 0; large < tree.sizes[at].length; large++) {
            for (int small = 0; small <= large; small++) {
                for (int step = small == large ? steps : 1; step < steps + (small == large ? 1 : 0); step++) {
                    shares[at] = new double[tree.sizes[at].length];
                    shares[at][small] = 1 - (double) step / steps;
                    shares[at][large] = (double) step / steps;
                    least = Math.min(least, bruteForce(tree, shares, at + 1, steps, neverGrowing));
                }
            }
        }
        return least;
    }

    private static double found(SizingTree tree, boolean split, boolean neverGrowing) {
        Optional<ChosenSizes> plan = tree.cheapest(split, neverGrowing, () -> {});
        plan.ifPresent(design -> {
            assertEquals(cost(tree, design.shares(), neverGrowing), design.cost(), 1e-9);
            assertTrue(design.isOptimal());
        });
        return plan.map(ChosenSizes::cost).orElse(NONE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void wholePipesEqualBruteForce(boolean neverGrowing) {
        int feasible = 0;
        for (int seed = 0; seed < 200; seed++) {
            SizingTree tree = tree(seed, 6, true);
            double least = bruteForce(tree, new double[7][], 1, 1, neverGrowing);
            assertEquals(least, found(tree, false, neverGrowing), 1e-9, "seed " + seed);
            feasible += least < NONE ? 1 : 0;
        }
        assertTrue(feasible > 60 && feasible < 200, feasible + " were feasible");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void splitPipesBeatEveryDesignOfAGrid(boolean neverGrowing) {
        for (int seed = 0; seed < 60; seed++) {
            SizingTree tree = tree(seed, 3, false);
            double least = bruteForce(tree, new double[4][], 1, 4, neverGrowing);
            assertTrue(found(tree, true, neverGrowing) <= least + 1e-9, "seed " + seed);
        }
    }

    @Test
    void theFewestValvesEqualBruteForce() {
        int most = 0;
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed * 7919L);
            List<Reducers.Point> points = new ArrayList<>(List.of(new Reducers.Point(-1, 90, 0, NONE, 100, false)));
            for (int at = 1; at < 11; at++) {
                int parent = Math.max(0, at - 1 - random.nextInt(3));
                double needed = points.get(parent).needed() - 20 * random.nextDouble() + 3;
                points.add(new Reducers.Point(parent, needed, random.nextDouble(), needed + 30, NONE, true));
            }
            int fewest = IntStream.range(0, 1 << 10)
                    .filter(set -> holds(points, at -> (set >> at - 1 & 1) == 0 ? NONE : need(points, at)))
                    .map(Integer::bitCount)
                    .min()
                    .orElse(-1);
            Map<Integer, Double> valves = Reducers.place(points);
            if (fewest >= 0) {
                assertEquals(fewest, valves.size(), "seed " + seed);
                assertTrue(
                        holds(points, at -> valves.getOrDefault(at, NONE))
                                && valves.keySet().stream().allMatch(at -> valves.get(at) >= need(points, at)),
                        "seed " + seed);
            }
            most = Math.max(most, fewest);
        }
        assertTrue(most >= 3);
    }

    /** The lowest level that a valve before a point may be set to. */
    private static double need(List<Reducers.Point> points, int at) {
        double own = IntStream.range(at, points.size())
                .filter(child -> points.get(child).parent() == at)
                .mapToDouble(child -> need(points, child))
                .reduce(points.get(at).needed(), Math::max);
        return Math.max(
                points.get(points.get(at).parent()).needed(),
                own + points.get(at).loss());
    }

    private static boolean holds(List<Reducers.Point> points, IntToDoubleFunction setting) {
        double[] levels = new double[points.size()];
        Arrays.setAll(
                levels, at -> at == 0 ? 100 : Math.min(levels[points.get(at).parent()], setting.applyAsDouble(at)));
        return IntStream.range(0, levels.length)
                .allMatch(at -> levels[at] <= points.get(at).allowed() + 1e-9);
    }

    /** Gives the cost, after the ordinary solver has checked the pressures. A split pipe stands as one of the same resistance. */
    private static double size(Path file, List<Listed> list, double pressure, boolean split)
            throws UserException, InputException {
        WaterSystem system = InpImporter.read(file).system();
        List<ListedSizing.Piece> pieces =
                new ListedSizing(system, list, pressure).size(split, false, 1).pieces();
        pieces.stream()
                .collect(Collectors.groupingBy(
                        ListedSizing.Piece::pipe,
                        Collectors.summingDouble(
                                piece -> piece.length() / Math.pow(piece.size().bore(), 4.871))))
                .forEach((pipe, resistance) -> pipe.setBore(Math.pow(pipe.getLength() / resistance, 1 / 4.871)));
        Simulation check = new Simulation(system);
        IntStream.range(0, system.getNodes().size())
                .filter(node -> check.model.graph.node(node) instanceof Junction)
                .forEach(node -> assertTrue(check.pressure(node) > pressure - 1e-4));
        return pieces.stream()
                .mapToDouble(piece -> piece.length() * piece.size().price())
                .sum();
    }

    @Test
    void theProvenOptimaAreReached() throws IOException, UserException, InputException {
        List<Listed> list = Files.readAllLines(Imported.shared("sizing/prices.csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(cells -> new Listed(cells[0] / 1000, cells[1], cells[2]))
                .toList();
        for (String[] optimum : Files.readAllLines(Imported.shared("sizing/optima.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .toList()) {
            assertEquals(
                    Double.parseDouble(optimum[1]),
                    size(Imported.shared("sizing/" + optimum[0]), list, 10, false),
                    0.01);
            assertEquals(
                    1,
                    size(Imported.shared("sizing/" + optimum[0]), list, 10, true) / Double.parseDouble(optimum[3]),
                    1e-5);
        }
    }

    private static List<Listed> inches(double[] inches, double... prices) {
        return IntStream.range(0, inches.length)
                .mapToObj(index -> new Listed(inches[index] * 0.0254, 130, prices[index]))
                .toList();
    }

    @Test
    void theLoopedBenchmarksReachTheirBestKnownCosts() throws UserException, InputException {
        assertEquals(
                419_000,
                size(
                        Imported.shared("networks/TwoLoop/network.inp"),
                        inches(
                                new double[] {1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24},
                                2,
                                5,
                                8,
                                11,
                                16,
                                23,
                                32,
                                50,
                                60,
                                90,
                                130,
                                170,
                                300,
                                550),
                        30,
                        false),
                1e-6);
        assertEquals(
                6_081_151,
                size(
                        Imported.shared("networks/Hanoi/network.inp"),
                        inches(new double[] {12, 16, 20, 24, 30, 40}, 45.73, 70.40, 98.39, 129.33, 180.75, 278.28),
                        30,
                        false),
                60_811);
    }
}
