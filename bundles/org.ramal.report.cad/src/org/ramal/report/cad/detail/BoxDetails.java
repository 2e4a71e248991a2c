package org.ramal.report.cad.detail;

import java.util.Optional;

/** What stands in boxes along the pipes: valves, air valves, washouts and hydrants. */
final class BoxDetails {
    private BoxDetails() {}

    static void add(Design design) {
        for (WorkUnit unit : design.all("valve-box")) {
            Detail detail = titled(design, unit);
            unit.scope().in("box").ifPresent(box -> {
                detail.sketch("section", 70, 50, sketch -> valveBox(sketch, box));
                detail.sketch("plan", 60, 36, sketch -> Buildings.boxPlan(sketch, box));
            });
        }
        design.all("reducing-valve-set")
                .forEach(unit ->
                        titled(design, unit).diagram("section", 25, sketch -> reducingSet(sketch, unit.scope())));
        for (WorkUnit unit : design.all("air-valve", "washout", "surge-valve", "hydrant-set")) {
            Detail detail = titled(design, unit);
            Scope scope = unit.scope();
            Optional<Scope> box = scope.in("box").or(() -> boxOf(design, unit));
            switch (unit.assembly) {
                case "washout" -> detail.sketch("plan", 85, 50, sketch -> washout(sketch, scope, box));
                case "hydrant-set" -> detail.diagram("section", 25, sketch -> hydrant(sketch, scope));
                default -> detail.sketch("section", 70, 60, sketch -> airValve(sketch, scope, box));
            }
            if (scope.in("box").isEmpty() && !design.all("valve-box").isEmpty()) {
                detail.note("box-apart");
            }
        }
    }

    static Detail titled(Design design, WorkUnit unit) {
        return design.of(unit, unit.assembly, unit.scope().get("DN"));
    }

    private static Optional<Scope> boxOf(Design design, WorkUnit unit) {
        return design.all("valve-box").stream()
                .map(WorkUnit::scope)
                .filter(box -> box.get("DN") == unit.scope().get("DN") && box.get("n_v") == 1)
                .findFirst()
                .flatMap(box -> box.in("box"));
    }

    /** The height of the pipe's axis, which lies under its cover. */
    private static double axis(Scope scope) {
        return -scope.get("r") - scope.bore("DN") / 2;
    }

    private static void valveBox(Sketch sketch, Scope box) {
        Piping pipes = new Piping(sketch);
        Buildings.buriedBox(sketch, box);
        double reach = box.get("C") / 2 + box.get("e_cx") + 0.25;
        pipes.pipe(box.bore("DN"), -reach, axis(box), reach, axis(box));
        sketch.heights(0, -box.get("r"));
        for (int index = 0; index < box.get("n_v"); index++) {
            pipes.valve(box.get("C") * ((index + 0.5) / box.get("n_v") - 0.5), axis(box), box.bore("DN"));
        }
        sketch.label(0, axis(box), "boxed");
    }

    private static void reducingSet(Sketch sketch, Scope set) {
        Piping pipes = new Piping(sketch);
        double bore = set.bore("DN");
        double step = 0.2 + 1.5 * bore;
        pipes.pipe(bore, -3 * step, 0, 3 * step, 0);
        pipes.valve(0, 0, bore);
        pipes.dial(0, bore + sketch.metres(4.5));
        sketch.label(0, bore + sketch.metres(4.5), "reducing-valve");
        for (int side : new int[] {-1, 1}) {
            if (sketch.piece(set, 2 * side * step, 0, "gate-valve")) {
                pipes.valve(2 * side * step, 0, bore);
            }
            if (sketch.piece(set, side * step, 0, "connection")) {
                pipes.union(side * step, 0, bore);
            }
        }
    }

    private static void airValve(Sketch sketch, Scope valve, Optional<Scope> box) {
        Piping pipes = new Piping(sketch);
        double bore = valve.bore("DN");
        double floor = box.map(each -> Buildings.buriedBox(sketch, each)).orElse(-1.0);
        double axis = valve.unit().isGiven("r") ? axis(valve) : floor + 0.2 + bore / 2;
        double reach = box.map(each -> each.get("C") / 2 + each.get("e_cx")).orElse(0.2) + 0.25;
        double crown = axis + bore / 2;
        double step = sketch.metres(4);
        pipes.pipe(bore, -reach, axis, reach, axis);
        pipes.pipe(0.03, 0, crown, 0, crown + 3 * step);
        if (sketch.piece(valve, 0, axis, "tee")) {
            pipes.fitting(0, axis, bore);
        }
        if (sketch.piece(valve, 0, crown + 0.8 * step, "connection")) {
            pipes.fitting(0, crown + 0.8 * step, 0.03);
        }
        if (sketch.piece(valve, 0, crown + 2 * step, "air-release-cock", "air-release-gate", "threaded-valve")) {
            pipes.cock(0, crown + 2 * step);
        }
        if (sketch.piece(
                valve, sketch.metres(2), crown + 3.7 * step, "air-release", "air-release-flanged", "surge-air-valve")) {
            pipes.airValve(0, crown + 3 * step);
        }
    }

    /** The outlet is broken, and dimensioned with its whole length. */
    private static void washout(Sketch sketch, Scope washout, Optional<Scope> box) {
        Piping pipes = new Piping(sketch);
        box.ifPresent(each -> Buildings.boxPlan(sketch, each));
        double half = box.map(each -> each.get("C") / 2 + each.get("e_cx")).orElse(0.4);
        double main = -half - 0.15 - washout.bore("DN");
        double branch = washout.bore("DN_d");
        double end = half + 0.6;
        pipes.pipe(washout.bore("DN"), main, -half, main, half);
        if (sketch.piece(washout, main, 0, "tee")) {
            pipes.fitting(main, 0, washout.bore("DN"));
        }
        if (sketch.piece(washout, 0, 0, "gate-valve")) {
            pipes.valve(0, 0, branch);
        }
        if (sketch.piece(washout, half + 0.15, 0, "washout-outlet")) {
            pipes.pipe(branch, main, 0, half + 0.3, 0);
            pipes.pipe(branch, half + 0.35, 0, end, 0);
            pipes.broken(half + 0.325, 0);
            sketch.width(main, end, sketch.number(washout.get("L_ds")));
        }
    }

    private static void hydrant(Sketch sketch, Scope set) {
        Piping pipes = new Piping(sketch);
        double bore = set.bore("DN");
        sketch.ground(-0.3, 1.7, 0);
        sketch.circle(Pens.PIPE, 0, -0.7, bore);
        pipes.pipe(0.1, bore / 2, -0.7, 1.3, -0.7, 1.3, 0);
        if (sketch.piece(set, bore / 2, -0.7, "tee")) {
            pipes.fitting(bore / 2 + 0.04, -0.7, 0.1);
        }
        if (sketch.piece(set, 0.35, -0.7, "reducer-pba")) {
            pipes.solid(0.35, -0.7, -1.5, -1.8, 1.5, -2.8, 1.5, 2.8, -1.5, 1.8);
        }
        pipes.valve(0.75, -0.7, 0.1);
        sketch.box(Pens.HIDDEN, 0.5, -0.85, 1, 0);
        pipes.outline(1.3, 0, -3, 0, -3, 20, 0, 23, 3, 20, 3, 0);
        sketch.box(Pens.PIECE, 1.1, 0.55, 1.5, 0.67);
        sketch.label(1.3, 0.3, "hydrant");
    }
}
