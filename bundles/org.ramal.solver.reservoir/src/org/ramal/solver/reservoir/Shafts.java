package org.ramal.solver.reservoir;

import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SHAFT;
import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.key.SupplyKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.Reservoir;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The height of each reservoir's floor: the adopted one, that of its twin, or the one that what it feeds asks for. */
final class Shafts {
    private static final String KEY = "reservoir.shaft_m";
    private static final Unit METRE = Unit.METRE;

    /**
     * A reservoir that another fills by gravity.
     *
     * @param main null where it is filled through a zone
     */
    private record Receiver(Inlet inlet, Main main) {}

    private final SolverContext context;
    private final Map<Reservoir, Figure> shafts = new HashMap<>();
    private final Map<Reservoir, Figure> inlets = new HashMap<>();

    Shafts(SolverContext context) {
        this.context = context;
    }

    /** As the model has them, but for an automatic shaft, which comes after the twin that it matches and the inlets that it must reach. */
    List<Reservoir> order() {
        Set<Reservoir> order = new LinkedHashSet<>();
        Set<Reservoir> begun = new HashSet<>();
        context.graph().all(Reservoir.class).forEach(reservoir -> visit(reservoir, begun, order));
        return List.copyOf(order);
    }

    private void visit(Reservoir reservoir, Set<Reservoir> begun, Set<Reservoir> order) {
        if (begun.add(reservoir)) {
            if (reservoir.getShaft() == null) {
                visit(model(reservoir), begun, order);
                receivers(reservoir).forEach(receiver -> visit(receiver.inlet().reservoir(), begun, order));
            }
            order.add(reservoir);
        }
    }

    private List<Reservoir> twins(Reservoir reservoir) {
        return context.scheme().storageOf(reservoir).twinsOf(reservoir);
    }

    /** The twin whose floor the others take: one with an adopted shaft, or else the one on the highest ground. */
    private Reservoir model(Reservoir reservoir) {
        return Collections.max(
                twins(reservoir),
                Comparator.<Reservoir, Boolean>comparing(twin -> twin.getShaft() != null)
                        .thenComparingDouble(Measures::ground));
    }

    private List<Receiver> receivers(Reservoir reservoir) {
        List<Receiver> receivers = new ArrayList<>();
        for (Reservoir twin : twins(reservoir)) {
            context.scheme()
                    .gravityMainsFrom(twin)
                    .forEach(main -> main.inlets().forEach(inlet -> receivers.add(new Receiver(inlet, main))));
        }
        context.scheme()
                .zoneAt(reservoir)
                .ifPresent(zone -> zone.inlets().forEach(inlet -> receivers.add(new Receiver(inlet, null))));
        return receivers;
    }

    void knowInlet(Reservoir reservoir, Figure level) {
        inlets.put(reservoir, level);
    }

    /** Adds its steps to the section. Empty where nothing says how high it should be. */
    Optional<Figure> add(Reservoir reservoir, Figure ground, Figure minDepth, Figure maxDepth) throws InputException {
        Reservoir model = model(reservoir);
        Optional<Figure> shaft;
        if (reservoir.getShaft() != null) {
            shaft = Optional.of(context.add(
                    context.given(reservoir, RESERVOIR__SHAFT, "h_fu").named(KEY, MESSAGES.text(KEY))));
        } else if (model != reservoir) {
            shaft = Optional.ofNullable(shafts.get(model))
                    .map(other -> context.add(Figure.derive(
                                    KEY,
                                    MESSAGES.text(KEY),
                                    "h_fu = max(0, z_g + h_g - z)",
                                    METRE,
                                    Givens.ground(model).as("z_g"),
                                    other.as("h_g"),
                                    ground)
                            .noting(MESSAGES.text("as-twin", model.getId()))));
        } else {
            shaft = automatic(reservoir, ground, minDepth, maxDepth);
        }
        shaft.ifPresent(figure -> shafts.put(reservoir, figure));
        return shaft;
    }

    private Optional<Figure> automatic(Reservoir reservoir, Figure ground, Figure minDepth, Figure maxDepth)
            throws InputException {
        List<Figure> levels = new ArrayList<>();
        for (Reservoir twin : twins(reservoir)) {
            context.figure(SupplyKeys.REQUIRED_LEVEL, twin).ifPresent(levels::add);
        }
        Optional<Figure> forNetwork = levels.stream().max(Comparator.comparingDouble(Figure::value));
        for (Receiver receiver : receivers(reservoir)) {
            toReach(receiver).ifPresent(levels::add);
        }
        if (levels.isEmpty()) {
            Storage storage = context.scheme().storageOf(reservoir);
            boolean feedsSomething = storage.zone().isPresent()
                    || !storage.gravityMains().isEmpty()
                    || !storage.pumps().isEmpty()
                    || !storage.internalMains().isEmpty();
            return feedsSomething
                    ? Optional.of(context.add(
                            Figure.of(KEY, MESSAGES.text(KEY), "h_fu", 0, METRE).noting(MESSAGES.text("on-ground"))))
                    : Optional.empty();
        }
        Figure level = Collections.max(levels, Comparator.comparingDouble(Figure::value));
        boolean ownZone = forNetwork.filter(level::equals).isPresent();
        if (!ownZone) {
            context.print(level);
        }
        boolean mean = ownZone && context.get(Shared.FEED_LEVEL) == Shared.FeedLevel.MEAN;
        Figure needed = context.derive(
                "reservoir.first_shaft_m",
                "h_n = max(0, H_n - z - " + (mean ? "(y_min + y_max) / 2)" : "y_min)"),
                METRE,
                level,
                ground,
                minDepth,
                maxDepth);
        return Optional.of(context.derive(
                KEY,
                "h_fu = min(h_lim, Δh_fu * ceil(h_n / Δh_fu))",
                METRE,
                needed,
                context.given(ReservoirParameters.SHAFT_STEP),
                context.given(ReservoirParameters.MAX_SHAFT)));
    }

    /** The level from which water reaches an inlet. A gravity main is enlarged before the shaft is raised, so it asks for little. */
    private Optional<Figure> toReach(Receiver receiver) throws InputException {
        Reservoir target = receiver.inlet().reservoir();
        Figure inlet = inlets.get(target);
        if (inlet == null) {
            return Optional.empty();
        }
        Text label = MESSAGES.text("level-to-reach", target.getId());
        if (receiver.main() == null) {
            return context.figure(SupplyKeys.INLET_LOSS, receiver.inlet().link())
                    .map(loss ->
                            Figure.derive("reservoir.level_to_reach_m", label, "H_n = z_ch + Σh", METRE, inlet, loss));
        }
        MainTree tree = new MainTree(context.graph(), receiver.main());
        tree.requireCalculable(context, at -> true);
        List<Pipe> pipes = tree.pathTo(tree.position(receiver.inlet().link())).stream()
                .map(tree::link)
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        return Optional.of(Figure.derive(
                "reservoir.level_to_reach_m",
                label,
                "H_n = z_ch + J_0 * L / 1000",
                METRE,
                inlet,
                context.given(ReservoirParameters.LEAST_SLOPE),
                Givens.length(
                        "reservoir[id=" + target.getId() + "].main_length_m",
                        MESSAGES.text("main-length", target.getId()),
                        "L",
                        pipes)));
    }
}
