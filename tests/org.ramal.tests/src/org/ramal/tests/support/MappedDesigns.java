package org.ramal.tests.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;

/** Seeded designs with coordinates, houses, and every suggested valve adopted. */
public final class MappedDesigns {
    private static final double EAST = 513_000;
    private static final double NORTH = 9_240_000;
    private static final double BLOCK = 85;

    private MappedDesigns() {}

    /** A supply scheme whose pipes fan out from its first node, each as long on the ground as it was typed. */
    public static WaterSystem scheme(long seed) {
        WaterSystem system = RandomSchemes.of(seed).system();
        Random random = new Random(seed);
        Set<Node> placed = new HashSet<>();
        for (Node node : system.getNodes()) {
            if (!placed.contains(node)) {
                spread(
                        system,
                        place(node, EAST, NORTH + 300 * placed.size()),
                        random.nextDouble(2 * Math.PI),
                        placed,
                        random);
            }
        }
        return finished(system);
    }

    private static Node place(Node node, double x, double y) {
        node.setX(x);
        node.setY(y);
        return node;
    }

    private static void spread(WaterSystem system, Node from, double heading, Set<Node> placed, Random random) {
        placed.add(from);
        int branch = 0;
        for (Link link : system.getLinks()) {
            Node next = link.getFrom() == from ? link.getTo() : link.getFrom();
            if ((link.getFrom() == from || link.getTo() == from) && !placed.contains(next)) {
                branch++;
                int aside = branch / 2 * (branch % 2 == 0 ? 1 : -1);
                double angle = heading + 1.2 * aside + random.nextDouble(-0.3, 0.3);
                double length = link instanceof Pipe pipe ? Measures.length(pipe) : 0;
                spread(
                        system,
                        place(next, from.getX() + length * Math.cos(angle), from.getY() + length * Math.sin(angle)),
                        angle,
                        placed,
                        random);
            }
        }
    }

    /** Streets that grow at random over a turned and shaken grid of blocks, on rolling ground, with hydrants and a reducing valve. */
    public static WaterSystem town(long seed, int pipes) {
        WaterSystem system = Fixtures.system("cagece", "demand.population=" + 6 * pipes);
        Random random = new Random(seed);
        double turn = random.nextDouble(Math.PI);
        List<List<Integer>> cells = new ArrayList<>(List.of(List.of(0, 0)));
        Map<List<Integer>, Node> nodes =
                new HashMap<>(Map.of(cells.get(0), place(Fixtures.tapping(system, "PT", 100, 35), EAST, NORTH)));
        while (cells.size() <= pipes) {
            List<Integer> cell =
                    cells.get(Math.max(0, cells.size() - 1 - (int) Math.abs(random.nextGaussian() * cells.size() / 3)));
            int step = random.nextBoolean() ? 1 : -1;
            List<Integer> next = random.nextBoolean()
                    ? List.of(cell.get(0) + step, cell.get(1))
                    : List.of(cell.get(0), cell.get(1) + step);
            if (!nodes.containsKey(next)) {
                double along = BLOCK * (next.get(0) + random.nextDouble(-0.15, 0.15));
                double across = BLOCK * (next.get(1) + random.nextDouble(-0.15, 0.15));
                int number = cells.size();
                Node node = Fixtures.add(
                        system,
                        number % 23 == 0 ? Fixtures.MAKE.createHydrant() : Fixtures.MAKE.createJunction(),
                        "N" + number,
                        Math.rint(10_000 + 500 * Math.sin(along / 130) * Math.cos(across / 170)) / 100);
                place(
                        node,
                        EAST + along * Math.cos(turn) - across * Math.sin(turn),
                        NORTH + along * Math.sin(turn) + across * Math.cos(turn));
                street(system, nodes.get(cell), node, number, random);
                nodes.put(next, node);
                cells.add(next);
            }
        }
        return finished(system);
    }

    private static void street(WaterSystem system, Node from, Node to, int number, Random random) {
        Node start = from;
        if (number == 9) {
            start = place(Fixtures.junction(system, "NV", from.getGround()), from.getX(), from.getY());
            Valve valve = Fixtures.join(system, Fixtures.MAKE.createValve(), "V1", from, start);
            valve.setKind(ValveKind.PRESSURE_REDUCING);
            valve.setSetting(25.0);
        }
        Pipe pipe = Fixtures.join(system, Fixtures.MAKE.createPipe(), "T" + number, start, to);
        House house = Fixtures.MAKE.createHouse();
        double share = random.nextDouble(0.2, 0.8);
        double dx = to.getX() - from.getX();
        double dy = to.getY() - from.getY();
        house.setId("C" + number);
        house.setX(from.getX() + share * dx - 0.1 * dy);
        house.setY(from.getY() + share * dy + 0.1 * dx);
        house.setPipe(pipe);
        system.getHouses().add(house);
    }

    private static WaterSystem finished(WaterSystem system) {
        Fixtures.project(system).setCrs("EPSG:31984");
        return Fixtures.set(system, "materials.undecided=adopt", "materials.waste_pct=0");
    }
}
