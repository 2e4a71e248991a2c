package org.ramal.report.cad.detail;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Well;

/** Wells, pumping stations, and the houses and sites of pumps. */
final class PumpDetails {
    private PumpDetails() {}

    static void add(Design design) {
        Set<Node> drawn = new HashSet<>();
        for (Pump pump : design.elements(Pump.class)) {
            design.at(pump, "header").ifPresent(header -> station(design, pump, header, drawn.add(pump.getFrom())));
            design.at(pump, "pump-site")
                    .filter(site -> site.unit().links.indexOf(pump.getId()) == 0)
                    .ifPresent(site -> site(design, pump, site));
        }
        for (Well well : design.elements(Well.class)) {
            design.at(well, "well")
                    .filter(lining -> !drawn.contains(well))
                    .ifPresent(lining -> well(
                            design.of(well, "well", "well"),
                            new WellSection(well, Optional.of(lining), Optional.empty(), Optional.empty())));
        }
    }

    private static void well(Detail detail, WellSection section) {
        detail.sketch("well", 100, 162, section::draw);
        detail.note(section.lining().isPresent() ? "well" : "well-unknown");
    }

    /** @param first whether no other pump has drawn its well */
    private static void station(Design design, Pump pump, Scope header, boolean first) {
        Detail detail = design.of(pump, pump.getFrom() instanceof Well ? "well-pump" : "station");
        Optional<Scope> set = design.at(pump, "pump");
        if (pump.getFrom() instanceof Well well) {
            Optional<Scope> lining = design.at(well, "well");
            lining.filter(each -> first).ifPresent(each -> detail.list(each.unit(), 1));
            detail.places.replaceAll(place -> place + " (" + well.getId() + ")");
            well(detail, new WellSection(well, lining, Optional.of(header), set));
        }
        design.allAt(pump, "pump", "header", "pump-panel", "surge-protection")
                .forEach(unit -> detail.list(unit, unit.count));
        HeaderSketches sketches = new HeaderSketches(header, set, design.at(pump, "surge-protection"));
        detail.diagram("header", 25, sketches::elevation);
        if (!header.is("k_p")) {
            detail.diagram("pumps", 25, sketches::plan);
        }
        header.in("pump-base").filter(base -> base.has("plain-concrete")).ifPresent(base -> {
            detail.sketch("base-plan", 35, 35, sketch -> block(sketch, base, "B_ba"));
            detail.sketch("base-section", 35, 35, sketch -> block(sketch, base, "H_ba"));
        });
        detail.note("electrical");
    }

    private static void block(Sketch sketch, Scope base, String side) {
        sketch.cut(Hatch.CONCRETE, 0, 0, base.get("C_ba"), base.get(side));
        sketch.widths(0, base.get("C_ba"));
        sketch.heights(0, base.get(side));
    }

    private static void site(Design design, Pump pump, Scope site) {
        Detail detail = design.of(pump, "pump-site", "pump-site", "pump-power");
        site.in("shelter").ifPresent(shelter -> Buildings.shelter(detail, shelter));
        Buildings.site(detail, site, 85, (sketch, ground) -> {
            site.in("shelter")
                    .ifPresent(shelter -> Buildings.footprint(
                            sketch, shelter, ground.get("C") / 5, ground.get("B") / 5, "pump-house"));
            if (pump.getFrom() instanceof Well well) {
                double x = -ground.get("C") / 5;
                sketch.circle(Pens.CUT, x, 0, sketch.metres(2));
                design.at(well, "well")
                        .filter(lining -> lining.has("plain-concrete"))
                        .map(lining -> lining.get("b_l") / 2)
                        .ifPresent(half -> sketch.box(Pens.SEEN, x - half, -half, x + half, half));
                sketch.label(x, 0, "well");
            }
        });
    }
}
