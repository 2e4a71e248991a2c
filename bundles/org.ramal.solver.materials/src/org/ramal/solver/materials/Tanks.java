package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.Columns;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.Stage;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Givens;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Lists the reservoirs with their inlets, and the break-pressure tanks. */
record Tanks(SolverContext context, Layout layout, Takeoff takeoff) {
    private static final String RESERVOIR = "reservoir";
    private static final String BREAK_TANK = "break-pressure-tank";
    private static final Unit DN = Unit.MILLIMETRE.withDecimals(0);

    /** After the suggestions, whose valves may stand for those of the outlets. */
    void reservoirs() throws InputException {
        for (Reservoir reservoir : context.graph().all(Reservoir.class)) {
            if (!reservoir.isExisting()) {
                reservoir(reservoir);
            }
        }
    }

    void count() throws InputException {
        inlets();
        for (BreakPressureTank tank : context.graph().all(BreakPressureTank.class)) {
            breakTank(tank);
        }
    }

    /** A float valve with a gate valve before it, and the orifice plate where there is head to spare. */
    private void inlets() throws InputException {
        Table inlets = context.table(SchemeKeys.INLETS).orElseThrow();
        Map<String, Reservoir> reservoirs =
                context.graph().all(Reservoir.class).stream().collect(Collectors.toMap(Reservoir::getId, tank -> tank));
        for (int row = 0; row < inlets.rows(); row++) {
            if (!"float-valve".equals(inlets.column(Columns.CONTROL_KEY).text(row, Locale.ROOT))) {
                continue;
            }
            Reservoir reservoir =
                    reservoirs.get(inlets.column(Columns.RESERVOIR).text(row, Locale.ROOT));
            String typeId = inlets.column(Columns.TYPE).text(row, Locale.ROOT);
            PipeType type = context.project().getPipeTypes().stream()
                    .filter(each -> typeId.equals(each.getId()))
                    .findFirst()
                    .orElse(null);
            if (type == null) {
                takeoff.lack(MESSAGES.text("lack.pipe"), List.of(reservoir));
                continue;
            }
            Size size = Size.of(type);
            takeoff.place(Stage.MAIN, reservoir, takeoff.joints.single("gate-valve", size));
            takeoff.assemblies.build(
                    Work.of(Stage.MAIN, "float-valve", reservoir).on(size),
                    Item.toQuote("float-valve:" + type.getDn(), MESSAGES.text("item.float-valve", type.getDn())));
            double orifice = inlets.column(Columns.ORIFICE).number(row);
            if (!Double.isNaN(orifice)) {
                Figure bore = Work.dimension("orifice", "d", Math.round(10 * orifice) / 10.0, Unit.MILLIMETRE);
                takeoff.assemblies.build(
                        Work.of(Stage.MAIN, "orifice-plate", reservoir, bore).on(size),
                        Item.toQuote(
                                "orifice-plate:" + type.getDn() + "x" + Equipment.plain(bore.value()),
                                MESSAGES.text("item.orifice-plate", type.getDn(), Unit.MILLIMETRE.show(orifice))));
            }
        }
    }

