package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Filters;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The water that each part of a scheme needs, summed from the zones upstream. Each part is worked out once, when it is first asked for. */
final class Flows {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    /** Flows in series that differ by less than this share are taken as the same. */
    private static final double SAME_FLOW = 1e-3;

    final Consumption consumption;

    private final SolverContext context;
    private final Scheme scheme;
    private final Map<Link, Sharing> sharings = new HashMap<>();
    private final Map<Storage, Figure> outflows = new HashMap<>();
    private final Map<Inlet, Figure> inletFlows = new HashMap<>();
    private final Map<Main, Storage> internal = new HashMap<>();

    Flows(SolverContext context) throws InputException {
        this.context = context;
        scheme = context.scheme();
        consumption = new Consumption(context);
        scheme.storages().forEach(storage -> storage.internalMains().forEach(main -> internal.put(main, storage)));
    }

    private static Figure total(String name, String id, String symbol, List<Figure> terms) {
        return Shared.total(
                "balance[id=" + id + "]." + name,
                MESSAGES.text("balance." + name, id),
                symbol,
                FLOW,
                terms.stream().map(term -> term.as("Q")).toList());
    }

    Optional<Main> mainOf(Inlet inlet) {
        return scheme.mainOf(context.graph().indexOf(inlet.link()));
    }

    /** The maximum day of a zone and of everything after it. */
    List<Figure> dayTerms(Zone zone) throws InputException {
        List<Figure> terms = new ArrayList<>(
                consumption.of(zone).map(Consumption.Use::maxDay).stream().toList());
        for (Pump booster : zone.boosters()) {
            terms.add(day(booster));
        }
        for (Inlet inlet : zone.inlets()) {
            terms.add(day(inlet));
        }
        return terms;
    }

    /** The maximum day of everything after a storage. */
    Figure outflow(Storage storage) throws InputException {
        if (!outflows.containsKey(storage)) {
            List<Figure> terms = new ArrayList<>(
                    storage.zone().isPresent()
                            ? dayTerms(storage.zone().get())
                            : consumption.of(storage).map(Consumption.Use::maxDay).stream()
                                    .toList());
            for (Pump pump : storage.pumps()) {
                terms.add(day(pump));
            }
            terms.addAll(days(storage.gravityMains()));
            outflows.put(storage, total("outflow_lps", storage.lead().getId(), "Q_d", terms));
        }
        return outflows.get(storage);
    }

    List<Figure> days(List<Main> gravityMains) throws InputException {
        List<Figure> days = new ArrayList<>();
        for (Inlet inlet :
                gravityMains.stream().flatMap(main -> main.inlets().stream()).toList()) {
            days.add(day(inlet));
        }
        return days;
    }

    /** The maximum day that a storage must hold in reserve: that of its zone, and of the zones pumped directly from either. */
    Figure stored(Storage storage) throws InputException {
        List<Figure> terms = new ArrayList<>(
                consumption.of(storage).map(Consumption.Use::maxDay).stream().toList());
        addPumpedDirectly(storage.pumps(), 1, terms);
        addPumpedDirectly(storage.zone().map(Zone::boosters).orElse(List.of()), 1, terms);
        return total("stored_lps", storage.lead().getId(), "Q_d", terms);
    }

    private void addPumpedDirectly(List<Pump> pumps, double share, List<Figure> terms) throws InputException {
        for (Pump pump : pumps.stream().filter(scheme::isDirect).toList()) {
            Zone zone = scheme.zoneOf(pump).orElseThrow();
            double own = share * drawn(pump).value() / peak(zone).value();
            consumption
                    .of(zone)
                    .ifPresent(use -> terms.add(
                            own == 1
                                    ? use.maxDay()
                                    : Figure.derive(
                                            "part",
                                            Text.EMPTY,
                                            "Q = f_q * Q_d",
                                            FLOW,
                                            use.maxDay(),
                                            Figure.of(
                                                    "balance[id=" + pump.getId() + "].part",
                                                    MESSAGES.text("part", pump.getId()),
                                                    "f_q",
                                                    own,
                                                    Unit.NONE))));
            addPumpedDirectly(zone.boosters(), own, terms);
        }
    }

