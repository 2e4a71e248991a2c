package org.ramal.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.WaterLedger.Account;
import org.ramal.text.UserException;

/** Seeded supply schemes that mix all the layouts, on levels at which a good engineer could design them. */
public final class RandomSchemes {
    /** What a scheme may have. */
    public enum Layout {
        SEVERAL_WELLS,
        SMALL_YIELD,
        ADOPTED_FLOW,
        TAPPING_BY_GRAVITY,
        TAPPING_BY_PUMP,
        DIRECT_PUMPING,
        FAR_END_RESERVOIR,
        HOUSES_ON_RISING_MAIN,
        HOUSES_ON_GRAVITY_MAIN,
        BRANCHED_MAIN,
        INLINE_BOOSTER,
        CISTERN,
        TWINS_BY_TIE,
        TWINS_BY_OUTLET,
        GRAVITY_FROM_RESERVOIR,
        GRAVITY_FROM_NETWORK,
        BREAK_PRESSURE_TANK,
        PUMP_FROM_RESERVOIR,
        SUCTION_PIPE,
        BOOSTER_TO_ZONE,
        BOOSTER_TO_RESERVOIR,
        OWN_HOURS,
        DEMAND_BY_LENGTH
    }

    /** A system in a project of its own, with what its water must come to. */
    public record Sample(WaterSystem system, WaterLedger ledger, Set<Layout> layouts) {}

    /** A reservoir with its zone. */
    private record Village(Reservoir reservoir, List<Junction> nodes, Account account) {
        double ground() {
            return reservoir.getGround();
        }
    }

    /** Where a main ends, and the zone that its water is for. */
    private record Destination(Reservoir inlet, Account account) {}

    private static final double GROUND = 300;
    private static final int ALL_DAY = 24;

    private final SchemeParts parts;
    private final int systemHours;
    private final Set<Layout> layouts = EnumSet.noneOf(Layout.class);
    private final List<Village> villages = new ArrayList<>();
    /** Sizes that follow from the demand, which is known only when the last street is laid. */
    private final List<Runnable> sizings = new ArrayList<>();

    /** How many zones the scheme may have, which a main must heed before it branches. */
    private final int mostZones;

    private RandomSchemes(long seed, int mostZones) {
        this.mostZones = mostZones;
        // The first numbers of Random are alike for seeds that are near.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        parts = new SchemeParts(random, chosen(Layout.DEMAND_BY_LENGTH, random.nextInt(4) == 0));
        systemHours = parts.between(6, 22);
        Fixtures.set(parts.system, "pumping.hours=" + systemHours);
    }

    public static Sample of(long seed) {
        RandomSchemes scheme = new RandomSchemes(seed, Integer.MAX_VALUE);
        scheme.addSource();
        for (int more = scheme.parts.between(0, 3); more > 0 && !scheme.villages.isEmpty(); more--) {
            scheme.extend(scheme.villages.get(scheme.parts.between(0, scheme.villages.size() - 1)));
        }
        return scheme.finish();
    }

    /** One well field and one trunk main, whose branches each lead to a village and to a few more after it. */
    public static Sample ofZones(int count) {
        RandomSchemes scheme = new RandomSchemes(count, count);
        SchemeParts parts = scheme.parts;
        List<Account> served = new ArrayList<>();
        Node trunk = scheme.wells(GROUND - 15, served, scheme.systemHours);
        while (parts.ledger.zones() < count) {
            Junction fork = parts.junction(GROUND - parts.between(8, 12));
            parts.main(trunk, fork, parts.between(150, 300));
            trunk = fork;
            served.add(scheme.branch(fork, GROUND + parts.between(-4, 4), scheme.systemHours));
            for (int more = 0; more < 3 && parts.ledger.zones() < count; more++) {
                scheme.extend(scheme.villages.get(scheme.villages.size() - 1));
            }
        }
        return scheme.finish();
    }

