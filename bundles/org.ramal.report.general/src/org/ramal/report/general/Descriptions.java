package org.ramal.report.general;

import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__HEAD;
import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__PRESSURE;
import static org.ramal.model.RamalPackage.Literals.WELL__DEPTH;
import static org.ramal.model.RamalPackage.Literals.WELL__DYNAMIC_LEVEL;
import static org.ramal.model.RamalPackage.Literals.WELL__SAFE_YIELD;
import static org.ramal.model.RamalPackage.Literals.WELL__STATIC_LEVEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.scheme.Storage;
import org.ramal.text.Text;

/** The description of the community, the sources, the treatment, the connections and their upkeep, written from the results. */
record Descriptions(Facts facts) {
    List<Block> community() {
        Optional<Table> years = facts.table(DemandKeys.YEARS)
                .filter(table -> table.column(Columns.YEAR).number(0) > 0);
        Optional<Text> horizon = Counts.span(facts.input(DemandKeys.HORIZON_YEARS), "year")
                .filter(span -> !span.in(Locale.ROOT).startsWith("0"));
        Optional<Text> people = Counts.of(facts.results.figure(DemandKeys.DESIGN_POPULATION), "people");
        Optional<Text> present = Counts.of(facts.results.figure(DemandKeys.PRESENT_POPULATION), "people");
        // An estate that is yet to be built has no present population, only the one that its lots will hold.
        boolean grows = !Prose.readAlike(present, people);
        return new Prose()
                .sayIf(grows, "community.people", present)
                .say("community.houses", Counts.of(facts.results.figure(DemandKeys.CONNECTIONS), "houses"))
                .say("community.horizon", horizon, people)
                .sayIf(horizon.isEmpty(), "community.design", people)
                .sayIf(
                        horizon.isPresent(),
                        "community.years",
                        years.map(table -> table.column(Columns.YEAR).text(0, Locale.ROOT)),
                        years.map(table -> table.column(Columns.YEAR).text(table.rows() - 1, Locale.ROOT)))
                .say(
                        "community.flows",
                        facts.input(DemandKeys.PER_CAPITA),
                        facts.shown(DemandKeys.MEAN_FLOW),
                        facts.shown(DemandKeys.MAX_DAY),
                        facts.shown(DemandKeys.MAX_HOUR))
                .blocks();
    }

    List<Block> source() {
        List<Storage> unfed =
                facts.storages().stream().filter(storage -> !storage.isFed()).toList();
        int sources = facts.graph.all(Well.class).size()
                + facts.graph.all(TappingPoint.class).size()
                + facts.graph.all(Intake.class).size()
                + unfed.size();
        List<Block> blocks = new ArrayList<>(Prose.each(
                facts.graph.all(Well.class),
                well -> new Prose()
                        .sayOf(sources, "source.well", well.getId())
                        .say(well.isExisting() ? "existing.well" : "source.drilled")
                        .say("ground", Facts.ground(well))
                        .say(
                                "source.data",
                                new Prose()
                                        .say("source.depth", Facts.typed(well, WELL__DEPTH))
                                        .say("source.static", Facts.typed(well, WELL__STATIC_LEVEL))
                                        .say("source.dynamic", Facts.typed(well, WELL__DYNAMIC_LEVEL))
                                        .say("source.yield", Facts.typed(well, WELL__SAFE_YIELD))
                                        .listed())));
        blocks.addAll(new RawWaterDescriptions(facts).intakes(sources));
        blocks.addAll(Prose.each(
                facts.graph.all(TappingPoint.class),
                point -> new Prose()
                        .sayOf(sources, "source.tapping", point.getId())
                        .say("ground", Facts.ground(point))
                        .say("source.pressure", Facts.typed(point, TAPPING_POINT__PRESSURE))
                        .say("source.head", Facts.typed(point, TAPPING_POINT__HEAD))));
        blocks.addAll(Prose.each(
                unfed,
                storage -> new Prose()
                        .sayOf(storage.reservoirs().size(), "source.reservoir", Prose.ids(storage.reservoirs()))));
        return blocks;
    }

    /** Where water enters at several places, the well, tapping point, reservoir or pump of each; else none. */
    List<Element> dosingPlaces() {
        return facts.sections(section -> section.gives(TreatmentKeys.TOPIC)).stream()
                .flatMap(section -> section.subject().flatMap(id -> id.find(facts.results.system())).stream())
                .distinct()
                .toList();
    }

    List<Block> treatment() {
        return Stream.concat(new RawWaterDescriptions(facts).plants().stream(), disinfection().stream())
                .toList();
    }

    private List<Block> disinfection() {
        List<Element> places = dosingPlaces();
        if (places.isEmpty()) {
            return dosing(null).blocks();
        }
        List<Block> blocks = new ArrayList<>(new Prose()
                .say("treatment.places", Prose.ids(places), facts.shown(TreatmentKeys.PRODUCT))
                .blocks());
        blocks.addAll(Prose.each(places, this::dosing));
        return blocks;
    }

    /** @param place null for the only one */
    private Prose dosing(Element place) {
        String kind = facts.shown(TreatmentKeys.TANK, place).isPresent() ? "treatment.pump" : "treatment.tablets";
        return new Prose()
                .say(
                        place == null ? kind : kind + ".at",
                        facts.shown(TreatmentKeys.FLOW, place),
                        facts.input(TreatmentKeys.DOSE),
                        place == null ? "" : place.getId())
                .say("treatment.product", facts.shown(TreatmentKeys.PRODUCT, place), facts.input(TreatmentKeys.ACTIVE))
                .say(
                        "treatment.solution",
                        facts.shown(TreatmentKeys.DOSING, place),
                        facts.shown(TreatmentKeys.TANK, place));
    }

    List<Block> connections() {
        int count = facts.results
                .figure(MaterialsKeys.CONNECTIONS)
                .map(figure -> (int) Math.round(figure.value()))
                .orElse(0);
        return new Prose()
                .sayOf(
                        count,
                        "connections.kit",
                        facts.shown(MaterialsKeys.CONNECTIONS),
                        facts.input(MaterialsKeys.SERVICE))
                .blocks();
    }
}