    /** What a zone takes at the peak hour, with the pumps that draw from it and the reservoirs that it fills. */
    Figure peak(Zone zone) throws InputException {
        List<Figure> terms = new ArrayList<>(
                consumption.of(zone).map(Consumption.Use::maxHour).stream().toList());
        for (Pump booster : zone.boosters()) {
            terms.add(drawn(booster));
        }
        for (Inlet inlet : zone.inlets()) {
            terms.add(flow(inlet));
        }
        return total("peak_lps", zone.id(), "Q_h", terms);
    }

    /** A main whose water all goes to one storage lets its pumps share with that storage's other suppliers. */
    private boolean isDedicated(Main main) {
        return main.isPumped()
                && !internal.containsKey(main)
                && main.boosters().isEmpty()
                && main.inlets().stream()
                                .map(inlet -> scheme.storageOf(inlet.reservoir()))
                                .distinct()
                                .count()
                        == 1;
    }

    private void share(Figure need, List<? extends Link> suppliers, boolean known) throws InputException {
        Sharing sharing = new Sharing(context, need, suppliers, known);
        suppliers.forEach(supplier -> sharings.put(supplier, sharing));
    }

    private void shareAmongSuppliers(Storage storage) throws InputException {
        Set<Link> suppliers = new LinkedHashSet<>(storage.fillingPumps());
        for (Inlet inlet : storage.inlets()) {
            suppliers.addAll(mainOf(inlet)
                    .filter(this::isDedicated)
                    .<List<? extends Link>>map(Main::pumps)
                    .orElse(List.of(inlet.link())));
        }
        share(
                outflow(storage),
                suppliers.stream()
                        .sorted(Comparator.comparingInt(context.graph()::indexOf))
                        .toList(),
                consumption.known);
    }

    Sharing.Share share(Pump pump) throws InputException {
        if (!sharings.containsKey(pump)) {
            Main main = scheme.mainOf(pump).orElse(null);
            Zone zone = scheme.zoneOf(pump).orElse(null);
            if (scheme.isDirect(pump)) {
                share(peak(zone), zone.pumps(), true);
            } else if (main == null) {
                shareAmongSuppliers(scheme.storageOf(zone).orElseThrow());
            } else if (isDedicated(main)) {
                shareAmongSuppliers(scheme.storageOf(main.inlets().get(0).reservoir()));
            } else {
                share(need(main), main.pumps(), consumption.known);
            }
        }
        return sharings.get(pump).of(pump);
    }

    /** The maximum day that the pumps of a main must bring. */
    Figure need(Main main) throws InputException {
        List<Figure> terms = consumption.known ? days(List.of(main)) : new ArrayList<>();
        for (Pump booster : main.boosters()) {
            share(booster);
            terms.add(sharings.get(booster).capacity(booster));
        }
        return total("main_day_lps", main.pumps().get(0).getId(), "Q_d", terms);
    }

    /** What a pump takes from its source at its busiest. One that holds a zone's pressure takes no more than the zone does. */
    Figure drawn(Pump pump) throws InputException {
        return scheme.isDirect(pump) ? share(pump).day() : share(pump).flow();
    }

    /** The part of the maximum day that passes through a pump. */
    Figure day(Pump pump) throws InputException {
        if (!scheme.isDirect(pump)) {
            return share(pump).day();
        }
        Zone zone = scheme.zoneOf(pump).orElseThrow();
        Figure whole = total("outflow_lps", zone.id(), "Q_d", dayTerms(zone));
        return zone.pumps().size() == 1 || peak(zone).value() == 0
                ? whole
                : Figure.derive(
                        "day",
                        Text.EMPTY,
                        "Q_b = Q_d * Q / Q_h",
                        FLOW,
                        whole,
                        drawn(pump).as("Q"),
                        peak(zone));
    }

