package org.ramal.report.cad.detail;

import java.util.List;
import java.util.Optional;

/**
 * A round tank, on its shaft or on the ground, in section and in plan.
 *
 * @param ground the elevation at its foot; NaN where it is unknown
 * @param inletLevel the elevation at which the design lets the water in; NaN where it sets none
 * @param control the assemblies that throttle or close its inlet
 */
record RoundTank(Scope tank, double ground, double inletLevel, Optional<Scope> box, List<Scope> control) {
    /** How far from the wall the inlet is drawn, in metres. */
    private static final double CLEAR = 0.35;

    void addTo(Detail detail, double height) {
        detail.sketch("section", 140, height, this::section);
        detail.sketch("plan", 110, 0.5 * height, this::plan);
    }

    private double outer() {
        return tank.get("D_e") / 2;
    }

    /** Where the foundation ends. */
    private double foot() {
        return tank.in("tank-foundation").map(base -> base.get("D_s") / 2).orElse(outer());
    }

    /** The middle of the box of the valves. */
    private double boxCentre() {
        return foot() + 0.7 + box.map(each -> each.get("C") / 2).orElse(0.5);
    }

    private void section(Sketch sketch) {
        double inner = tank.get("D") / 2;
        double floor = tank.get("h_f");
        double top = tank.get("H_t");
        sketch.datum(ground);
        sketch.ground(-foot() - 1.2, -outer(), 0);
        sketch.ground(outer(), foot() + 0.6, 0);
        structure(sketch, inner, floor, top);
        sketch.water(-inner, inner, floor, floor + tank.get("y_max"));
        sketch.line(Pens.WATER, -inner, floor + tank.get("y_min"), inner, floor + tank.get("y_min"));
        sketch.level(foot() + 0.4, 0, "ground");
        sketch.level(0.87 * inner, floor + tank.get("y_max"), "highest");
        sketch.level(0.87 * inner, floor + tank.get("y_min"), "lowest");
        if (floor > 0) {
            sketch.level(0.6 * inner, floor, "floor");
        }
        sketch.heights(0, floor, top);
        sketch.heights(0, top);
        sketch.heights(floor, floor + tank.get("y_max"));
        sketch.diameter(0, 2 * inner);
        sketch.widths(inner, outer());
        tank.in("tank-finishes").ifPresent(finishes -> access(sketch, finishes, floor, top));
        tank.in("tank-lightning")
                .filter(rod -> sketch.piece(rod, 0, top + 1.5, "lightning-rod"))
                .ifPresent(rod -> new Piping(sketch)
                        .outline(0, top + 1.5, 0, -sketch.paperX(1.4), 0, 2, 0, 0, -1, 1.5, 0, 0, 1, 1.5));
        pipes(sketch, inner, floor, top);
    }

    private void structure(Sketch sketch, double inner, double floor, double top) {
        double sunk = -tank.get("p_s");
        tank.in("tank-foundation")
                .filter(base -> sketch.piece(base, 0.9 * foot(), sunk - base.get("e_s") / 2, "structural-concrete"))
                .ifPresent(base -> {
                    sketch.cut(Hatch.CONCRETE, -foot(), sunk - base.get("e_s"), foot(), sunk);
                    sketch.heights(0, sunk, sunk - base.get("e_s"));
                    sketch.diameter(0, 2 * foot());
                });
        tank.in("tank-floor")
                .filter(slab -> sketch.piece(slab, 0.7 * inner, floor - slab.get("e_f") / 2, "structural-concrete"))
                .ifPresent(slab -> sketch.cut(Hatch.CONCRETE, -inner, floor - slab.get("e_f"), inner, floor));
        tank.in("tank-rings").ifPresent(rings -> {
            if (sketch.piece(rings, outer(), 0.4 * top, "tank-ring")) {
                sketch.cutBoth(Hatch.CONCRETE, inner, sunk, outer(), top);
                for (double joint = top - 0.5; joint > sunk && sketch.paperX(0.5) > 2; joint -= 0.5) {
                    sketch.line(Pens.SEEN, inner, joint, outer(), joint);
                    sketch.line(Pens.SEEN, -inner, joint, -outer(), joint);
                }
            }
            if (sketch.piece(rings, 0.2 * inner, top + 0.05, "tank-slab")) {
                sketch.cut(Hatch.CONCRETE, -outer(), top, outer(), top + 0.1);
                for (int brace = 1; brace < rings.get("n_l"); brace++) {
                    double y = floor * brace / rings.get("n_l");
                    sketch.cut(Hatch.CONCRETE, -inner, y - 0.1, inner, y);
                }
            }
        });
        tank.in("tank-cast")
                .filter(cast -> sketch.piece(cast, outer(), (floor + top) / 2, "structural-concrete"))
                .ifPresent(cast -> {
                    sketch.cutBoth(Hatch.CONCRETE, inner, floor, outer(), top);
                    sketch.cut(Hatch.CONCRETE, -outer(), top, outer(), top + cast.get("e_t"));
                    if (floor > 0) {
                        double side = cast.get("b_p");
                        sketch.cutBoth(Hatch.CONCRETE, outer() - side, sunk, outer(), floor);
                        double beams = Math.ceil(floor / 3);
                        for (int beam = 1; beam <= beams; beam++) {
                            sketch.box(
                                    Pens.SEEN,
                                    side - outer(),
                                    floor * beam / beams - side,
                                    outer() - side,
                                    floor * beam / beams);
                        }
                    }
                });
    }