    /** Writes a scheme for a closer look. The arguments are a seed, or {@code zones=N}, and the file. */
    public static void main(String[] arguments) throws UserException {
        Sample sample = arguments[0].startsWith("zones=")
                ? ofZones(Integer.parseInt(arguments[0].substring("zones=".length())))
                : of(Long.parseLong(arguments[0]));
        ProjectFiles.save(Fixtures.project(EpanetProof.withEpanetsFormula(sample.system())), Path.of(arguments[1]));
        System.out.println(sample.layouts());
    }

    private Sample finish() {
        if (parts.byLength) {
            Fixtures.set(parts.system, "demand.houses=" + parts.ledger.houses);
        }
        sizings.forEach(Runnable::run);
        return new Sample(parts.system, parts.ledger, layouts);
    }

    private boolean chosen(Layout layout, boolean wanted) {
        if (wanted) {
            layouts.add(layout);
        }
        return wanted;
    }

    private boolean sometimes(Layout layout, int oneIn) {
        return chosen(layout, parts.oneIn(oneIn));
    }

    /** Only typed lots tell a main with houses from one without. */
    private boolean sometimesHoused(Layout layout, int oneIn) {
        return !parts.byLength && sometimes(layout, oneIn);
    }

    private boolean hasRoomFor(int zones) {
        return parts.ledger.zones() + zones <= mostZones;
    }

    private void addSource() {
        List<Account> served = new ArrayList<>();
        if (sometimes(Layout.DIRECT_PUMPING, 16)) {
            Well well = parts.well(GROUND);
            Account zone = pumpedZone(well, GROUND + parts.between(2, 10));
            sizings.add(() -> well.setSafeYield(2 * zone.maxHour() / 1000));
        } else if (sometimes(Layout.TAPPING_BY_GRAVITY, 6)) {
            Node point = parts.tapping(GROUND + parts.between(15, 25), parts.between(15, 20));
            Account zone = parts.ledger.open();
            zone.feeds.add(point.getId());
            fall(point, zone, GROUND);
        } else if (sometimes(Layout.TAPPING_BY_PUMP, 8)) {
            Pump pump = parts.pump(parts.tapping(GROUND - parts.between(20, 30), parts.between(10, 15)));
            rise(pump.getTo(), GROUND, served, fillingPump(pump, served));
        } else {
            int hours = hours();
            Node header = wells(GROUND - parts.between(12, 18), served, hours);
            if (sometimes(Layout.FAR_END_RESERVOIR, 7)) {
                served.add(farEnd(header, hours));
            } else if (sometimesHoused(Layout.HOUSES_ON_RISING_MAIN, 6)) {
                served.add(housedRisingMain(header, hours));
            } else {
                rise(header, GROUND, served, hours);
            }
        }
    }

    private int hours() {
        return sometimes(Layout.OWN_HOURS, 4) ? parts.between(6, 22) : systemHours;
    }

    private static DoubleSupplier flowFor(List<Account> served, int hours) {
        return () -> served.stream().mapToDouble(Account::all).sum() * ALL_DAY / hours;
    }

    private void run(Pump pump, DoubleSupplier flow, int hours) {
        if (hours != systemHours) {
            pump.setHours((double) hours);
        }
        parts.ledger.expect(pump.getId(), flow, hours);
    }

    /** Gives its hours. */
    private int fillingPump(Pump pump, List<Account> served) {
        int hours = hours();
        run(pump, flowFor(served, hours), hours);
        return hours;
    }