    /** The part of the maximum day that passes through an inlet. A dedicated main's goes by its pumps instead. */
    Figure day(Inlet inlet) throws InputException {
        Main main = mainOf(inlet).orElse(null);
        if (internal.containsKey(main)) {
            // It is not known how much of the water takes this way, so it is made to carry all.
            return equalPart(outflow(internal.get(main)), main);
        }
        if (!consumption.known && main != null && main.isPumped()) {
            return Consumption.nothing();
        }
        if (!sharings.containsKey(inlet.link())) {
            shareAmongSuppliers(scheme.storageOf(inlet.reservoir()));
        }
        return sharings.get(inlet.link()).of(inlet.link()).day();
    }

    private static Figure equalPart(Figure whole, Main main) {
        return main.inlets().size() == 1
                ? whole
                : Figure.derive(
                        "part",
                        Text.EMPTY,
                        "Q_i = Q / n_al",
                        FLOW,
                        whole.as("Q"),
                        Figure.of(
                                "balance[id=" + main.links().get(0).getId() + "].inlets",
                                MESSAGES.text("inlet-count"),
                                "n_al",
                                main.inlets().size(),
                                Unit.COUNT));
    }

    /** The design flow into an inlet: its day by gravity, with a plant's wash, and otherwise its share of what the pumps give. */
    Figure flow(Inlet inlet) throws InputException {
        Optional<Main> pumped = mainOf(inlet).filter(Main::isPumped);
        if (pumped.isEmpty()) {
            Optional<Main> treated = mainOf(inlet).filter(main -> main.plant().isPresent());
            return treated.isEmpty()
                    ? day(inlet)
                    : Figure.derive(
                            "raw",
                            Text.EMPTY,
                            "Q = Q_d * (1 + p_ad / 100)",
                            FLOW,
                            day(inlet).as("Q_d"),
                            Filters.of(context, treated.get(), day(inlet)).loss());
        }
        if (!inletFlows.containsKey(inlet)) {
            Main main = pumped.get();
            Figure left = leftForInlets(main);
            boolean byNeed = main.inlets().size() > 1 && !isDedicated(main) && consumption.known;
            Figure all = byNeed ? total("main_day_lps", main.pumps().get(0).getId(), "Q_t", days(List.of(main))) : null;
            for (Inlet each : main.inlets()) {
                inletFlows.put(
                        each,
                        all == null
                                ? equalPart(left, main)
                                : Figure.derive(
                                        "part",
                                        Text.EMPTY,
                                        "Q = Q_b * Q_d / Q_t",
                                        FLOW,
                                        left.as("Q_b"),
                                        day(each).as("Q_d"),
                                        all));
            }
        }
        return inletFlows.get(inlet);
    }

    /** What the pumps of a main give, less what its boosters take. Pumps in series must agree in hours and in flow. */
    Figure leftForInlets(Main main) throws InputException {
        Pump first = main.pumps().get(0);
        Figure given = total("pumped_lps", first.getId(), "Q", flows(main.pumps()));
        if (main.boosters().isEmpty()) {
            return given;
        }
        for (Pump booster : main.boosters()) {
            for (Pump pump : main.pumps()) {
                if (PumpParameters.hours(context, booster).value()
                        != PumpParameters.hours(context, pump).value()) {
                    throw Refusals.at(booster, "series-hours-differ", Fields.name(booster), Fields.name(pump));
                }
            }
        }
        Figure taken = total("boosted_lps", first.getId(), "Q_b", flows(main.boosters()));
        double left = given.value() - taken.value();
        if (main.inlets().isEmpty() ? Math.abs(left) > SAME_FLOW * given.value() : left <= 0) {
            throw Refusals.at(
                    first,
                    "series-flows-differ",
                    Fields.name(first),
                    given.shown(),
                    Fields.name(main.boosters().get(0)),
                    taken.shown());
        }
        return Figure.derive("left", MESSAGES.text("left-for-inlets"), "Q_r = Q - Q_b", FLOW, given, taken);
    }

    private List<Figure> flows(List<Pump> pumps) throws InputException {
        List<Figure> flows = new ArrayList<>();
        for (Pump pump : pumps) {
            flows.add(share(pump).flow());
        }
        return flows;
    }
}
