package org.ramal.solver.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Stage;
import org.ramal.model.TreatmentPlant;
import org.ramal.text.Unit;

/** Lists a chlorinator for each place where water enters. */
record Chlorinators(SolverContext context, Takeoff takeoff) {
    void count() throws InputException {
        if (!context.has(TreatmentKeys.TOPIC)) {
            return;
        }
        Figure units = context.figure(TreatmentKeys.UNITS).orElseThrow();
        String kind = context.figure(TreatmentKeys.TANK).isPresent() ? "dosing-pump" : "chlorinator";
        Optional<Item> whole = takeoff.unsized(kind, List.of());
        if (whole.isEmpty()) {
            return;
        }
        if (!takeoff.assemblies.expands(kind, whole.get())) {
            takeoff.add(Stage.TREATMENT, whole.get(), Takeoff.count(units.value()), units.shown(), List.of());
            return;
        }
        List<Element> places = places();
        if (places.size() == units.value()) {
            for (Element place : places) {
                takeoff.assemblies.build(Work.of(Stage.TREATMENT, kind, place, sizes(place, 1)));
            }
        } else {
            takeoff.assemblies.build(new Work(
                    Stage.TREATMENT,
                    kind,
                    Takeoff.count(units.value()),
                    places,
                    "",
                    List.of(sizes(null, units.value()))));
        }
    }

    /** Those with a dosing of their own. A lone chlorinator has none, since its figures are the system's. */
    private List<Element> places() throws InputException {
        List<Element> places = new ArrayList<>();
        for (Element element : Stream.<Element>concat(
                        context.system().getNodes().stream().filter(node -> !(node instanceof Junction)),
                        context.scheme().pumps().stream())
                .toList()) {
            if (context.figure(TreatmentKeys.CAPACITY, element).isPresent()) {
                places.add(element);
            }
        }
        return places;
    }

    /** @param place null for the system's figures, which that many units share */
    private Figure[] sizes(Element place, double units) throws InputException {
        Figure charge = figure(TreatmentKeys.CAPACITY, place).orElseThrow();
        double daily = figure(TreatmentKeys.PRODUCT, place).orElseThrow().value();
        double volume = figure(TreatmentKeys.DAILY_VOLUME, place).orElseThrow().value();
        boolean inPlant = place == null
                ? units <= context.graph().all(TreatmentPlant.class).size()
                : place instanceof TreatmentPlant;
        List<Figure> sizes = new ArrayList<>(List.of(Work.dimension("sheltered", "k_ab", inPlant ? 0 : 1, Unit.COUNT)));
        Optional<Figure> tank = figure(TreatmentKeys.TANK, place);
        if (tank.isPresent()) {
            sizes.add(Work.share("solution", "V_s", tank.get(), units));
        } else {
            sizes.add(Work.share("charge", "M", charge, units));
            sizes.add(Work.dimension(
                    "treated", "V_c", daily > 0 ? volume * charge.value() / daily / units : 0, Unit.CUBIC_METRE));
        }
        return sizes.toArray(Figure[]::new);
    }

    private Optional<Figure> figure(FigureKey key, Element place) throws InputException {
        return place == null ? context.figure(key) : context.figure(key, place);
    }
}
