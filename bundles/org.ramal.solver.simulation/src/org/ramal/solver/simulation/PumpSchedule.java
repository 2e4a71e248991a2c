package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.Options.MESSAGES;

import java.util.List;
import org.ramal.model.Condition;
import org.ramal.model.LinkState;
import org.ramal.model.LinkStatus;
import org.ramal.model.Pump;
import org.ramal.model.Relation;
import org.ramal.model.Reservoir;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Day;

/** Gives a simulated pump the controls that run it for a design's daily hours. */
record PumpSchedule(AsBuilt target, Pump pump, Day day) {
    private static final long DAY = 86_400;
    /** A level switch stops the pump this share of the useful depth under the top, and starts it at twice that. */
    private static final double BAND = 0.01;

    /** For a pump with no reservoir after it. */
    void runAlways() {
        target.schedules().add(MESSAGES.text("day.direct", Fields.name(pump)));
    }

    private long start(double seconds) {
        return Math.round(3600 * day.start(seconds / 3600));
    }

    private long stop(double seconds) {
        return (start(seconds) + (long) Math.ceil(seconds - 1e-6)) % DAY;
    }

    private void describe(double seconds) {
        target.schedules()
                .add(
                        seconds < DAY
                                ? MESSAGES.text(
                                        "day.pump",
                                        Fields.name(pump),
                                        Simulation.clock(start(seconds)),
                                        Simulation.clock(stop(seconds)))
                                : MESSAGES.text("day.always", Fields.name(pump)));
    }

    /** For a main whose inlets shut while their tanks are full, which stops its pumps too. */
    void runByClock(double seconds) {
        describe(seconds);
        if (seconds < DAY) {
            long start = start(seconds);
            long stop = stop(seconds);
            pump.setStatus(start == 0 || stop > 0 && stop < start ? LinkStatus.OPEN : LinkStatus.CLOSED);
            add(LinkState.OPEN, null, List.of(Switching.clock(Relation.EQUAL, start, false)));
            add(LinkState.CLOSED, null, List.of(Switching.clock(Relation.EQUAL, stop, false)));
        }
    }

    /** For a pump that fills tanks through a zone. It would go on into the houses against a full tank, so a switch stops it. */
    void runByLevels(double seconds, List<Reservoir> tanks) {
        describe(seconds);
        pump.setStatus(LinkStatus.CLOSED);
        if (seconds < DAY) {
            long start = start(seconds);
            long stop = stop(seconds);
            add(
                    LinkState.CLOSED,
                    3.0,
                    List.of(
                            Switching.clock(Relation.BELOW, start, false),
                            Switching.clock(Relation.AT_LEAST, stop, start < stop)));
        }
        add(
                LinkState.CLOSED,
                2.0,
                tanks.stream()
                        .map(tank -> level(tank, Relation.ABOVE, BAND, false))
                        .toList());
        add(
                LinkState.OPEN,
                1.0,
                tanks.stream()
                        .map(tank -> level(tank, Relation.BELOW, 2 * BAND, tank != tanks.get(0)))
                        .toList());
    }

    private static Condition level(Reservoir tank, Relation relation, double underTop, boolean alternative) {
        return Switching.level(
                tank, relation, tank.getMaxDepth() - underTop * (tank.getMaxDepth() - tank.getMinDepth()), alternative);
    }

    private void add(LinkState state, Double priority, List<Condition> conditions) {
        new Switching(target.system, pump).add(state, priority, conditions);
    }
}
