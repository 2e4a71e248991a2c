package org.ramal.report.cad.detail;

import org.ramal.model.Intake;
import org.ramal.model.graph.Measures;

/** The three kinds of intake. Heights are measured from the lowest water. */
final class IntakeDetails {
    private IntakeDetails() {}

    static void add(Design design) {
        for (Intake intake : design.elements(Intake.class)) {
            double lowest = Measures.orNaN(intake.getLowestLevel());
            design.at(intake, "intake-floating").ifPresent(unit -> {
                Detail detail = design.of(unit.unit(), "intake-floating");
                detail.sketch("section", 180, 90, sketch -> floatSection(sketch, unit, lowest));
                detail.sketch("plan", 180, 110, sketch -> floatPlan(sketch, unit));
                detail.note("bank");
            });
            design.at(intake, "intake-bank").ifPresent(unit -> {
                Detail detail = design.of(unit.unit(), "intake-bank");
                detail.sketch("section", 130, 130, sketch -> bankSection(sketch, unit, lowest));
                detail.sketch("plan", 90, 60, sketch -> bankPlan(sketch, unit));
            });
            design.at(intake, "intake-spring-box").ifPresent(unit -> {
                Detail detail = design.of(unit.unit(), "intake-spring-box");
                double highest = lowest + unit.get("ΔN");
                unit.in("spring-chamber")
                        .ifPresent(chamber ->
                                new BoxTank(chamber, highest, Measures.ground(intake) - highest).addTo(detail));
                Buildings.site(
                        detail,
                        unit,
                        85,
                        (sketch, site) -> unit.in("box").ifPresent(box -> {
                            sketch.cut(
                                    Hatch.MASONRY,
                                    -box.get("C") / 2,
                                    -box.get("B") / 2,
                                    box.get("C") / 2,
                                    box.get("B") / 2);
                            sketch.label(0, 0, "spring");
                        }));
            });
        }
    }

    private static void levels(Sketch sketch, Scope unit, double lowest, double from, double to) {
        sketch.datum(lowest);
        sketch.line(Pens.WATER, from, 0, to, 0);
        sketch.line(Pens.WATER, from, unit.get("ΔN"), to, unit.get("ΔN"));
        sketch.level(to - sketch.metres(3), 0, "lowest");
        sketch.level(to - sketch.metres(3), unit.get("ΔN"), "highest");
        sketch.heights(0, unit.get("ΔN"));
    }

    /** The bank is on the left, and the float lies at the lowest water. */
    private static void floatSection(Sketch sketch, Scope unit, double lowest) {
        Piping pipes = new Piping(sketch);
        double reach = unit.get("L_m");
        double range = unit.get("ΔN");
        double slope = unit.get("i_m");
        double shore = Math.min(reach, Math.max(0.01, range / Math.max(slope, 1e-6)));
        double bed = -Math.min(2, slope * (reach - shore));
        double lift = sketch.metres(1);
        sketch.line(Pens.CUT, -1, range + 0.5, 0, range, shore, 0, (shore + reach) / 2, bed);
        sketch.ground(-3, -1, range + 0.5);
        sketch.ground((shore + reach) / 2, reach + 4, bed);
        levels(sketch, unit, lowest, shore, reach + 4);
        sketch.line(Pens.WATER, 0, range, shore, range);
        if (sketch.piece(unit, reach - sketch.metres(6), 0, "intake-float")) {
            pipes.outline(reach, 0, -11, 1.5, 5, 1.5, 4, -1.2, -10, -1.2, -11, 1.5);
            pipes.pump(reach, sketch.metres(4.5));
        }
        if (sketch.piece(unit, shore / 2, range / 2 + lift, "intake-hose")) {
            pipes.pipe(unit.bore("DN_t"), 0, range + lift, shore, lift, reach - sketch.metres(11), lift);
        }
        if (sketch.piece(unit, reach, -sketch.metres(4), "intake-foot-valve")) {
            pipes.strainer(reach, -sketch.metres(1.2));
        }
        if (sketch.piece(unit, -2, range + 0.1, "plain-concrete")) {
            double side = Math.cbrt(unit.get("V_b"));
            sketch.cut(Hatch.CONCRETE, -2 - side / 2, range + 0.5 - side, -2 + side / 2, range + 0.5);
        }
        sketch.widths(0, reach);
    }

