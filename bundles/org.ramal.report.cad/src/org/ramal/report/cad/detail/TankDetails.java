package org.ramal.report.cad.detail;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Reservoir;
import org.ramal.model.graph.Measures;

/** Reservoirs and break-pressure tanks. */
final class TankDetails {
    private TankDetails() {}

    static void add(Design design) {
        for (Reservoir reservoir : design.elements(Reservoir.class)) {
            design.at(reservoir, "reservoir").ifPresent(unit -> {
                Detail detail = design.of(reservoir, "reservoir", "reservoir", "float-valve", "orifice-plate");
                double inlet = design.results
                        .figure(ReservoirKeys.INLET_LEVEL, reservoir)
                        .map(Figure::value)
                        .orElse(Double.NaN);
                List<Scope> control = design.allAt(reservoir, "float-valve", "orifice-plate").stream()
                        .map(WorkUnit::scope)
                        .toList();
                reservoir(detail, unit, Measures.ground(reservoir), inlet, control);
                detail.note("volume", detail.fixed(unit.get("V"), 2));
                Stream.of("h_f", "D")
                        .filter(symbol -> !unit.unit().isGiven(symbol))
                        .forEach(symbol -> detail.note("D".equals(symbol) ? "diameter-assumed" : "shaft-assumed"));
            });
        }
        for (BreakPressureTank tank : design.elements(BreakPressureTank.class)) {
            design.at(tank, "break-pressure-tank").ifPresent(unit -> {
                Detail detail = design.of(unit.unit(), "break-tank");
                double ground = Measures.ground(tank);
                unit.in("break-pressure-box")
                        .ifPresent(box -> new BoxTank(box, ground + unit.get("h_a"), -unit.get("h_a")).addTo(detail));
                unit.in("reservoir")
                        .ifPresent(tower -> reservoir(
                                detail,
                                tower,
                                ground,
                                Double.NaN,
                                unit.in("float-valve").stream().toList()));
            });
        }
    }

    private static void reservoir(Detail detail, Scope unit, double ground, double inlet, List<Scope> control) {
        Optional<Scope> box = unit.in("tank-box").flatMap(each -> each.in("box"));
        unit.in("tank").ifPresent(tank -> {
            new RoundTank(tank, ground, inlet, box, control).addTo(detail, 175);
            Buildings.site(detail, unit, 65, (sketch, site) -> {
                sketch.circle(Pens.CUT, 0, 0, tank.get("D_e"));
                sketch.label(tank.get("D_e") / 2, 0, "reservoir");
            });
        });
    }
}