    /** One to three wells, and the junction at which their water meets. The first may give less than an equal share. */
    private Node wells(double ground, List<Account> served, int hours) {
        int count = sometimes(Layout.SEVERAL_WELLS, 3) ? parts.between(2, 3) : 1;
        boolean weak = count > 1 && sometimes(Layout.SMALL_YIELD, 3);
        boolean adopted = count > 1 && !weak && sometimes(Layout.ADOPTED_FLOW, 2);
        double firstShare = (weak || adopted ? 0.6 : 1) / count;
        DoubleSupplier total = flowFor(served, hours);
        List<Node> outlets = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            boolean first = at == 0;
            double share = first ? firstShare : (1 - firstShare) / (count - 1);
            DoubleSupplier flow = () -> share * total.getAsDouble();
            Well well = parts.well(ground - parts.between(0, 3));
            Pump pump = parts.pump(well);
            run(pump, flow, hours);
            sizings.add(() -> {
                well.setSafeYield((first && weak ? flow.getAsDouble() : 1.5 * total.getAsDouble()) / 1000);
                pump.setFlow(first && adopted ? Double.valueOf(flow.getAsDouble() / 1000) : null);
            });
            outlets.add(pump.getTo());
        }
        if (count == 1) {
            return outlets.get(0);
        }
        Junction header = parts.junction(ground + 1);
        outlets.forEach(outlet -> parts.main(outlet, header, parts.between(60, 300)));
        return header;
    }

    /** A rising main to one reservoir or several, whose zones it adds to those served. */
    private void rise(Node start, double ground, List<Account> served, int hours) {
        Node from = start;
        if (sometimes(Layout.INLINE_BOOSTER, 8)) {
            Junction halfway = parts.junction((start.getGround() + ground) / 2);
            parts.main(start, halfway, parts.between(300, 900));
            Pump booster = parts.pump(halfway);
            run(booster, flowFor(served, hours), hours);
            from = booster.getTo();
        }
        int branches = hasRoomFor(3) && sometimes(Layout.BRANCHED_MAIN, 4) ? parts.between(2, 3) : 1;
        for (int branch = 0; branch < branches; branch++) {
            if (branch < branches - 1) {
                Junction fork = parts.junction((from.getGround() + ground - 4) / 2);
                parts.main(from, fork, parts.between(200, 700));
                from = fork;
            }
            served.add(branch(from, ground + parts.between(-3, 4), hours));
        }
    }

    private Account branch(Node from, double ground, int hours) {
        Destination destination = destination(ground, hours);
        parts.main(from, destination.inlet(), parts.between(250, 1200));
        return destination.account();
    }

    private Account farEnd(Node start, int hours) {
        Account zone = parts.ledger.open();
        List<Junction> nodes = parts.village(start, GROUND - parts.between(6, 8), 10, zone);
        Reservoir reservoir = reservoir(GROUND, shaft(), zone, hours);
        parts.main(nodes.get(nodes.size() - 1), reservoir, parts.between(100, 400));
        villages.add(new Village(reservoir, nodes, zone));
        return zone;
    }

    private Account housedRisingMain(Node start, int hours) {
        Village village = village(GROUND, hours);
        Junction halfway = parts.junction(GROUND - parts.between(7, 11));
        parts.street(start, halfway, parts.between(300, 700), village.account());
        parts.main(halfway, village.reservoir(), parts.between(150, 400));
        return village.account();
    }

    /** A gravity main to a village, or to two. Houses along it belong to the zone that it leaves. */
    private void fall(Node start, Account feeder, double ground) {
        Node from = start;
        double below = ground;
        if (sometimes(Layout.BREAK_PRESSURE_TANK, 6)) {
            from = parts.breakPressureTank(ground + 3);
            parts.main(start, from, parts.between(300, 800));
            below -= parts.between(25, 30);
        } else if (sometimesHoused(Layout.HOUSES_ON_GRAVITY_MAIN, 5)) {
            from = parts.junction(ground + 8);
            parts.street(start, from, parts.between(200, 500), feeder);
        } else if (hasRoomFor(2) && sometimes(Layout.BRANCHED_MAIN, 6)) {
            from = parts.junction(ground + 6);
            parts.main(start, from, parts.between(200, 700));
            feeder.passedOn.add(branch(from, ground - parts.between(0, 4), ALL_DAY));
        }
        feeder.passedOn.add(branch(from, below, ALL_DAY));
    }

    /** A village, before which a ground reservoir and a pump may stand. */
    private Destination destination(double ground, int hours) {
        if (!sometimes(Layout.CISTERN, 10)) {
            Village village = village(ground, hours);
            return new Destination(village.reservoir(), village.account());
        }
        Reservoir cistern = parts.reservoir(ground, 0.0);
        Pump pump = parts.pump(cistern);
        List<Account> served = new ArrayList<>();
        Village village = village(ground, fillingPump(pump, served));
        served.add(village.account());
        parts.main(pump.getTo(), village.reservoir(), parts.between(20, 40));
        village.account().cisterns.add(cistern.getId());
        fitDiameter(cistern, village.account());
        return new Destination(cistern, village.account());
    }

    private Double shaft() {
        return parts.oneIn(2) ? null : Double.valueOf(parts.between(10, 12));
    }

    private Reservoir reservoir(double ground, Double shaft, Account zone, int hours) {
        Reservoir reservoir = parts.reservoir(ground, shaft);
        zone.feeds.add(reservoir.getId());
        zone.inflowHours = hours;
        fitDiameter(reservoir, zone);
        return reservoir;
    }

    /** Wide enough for half of what passes in a day to stand 3.5 m deep. */
    private void fitDiameter(Reservoir reservoir, Account zone) {
        sizings.add(() -> {
            double area = zone.dailyVolume() / 2 / zone.feeds.size() / 3.5;
            reservoir.setDiameter(Math.ceil(2 * Math.sqrt(4 * area / Math.PI)) / 2);
        });
    }

    /** A reservoir or twins, with streets from 5 to 20 m below their ground. */
    private Village village(double ground, int hours) {
        Account zone = parts.ledger.open();
        Double shaft = shaft();
        Reservoir reservoir = reservoir(ground, shaft, zone, hours);
        Node outlet = reservoir;
        if (sometimes(Layout.TWINS_BY_TIE, 12)) {
            outlet = reservoir(ground, shaft, zone, hours);
            parts.main(reservoir, outlet, parts.between(5, 12));
        } else if (sometimes(Layout.TWINS_BY_OUTLET, 12)) {
            outlet = parts.junction(ground - 5);
            parts.main(reservoir, outlet, 30);
            parts.main(reservoir(ground, shaft, zone, hours), outlet, 30);
        }
        Village village = new Village(reservoir, parts.village(outlet, ground - parts.between(5, 8), 12, zone), zone);
        villages.add(village);
        return village;
    }

    private Account pumpedZone(Node from, double highest) {
        Pump pump = parts.pump(from);
        Account zone = parts.ledger.open();
        zone.feeds.add(pump.getId());
        parts.village(pump.getTo(), highest, 6, zone);
        parts.ledger.expect(pump.getId(), zone::maxHour, ALL_DAY);
        return zone;
    }

    /** Supplies one more place from a village. */
    private void extend(Village village) {
        Account zone = village.account();
        Junction node = village.nodes().get(parts.between(0, village.nodes().size() - 1));
        if (sometimes(Layout.BOOSTER_TO_ZONE, 5)) {
            zone.boosted.add(pumpedZone(village.nodes().get(0), village.ground() + parts.between(8, 14)));
        } else if (sometimes(Layout.BOOSTER_TO_RESERVOIR, 4)) {
            lift(node, village);
        } else if (sometimes(Layout.GRAVITY_FROM_NETWORK, 3)) {
            double ground = Math.min(village.ground() - 25, node.getGround() - 18) - parts.between(0, 4);
            zone.passedOn.add(branch(node, ground, ALL_DAY));
        } else if (sometimes(Layout.GRAVITY_FROM_RESERVOIR, 2)) {
            fall(village.reservoir(), zone, village.ground() - parts.between(25, 30));
        } else if (sometimes(Layout.SUCTION_PIPE, 3)) {
            Junction suction = parts.junction(village.ground());
            parts.main(village.reservoir(), suction, parts.between(8, 25));
            lift(suction, village);
        } else {
            layouts.add(Layout.PUMP_FROM_RESERVOIR);
            lift(village.reservoir(), village);
        }
    }

    private void lift(Node from, Village village) {
        Pump pump = parts.pump(from);
        List<Account> served = new ArrayList<>();
        rise(pump.getTo(), village.ground() + parts.between(18, 30), served, fillingPump(pump, served));
        village.account().passedOn.addAll(served);
    }
}