    private static void floatPlan(Sketch sketch, Scope unit) {
        Piping pipes = new Piping(sketch);
        double reach = unit.get("L_m");
        double spread = reach / 6;
        double half = Math.cbrt(unit.get("V_b")) / 2;
        sketch.line(Pens.WATER, 0, -spread - 1, 0, spread + 1);
        sketch.label(0, spread / 2, "shore");
        int floats = (int) Math.max(1, unit.get("n_b"));
        for (int index = 0; index < floats; index++) {
            double y = (index - (floats - 1) / 2.0) * 2;
            if (sketch.piece(unit, reach + 0.8, y, "intake-float")) {
                sketch.box(Pens.CUT, reach - 0.8, y - 0.8, reach + 0.8, y + 0.8);
            }
            if (sketch.piece(unit, 0.6 * reach, y, "intake-hose")) {
                pipes.pipe(unit.bore("DN_t"), 0, y, reach - 0.8, y);
            }
        }
        for (int side : new int[] {1, -1}) {
            if (sketch.piece(unit, -2, side * spread, "plain-concrete")) {
                sketch.cut(Hatch.CONCRETE, -2 - half, side * spread - half, -2 + half, side * spread + half);
            }
            double tie = side * (floats - 0.2);
            if (sketch.piece(unit, (reach - 2.8) / 2, (side * spread + tie) / 2, "mooring-cable")) {
                sketch.line(Pens.HIDDEN, -2, side * spread, reach - 0.8, tie);
            }
        }
        sketch.widths(0, reach);
    }

    /** The river is on the right. The floor lies 1 m under the lowest water, as the assembly's height has it. */
    private static void bankSection(Sketch sketch, Scope unit, double lowest) {
        Piping pipes = new Piping(sketch);
        double inner = unit.get("b_c") / 2;
        double wall = unit.get("e_c");
        double outer = inner + wall;
        double floor = -1;
        double top = floor + unit.get("H_c");
        if (sketch.piece(unit, inner / 2, top + wall / 2, "structural-concrete")) {
            sketch.cut(Hatch.CONCRETE, -outer, top, outer, top + wall);
            sketch.cut(Hatch.CONCRETE, -outer, floor - wall, outer, floor);
            sketch.cut(Hatch.CONCRETE, -outer, floor, -inner, top);
            sketch.cut(Hatch.CONCRETE, inner, -0.1, outer, top);
            sketch.cut(Hatch.CONCRETE, inner, floor, outer, -0.7);
        }
        sketch.ground(-outer - 1.2, -outer, top);
        sketch.fill(Hatch.WATER, -inner, floor, inner, 0);
        levels(sketch, unit, lowest, -inner, outer + 1.5);
        if (sketch.piece(unit, outer, -0.4, "intake-screen")) {
            sketch.cut(Hatch.GROUT, outer - wall / 2, -0.7, outer, -0.1);
        }
        if (sketch.piece(unit, outer + 0.7, floor, "riprap")) {
            sketch.cut(Hatch.GRAVEL, outer, floor - 0.15, outer + 1.5, floor + 0.15);
        }
        if (sketch.piece(unit, -0.2, top + wall + 0.05, "hatch")) {
            sketch.box(Pens.CUT, -0.35, top + wall, 0.35, top + wall + 0.05);
        }
        double exit = unit.is("n_b") ? top - 0.3 : -0.3;
        unit.in("pipework").ifPresent(run -> pipes.run(run, -inner / 2, -0.6, -inner / 2, exit, -outer - 1.2, exit));
        if (sketch.piece(unit, -inner / 2, -0.65, "intake-foot-valve")) {
            pipes.strainer(-inner / 2, -0.6);
        }
        sketch.heights(floor - wall, floor, top);
        sketch.widths(-inner, inner, outer);
    }

    private static void bankPlan(Sketch sketch, Scope unit) {
        double inner = unit.get("b_c") / 2;
        double outer = inner + unit.get("e_c");
        if (unit.has("structural-concrete")) {
            Buildings.walls(sketch, Hatch.CONCRETE, inner, inner, unit.get("e_c"));
        }
        if (sketch.piece(unit, outer + 0.05, 0, "intake-screen")) {
            sketch.cut(Hatch.GROUT, outer, -inner / 2, outer + 0.08, inner / 2);
        }
        int count = (int) Math.max(1, unit.get("n_b"));
        for (int index = 0; index < count; index++) {
            double y = inner * ((2 * index + 1.0) / count - 1);
            unit.in("pipework").ifPresent(run -> new Piping(sketch).run(run, -inner / 2, y, -outer - 1.2, y));
        }
        sketch.widths(-inner, inner, outer);
        sketch.heights(-inner, inner);
    }
}
