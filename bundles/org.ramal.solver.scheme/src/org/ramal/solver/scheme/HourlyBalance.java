package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Day;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** What enters and leaves a storage through the maximum day, and the volume that evens the two out. */
final class HourlyBalance {
    private static final int STEPS_AN_HOUR = 12;
    private static final int STEPS = 24 * STEPS_AN_HOUR;
    /** The m³ that one L/s brings in a step. */
    private static final double VOLUME = 3.6 / STEPS_AN_HOUR;

    private final SolverContext context;
    private final Flows flows;
    private final Day day;
    // In L/s, by step.
    private final double[] inflow = new double[STEPS];
    private final double[] outflow = new double[STEPS];
    /** The mean of what leaves behind float valves. It is steady by design, and follows the consumption when the tanks are full. */
    private double floating;

    HourlyBalance(SolverContext context, Flows flows, Day day, Storage storage) throws InputException {
        this.context = context;
        this.flows = flows;
        this.day = day;
        flows.consumption
                .of(storage)
                .ifPresent(use -> follow(outflow, use.maxDay().value()));
        for (Pump pump : storage.pumps()) {
            draw(pump, 1);
        }
        floating = flows.days(storage.gravityMains()).stream()
                .mapToDouble(Figure::value)
                .sum();
        if (storage.zone().isPresent()) {
            drawFrom(storage.zone().get(), 1);
        }
        for (Pump pump : storage.fillingPumps()) {
            fill(pump, 1);
        }
        for (Inlet inlet : storage.inlets()) {
            fill(inlet);
        }
    }

    private void drawFrom(Zone zone, double share) throws InputException {
        for (Pump booster : zone.boosters()) {
            draw(booster, share);
        }
        for (Inlet inlet : zone.inlets()) {
            floating += flows.day(inlet).value();
        }
    }

    private void draw(Pump pump, double share) throws InputException {
        if (!context.scheme().isDirect(pump)) {
            // An adopted flow above the need is drawn for fewer hours, from the start of the pump's own.
            double flow = flows.share(pump).flow().value();
            run(
                    outflow,
                    share * flow,
                    day.start(PumpParameters.hours(context, pump).value()),
                    24 * flows.day(pump).value() / flow);
            return;
        }
        Zone zone = context.scheme().zoneOf(pump).orElseThrow();
        double own = share * flows.drawn(pump).value() / flows.peak(zone).value();
        flows.consumption
                .of(zone)
                .ifPresent(use -> follow(outflow, own * use.maxDay().value()));
        drawFrom(zone, own);
    }

    private void fill(Inlet inlet) throws InputException {
        List<Pump> pumps = flows.mainOf(inlet).map(Main::pumps).orElse(List.of());
        double all = 0;
        for (Pump pump : pumps) {
            all += flows.share(pump).flow().value();
        }
        for (Pump pump : pumps) {
            fill(pump, flows.flow(inlet).value() / all);
        }
        if (pumps.isEmpty()) {
            run(inflow, flows.day(inlet).value(), 0, 24);
        }
    }

    private void fill(Pump pump, double share) throws InputException {
        double hours = PumpParameters.hours(context, pump).value();
        double loss = PumpParameters.supplyLoss(context, pump, flows.day(pump)).value() / 100;
        run(inflow, share * flows.share(pump).flow().value() / (1 + loss), day.start(hours), hours);
    }

    private void follow(double[] steps, double mean) {
        for (int step = 0; step < STEPS; step++) {
            steps[step] += mean * day.factors()[step / STEPS_AN_HOUR];
        }
    }

    private static void run(double[] steps, double flow, double start, double hours) {
        double from = start * STEPS_AN_HOUR;
        double to = from + Math.min(24, hours) * STEPS_AN_HOUR;
        for (int step = (int) from; step < to; step++) {
            steps[step % STEPS] += flow * (Math.min(to, step + 1) - Math.max(from, step));
        }
    }

    /** In L/s. */
    double peakInflow() {
        return Arrays.stream(inflow).max().orElseThrow();
    }

    /** In L/s. */
    double peakOutflow() {
        return Arrays.stream(leaving(true)).max().orElseThrow();
    }

    private double[] leaving(boolean following) {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> outflow[step] + floating * (following ? day.factors()[step / STEPS_AN_HOUR] : 1))
                .toArray();
    }

    /** How far below full the storage stands after each step of a day that follows a like one. Too small an inflow has its own finding. */
    private double[] deficits(double[] leaving) {
        double scale =
                Math.max(1, Arrays.stream(leaving).sum() / Arrays.stream(inflow).sum());
        double[] deficits = new double[STEPS];
        double deficit = 0;
        for (int step = 0; step < 2 * STEPS; step++) {
            deficit = Math.max(0, deficit + VOLUME * (leaving[step % STEPS] - scale * inflow[step % STEPS]));
            deficits[step % STEPS] = deficit;
        }
        return deficits;
    }

    private double swing(boolean following) {
        return Arrays.stream(deficits(leaving(following))).max().orElseThrow();
    }

    /** In m³, for a storage that something fills. */
    double swing() {
        return Math.max(swing(false), swing(true));
    }

    /** The hours of the worse of the two ways in which float valves may draw. */
    Table table() {
        double[] leaving = leaving(swing(true) > swing(false));
        double[] deficits = deficits(leaving);
        Rows rows = new Rows(MESSAGES, "balance.hours", 24, String::valueOf);
        return rows.table(List.of(
                rows.names("hour", hour -> hour + "–" + (hour + 1)),
                rows.numbers(
                                "inflow_m3",
                                Unit.CUBIC_METRE,
                                hour -> VOLUME * ofHour(inflow, hour).sum())
                        .summed(),
                rows.numbers(
                                "outflow_m3",
                                Unit.CUBIC_METRE,
                                hour -> VOLUME * ofHour(leaving, hour).sum())
                        .summed(),
                rows.numbers(
                        "deficit_m3",
                        Unit.CUBIC_METRE,
                        hour -> ofHour(deficits, hour).max().orElseThrow())));
    }

    private static DoubleStream ofHour(double[] steps, int hour) {
        return Arrays.stream(steps, hour * STEPS_AN_HOUR, (hour + 1) * STEPS_AN_HOUR);
    }
}
