package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Shared;
import org.ramal.solver.network.ZoneDemands;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What each zone consumes: its share of the system's flows. Where no network is drawn, the last reservoirs take its place. */
final class Consumption {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;

    /**
     * One zone's, or that of a reservoir which stands for one.
     *
     * @param steps what the memorial prints for it
     */
    record Use(Figure maxHour, Figure maxDay, double connections, List<Figure> steps) {}

    /** Whether the system has a population. Without one the days are not known, and count as nothing. */
    final boolean known;

    private final Map<Object, Use> uses = new HashMap<>();
    private final Figure systemHour;
    private final Figure systemDay;
    private final double connections;
    private final List<Storage> standIns;

    Consumption(SolverContext context) throws InputException {
        Scheme scheme = context.scheme();
        systemHour = context.figure(DemandKeys.MAX_HOUR).orElse(null);
        systemDay = context.figure(DemandKeys.MAX_DAY).orElse(null);
        known = systemDay != null;
        connections = context.figure(DemandKeys.CONNECTIONS).map(Figure::value).orElse(0.0);
        List<Zone> zones = scheme.zones().stream().filter(Zone::hasConsumers).toList();
        standIns = !zones.isEmpty() || !known ? List.of() : lastStorages(scheme);
        standIns.forEach(storage -> uses.put(storage, standIns.size() == 1 ? whole() : equalShare(storage)));
        if (zones.size() == 1 && known) {
            uses.put(zones.get(0), whole());
        } else if (!zones.isEmpty() && (known || scheme.pumps().stream().anyMatch(scheme::isDirect))) {
            share(new ZoneDemands(context), zones);
        }
        if (standIns.stream().filter(Storage::isFed).count() > 1) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "demand-split-assumed",
                            Text.listing(standIns.stream()
                                    .map(storage -> storage.lead().getId())
                                    .toList()))
                    .at(standIns.get(0).lead()));
        }
    }

    /** Those that pass no water on. One that is not connected counts only where none is. */
    private static List<Storage> lastStorages(Scheme scheme) {
        List<Storage> last = scheme.storages().stream()
                .filter(storage -> storage.zone().isEmpty()
                        && storage.pumps().isEmpty()
                        && storage.gravityMains().isEmpty())
                .toList();
        return last.stream().anyMatch(Storage::isFed)
                ? last.stream().filter(Storage::isFed).toList()
                : last;
    }

    /** Whether reservoirs stand for the zones. */
    boolean isUndrawn() {
        return !standIns.isEmpty();
    }

    private Use whole() {
        return new Use(systemHour, systemDay, connections, List.of());
    }

    private Use equalShare(Storage storage) {
        Figure count = Figure.of(
                "balance.last_reservoirs", MESSAGES.text("last-reservoirs"), "n_al", standIns.size(), Unit.COUNT);
        return of(
                storage.lead().getId(),
                Figure.derive("share", Text.EMPTY, "Q_h = Q_s / n_al", FLOW, systemHour.as("Q_s"), count),
                connections / standIns.size(),
                List.of());
    }

    private void share(ZoneDemands demands, List<Zone> zones) {
        Figure placed = Shared.total(
                "balance.placed_lps",
                MESSAGES.text("placed"),
                "Q_r",
                FLOW,
                zones.stream().map(demands::peak).toList());
        // Lots or a typed rate may place more or less than the population's flow, which is still what is stored and
        // pumped.
        boolean scaled =
                known && placed.value() > 0 && Math.abs(placed.value() - systemHour.value()) > 1e-9 * placed.value();
        for (Zone zone : zones) {
            Figure own = demands.peak(zone);
            Figure peak = scaled
                    ? Figure.derive(
                            "share",
                            Text.EMPTY,
                            "Q_h = Q_s * Q_z / Q_r",
                            FLOW,
                            systemHour.as("Q_s"),
                            own.as("Q_z"),
                            placed)
                    : own;
            uses.put(
                    zone,
                    of(
                            zone.id(),
                            peak,
                            demands.connections(zone, connections),
                            scaled ? List.of(own.as("Q_z")) : List.of()));
        }
    }

    private Use of(String id, Figure peak, double served, List<Figure> before) {
        Figure hour = peak.named("balance.max_hour_lps", MESSAGES.text("balance.max_hour_lps", id));
        if (!known) {
            return new Use(hour, nothing(), served, List.of(hour));
        }
        Figure day = Figure.derive(
                "balance.max_day_lps",
                MESSAGES.text("balance.max_day_lps", id),
                "Q_d = Q_h / K_2",
                FLOW,
                hour,
                systemHour.derivation().orElseThrow().input("K_2"));
        return new Use(
                hour,
                day,
                served,
                Stream.concat(before.stream(), Stream.of(hour, day)).toList());
    }

    static Figure nothing() {
        return Figure.of("balance.nothing", MESSAGES.text("nothing"), "Q_d", 0, FLOW);
    }

    /** Empty where nobody is supplied, or what they draw is not known. */
    Optional<Use> of(Zone zone) {
        return Optional.ofNullable(uses.get(zone));
    }

    /** That of its zone, or of the one that it stands for. */
    Optional<Use> of(Storage storage) {
        return storage.zone().flatMap(this::of).or(() -> Optional.ofNullable(uses.get(storage)));
    }

    /** The peak hour's flow over the day's mean. */
    double peakFactor() {
        return systemHour.value() / systemDay.value();
    }
}
