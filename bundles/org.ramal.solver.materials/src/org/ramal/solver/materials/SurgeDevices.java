package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.AirValves;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.ProtectionItems;
import org.ramal.solver.common.Route;
import org.ramal.text.Text;

/** What the simulated surge relies on. The devices keep the keys that their optimiser prices, and their fittings are assemblies. */
record SurgeDevices(SolverContext context, Layout layout, Takeoff takeoff) {
    private static final String VESSEL = "surge-protection";
    private static final String VALVE = "surge-valve";

    void count() throws InputException {
        for (Pump pump : context.scheme().pumps()) {
            vessel(pump);
            valves(pump);
        }
    }

    private void vessel(Pump pump) throws InputException {
        Optional<Figure> air = context.optional(pump, RamalPackage.Literals.PUMP__VESSEL_AIR, "V_0");
        if (air.isEmpty()) {
            return;
        }
        Optional<Figure> whole = context.optional(pump, RamalPackage.Literals.PUMP__VESSEL_VOLUME, "V_t");
        Optional<Figure> orifice = context.optional(pump, RamalPackage.Literals.PUMP__VESSEL_ORIFICE, "d");
        Item vessel = add(
                VESSEL,
                whole.map(volume -> ProtectionItems.vessel(volume.value()))
                        .orElse("surge-vessel:" + Equipment.plain(air.get().value())),
                whole.map(volume -> MESSAGES.text(
                                "item.surge-vessel-whole",
                                volume.shown(),
                                air.get().shown()))
                        .orElse(MESSAGES.text("item.surge-vessel", air.get().shown())),
                1,
                orifice.map(bore -> MESSAGES.text("item.surge-orifice", bore.shown()))
                        .orElse(null),
                pump);
        Optional<Figure> flow = context.figure(PumpingKeys.FLOW, pump).map(figure -> figure.as("Q"));
        if (takeoff.assemblies.has(VESSEL) && flow.isPresent()) {
            takeoff.assemblies.build(Work.of(
                    Stage.MAIN,
                    VESSEL,
                    pump,
                    Stream.of(flow, whole, orifice).flatMap(Optional::stream).toArray(Figure[]::new)));
            takeoff.assemblies.units.add(List.of(VESSEL), "surge-vessel", vessel, 1);
        }
    }

    private void valves(Pump pump) throws InputException {
        Set<Double> places = AirValves.of(pump, Double.POSITIVE_INFINITY);
        if (places.isEmpty()) {
            return;
        }
        Optional<Figure> outlet = context.optional(pump, RamalPackage.Literals.PUMP__AIR_VALVE_OUTLET, "d_s");
        String key = outlet.isPresent() ? ProtectionItems.NON_SLAM_VALVE : "surge-air-valve";
        Text term = outlet.map(bore -> MESSAGES.text("item.surge-outlet", bore.shown()))
                .orElse(null);
        Item valve = add(VALVE, key, MESSAGES.text("item." + key), places.size(), term, pump);
        Map<Size, Integer> bySize = new LinkedHashMap<>();
        for (double distance : places) {
            Optional<Site> site = siteAt(pump, distance);
            Optional<Size> size = site.map(at -> layout.type(layout.graph.indexOf((Pipe) at.place())))
                    .map(Size::of);
            site.ifPresent(at -> takeoff.surgeValves.add(
                    new Takeoff.SurgeValve(at, valve, size.map(Size::dn).orElse(0))));
            if (takeoff.assemblies.has(VALVE)) {
                size.ifPresentOrElse(
                        found -> bySize.merge(found, 1, Integer::sum),
                        () -> takeoff.lack(MESSAGES.text("lack.pipe"), List.of(pump)));
            }
        }
        for (Map.Entry<Size, Integer> each : bySize.entrySet()) {
            takeoff.assemblies.build(Work.of(Stage.MAIN, VALVE, pump)
                    .times(Takeoff.count(each.getValue()))
                    .on(each.getKey()));
            takeoff.assemblies.units.add(List.of(VALVE), "surge-air-valve", valve, each.getValue());
        }
    }

    /** The spot of a main at a distance from its pump, the way that the water goes. */
    private Optional<Site> siteAt(Pump pump, double distance) throws InputException {
        Site site = null;
        double start = 0;
        for (Leg leg : Route.of(context, pump).map(Route::legs).orElse(List.of())) {
            double length = Measures.length(leg.pipe());
            if (start <= distance) {
                double along = Math.min(length, distance - start);
                site = Site.along(leg.pipe(), leg.pipe().getFrom() == leg.from() ? along : length - along);
            }
            start += length;
        }
        return Optional.ofNullable(site);
    }

    private Item add(String assembly, String key, Text name, int count, Text term, Pump pump) {
        Item item = new Item(key, "", name, "un", false, Double.NaN);
        takeoff.add(Stage.MAIN, takeoff.assemblies.group(assembly), item, Takeoff.count(count), term, List.of(pump));
        return item;
    }
}
