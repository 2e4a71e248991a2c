package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ramal.catalog.PriceBook;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.Stage;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Riser;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The new pumps with their piping and control, and the power and the shelter of each place where they stand. */
record PumpStations(SolverContext context, Takeoff takeoff) {
    private static final String PUMP = "pump";
    private static final String HEADER = "header";
    private static final String LARGE = "pump-submersible-large";

    void count() throws InputException {
        Map<Node, List<PumpSet>> sites = new LinkedHashMap<>();
        for (Pump pump : context.scheme().pumps()) {
            if (!pump.isExisting()) {
                Optional<PumpSet> set = takeoff.assemblies.has(HEADER) ? PumpSet.of(context, pump) : Optional.empty();
                if (set.isEmpty() && takeoff.assemblies.has(HEADER)) {
                    context.report(
                            Finding.design(Finding.Severity.WARNING, MESSAGES, "pump-undimensioned", Fields.name(pump))
                                    .at(pump));
                }
                supply(pump, set);
                install(pump, set);
                set.ifPresent(each -> sites.computeIfAbsent(pump.getFrom(), node -> new ArrayList<>())
                        .add(each));
            }
        }
        for (Map.Entry<Node, List<PumpSet>> site : sites.entrySet()) {
            // Where a pump already runs, there is power and a shelter.
            if (context.scheme().pumpsFrom(site.getKey()).stream().noneMatch(Pump::isExisting)) {
                site(site.getKey(), site.getValue());
            }
        }
    }

    private Stage stage(Pump pump) {
        if (pump.getFrom() instanceof Well
                || pump.getFrom() instanceof Intake
                || pump.getFrom() instanceof TappingPoint) {
            return Stage.SOURCE;
        }
        return context.scheme().isDirect(pump) ? Stage.NETWORK : Stage.MAIN;
    }

    private void build(Pump pump, String assembly, List<Figure> dimensions) throws InputException {
        takeoff.assemblies.build(Work.of(stage(pump), assembly, pump, dimensions.toArray(Figure[]::new)));
    }

    private void supply(Pump pump, Optional<PumpSet> set) throws InputException {
        Optional<Item> unsized = takeoff.unsized(PUMP, List.of(pump));
        if (unsized.isEmpty()) {
            return;
        }
        Item whole = withDuty(unsized.get(), pump);
        if (set.isPresent() && takeoff.assemblies.expands(PUMP, whole)) {
            build(pump, PUMP, set.get().supply());
            adviseQuote(set.get());
        } else {
            takeoff.add(stage(pump), whole, Takeoff.count(pump.getDuty() + pump.getStandby()), null, List.of(pump));
        }
    }

    /** Ceará's table has no well pump above 5 cv, and the series that stands in for them is far dearer. */
    private void adviseQuote(PumpSet set) {
        boolean listed = context.project().getPriceTables().stream()
                .anyMatch(table -> String.valueOf(table.getSource())
                        .toUpperCase(Locale.ROOT)
                        .contains("SEINFRA"));
        boolean quoted = context.project().getQuotes().stream()
                .anyMatch(quote ->
                        PriceBook.sets(quote) && String.valueOf(quote.getItem()).startsWith(LARGE + ":"));
        if (listed
                && !quoted
                && takeoff.lines().stream()
                        .anyMatch(line ->
                                line.item.key().startsWith(LARGE + ":") && line.elements.contains(set.pump()))) {
            context.report(Finding.design(Finding.Severity.WARNING, MESSAGES, "pump-dear", Fields.name(set.pump()))
                    .at(set.pump()));
        }
    }

    private Item withDuty(Item item, Pump pump) throws InputException {
        Optional<Figure> motor = context.figure(PumpingKeys.MOTOR, pump);
        Optional<Figure> flow = context.figure(PumpingKeys.FLOW, pump);
        Optional<Figure> head = context.figure(PumpingKeys.HEAD, pump);
        if (flow.isEmpty() || head.isEmpty()) {
            return item;
        }
        Unit hourly = Unit.CUBIC_METRE_PER_HOUR;
        double each = flow.get().in(hourly).value() / pump.getDuty();
        Text power = motor.map(Figure::shown).orElse(Text.of(Numbers.UNKNOWN));
        String size = motor.map(figure -> Equipment.plain(figure.value())).orElse("") + "x" + Math.round(each) + "x"
                + Math.round(head.get().value() / 5) * 5;
        return item.sized(
                size,
                MESSAGES.text(
                        "item.pump",
                        item.description(),
                        power,
                        hourly.show(each),
                        head.get().shown()));
    }

