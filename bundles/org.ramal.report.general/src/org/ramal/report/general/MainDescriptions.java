package org.ramal.report.general;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The pumped and the gravity mains, with their inlets, and those that are calculated as part of a zone. */
record MainDescriptions(Facts facts) {
    /** In metres. A smaller lack of head would be printed as zero. */
    private static final double LEAST_SHOWN = 0.005;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(Prose.each(facts.mains(), this::main));
        for (LinkRole role : List.of(LinkRole.RISING_MAIN, LinkRole.GRAVITY_MAIN, LinkRole.SUCTION)) {
            blocks.addAll(Prose.each(facts.zones(), zone -> insideZone(zone, role)));
        }
        return blocks;
    }

    private Prose main(Main main) {
        Prose prose = new Prose();
        Optional<Text> pipes = pipes(main.links()).or(() -> plainPipes(main));
        if (pipes.isEmpty()) {
            return prose;
        }
        List<Node> starts = new ArrayList<>(main.source().stream().toList());
        main.pumps().forEach(pump -> starts.add(pump.getFrom()));
        prose.say(
                main.isPumped() ? "main.route" : "main.gravity",
                new Places(facts).from(starts),
                Places.to(Places.outlets(main)),
                pipes);
        double existing = main.pipes().stream()
                .filter(Pipe::isExisting)
                .mapToDouble(Measures::length)
                .sum();
        prose.sayIf(
                existing > 0,
                main.pipes().stream().allMatch(Pipe::isExisting) ? "existing.main" : "network.existing",
                Unit.METRE.show(existing));
        if (main.isPlainRisingMain()) {
            Pump pump = main.pumps().get(0);
            prose.say("main.lift", facts.shown(PumpingKeys.STATIC_LIFT, pump))
                    .say("main.velocity", facts.shown(PumpingKeys.VELOCITY, pump))
                    .say(
                            "main.surge",
                            facts.shown(SurgeKeys.MAX_PRESSURE, pump),
                            facts.shown(SurgeKeys.MIN_PRESSURE, pump))
                    .sayIf(columnParts(main), "main.vapour");
            sayProtection(prose, pump);
        } else {
            prose.say(main.isPumped() ? "main.highest" : "main.highest-shut", highestPressure(main))
                    .say("main.lowest", lowestSurge(main))
                    .sayIf(columnParts(main), "main.vapour");
            main.inlets().forEach(inlet -> sayInlet(prose, inlet, main.hasFloatValves()));
        }
        return prose.sayIf(facts.hasErrorAt(main.links()), "see-findings");
    }

    private Optional<Text> pipes(List<Link> links) {
        return PipeLengths.of(facts, links).flatMap(PipeLengths::byKind);
    }

    /** A fault in the network leaves no table of all pipes, while a pump's own main may be calculated. */
    private Optional<Text> plainPipes(Main main) {
        return main.isPlainRisingMain()
                ? facts.results
                        .table(PumpingKeys.PIPES, main.pumps().get(0))
                        .flatMap(table -> new PipeLengths(
                                        table,
                                        IntStream.range(0, table.rows()).boxed().toList())
                                .byKind())
                : Optional.empty();
    }

    /** Empty unless it is known for every pipe. */
    private Optional<Text> highestPressure(Main main) {
        double highest = main.pipes().stream()
                .mapToDouble(pipe -> facts.number(SchemeKeys.PIPES, pipe.getId(), Columns.HIGHEST_PRESSURE)
                        .orElse(Double.NaN))
                .max()
                .orElse(Double.NaN);
        return Optional.of(highest).filter(Double::isFinite).map(Unit.METRE_OF_WATER::show);
    }

    /** Over the ways of its pumps and its branches. */
    private Optional<Text> lowestSurge(Main main) {
        return Stream.concat(main.pumps().stream(), main.links().stream())
                .flatMap(subject -> facts.results.figure(SurgeKeys.MIN_PRESSURE, subject).stream())
                .min(Comparator.comparingDouble(Figure::value))
                .map(Figure::shown);
    }

    /** The formulas give pressures that water cannot reach, and such a number must not stand unexplained. */
    private boolean columnParts(Main main) {
        return Stream.concat(main.pumps().stream(), main.links().stream())
                .anyMatch(subject -> facts.results
                        .figure(SurgeKeys.MIN_PRESSURE, subject)
                        .flatMap(lowest -> facts.results
                                .figure(SurgeKeys.VAPOUR_LIMIT, subject)
                                .filter(limit -> lowest.value() < limit.value()))
                        .isPresent());
    }

    private void sayProtection(Prose prose, Pump pump) {
        Optional<Text> air = Facts.typed(pump, RamalPackage.Literals.PUMP__VESSEL_AIR);
        Optional<String> valves = Optional.ofNullable(pump.getAirValves()).filter(places -> !places.isBlank());
        prose.say("main.vessel", air)
                .sayIf(
                        air.isPresent(),
                        "main.vessel-volume",
                        Facts.typed(pump, RamalPackage.Literals.PUMP__VESSEL_VOLUME))
                .sayIf(
                        air.isPresent(),
                        "main.vessel-orifice",
                        Facts.typed(pump, RamalPackage.Literals.PUMP__VESSEL_ORIFICE))
                .say("main.air-valves", valves)
                .sayIf(
                        valves.isPresent(),
                        "main.non-slam",
                        Facts.typed(pump, RamalPackage.Literals.PUMP__AIR_VALVE_OUTLET))
                .say(
                        air.isPresent() || valves.isPresent() ? "main.simulated-protected" : "main.simulated",
                        facts.shown(TransientKeys.MAX_PRESSURE, pump),
                        facts.shown(TransientKeys.MIN_PRESSURE, pump));
    }

    private void sayInlet(Prose prose, Inlet inlet, boolean floatValve) {
        Link link = inlet.link();
        prose.say(
                        floatValve ? "inlet.float-valve" : "inlet.open",
                        inlet.reservoir().getId(),
                        facts.cell(SchemeKeys.INLETS, link.getId(), Columns.FLOW))
                .say(
                        "inlet.available",
                        facts.results
                                .figure(GravityKeys.AVAILABLE_HEAD, link)
                                .filter(head -> head.value() > 0)
                                .map(Figure::shown))
                .say("inlet.capacity", facts.shown(GravityKeys.CAPACITY, link))
                .say(
                        "inlet.orifice",
                        facts.cell(SchemeKeys.INLETS, link.getId(), Columns.EXCESS_HEAD),
                        facts.cell(SchemeKeys.INLETS, link.getId(), Columns.ORIFICE))
                .say(
                        "inlet.short",
                        facts.number(SchemeKeys.INLETS, link.getId(), Columns.EXCESS_HEAD)
                                .filter(excess -> excess < -LEAST_SHOWN)
                                .map(excess -> Unit.METRE.show(-excess)));
    }

    private Prose insideZone(Zone zone, LinkRole role) {
        List<Link> links = new ArrayList<>(PipeLengths.withRole(facts, zone, role));
        Optional<Text> pipes = pipes(links);
        Prose prose = new Prose()
                .sayOf(links.size(), "main.in-zone." + role.key(), Prose.ids(links), pipes)
                .sayIf(zone.hasConsumers() && pipes.isPresent(), "main.with-network", new Places(facts).network(zone));
        for (Inlet inlet : role == LinkRole.GRAVITY_MAIN ? zone.inlets() : List.<Inlet>of()) {
            sayInlet(prose, inlet, true);
            links.add(inlet.link());
        }
        return prose.sayIf(facts.hasErrorAt(links), "see-findings");
    }
}
