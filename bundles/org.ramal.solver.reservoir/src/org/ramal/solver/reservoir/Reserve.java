package org.ramal.solver.reservoir;

import static org.ramal.model.RamalPackage.Literals.RESERVOIR__VOLUME;
import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/**
 * The storage that one zone needs, with the reservoirs that count towards it: its own, and those before it that have no zone and
 * feed no other.
 */
final class Reserve {
    private static final Unit VOLUME = Unit.CUBIC_METRE;

    /** The storage of the zone itself. */
    final Storage owner;

    final List<Reservoir> reservoirs = new ArrayList<>();
    /** Null where the demand is not known. */
    final Figure required;
    /** Parts of the adopted reservoirs with no zone that feed this one and others. */
    final List<Figure> credits = new ArrayList<>();

    private Reserve(Storage owner, Figure required) {
        this.owner = owner;
        this.required = required;
    }

    /** By storage. Several may have the same. */
    static Map<Storage, Reserve> all(SolverContext context) throws InputException {
        List<Storage> storages = context.scheme().storages();
        Map<Storage, Reserve> reserves = new LinkedHashMap<>();
        if (storages.size() == 1
                || context.scheme().zones().stream().noneMatch(Zone::hasConsumers)
                        && storages.stream().noneMatch(Storage::isFed)
                || !isBalanced(context)) {
            Reserve whole = new Reserve(storages.get(0), whole(context));
            whole.reservoirs.addAll(context.graph().all(Reservoir.class));
            storages.forEach(storage -> reserves.put(storage, whole));
            return reserves;
        }
        Map<Storage, Reserve> own = new HashMap<>();
        for (Storage storage : storages) {
            own.put(
                    storage,
                    new Reserve(
                            storage,
                            required(context, context.figure(BalanceKeys.STORED, storage.lead()), List.of(storage))));
        }
        for (Storage storage : storages) {
            Set<Reserve> served = new LinkedHashSet<>();
            findServed(context.scheme(), storage, own, served);
            Reserve reserve = served.size() == 1 ? served.iterator().next() : own.get(storage);
            reserve.reservoirs.addAll(storage.reservoirs());
            reserves.put(storage, reserve);
            if (served.size() > 1) {
                credit(storage, served);
            }
        }
        return reserves;
    }

    /** While a pump or the population is amiss, a lone storage or adopted volumes still have their levels, and the network its pressures. */
    static boolean isBalanced(SolverContext context) throws InputException {
        try {
            return context.has(BalanceKeys.TOPIC);
        } catch (InputException unbalanced) {
            if (context.scheme().storages().size() > 1 && !isAllAdopted(context)) {
                throw unbalanced;
            }
            return false;
        }
    }

    private static boolean isAllAdopted(SolverContext context) {
        return context.graph().all(Reservoir.class).stream().allMatch(reservoir -> reservoir.getVolume() != null);
    }

    private static Figure whole(SolverContext context) throws InputException {
        try {
            boolean own = context.scheme().storages().size() == 1 && isBalanced(context);
            Optional<Figure> day = own
                    ? context.figure(
                            BalanceKeys.STORED,
                            context.scheme().storages().get(0).lead())
                    : context.figure(DemandKeys.MAX_DAY);
            if (day.isEmpty()) {
                context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "storage-unchecked"));
            }
            return required(context, day, context.scheme().storages());
        } catch (InputException noDemand) {
            if (!isAllAdopted(context)) {
                throw noDemand;
            }
            return null;
        }
    }

    private static Figure required(SolverContext context, Optional<Figure> day, List<Storage> storages)
            throws InputException {
        return day.isEmpty()
                ? null
                : FireReserve.added(
                        FireReserve.of(context, storages),
                        "reservoir.required_m3",
                        Shared.STORAGE,
                        day.get(),
                        context.given(Shared.STORAGE_DIVISOR));
    }

    private static void findServed(Scheme scheme, Storage storage, Map<Storage, Reserve> own, Set<Reserve> served) {
        Set<Storage> next = scheme.filledFrom(storage);
        if (own.get(storage).isNeeded() || next.isEmpty()) {
            served.add(own.get(storage));
        } else {
            next.forEach(each -> findServed(scheme, each, own, served));
        }
    }

    private static void credit(Storage storage, Set<Reserve> served) {
        List<Reserve> needing = served.stream().filter(Reserve::isNeeded).toList();
        Figure all = Shared.total(
                "reservoir[id=" + storage.lead().getId() + "].served_m3",
                MESSAGES.text("served"),
                "V_nt",
                VOLUME,
                needing.stream().map(reserve -> reserve.required).toList());
        for (Figure volume : adopted(storage.reservoirs())) {
            needing.forEach(reserve -> reserve.credits.add(Figure.derive(
                    "credit",
                    MESSAGES.text("reservoir.others_m3"),
                    "V_ap = V_a * V_n / V_nt",
                    VOLUME,
                    volume,
                    reserve.required,
                    all)));
        }
    }

    static List<Figure> adopted(List<Reservoir> reservoirs) {
        return reservoirs.stream()
                .filter(each -> each.getVolume() != null)
                .map(each -> Givens.of(each, RESERVOIR__VOLUME, "V_a", each.getVolume()))
                .toList();
    }

    boolean isNeeded() {
        return required != null && required.value() > 0;
    }
}
