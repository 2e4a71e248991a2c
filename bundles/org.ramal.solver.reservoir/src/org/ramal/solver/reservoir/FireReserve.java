package org.ramal.solver.reservoir;

import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Hydrant;
import org.ramal.model.RamalPackage;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Unit;

/** The water that a storage keeps for a fire: that of the hydrant in its zone which asks for most, since fires come one at a time. */
final class FireReserve {
    private FireReserve() {}

    private static Optional<Figure> of(SolverContext context, Hydrant hydrant) throws InputException {
        Optional<Figure> hours = context.optional(hydrant, RamalPackage.Literals.HYDRANT__RESERVE_HOURS, "t_i");
        return hours.isEmpty() || hours.get().value() == 0
                ? Optional.empty()
                : Optional.of(Figure.derive(
                        "reservoir.fire_m3",
                        MESSAGES.text("reservoir.fire_m3"),
                        "V_f = 3.6 * Q_i * t_i",
                        Unit.CUBIC_METRE,
                        context.given(hydrant, RamalPackage.Literals.HYDRANT__FIRE_FLOW, "Q_i"),
                        hours.get()));
    }

    static Optional<Figure> of(SolverContext context, List<Storage> storages) throws InputException {
        List<Figure> volumes = new ArrayList<>();
        for (Hydrant hydrant : context.graph().all(Hydrant.class)) {
            Optional<Zone> zone = context.scheme().zoneAt(hydrant);
            if (zone.isPresent()
                    && storages.stream().anyMatch(storage -> storage.zone().equals(zone))) {
                of(context, hydrant).ifPresent(volumes::add);
            }
        }
        return volumes.stream().max(Comparator.comparingDouble(Figure::value));
    }

    /** Evaluates the equation of a volume, with the fire reserve on top where there is one. */
    static Figure added(Optional<Figure> fire, String key, String equation, Figure... inputs) {
        return Figure.derive(
                key,
                MESSAGES.text(key),
                equation + (fire.isPresent() ? " + V_f" : ""),
                Unit.CUBIC_METRE,
                Stream.concat(Stream.of(inputs), fire.stream()).toArray(Figure[]::new));
    }
}
