package org.ramal.tests.support;

import static org.ramal.tests.support.Fixtures.MAKE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;

/** Makes the elements of a random scheme, with their ids, and books each street's demand in the ledger. */
final class SchemeParts {
    final WaterSystem system;
    final WaterLedger ledger;
    /** Whether the demand is spread by length, and no lots are typed. */
    final boolean byLength;

    private final Random random;
    private final Map<String, Integer> counts = new HashMap<>();

    SchemeParts(Random random, boolean byLength) {
        this.random = random;
        this.byLength = byLength;
        int perCapita = 100 + 10 * random.nextInt(6);
        system = Fixtures.system("cagece", "treatment.chlorinator=tablets", "demand.per_capita_lpd=" + perCapita);
        ledger = new WaterLedger(perCapita);
    }

    /** With both ends. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    private String id(String prefix) {
        return prefix + counts.merge(prefix, 1, Integer::sum);
    }

    Junction junction(double ground) {
        return Fixtures.junction(system, id("J"), ground);
    }

    Well well(double ground) {
        Well well = Fixtures.add(system, MAKE.createWell(), id("P"), ground);
        well.setDepth(80.0);
        well.setStaticLevel(8.0);
        well.setDynamicLevel((double) between(15, 30));
        return well;
    }

    TappingPoint tapping(double ground, double pressure) {
        return Fixtures.tapping(system, id("UT"), ground, pressure);
    }

    /** @param shaft null for an automatic one */
    Reservoir reservoir(double ground, Double shaft) {
        Reservoir reservoir = Fixtures.add(system, MAKE.createReservoir(), id("R"), ground);
        reservoir.setShaft(shaft);
        return reservoir;
    }

    BreakPressureTank breakPressureTank(double ground) {
        BreakPressureTank tank = Fixtures.add(system, MAKE.createBreakPressureTank(), id("CQ"), ground);
        tank.setWaterHeight(1.0);
        return tank;
    }

    /** With a new junction as its outlet. */
    Pump pump(Node from) {
        Pump pump = Fixtures.join(system, MAKE.createPump(), id("B"), from, junction(from.getGround()));
        if (from instanceof Well) {
            pump.setDepth(40.0);
        }
        return pump;
    }

    private Pipe pipe(String prefix, Node from, Node to, double length) {
        boolean reversed = oneIn(4);
        return Fixtures.pipe(system, id(prefix), reversed ? to : from, reversed ? from : to, length, null);
    }

    /** A pipe that supplies nobody. Where lots are typed that goes without saying, so only some are marked. */
    void main(Node from, Node to, double length) {
        pipe("AD", from, to, length).setTransit(byLength || oneIn(2));
    }

    void street(Node from, Node to, double length, WaterLedger.Account zone) {
        int lots = between(4, 24);
        pipe("T", from, to, length).setLots(byLength ? 0 : lots);
        zone.weight += byLength ? length : lots;
        ledger.houses += lots;
    }

    /** Streets from a node, forking at the first junction, which is the highest; some villages have a loop. */
    List<Junction> village(Node entry, double highest, int fall, WaterLedger.Account zone) {
        List<Junction> nodes = new ArrayList<>();
        for (int at = 0, count = between(3, 6); at < count; at++) {
            Junction node = Fixtures.junction(system, id("N"), at == 0 ? highest : highest - between(1, fall));
            Node from = at == 0 ? entry : nodes.get(at < 3 ? 0 : between(1, at - 1));
            street(from, node, between(80, 260), zone);
            nodes.add(node);
        }
        if (oneIn(4)) {
            street(nodes.get(1), nodes.get(2), between(100, 260), zone);
        }
        // Nothing more is joined here: without lots, only a dead end tells a village from a branched main.
        street(nodes.get(0), Fixtures.junction(system, id("N"), highest - between(1, fall)), between(60, 150), zone);
        return nodes;
    }
}
