package org.ramal.report.general;

import static org.ramal.model.RamalPackage.Literals.RESERVOIR__DIAMETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.model.Hydrant;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Storage;
import org.ramal.text.Text;

/** Each reservoir with the volume that is asked of it, and the reservoirs that act together. */
record StorageDescriptions(Facts facts) {
    private static final FigureKey ADOPTED_SHARE = new FigureKey("reservoir.adopted_pct");

    List<Block> blocks() {
        List<Reservoir> tanks = facts.graph.all(Reservoir.class);
        List<Block> blocks = new ArrayList<>(new Prose()
                .sayOf(tanks.size(), "storage.required", facts.shown(ReservoirKeys.REQUIRED_VOLUME))
                .sayIf(
                        !tanks.isEmpty()
                                && facts.hasScheme()
                                && facts.graph.all(Hydrant.class).stream().anyMatch(this::hasReserve),
                        "storage.fire")
                .blocks());
        blocks.addAll(Prose.each(tanks, this::tank));
        blocks.addAll(Prose.each(facts.storages(), this::group));
        return blocks;
    }

    private Prose tank(Reservoir tank) {
        Optional<Figure> shaft = facts.results.figure(ReservoirKeys.SHAFT, tank);
        Optional<Figure> required = facts.results.figure(ReservoirKeys.REQUIRED_VOLUME, tank);
        Optional<Text> volume = facts.shown(ReservoirKeys.VOLUME, tank);
        String tense = tank.isExisting() ? ".existing" : "";
        boolean alone =
                facts.hasScheme() && facts.scheme.storageOf(tank).reservoirs().size() == 1;
        return new Prose()
                .say("storage.volume" + tense, tank.getId(), volume)
                .sayIf(volume.isEmpty(), "storage.tank", tank.getId())
                .sayIf(tank.isExisting(), "existing.reservoir")
                .say(
                        required.filter(own -> own.value() > 0).isPresent() ? "storage.own" : "storage.no-share",
                        required.map(Figure::shown))
                .say(
                        "storage.short",
                        facts.results
                                .figure(ADOPTED_SHARE, tank)
                                .filter(share -> share.value() < 99.95)
                                .map(Figure::shown))
                .sayIf(isHelped(tank), "storage.helped")
                .sayIf(alone, "storage.balancing", balancing(List.of(tank)))
                .say(
                        "storage.diameter",
                        Facts.typed(tank, RESERVOIR__DIAMETER).or(() -> facts.shown(ReservoirKeys.DIAMETER, tank)))
                .say(
                        (shaft.filter(height -> height.value() > 0).isPresent() ? "storage.shaft" : "storage.on-ground")
                                + tense,
                        shaft.map(Figure::shown),
                        Facts.ground(tank))
                .say(
                        "storage.levels",
                        facts.shown(ReservoirKeys.MIN_LEVEL, tank),
                        facts.shown(ReservoirKeys.MAX_LEVEL, tank))
                .sayIf(facts.hasErrorAt(List.of(tank)), "see-findings");
    }

    /** What the hourly balance asks of reservoirs that act together, where that is more than the rule does. */
    private Optional<Text> balancing(List<Reservoir> tanks) {
        double required = tanks.stream()
                .flatMap(tank -> facts
                        .results
                        .figure(ReservoirKeys.REQUIRED_VOLUME, tank)
                        .or(() -> facts.results.figure(ReservoirKeys.REQUIRED_VOLUME, null))
                        .stream())
                .mapToDouble(Figure::value)
                .sum();
        return tanks.stream()
                .flatMap(tank -> facts.results.figure(ReservoirKeys.BALANCING_VOLUME, tank).stream())
                .findFirst()
                .filter(volume -> volume.value() > required)
                .map(Figure::shown);
    }

    private Prose group(Storage storage) {
        Prose prose = new Prose();
        storage.twins().forEach(twins -> prose.sayIf(twins.size() > 1, "storage.twins", Prose.ids(twins)));
        return prose.sayIf(storage.twins().size() > 1, "storage.together", Prose.ids(storage.reservoirs()))
                .say(
                        "storage.ties",
                        PipeLengths.of(facts, storage.ties()).flatMap(PipeLengths::byKind),
                        facts.shown(GravityKeys.TIE_LOSS, storage.lead()))
                .sayIf(storage.reservoirs().size() > 1, "storage.balancing-all", balancing(storage.reservoirs()))
                .sayIf(facts.hasErrorAt(storage.ties()), "see-findings");
    }

    /** Whether a reservoir with no zone of its own, which counts towards this one's reserve, fills it. */
    private boolean isHelped(Reservoir tank) {
        if (!facts.hasScheme() || facts.scheme.storageOf(tank).zone().isEmpty()) {
            return false;
        }
        Set<Storage> own = Set.of(facts.scheme.storageOf(tank));
        return facts.scheme.storages().stream()
                .anyMatch(before -> before.zone().isEmpty()
                        && facts.scheme.filledFrom(before).equals(own));
    }

    private boolean hasReserve(Hydrant hydrant) {
        return hydrant.getReserveHours() != null
                && hydrant.getReserveHours() > 0
                && facts.scheme.zoneAt(hydrant).flatMap(facts.scheme::storageOf).isPresent();
    }
}