    private void reservoir(Reservoir reservoir) throws InputException {
        Optional<Item> article = takeoff.unsized(RESERVOIR, List.of(reservoir));
        if (article.isEmpty()) {
            return;
        }
        Optional<Figure> volume = context.figure(ReservoirKeys.VOLUME, reservoir);
        Optional<Figure> shaft = context.figure(ReservoirKeys.SHAFT, reservoir);
        Item whole = whole(article.get(), reservoir, volume, shaft);
        if (volume.isEmpty()) {
            takeoff.add(Stage.STORAGE, whole, Takeoff.count(1), null, List.of(reservoir));
            return;
        }
        List<Figure> known = new ArrayList<>(List.of(volume.get().as("V")));
        context.figure(ReservoirKeys.DIAMETER, reservoir)
                .or(() -> typed(reservoir, RamalPackage.Literals.RESERVOIR__DIAMETER))
                .ifPresent(diameter -> known.add(diameter.as("D")));
        Optional<Figure> height = shaft.or(() -> typed(reservoir, RamalPackage.Literals.RESERVOIR__SHAFT));
        height.ifPresent(figure -> known.add(figure.as("h_f")));
        known.add(Givens.of(
                reservoir,
                RamalPackage.Literals.RESERVOIR__MIN_DEPTH,
                "y_min",
                Objects.requireNonNullElse(reservoir.getMinDepth(), 0.0)));
        context.figure(ReservoirKeys.MAX_DEPTH, reservoir)
                .or(() -> typed(reservoir, RamalPackage.Literals.RESERVOIR__MAX_DEPTH))
                .ifPresent(depth -> known.add(depth.as("y_max")));
        Storage storage = context.scheme().storageOf(reservoir);
        Set<Link> inlets = Stream.concat(
                        storage.inlets().stream(),
                        storage.internalMains().stream().flatMap(main -> main.inlets().stream()))
                .filter(inlet -> inlet.reservoir() == reservoir)
                .map(Inlet::link)
                .collect(Collectors.toSet());
        known.addAll(pipes(reservoir, link -> inlets.contains(context.graph().link(link))));
        if (height.isEmpty() && takeoff.assemblies.expands(RESERVOIR, whole)) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "shaft-assumed", Fields.name(reservoir))
                    .at(reservoir));
        }
        takeoff.assemblies.build(Work.of(Stage.STORAGE, RESERVOIR, reservoir, known.toArray(Figure[]::new)), whole);
    }

    /** The reservoir as one line, which is what a quote for it is kept under. */
    private static Item whole(Item article, Reservoir reservoir, Optional<Figure> volume, Optional<Figure> shaft) {
        String size = volume.map(figure -> Equipment.plain(figure.value())).orElse(reservoir.getId())
                + shaft.map(figure -> "x" + Equipment.plain(figure.value())).orElse("");
        Text named = Text.join(
                ", ", List.of(article.description(), volume.map(Figure::shown).orElse(Text.of(reservoir.getId()))));
        return article.sized(
                size,
                shaft.map(figure -> figure.value() > 0
                                ? MESSAGES.text("item.reservoir", named, figure.shown())
                                : MESSAGES.text("item.reservoir-on-ground", named))
                        .orElse(named));
    }

    private static Optional<Figure> typed(Node node, EAttribute attribute) {
        return Optional.ofNullable((Double) node.eGet(attribute)).map(value -> Givens.of(node, attribute, "v", value));
    }

    private void breakTank(BreakPressureTank tank) throws InputException {
        Optional<Item> whole = takeoff.unsized(BREAK_TANK, List.of(tank));
        if (whole.isPresent()) {
            // The pipes' drawn directions say nothing of the flow, so all take the widest size.
            List<Integer> links = linksAt(tank);
            List<Figure> known = new ArrayList<>(List.of(
                    Givens.of(
                            tank,
                            RamalPackage.Literals.BREAK_PRESSURE_TANK__WATER_HEIGHT,
                            "h_a",
                            Objects.requireNonNullElse(tank.getWaterHeight(), 0.0)),
                    Work.dimension("outlets", "n_s", Math.max(1, links.size() - 1), Unit.COUNT)));
            widest(links).ifPresent(dn -> known.add(Work.dimension("inlet", "DN_e", dn, DN)));
            widest(links).ifPresent(dn -> known.add(Work.dimension("outlet", "DN_s", dn, DN)));
            Stage stage = context.scheme().mainAt(tank).isPresent() ? Stage.MAIN : Stage.NETWORK;
            takeoff.assemblies.build(Work.of(stage, BREAK_TANK, tank, known.toArray(Figure[]::new)), whole.get());
        }
    }

    private List<Integer> linksAt(Node node) {
        return layout.linksAt(context.graph().indexOf(node)).boxed().toList();
    }

    /** How many inlets and outlets are drawn, and their sizes. What is not drawn is left to the assembly. */
    private List<Figure> pipes(Node tank, Predicate<Integer> isInlet) {
        Map<Boolean, List<Integer>> sides = linksAt(tank).stream().collect(Collectors.partitioningBy(isInlet));
        List<Figure> known = new ArrayList<>();
        for (boolean inlet : List.of(true, false)) {
            String name = inlet ? "inlet" : "outlet";
            String index = inlet ? "_e" : "_s";
            List<Integer> links = sides.get(inlet);
            if (!links.isEmpty()) {
                known.add(Work.dimension(name + "s", "n" + index, links.size(), Unit.COUNT));
            }
            widest(links).ifPresent(dn -> known.add(Work.dimension(name, "DN" + index, dn, DN)));
        }
        long shut = sides.get(false).stream()
                .filter(link -> takeoff.shutAt.get(context.graph().link(link)) == tank)
                .count();
        if (shut > 0) {
            known.add(Work.dimension("shut-outlets", "n_sr", shut, Unit.COUNT));
        }
        return known;
    }

    /** Some families are named by their outer diameter, so the bore bounds the size. */
    private OptionalDouble widest(List<Integer> links) {
        return links.stream()
                .flatMap(link -> context.graph().link(link) instanceof Pipe ? Stream.of(link) : beside(link))
                .map(layout::type)
                .filter(Objects::nonNull)
                .mapToDouble(type -> Math.min(type.getDn(), Math.round(1000 * Measures.bore(type))))
                .max();
    }

    /** The links at the far end of a pump or a valve, whose size it has. */
    private Stream<Integer> beside(int index) {
        Link link = context.graph().link(index);
        return Stream.of(link.getFrom(), link.getTo())
                .filter(node -> node instanceof Junction)
                .flatMap(node -> linksAt(node).stream());
    }
}
