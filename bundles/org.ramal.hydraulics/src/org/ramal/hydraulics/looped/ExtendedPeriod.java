package org.ramal.hydraulics.looped;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ramal.hydraulics.looped.PipeNetwork.Order;
import org.ramal.hydraulics.looped.PipeNetwork.State;

/**
 * Takes a network through time: a solution, then the tanks filling at its flows until the next thing happens. Call
 * {@link #solve} and {@link #advance} in turn. It changes the network and the timeline's tanks.
 */
public final class ExtendedPeriod {
    private final PipeNetwork network;
    private final Timeline timeline;
    private final GradientSolver solver;
    private final Map<Integer, Tank> tanks = new HashMap<>();
    private double[] outflows;
    private long time;

    public ExtendedPeriod(PipeNetwork network, Timeline timeline) {
        this.network = network;
        this.timeline = timeline;
        for (Tank tank : timeline.tanks) {
            tanks.put(tank.node, tank);
            tank.showIn(network);
        }
        solver = new GradientSolver(network);
    }

    public GradientSolver solver() {
        return solver;
    }

    public long time() {
        return time;
    }

    /** Solves the present moment, after its patterns and controls have acted. */
    public void solve(double accuracy) throws Unbalanced {
        Arrays.fill(network.demand, 0);
        long period = (time + timeline.patternStart) / timeline.patternStep;
        timeline.demands.forEach(demand -> network.demand[demand.index()] += value(demand, period));
        timeline.heads.forEach(head -> network.fixedHead[head.index()] = value(head, period));
        for (Timeline.Patterned pump : timeline.speeds) {
            double speed = value(pump, period);
            network.carryOut(new Order(pump.index(), speed > 0 ? State.OPEN : State.CLOSED, speed));
        }
        for (Record control : timeline.controls) {
            if (control instanceof Timeline.Timer timer && secondsTo(timer) == 0) {
                network.carryOut(timer.order());
            } else if (control instanceof Timeline.LevelSwitch level && isReached(level)) {
                network.carryOut(level.order());
            }
        }
        solver.solve(accuracy);
    }

    private static double value(Timeline.Patterned patterned, long period) {
        double[] factors = patterned.factors();
        return factors.length == 0 ? patterned.base() : patterned.base() * factors[(int) (period % factors.length)];
    }

    private long secondsTo(Timeline.Timer timer) {
        return timer.daily()
                ? Math.floorMod(timer.seconds() - time - timeline.startClock, RuleBook.DAY)
                : timer.seconds() - time;
    }

    /** A level within a second's flow counts as reached, since the step to it was rounded. */
    private boolean isReached(Timeline.LevelSwitch level) {
        Tank tank = tanks.get(level.node());
        int sign = level.above() ? 1 : -1;
        if (tank == null) {
            return sign * (network.fixedHead[level.node()] - level.head()) >= 0;
        }
        return sign * (tank.volume() - tank.volumeAt(level.head()))
                >= (outflows == null ? 0 : -Math.abs(outflows[level.node()]));
    }

    /** Moves on to the next moment, and says whether there is one. The network's fixed heads are then the tanks' new ones. */
    public boolean advance() {
        if (time >= timeline.duration) {
            return false;
        }
        outflows = solver.outflows();
        long end = time + longestStep();
        RuleBook rules = new RuleBook(network, timeline, solver, tanks, outflows);
        for (boolean changed = false; time < end && !changed; ) {
            long since = time;
            time = timeline.rules.isEmpty() ? end : Math.min(end, (time / timeline.ruleStep + 1) * timeline.ruleStep);
            for (Tank tank : timeline.tanks) {
                tank.fill(outflows[tank.node], time - since);
                tank.showIn(network);
            }
            changed = rules.act(since, time);
        }
        return true;
    }

    private long longestStep() {
        long step = Math.min(timeline.hydraulicStep, timeline.duration - time);
        step = Math.min(step, timeline.patternStep - (time + timeline.patternStart) % timeline.patternStep);
        step = Math.min(step, timeline.reportStep - time % timeline.reportStep);
        for (Tank tank : timeline.tanks) {
            step = sooner(step, tank.secondsToEvent(outflows[tank.node]));
        }
        for (Record control : timeline.controls) {
            if (control instanceof Timeline.Timer timer && network.wouldChange(timer.order())) {
                step = sooner(step, secondsTo(timer));
            } else if (control instanceof Timeline.LevelSwitch level
                    && tanks.containsKey(level.node())
                    && network.wouldChange(level.order())) {
                Tank tank = tanks.get(level.node());
                double inflow = outflows[level.node()];
                if (inflow > 0 == level.above()) {
                    step = sooner(step, (tank.volumeAt(level.head()) - tank.volume()) / inflow);
                }
            }
        }
        return step;
    }

    private static long sooner(long step, double seconds) {
        return seconds >= 0.5 && seconds < step ? Math.round(seconds) : step;
    }
}