    private void install(Pump pump, Optional<PumpSet> set) throws InputException {
        Optional<Riser> riser = Riser.of(context, pump);
        Optional<Item> whole =
                takeoff.unsized(HEADER, List.of(pump)).map(item -> header(item, pump, riser.isPresent()));
        boolean byParts = set.isPresent()
                && whole.filter(item -> takeoff.assemblies.expands(HEADER, item))
                        .isPresent();
        if (byParts) {
            build(pump, HEADER, set.get().piping(riser.isEmpty()));
            control(set.get());
        } else {
            whole.ifPresent(item -> takeoff.add(stage(pump), item, Takeoff.count(1), null, List.of(pump)));
        }
        if (riser.isPresent()) {
            Figure each = riser.get().length();
            Figure length = pump.getDuty() == 1
                    ? each
                    : MaterialsSolver.quantity("Q = n * L", Takeoff.count(pump.getDuty()), each.as("L"));
            Text term = pump.getDuty() == 1 ? each.shown() : MESSAGES.text("sum.times", pump.getDuty(), each.shown());
            takeoff.add(stage(pump), Item.of(riser.get().type()), length, term, List.of(pump));
            if (byParts) {
                join(pump, riser.get());
            }
        }
    }

    /** A steel riser has a coupling for each bar, and any other an adapter at each end. */
    private void join(Pump pump, Riser riser) {
        PipeType type = riser.type();
        Double bar = type.getBarLength();
        if (PipeTypes.STEEL_RISERS.equals(type.getSeries()) && bar != null && bar > 0) {
            Figure couplings = MaterialsSolver.quantity(
                    "Q = n * ceil(L / l)",
                    Takeoff.count(pump.getDuty()),
                    riser.length().as("L"),
                    Figure.of("riser-bar " + type.getId(), MESSAGES.text("riser-bar"), "l", bar, Unit.METRE));
            takeoff.add(
                    stage(pump),
                    "steel-coupling",
                    new Size("", type.getDn()),
                    couplings,
                    Working.steps(couplings),
                    List.of(pump));
        } else {
            takeoff.add(
                    stage(pump), "connection", Size.of(type), Takeoff.count(2 * pump.getDuty()), null, List.of(pump));
        }
    }

    /** The assembly wires a float switch only within its reach L_x, which is zero where a sensor stops the pump. */
    private void control(PumpSet set) throws InputException {
        List<Assemblies.Dimension> all = takeoff.assemblies.dimensions;
        int first = all.size();
        build(set.pump(), "pump-panel", set.control());
        Map<String, Double> used = new HashMap<>();
        all.subList(first, all.size())
                .forEach(each ->
                        used.putIfAbsent(each.figure().symbol(), each.figure().value()));
        double reach = used.getOrDefault("L_x", 0.0);
        if (reach > 0 && used.getOrDefault("L_a", 0.0) > reach) {
            context.report(Finding.design(
                            Finding.Severity.NOTE,
                            MESSAGES,
                            "pump-manual",
                            Fields.name(set.pump()),
                            Unit.METRE.showPlain(reach))
                    .at(set.pump()));
        }
    }

    /** The one line that stands for a pump's piping, cable and panel. */
    private Item header(Item item, Pump pump, boolean riserApart) {
        boolean floatValves =
                context.scheme().mainOf(pump).filter(Main::hasFloatValves).isPresent();
        String control = context.scheme().isDirect(pump) ? "pressure-control" : floatValves ? "pressure-switch" : null;
        Item header = riserApart ? item.described(MESSAGES.text("item.riser-apart", item.description())) : item;
        return control == null ? header : header.sized(control, MESSAGES.text("item." + control, header.description()));
    }

    private void site(Node node, List<PumpSet> sets) throws InputException {
        Stage stage = stage(sets.get(0).pump());
        List<Pump> pumps = sets.stream().map(PumpSet::pump).toList();
        double power = sets.stream()
                .mapToDouble(set -> set.motor().value() * set.pump().getDuty())
                .sum();
        List<Figure> lines = new ArrayList<>();
        for (Pump pump : pumps) {
            context.optional(pump, RamalPackage.Literals.PUMP__POWER_LINE, "L_re")
                    .ifPresent(lines::add);
        }
        List<Figure> supply = new ArrayList<>(List.of(Work.dimension("site-power", "P_t", power, Unit.HORSEPOWER)));
        lines.stream().max(Comparator.comparingDouble(Figure::value)).ifPresent(supply::add);
        takeoff.assemblies.build(new Work(stage, "pump-power", Takeoff.count(1), pumps, "", supply));
        List<Figure> room = List.of(
                Work.dimension(
                        "housed", "n_a", sets.stream().mapToInt(PumpSet::housed).sum(), Unit.COUNT),
                Work.flag("own-site", "k_c", !(node instanceof Reservoir)));
        takeoff.assemblies.build(new Work(stage, "pump-site", Takeoff.count(1), pumps, "", room));
    }
}
