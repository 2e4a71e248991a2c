package org.ramal.report.cad.detail;

/**
 * A masonry box that holds water: a break-pressure tank, or the chamber of a spring.
 *
 * @param surface the elevation of its highest water; NaN where it is unknown
 * @param ground the height of the ground over that water; NaN where it is unknown
 */
record BoxTank(Scope chamber, double surface, double ground) {
    void addTo(Detail detail) {
        chamber.in("box").ifPresent(box -> {
            detail.sketch("section", 135, 100, sketch -> section(sketch, box));
            detail.sketch("plan", 135, 80, sketch -> plan(sketch, box));
        });
    }

    private void section(Sketch sketch, Scope box) {
        Piping pipes = new Piping(sketch);
        double inner = box.get("C") / 2;
        double wall = box.get("e_cx");
        double far = inner + wall + 0.75;
        double top = box.get("H");
        double water = chamber.get("y_max");
        sketch.datum(surface - water);
        Buildings.boxSection(sketch, box, 0, top);
        sketch.water(-inner, inner, 0, water);
        sketch.heights(0, water);
        sketch.level(0.3 * inner, water, "highest");
        sketch.level(0.3 * inner, 0, "floor");
        // Ground that lies far from the box tells nothing of how deep it is set.
        if (water + ground > -1 && water + ground < top + 1) {
            sketch.ground(-far, -inner - wall, water + ground);
            sketch.ground(inner + wall, far, water + ground);
            sketch.level(far - 0.1, water + ground, "ground");
        }
        if (sketch.piece(chamber, -0.2, top + wall + 0.04, "hatch")) {
            sketch.box(Pens.CUT, -0.35, top + wall, 0.35, top + wall + 0.04);
        }
        if (sketch.piece(chamber, -inner - wall - 0.25, 0.8 * top, "gravel-bed")) {
            sketch.cut(Hatch.GRAVEL, -inner - wall - 0.5, 0, -inner - wall, top);
        }
        double entry = (top + water) / 2;
        chamber.in("break-pressure-inlet").ifPresent(run -> {
            double riser = -inner - wall - 0.15;
            pipes.run(run, -0.6 * inner, water, -0.6 * inner, entry, riser, entry, riser, 0.15, -far, 0.15);
            sketch.label(riser, entry / 2, "inlet");
        });
        chamber.unit()
                .scope()
                .in("float-valve")
                .filter(valve -> sketch.piece(valve, -0.6 * inner, water + 0.05, "level-valve"))
                .ifPresent(valve -> pipes.floatValve(-0.6 * inner, water + 0.05));
        leaving(sketch, "overflow", 0.7 * inner, water, 0.7 * inner, 0.8 * water, far, 0.8 * water);
        leaving(sketch, "outlet", 0.7 * inner, 0.1, 0.7 * inner, 0.25, far, 0.25);
        leaving(sketch, "drain", 0, 0, 0, -wall - 0.15, far, -wall - 0.15);
    }

    private void plan(Sketch sketch, Scope box) {
        double inner = box.get("C") / 2;
        double far = inner + box.get("e_cx") + 0.75;
        double side = box.get("B") / 3;
        Buildings.boxPlan(sketch, box);
        chamber.in("break-pressure-inlet").ifPresent(run -> new Piping(sketch).run(run, -0.6 * inner, 0, -far, 0));
        leaving(sketch, "overflow", 0.7 * inner, side, far, side);
        leaving(sketch, "outlet", 0.7 * inner, 0, far, 0);
        leaving(sketch, "drain", 0, -side, far, -side);
    }

    private void leaving(Sketch sketch, String name, double... axis) {
        chamber.in("tank-" + name).ifPresent(run -> {
            new Piping(sketch).run(run, axis);
            sketch.label(axis[axis.length - 2], axis[axis.length - 1], name);
        });
    }
}
