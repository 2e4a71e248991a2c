package org.ramal.report.cad.detail;

/** Tie-ins to live mains, and house connections. */
final class ConnectionDetails {
    private ConnectionDetails() {}

    static void add(Design design) {
        design.all("tie-in")
                .forEach(unit ->
                        BoxDetails.titled(design, unit).diagram("plan", 25, sketch -> tieIn(sketch, unit.scope())));
        for (WorkUnit unit : design.all("house-connection")) {
            Detail detail = BoxDetails.titled(design, unit);
            detail.sketch("section", 92, 60, sketch -> house(sketch, unit.scope()));
            detail.note("service-trench", detail.fixed(unit.scope().get("b_r"), 2));
        }
    }

    private static void tieIn(Sketch sketch, Scope tie) {
        Piping pipes = new Piping(sketch);
        double bore = tie.bore("DN");
        double cut = 0.35 + bore;
        pipes.pipe(bore, -cut, 0, cut, 0);
        pipes.pipe(bore, 0, bore / 2, 0, cut + 0.2);
        for (int side : new int[] {-1, 1}) {
            sketch.box(Pens.HIDDEN, side * cut, -bore / 2, side * (cut + 0.5), bore / 2);
            if (sketch.piece(tie, side * cut, 0, "coupling")) {
                pipes.fitting(side * cut, 0, bore);
            }
        }
        if (!tie.is("n_t")) {
            sketch.label(0, 0, "node-piece");
        } else if (sketch.piece(tie, 0, 0, "tee")) {
            pipes.fitting(0, 0, bore);
        }
        sketch.label(cut + 0.4, 0, "existing");
        sketch.label(0, cut + 0.1, "new-pipe");
    }

    /** The service pipe is broken, and dimensioned with its whole length. */
    private static void house(Sketch sketch, Scope house) {
        Piping pipes = new Piping(sketch);
        double bore = house.bore("DN");
        double floor = -house.get("h_r");
        double stand = 1.2;
        sketch.ground(-0.25, stand + 0.75, 0);
        sketch.circle(Pens.PIPE, 0, floor - 0.2 - bore / 2, bore);
        if (sketch.piece(house, bore / 2, floor - 0.2 - bore / 2, "saddle")) {
            sketch.circle(Pens.CUT, 0, floor - 0.2 - bore / 2, bore + 0.03);
        }
        if (sketch.piece(house, 0.85, floor, "service-pipe")) {
            pipes.pipe(0.02, 0, floor - 0.2, 0, floor, 0.57, floor);
            pipes.pipe(0.02, 0.63, floor, stand, floor, stand, -0.08);
            pipes.broken(0.6, floor);
            sketch.width(0, stand, sketch.number(house.get("L_r")));
        }
        if (sketch.piece(house, stand, -0.1, "service-adapter")) {
            pipes.fitting(0, floor - 0.15, 0.03);
            pipes.fitting(stand, -0.1, 0.03);
        }
        if (sketch.piece(house, stand + 0.55, 0.15, "meter-stand")) {
            pipes.pipe(0.025, stand, -0.08, stand, 0.3, stand + 0.55, 0.3, stand + 0.55, -0.1);
            pipes.valve(stand + 0.13, 0.3, 0.02);
        }
        if (sketch.piece(house, stand + 0.35, 0.3, "meter")) {
            pipes.dial(stand + 0.35, 0.3);
        }
        sketch.heights(0, floor);
    }
}
