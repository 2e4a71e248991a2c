package org.ramal.report.cad.detail;

import java.util.List;
import java.util.Optional;

/** A pump's header, piece by piece, in the order in which the water meets them. The lengths between them are schematic. */
record HeaderSketches(Scope header, Optional<Scope> pump, Optional<Scope> vessel) {
    /** From one piece to the next, and from one pump to the next, in drawn metres. */
    private static final double STEP = 0.3;

    private static final double BAY = 0.6;

    void elevation(Sketch sketch) {
        Piping pipes = new Piping(sketch);
        double level = header.get("h_b");
        double bore = header.bore("DN_b");
        double start = header.is("k_p") ? -0.15 : 0.22;
        double end = (vessel.isPresent() ? 10.5 : 8.5) * STEP;
        if (header.is("k_p")) {
            sketch.label(0, start, "from-well");
        } else {
            surfacePump(sketch, start);
        }
        if (header.in("pump-discharge")
                .filter(run -> sketch.piece(run, 3.5 * STEP, level, Piping.PIPES))
                .isPresent()) {
            pipes.pipe(bore, 0, start, 0, level, end, level, end, -0.35, end + 0.3, -0.35);
        }
        if (header.in("pump-discharge")
                .filter(run -> sketch.piece(run, end, level, Piping.BENDS))
                .isPresent()) {
            pipes.fitting(0, level, bore);
            pipes.fitting(end, level, bore);
            pipes.fitting(end, -0.35, bore);
        }
        branch(sketch, level);
        instruments(sketch, level, bore);
        vessel.ifPresent(each -> vessel(sketch, each, 9.3 * STEP, level));
        sketch.ground(-0.7, end + 0.3, 0);
        sketch.label(end + 0.3, -0.35, "to-main");
        sketch.heights(0, level);
    }

    /** What each pump has of its own. */
    private void branch(Sketch sketch, double y) {
        Piping pipes = new Piping(sketch);
        double bore = header.bore("DN_b");
        if (sketch.piece(header, 0.8 * STEP, y, "steel-union")) {
            pipes.union(0.8 * STEP, y, bore);
        }
        if (sketch.piece(header, 1.7 * STEP, y, Piping.CHECKS)) {
            pipes.check(1.7 * STEP, y, bore);
        }
        if (header.in("pump-discharge")
                .filter(run -> sketch.piece(run, 2.8 * STEP, y, Piping.VALVES))
                .isPresent()) {
            pipes.valve(2.8 * STEP, y, bore);
        }
    }

    private void instruments(Sketch sketch, double level, double bore) {
        Piping pipes = new Piping(sketch);
        double top = level + bore / 2 + 0.3;
        // The header has two sizes of this valve: the drain's comes first, and then the cocks'.
        List<WorkUnit.Part> valves = header.own("threaded-valve");
        Optional<WorkUnit.Part> drain =
                valves.stream().filter(part -> part.quantity() == 1).findFirst();
        Optional<WorkUnit.Part> cocks =
                valves.stream().filter(part -> part.quantity() > 1).findFirst();
        for (int place = 4; place <= 5; place++) {
            double x = place * STEP;
            if (sketch.piece(header, x + 0.03, top + 0.05, place == 4 ? "pressure-gauge" : "header-air-valve")) {
                pipes.outline(x, level, 0, 0, 0, sketch.paperX(top - level));
                if (place == 4) {
                    pipes.dial(x, top + sketch.metres(2.6));
                } else {
                    pipes.airValve(x, top);
                }
            }
            if (sketch.piece(cocks, x, top - 0.15)) {
                pipes.cock(x, top - 0.15);
            }
        }
        for (int place = 6; place >= 4; place--) {
            if (sketch.piece(header, place * STEP, level, Piping.TEES)) {
                pipes.fitting(place * STEP, level, bore);
            }
        }
        if (sketch.piece(drain, 6 * STEP, 0.45 * level)) {
            pipes.pipe(0.03, 6 * STEP, level, 6 * STEP, 0.15 * level);
            pipes.cock(6 * STEP, 0.45 * level);
        }
        if (header.has("steel-union")) {
            pipes.union(6.6 * STEP, level, bore);
        }
        if (sketch.piece(header, 7.3 * STEP, level, "bulk-meter")) {
            pipes.fitting(7.3 * STEP, level, bore + 0.02);
            pipes.dial(7.3 * STEP, level + bore / 2 + sketch.metres(3.5));
        }
        if (sketch.piece(header, 8 * STEP, top, "relief-valve")) {
            pipes.pipe(0.03, 8 * STEP, level, 8 * STEP, top);
            pipes.cock(8 * STEP, top);
        }
    }

