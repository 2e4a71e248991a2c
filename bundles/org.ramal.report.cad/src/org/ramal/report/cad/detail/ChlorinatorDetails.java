package org.ramal.report.cad.detail;

/** Tablet feeders and dosing kits, each in its shelter where it has one. */
final class ChlorinatorDetails {
    private ChlorinatorDetails() {}

    static void add(Design design) {
        for (WorkUnit unit : design.all("chlorinator", "dosing-pump")) {
            Detail detail = design.of(unit, unit.assembly);
            Scope dosing = unit.scope();
            detail.diagram("dosing", 25, sketch -> diagram(sketch, dosing));
            dosing.in("shelter").ifPresent(shelter -> {
                detail.sketch("shelter-plan", 120, 60, sketch -> {
                    Buildings.shelterPlan(sketch, shelter);
                    double bay = shelter.get("C") / dosing.get("n_k");
                    for (int index = 0; index < dosing.get("n_k"); index++) {
                        double x = (index + 0.5) * bay - shelter.get("C") / 2;
                        if (sketch.piece(dosing, x, shelter.get("B") / 6, "tablet-feeder", "chlorine-kit")) {
                            sketch.circle(Pens.PIECE, x, shelter.get("B") / 6, 0.3 * shelter.get("B"));
                        }
                    }
                });
                detail.sketch("shelter-section", 120, 70, sketch -> Buildings.shelterSection(sketch, shelter));
            });
        }
    }

    /** One feeder or kit. The list counts those that stand in parallel. */
    private static void diagram(Sketch sketch, Scope dosing) {
        Piping pipes = new Piping(sketch);
        pipes.pipe(0.06, -0.8, 0, 0.8, 0);
        sketch.label(0.8, 0, "treated-pipe");
        if (sketch.piece(dosing, 0.6, 0.2, "dosing-line")) {
            if ("chlorinator".equals(dosing.path())) {
                pipes.pipe(0.025, -0.6, 0.03, -0.6, 0.4, -0.12, 0.4);
                pipes.pipe(0.025, 0.12, 0.4, 0.6, 0.4, 0.6, 0.03);
            } else {
                pipes.pipe(0.025, -0.1, 0.35, -0.1, 0.95, 0.6, 0.95, 0.6, 0.03);
            }
        }
        if (sketch.piece(dosing, 0.37, 0.4, "threaded-valve")) {
            pipes.valve(-0.37, 0.4, 0.025);
            pipes.valve(0.37, 0.4, 0.025);
        }
        if (sketch.piece(dosing, -0.12, 0.75, "tablet-feeder")) {
            sketch.box(Pens.CUT, -0.12, 0.3, 0.12, 0.85);
            sketch.box(Pens.CUT, -0.15, 0.85, 0.15, 0.9);
        }
        if (sketch.piece(dosing, 0.04, 0.6, "chlorine-tablets")) {
            sketch.cut(Hatch.GRAVEL, -0.08, 0.45, 0.08, 0.75);
        }
        if (sketch.piece(dosing, -0.4, 0.7, "chlorine-kit")) {
            sketch.box(Pens.CUT, -0.4, 0.25, 0.1, 0.8);
            sketch.water(-0.4, 0.1, 0.25, 0.7);
            pipes.pump(0.4, 0.95);
        }
    }
}