    private void access(Sketch sketch, Scope finishes, double floor, double top) {
        double rail = outer() + 0.18;
        double rung = Math.max(0.3, sketch.metres(1.5));
        List<WorkUnit.Part> plain = finishes.own("ladder");
        boolean caged = sketch.piece(finishes, rail + 0.6, 0.55 * top, "caged-ladder");
        // The outer ladder is the one that passes the roof, and so the longer.
        if (caged
                || sketch.piece(
                        plain.stream().filter(part -> part.quantity() > top).findFirst(), rail, 0.55 * top)) {
            sketch.line(Pens.PIECE, rail, 0, rail, top + 1, outer(), top + 1);
            for (double y = 0.3; y < top + 1; y += rung) {
                sketch.line(Pens.SEEN, outer(), y, rail, y);
            }
        }
        for (double y = 2.2; caged && y < top + 1; y++) {
            sketch.box(Pens.SEEN, rail, y, rail + 0.6, Math.min(top + 1, y + 1));
        }
        double inside = 0.3 * tank.get("D");
        if (sketch.piece(
                plain.stream().filter(part -> part.quantity() <= top).findFirst(),
                inside + 0.15,
                0.5 * (floor + top))) {
            for (double y = floor; y < top; y += rung) {
                sketch.box(Pens.SEEN, inside - 0.15, y, inside + 0.15, Math.min(top, y + rung));
            }
        }
        if (sketch.piece(finishes, -0.7 * outer(), top + 1.1, "guard-rail")) {
            sketch.box(Pens.SEEN, -outer(), top + 0.6, outer(), top + 1.1);
            for (int post = -2; post <= 2; post++) {
                sketch.line(Pens.SEEN, post * outer() / 2, top + 0.1, post * outer() / 2, top + 1.1);
            }
        }
        if (sketch.piece(finishes, inside, top + 0.2, "hatch")) {
            sketch.box(Pens.CUT, inside - 0.35, top + 0.1, inside + 0.35, top + 0.2);
        }
        if (sketch.piece(finishes, -0.3 * outer(), top + 0.4, "tank-vent")) {
            new Piping(sketch)
                    .outline(-0.3 * outer(), top + 0.4, 0, -sketch.paperX(0.3), 0, 0, -1, 0, 0, 0.8, 1, 0, 0, 0);
        }
    }

