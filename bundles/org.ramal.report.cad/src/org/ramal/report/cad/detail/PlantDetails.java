package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.graph.Measures;

/** A treatment plant: its units in the order of the flow, a filter, its house, its site and its wash tank. */
final class PlantDetails {
    private static final String[] FILTERS = {"filter-upflow", "filter-single-layer", "filter-double-layer"};

    /** Between two bases, in metres. */
    private static final double AISLE = 0.8;

    /** A round unit on its base, and the part that it is. */
    private record Vessel(Scope scope, String part, String label) {}

    private PlantDetails() {}

    static void add(Design design) {
        for (TreatmentPlant plant : design.elements(TreatmentPlant.class)) {
            design.at(plant, "plant").ifPresent(unit -> plant(design, plant, unit));
            design.at(plant, "wash-tank", "wash-tower").ifPresent(unit -> {
                Detail detail = design.of(unit.unit(), "wash-tank");
                unit.in("tank")
                        .ifPresent(tank -> new RoundTank(
                                        tank, Measures.ground(plant), Double.NaN, Optional.empty(), List.of())
                                .addTo(detail, 130));
            });
        }
    }

    private static void plant(Design design, TreatmentPlant plant, Scope unit) {
        Detail detail = design.of(plant, "plant", "plant", "wash-pump", "coagulant-dosing", "contact-tank");
        design.allAt(plant, FILTERS).forEach(filter -> detail.list(filter, filter.count));
        detail.sketch("layout", 170, 130, sketch -> layout(sketch, design, plant, unit));
        design.at(plant, FILTERS)
                .flatMap(filter -> filter.in("filter-downflow"))
                .ifPresent(filter -> detail.sketch("filter", 70, 80, sketch -> filter(sketch, filter)));
        unit.in("shelter").ifPresent(house -> Buildings.shelter(detail, house));
        Buildings.site(detail, unit, 85, (sketch, site) -> {
            unit.in("shelter")
                    .ifPresent(house ->
                            Buildings.footprint(sketch, house, -site.get("C") / 4, -site.get("B") / 4, "plant-house"));
            double left = 1 - site.get("C") / 2;
            for (Vessel vessel : vessels(design, plant, unit)) {
                sketch.circle(
                        Pens.CUT,
                        left + vessel.scope().get("D") / 2,
                        site.get("B") / 5,
                        vessel.scope().get("D"));
                left += vessel.scope().get("D") + 1;
            }
        });
        detail.note("plant");
    }

    private static List<Vessel> vessels(Design design, TreatmentPlant plant, Scope unit) {
        List<Vessel> row = new ArrayList<>();
        unit.in("plant-head-chamber")
                .ifPresent(chamber -> row.add(new Vessel(chamber, "head-chamber", "head-chamber")));
        design.at(plant, FILTERS)
                .ifPresent(filter -> row.addAll(Collections.nCopies(
                        (int) filter.unit().count,
                        filter.in("filter-downflow")
                                .map(down -> new Vessel(down, "downflow-filter", "filter"))
                                .orElse(new Vessel(filter, "upflow-filter", "filter")))));
        design.at(plant, "contact-tank")
                .ifPresent(tank -> row.addAll(
                        Collections.nCopies((int) tank.get("n_k"), new Vessel(tank, "contact-vessel", "contact"))));
        row.removeIf(vessel -> !vessel.scope().has(vessel.part()));
        return row;
    }

    /** Raw water runs above the row and filtered water below it, so that the filters work in parallel. */
    private static void layout(Sketch sketch, Design design, TreatmentPlant plant, Scope unit) {
        Piping pipes = new Piping(sketch);
        List<Vessel> row = vessels(design, plant, unit);
        double lane = row.stream()
                                .mapToDouble(vessel -> vessel.scope().get("D"))
                                .max()
                                .orElse(0)
                        / 2
                + 0.7;
        Optional<Scope> run = unit.in("pipework").filter(each -> each.has(Piping.PIPES));
        double bore = run.map(each -> each.bore("DN_t")).orElse(0.0);
        double left = 0;
        List<Double> raw = new ArrayList<>();
        List<Double> filtered = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (Vessel vessel : row) {
            double diameter = vessel.scope().get("D");
            Optional<Scope> plinth = vessel.scope().in("plinth");
            double side = plinth.map(base -> base.get("b_b")).orElse(diameter);
            double centre = left + side / 2;
            sketch.circle(Pens.CUT, centre, 0, diameter);
            sketch.piece(vessel.scope(), centre, 0, vessel.part());
            if (plinth.isPresent()) {
                sketch.box(Pens.SEEN, left, -side / 2, left + side, side / 2);
            }
            if (named.add(vessel.label())) {
                sketch.label(centre, -diameter / 4, vessel.label());
                sketch.diameter(centre, diameter);
                sketch.widths(left, left + side);
            }
            if (run.isPresent() && !"contact".equals(vessel.label())) {
                pipes.pipe(bore, centre, lane, centre, diameter / 2);
                raw.add(centre);
            }
            if (run.isPresent() && !"head-chamber".equals(vessel.label())) {
                pipes.pipe(bore, centre, -lane, centre, -diameter / 2);
                filtered.add(centre);
            }
            left += side + AISLE;
        }
        if (!raw.isEmpty() && !filtered.isEmpty()) {
            pipes.run(run.get(), Collections.max(raw), lane, -1, lane);
            pipes.pipe(bore, filtered.get(0), -lane, Collections.max(filtered), -lane);
            sketch.label(-1, lane, "raw-water");
        }
        double back = -lane - 0.8;
        design.at(plant, "wash-pump")
                .filter(pump -> sketch.piece(pump, 1, back, "wash-pump-set"))
                .ifPresent(pump -> pipes.pump(1, back));
        design.at(plant, "coagulant-dosing")
                .filter(kit -> sketch.piece(kit, 0, lane + 1, "coagulant-kit"))
                .ifPresent(kit -> {
                    sketch.circle(Pens.PIECE, 0, lane + 1, 0.6);
                    sketch.line(Pens.HIDDEN, 0, lane + 0.7, 0, lane);
                });
    }

    /** Only the layers are the design's. The height of the shell is the maker's. */
    private static void filter(Sketch sketch, Scope filter) {
        double radius = filter.get("D") / 2;
        double level = 0;
        String[] parts = {"filter-gravel", "filter-sand", "filter-anthracite"};
        String[] symbols = {"h_pd", "h_ar", "h_an"};
        Hatch[] hatches = {Hatch.GRAVEL, Hatch.SAND, Hatch.GROUT};
        for (int layer = 0; layer < parts.length; layer++) {
            double top = filter.has(parts[layer]) ? level + filter.get(symbols[layer]) : level;
            if (sketch.piece(filter, radius / 2, (level + top) / 2, parts[layer])) {
                sketch.cut(hatches[layer], -radius, level, radius, top);
                sketch.heights(level, top);
            }
            level = top;
        }
        if (sketch.piece(filter, radius, level + 0.4, "downflow-filter")) {
            sketch.line(Pens.CUT, -radius, level + 0.8, -radius, 0, radius, 0, radius, level + 0.8);
            sketch.water(-radius, radius, level, level + 0.6);
        }
        filter.in("plinth")
                .filter(base -> sketch.piece(base, radius, -base.get("e_b") / 2, "structural-concrete"))
                .ifPresent(base -> {
                    sketch.cut(Hatch.CONCRETE, -base.get("b_b") / 2, -base.get("e_b"), base.get("b_b") / 2, 0);
                    sketch.heights(-base.get("e_b"), 0);
                });
        sketch.diameter(0, 2 * radius);
    }
}