    private void surfacePump(Sketch sketch, double axis) {
        Piping pipes = new Piping(sketch);
        if (pump.isEmpty() || sketch.piece(pump.get(), -sketch.metres(7), axis, "pump-centrifugal")) {
            pipes.pump(0, axis);
        }
        header.in("pump-base")
                .filter(base -> sketch.piece(base, -0.15, 0.05, "plain-concrete"))
                .ifPresent(base -> sketch.cut(Hatch.CONCRETE, -0.3, 0, 0.15, axis - sketch.metres(3)));
    }

    private static void vessel(Sketch sketch, Scope vessel, double x, double level) {
        Piping pipes = new Piping(sketch);
        double bore = vessel.bore("DN_v");
        double foot = level + 0.55;
        if (sketch.piece(vessel, x, level, "steel-tee")) {
            pipes.fitting(x, level, bore);
        }
        if (sketch.piece(vessel, x, foot - 0.04, "steel-pipe")) {
            pipes.pipe(0.04, x, level, x, foot);
        }
        if (sketch.piece(vessel, x, level + 0.18, "threaded-valve")) {
            pipes.cock(x, level + 0.18);
        }
        if (sketch.piece(vessel, x, level + 0.36, "threaded-check-valve")) {
            pipes.solid(x, level + 0.36, 0, -1.6, -1.6, 1.6, 1.6, 1.6);
        }
        if (sketch.piece(vessel, x + sketch.metres(4), level + 0.38, "vessel-orifice")) {
            pipes.outline(x, level + 0.36, 0, -3, 4, -3, 4, 0, 3, 0, 5, 0, 4, 0, 4, 3, 0, 3);
        }
        if (sketch.piece(vessel, x, foot + sketch.metres(10), "surge-vessel")) {
            pipes.outline(x, foot, -2, 0, 2, 0, 4, 2, 4, 12, 2, 14, -2, 14, -4, 12, -4, 2, -2, 0);
        }
    }

    /** Each installed pump, from its suction to the common pipe. */
    void plan(Sketch sketch) {
        Piping pipes = new Piping(sketch);
        double bore = header.bore("DN_b");
        double joint = 4 * STEP;
        int installed = (int) header.get("n_i");
        Optional<Scope> run = header.in("pump-discharge").filter(each -> each.has(Piping.PIPES));
        for (int index = 0; index < installed; index++) {
            double y = index * BAY;
            double turn = index == 0 ? joint + 2 * STEP : joint;
            run.ifPresent(each -> pipes.pipe(bore, 0, y, turn, y));
            branch(sketch, y);
            if (installed > 1
                    && (index < installed - 1
                            ? sketch.piece(header, joint, y, Piping.TEES)
                            : run.isPresent() && sketch.piece(run.get(), joint, y, Piping.BENDS))) {
                pipes.fitting(joint, y, bore);
            }
            if (pump.isEmpty() || sketch.piece(pump.get(), -sketch.metres(7), y, "pump-centrifugal")) {
                pipes.pump(0, y);
            }
            header.in("pump-suction").ifPresent(suction -> {
                pipes.run(suction, 0, y - 0.06, 0, y - BAY / 2, -0.9, y - BAY / 2);
                if (sketch.piece(suction, -0.9, y - BAY / 2, "intake-foot-valve")) {
                    pipes.strainer(-0.9, y - BAY / 2);
                }
            });
        }
        if (installed > 1 && run.isPresent()) {
            pipes.pipe(bore, joint, 0, joint, (installed - 1) * BAY);
        }
        sketch.label(joint + 2 * STEP, 0, "to-instruments");
    }
}