    private void pipes(Sketch sketch, double inner, double floor, double top) {
        Piping pipes = new Piping(sketch);
        double far = -foot() - 1.2;
        double end = boxCentre() + sketch.metres(Piping.TAIL);
        box.ifPresent(each -> Buildings.boxSection(sketch, each, boxCentre(), -each.get("e_cx")));
        double designed = inletLevel - ground;
        boolean known = designed > floor && designed < top + 0.5;
        double entry = known ? designed : top - 0.15;
        tank.in("tank-inlet").ifPresent(run -> {
            pipes.run(
                    run,
                    far,
                    -0.35,
                    -outer() - CLEAR,
                    -0.35,
                    -outer() - CLEAR,
                    entry,
                    -0.75 * inner,
                    entry,
                    -0.75 * inner,
                    entry - 0.15);
            sketch.label(-outer() - CLEAR, 0.25 * entry, "inlet");
            if (known) {
                sketch.level(-outer() - CLEAR / 2, entry, "inlet");
            }
        });
        for (Scope each : control) {
            if (sketch.piece(each, -0.75 * inner, entry - 0.15, "level-valve")) {
                pipes.floatValve(-0.75 * inner, entry - 0.15);
            }
            if (sketch.piece(each, far + 0.4, -0.35, "orifice-plate")) {
                pipes.union(far + 0.4, -0.35, 0.1);
            }
        }
        tank.in("tank-overflow").ifPresent(run -> {
            double lip = floor + tank.get("y_max");
            pipes.run(run, -0.35 * inner, lip, -0.35 * inner, -0.7, far, -0.7);
            pipes.outline(-0.35 * inner, lip, -0.5, -1.2, -1.4, 0, 1.4, 0, 0.5, -1.2);
            sketch.label(-0.35 * inner, floor + 0.6 * tank.get("y_max"), "overflow");
        });
        tank.in("tank-outlet").ifPresent(run -> {
            pipes.run(run, 0.3 * inner, floor + tank.get("y_min"), 0.3 * inner, -0.4, end + 0.2, -0.4);
            sketch.label(end + 0.2, -0.4, "outlet");
        });
        tank.in("tank-drain").ifPresent(run -> {
            pipes.run(run, 0, floor, 0, -0.7, end - 0.2, -0.7);
            sketch.label(end - 0.2, -0.7, "drain");
        });
    }

    private void plan(Sketch sketch) {
        double inner = tank.get("D") / 2;
        double centre = boxCentre();
        sketch.circle(Pens.CUT, 0, 0, 2 * inner);
        sketch.circle(Pens.CUT, 0, 0, 2 * outer());
        sketch.circle(Pens.HIDDEN, 0, 0, 2 * foot());
        sketch.diameter(0, 2 * inner);
        sketch.diameter(0, 2 * outer());
        box.ifPresent(each -> {
            double length = each.get("C") / 2;
            double width = each.get("B") / 2;
            double wall = each.get("e_cx");
            sketch.box(Pens.CUT, centre - length, -width, centre + length, width);
            sketch.box(Pens.CUT, centre - length - wall, -width - wall, centre + length + wall, width + wall);
            sketch.widths(centre - length, centre + length);
            sketch.heights(-width, width);
        });
        tank.in("tank-pipes").ifPresent(all -> {
            lay(sketch, all, "inlet", all.get("n_e"), -0.75 * inner, -foot() - 0.8, 0.35);
            lay(sketch, all, "overflow", 1, -0.35 * inner, -foot() - 0.8, -0.45);
            // An outlet whose valve stands in the network has none here.
            Optional<Scope> open = all.in("tank-open-outlet");
            double valved = all.get("n_s") - open.map(each -> each.get("n_sr")).orElse(0.0);
            double end = centre + sketch.metres(Piping.TAIL);
            lay(sketch, all, "outlet", valved, 0.3 * inner, end, 0.15);
            open.ifPresent(
                    each -> lay(sketch, each, "outlet", each.get("n_sr"), 0.3 * inner, end, 0.15 + 0.2 * valved));
            lay(sketch, all, "drain", 1, 0, centre + sketch.metres(Piping.TAIL), -0.25);
        });
        tank.in("tank-finishes").ifPresent(finishes -> {
            double y = 0.55 * inner;
            if (sketch.piece(finishes, 0.35, y, "hatch")) {
                sketch.box(Pens.SEEN, -0.35, y - 0.35, 0.35, y + 0.35);
                sketch.box(Pens.SEEN, -0.35, -y - 0.35, 0.35, 0.35 - y);
            }
            if (sketch.piece(finishes, 0.2, outer() + 0.18, "caged-ladder", "ladder")) {
                sketch.box(Pens.PIECE, -0.2, outer(), 0.2, outer() + 0.18);
            }
        });
    }

    /** Like pipes lie side by side. */
    private static void lay(Sketch sketch, Scope all, String name, double count, double from, double to, double y) {
        all.in("tank-" + name).filter(run -> count > 0).ifPresent(run -> {
            for (int index = 0; index < count; index++) {
                new Piping(sketch).run(run, from, y + 0.2 * index, to, y + 0.2 * index);
            }
            sketch.label(to - Math.signum(to) * 0.1, y, name);
        });
    }
}
