package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.internal.memorial.Outline;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Block;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What a system consists of, and the way of its water from the sources to the houses. */
record ConceptDescription(Facts facts) {
    private static final Set<String> FEMININE = Set.of("intake", "plant");

    List<Block> blocks() {
        List<Block> blocks =
                new ArrayList<>(Outline.paragraphs(facts.results.system().getDescription()));
        blocks.addAll(new Prose().say("concept.units", Prose.list(units())).blocks());
        Prose way = new Prose();
        facts.mains().forEach(main -> sayMain(way, main));
        facts.storages().stream()
                .flatMap(storage -> storage.twins().stream())
                .forEach(twins -> way.sayIf(twins.size() > 1, "concept.twins", Prose.ids(twins)));
        facts.zones().forEach(zone -> sayZone(way, zone));
        List<Text> checks = facts.results.system().getScenarios().stream()
                .filter(scenario -> !scenario.isAlternative())
                .map(scenario -> Text.of("“" + scenario.getId() + "”"))
                .toList();
        way.sayOf(checks.size(), "concept.checked", Prose.list(checks));
        blocks.addAll(way.blocks());
        blocks.addAll(MemorialComposer.diagram(facts.results));
        MemorialComposer.plan(facts.results).ifPresent(blocks::add);
        return blocks;
    }

    private List<Text> units() {
        List<Text> units = new ArrayList<>();
        count(units, "well", facts.graph.all(Well.class).size());
        count(units, "intake", facts.graph.all(Intake.class).size());
        count(units, "tapping", facts.graph.all(TappingPoint.class).size());
        count(units, "pump", facts.graph.all(Pump.class).size());
        countMains(units, "main", LinkRole.RISING_MAIN);
        countMains(units, "gravity-main", LinkRole.GRAVITY_MAIN);
        count(units, "plant", facts.graph.all(TreatmentPlant.class).size());
        count(units, "treatment", facts.shown(TreatmentKeys.DAILY_VOLUME).isPresent() ? 1 : 0);
        count(units, "reservoir", facts.graph.all(Reservoir.class).size());
        int zones = facts.servedZones().size();
        PipeLengths.ofNetwork(facts)
                .ifPresent(pipes -> units.add(MESSAGES.text(
                        zones > 1 ? "concept.zones" : "concept.network", pipes.total(), Counts.spelt(zones, true))));
        Counts.of(facts.results.figure(MaterialsKeys.CONNECTIONS), "connections")
                .ifPresent(units::add);
        return units;
    }

    private static void count(List<Text> units, String kind, int count) {
        if (count > 0) {
            units.add(MESSAGES.text(
                    "concept." + kind + (count > 1 ? "s" : ""), Counts.spelt(count, FEMININE.contains(kind))));
        }
    }

    /** By length, since a main that branches, or that leaves a network, is not plainly one or several. */
    private void countMains(List<Text> units, String kind, LinkRole role) {
        double metres = mainLinks(role).stream()
                .filter(Pipe.class::isInstance)
                .mapToDouble(pipe -> Measures.length((Pipe) pipe))
                .sum();
        if (metres > 0) {
            units.add(MESSAGES.text("concept." + kind, Unit.METRE.show(metres)));
        }
    }

    /** Of the rising or of the gravity mains, with those that are calculated as part of a zone. */
    List<Link> mainLinks(LinkRole role) {
        return Stream.concat(
                        facts.mains().stream()
                                .filter(main -> main.isPumped() == (role == LinkRole.RISING_MAIN))
                                .map(Main::links),
                        facts.zones().stream().map(zone -> PipeLengths.withRole(facts, zone, role)))
                .flatMap(List::stream)
                .toList();
    }

    private void sayMain(Prose way, Main main) {
        Places places = new Places(facts);
        Optional<Text> outlets = Places.to(Places.outlets(main));
        way.sayOf(
                        main.pumps().size(),
                        "concept.lifts",
                        Prose.ids(main.pumps()),
                        places.suctionOf(main.pumps()),
                        outlets)
                .say("concept.falls", places.from(main.source().stream().toList()), outlets)
                .say("concept.treated", main.plant().map(TreatmentPlant::getId));
    }

    private void sayZone(Prose way, Zone zone) {
        Places places = new Places(facts);
        Text network = places.network(zone);
        List<Pump> pumps = zone.pumps();
        if (zone.supply() == Zone.Supply.DIRECT) {
            way.sayOf(pumps.size(), "concept.direct", Prose.ids(pumps), places.suctionOf(pumps), network);
        } else {
            way.sayOf(
                            pumps.size(),
                            "concept.through",
                            Prose.ids(pumps),
                            places.suctionOf(pumps),
                            network,
                            Places.to(places.filledThrough(zone)))
                    .sayIf(
                            zone.hasConsumers(),
                            pumps.isEmpty() ? "concept.by-level" : "concept.by-level-too",
                            network,
                            places.from(zone.sources()));
        }
        way.say(
                zone.hasConsumers() ? "concept.passes-on" : "concept.only-passes-on",
                network,
                Places.to(Places.reservoirs(zone.inlets())));
    }
}
