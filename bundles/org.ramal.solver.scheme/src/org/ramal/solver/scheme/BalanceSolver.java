package org.ramal.solver.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Day;
import org.ramal.solver.common.ParameterSource;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * The water of each zone, storage, pump and inlet. It needs no level, so it runs first, and the solvers that size things take
 * their flows from it. It is printed only where there is something to share out.
 */
public final class BalanceSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(BalanceSolver.class);

    private static final Unit FLOW = Unit.LITRE_PER_SECOND;

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return !context.graph().isSimulated() && context.graph().nodeCount() > 0;
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Refusals.require(context.scheme());
        Flows flows = new Flows(context);
        Refusals.requireSingleLines(context, flows.consumption.known);
        Refusals.requireDemandAfterPlants(context, flows);
        Results results = new Results(new LinkedHashMap<>(), new HashMap<>());
        addZones(context, flows, results);
        addPumps(context, flows, results);
        addStorages(context, flows, results);
        addEntries(context, flows, results);
        noteIdlePipes(context);
        ExistingUnits.check(context);
        warnOfIgnoredLoss(context);

        new BalanceAccount(context, flows).print();
        results.figures().forEach((subject, figures) -> {
            context.beginSection(subject);
            figures.forEach(context::publish);
            Optional.ofNullable(results.tables().get(subject)).ifPresent(context::publish);
        });
    }

    /**
     * Where the demand goes by length, nothing in the drawing tells a street from a main that leaves a source in several reaches.
     * Marking the reaches as transit answers the doubt.
     */
    private static void noteIdlePipes(SolverContext context) {
        Graph graph = context.graph();
        if (!context.system().getHouses().isEmpty()
                || graph.all(Pipe.class).stream().anyMatch(pipe -> pipe.getLots() > 0)
                || graph.all(Junction.class).stream()
                        .anyMatch(node -> node.getLots() > 0 || Measures.demand(node) > 0)) {
            return;
        }
        Stream.concat(
                        context.scheme().mains().stream()
                                .filter(main -> !main.isPumped())
                                .map(Main::links),
                        context.scheme().zones().stream()
                                .filter(zone -> !zone.hasConsumers())
                                .map(Zone::links))
                .filter(links -> links.size() > 1)
                .map(links -> links.stream()
                        .filter(link -> link instanceof Pipe pipe && !pipe.isTransit())
                        .toList())
                .filter(pipes -> !pipes.isEmpty())
                .forEach(pipes -> context.report(Finding.design(
                                Finding.Severity.NOTE,
                                MESSAGES,
                                "pipes-supply-nobody",
                                Text.listing(pipes.stream().map(Link::getId).toList()))
                        .at(pipes.get(0))));
    }

    private static void warnOfIgnoredLoss(SolverContext context) throws InputException {
        for (Main main : context.scheme().mains()) {
            if (main.plant().isPresent() && context.get(PumpParameters.SUPPLY_LOSS) > 0) {
                context.report(Finding.design(
                                Finding.Severity.NOTE,
                                MESSAGES,
                                "supply-loss-replaced",
                                Fields.name(main.plant().get()))
                        .at(main.plant().get()));
            } else if (main.source()
                            .filter(source -> !(source instanceof Reservoir))
                            .isPresent()
                    && context.get(PumpParameters.SUPPLY_LOSS) > 0) {
                Link first = main.links().get(0);
                context.report(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "supply-loss-ignored", Fields.name(first))
                                .at(first));
            }
        }
    }

    /** Gathered by subject, since each subject has one section. */
    private record Results(Map<Element, List<Figure>> figures, Map<Element, Table> tables) {
        void put(Element subject, String name, Figure figure) {
            figures.computeIfAbsent(subject, key -> new ArrayList<>())
                    .add(figure.named("balance." + name, MESSAGES.text("balance." + name, subject.getId())));
        }

        void put(Element subject, String name, String symbol, double value, Unit unit) {
            put(
                    subject,
                    name,
                    Figure.of("balance[id=" + subject.getId() + "]." + name, Text.EMPTY, symbol, value, unit));
        }

        void put(Element subject, Consumption.Use use, boolean known) {
            put(subject, "max_hour_lps", use.maxHour());
            put(subject, "connections", "N", use.connections(), Unit.COUNT);
            if (known) {
                put(subject, "max_day_lps", use.maxDay());
            }
        }
    }

    private static void addZones(SolverContext context, Flows flows, Results results) {
        for (Zone zone : context.scheme().zones()) {
            flows.consumption.of(zone).ifPresent(use -> results.put(zone.feeds().get(0), use, flows.consumption.known));
        }
        for (Storage storage : flows.consumption.isUndrawn() ? context.scheme().storages() : List.<Storage>of()) {
            flows.consumption.of(storage).ifPresent(use -> results.put(storage.lead(), use, true));
        }
    }

    private static void addPumps(SolverContext context, Flows flows, Results results) throws InputException {
        Scheme scheme = context.scheme();
        for (Pump pump : scheme.pumps()) {
            Sharing.Share share = flows.share(pump);
            results.put(pump, "flow_lps", share.flow());
            if (share.required() != null) {
                results.put(pump, "required_flow_lps", share.required());
            }
            if (flows.drawn(pump).value() <= 0) {
                throw Refusals.at(pump, "nobody-supplied", Fields.name(pump));
            }
            results.put(pump, "drawn_lps", flows.drawn(pump));
            if (flows.consumption.known) {
                results.put(pump, "day_lps", flows.day(pump));
            }
            if (scheme.isDirect(pump) && pump.getHours() != null && pump.getHours() < 24) {
                context.report(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "pump-hours-ignored", Fields.name(pump))
                                .at(pump));
            }
        }
        List<Inlet> inlets = new ArrayList<>();
        for (Main main : scheme.mains()) {
            if (main.isPumped()) {
                flows.leftForInlets(main);
            }
            inlets.addAll(main.inlets());
        }
        scheme.zones().forEach(zone -> inlets.addAll(zone.inlets()));
        for (Inlet inlet : inlets) {
            results.put(inlet.link(), "inlet_lps", flows.flow(inlet).as("Q"));
        }
    }

    private static void addStorages(SolverContext context, Flows flows, Results results) throws InputException {
        if (!flows.consumption.known || context.scheme().storages().isEmpty()) {
            return;
        }
        Day day = Day.of(ParameterSource.of(context), flows.consumption.peakFactor());
        for (Storage storage : context.scheme().storages()) {
            Reservoir lead = storage.lead();
            results.put(lead, "stored_lps", flows.stored(storage));
            results.put(lead, "outflow_lps", flows.outflow(storage));
            HourlyBalance balance = new HourlyBalance(context, flows, day, storage);
            results.put(lead, "peak_outflow_lps", "Q_s", balance.peakOutflow(), FLOW);
            if (balance.peakInflow() > 0) {
                results.put(lead, "peak_inflow_lps", "Q_e", balance.peakInflow(), FLOW);
                results.put(lead, "swing_m3", "V_h", balance.swing(), Unit.CUBIC_METRE);
                results.tables().put(lead, balance.table());
            }
        }
    }

    /** Where water enters without a pump: at an intake or a tapping point, or at a reservoir whose own supply is not drawn. */
    private static void addEntries(SolverContext context, Flows flows, Results results) throws InputException {
        if (!flows.consumption.known) {
            return;
        }
        Scheme scheme = context.scheme();
        for (Intake intake : context.graph().all(Intake.class)) {
            List<Figure> terms = new ArrayList<>();
            for (Inlet inlet : scheme.gravityMainsFrom(intake).stream()
                    .flatMap(main -> main.inlets().stream())
                    .toList()) {
                terms.add(flows.flow(inlet));
            }
            if (!terms.isEmpty()) {
                results.put(intake, "entering_lps", Shared.total("entering", Text.EMPTY, "Q_d", FLOW, terms));
            }
        }
        for (TappingPoint point : context.graph().all(TappingPoint.class)) {
            List<Figure> terms = flows.days(scheme.gravityMainsFrom(point));
            Optional<Zone> zone = scheme.zoneAt(point);
            // What fills a reservoir of its zone is sized for all of that zone's water.
            if (zone.isPresent()
                    && scheme.storageOf(zone.get())
                            .filter(storage -> !storage.inlets().isEmpty()
                                    || !storage.fillingPumps().isEmpty())
                            .isEmpty()) {
                Optional<Storage> storage = scheme.storageOf(zone.get());
                Figure whole = storage.isPresent()
                        ? flows.outflow(storage.get())
                        : Shared.total("whole", Text.EMPTY, "Q_d", FLOW, flows.dayTerms(zone.get()));
                long count = zone.get().sources().stream()
                        .filter(TappingPoint.class::isInstance)
                        .count();
                terms.add(
                        count == 1
                                ? whole
                                : Figure.derive(
                                        "part",
                                        Text.EMPTY,
                                        "Q = Q_d / n_al",
                                        FLOW,
                                        whole,
                                        Figure.of(
                                                "balance.tappings",
                                                MESSAGES.text("tapping-count"),
                                                "n_al",
                                                count,
                                                Unit.COUNT)));
            }
            if (!terms.isEmpty()) {
                results.put(point, "entering_lps", Shared.total("entering", Text.EMPTY, "Q_d", FLOW, terms));
                if (zone.isPresent() && !zone.get().boosters().isEmpty()) {
                    List<Figure> peaks = flows.days(scheme.gravityMainsFrom(point));
                    peaks.add(flows.peak(zone.get()));
                    results.put(point, "entering_peak_lps", Shared.total("peak", Text.EMPTY, "Q_h", FLOW, peaks));
                }
            }
        }
        for (Storage storage : scheme.storages()) {
            if (!storage.isFed() && flows.outflow(storage).value() > 0) {
                results.put(storage.lead(), "entering_lps", flows.outflow(storage));
            }
        }
    }
}
