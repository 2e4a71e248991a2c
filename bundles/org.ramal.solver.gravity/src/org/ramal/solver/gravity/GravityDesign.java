package org.ramal.solver.gravity;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;
import static org.ramal.solver.gravity.GravitySolver.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.WaterLevels;
import org.ramal.solver.pumping.MainCatalogue;
import org.ramal.text.Unit;

/**
 * The flows, sizes and heads of one gravity main, by position in its tree. The heads fall from the source's lowest level, and the
 * float valves take what is left. A reducing valve or a break-pressure tank caps the head on the way.
 */
final class GravityDesign {
    private static final int HALVINGS = 50;
    /** No capacity is looked for beyond this many times the design flow. */
    private static final double MOST_CAPACITY = 1024;

    /**
     * A head that the main must keep: at an inlet, at a break-pressure tank, or to stay above its own pipe.
     *
     * @param share how far along the link it stands, from 0 to 1
     */
    record Need(int at, double share, double head, boolean atInlet) {}

    /** A chain of pipes with one flow and no valve or tank between them. Its automatic pipes have one size. */
    static final class Run {
        final List<Integer> pipes = new ArrayList<>();
        Figure flow;
        int step;
        boolean enlarged;
        boolean automatic;
    }

    final Main main;
    final MainTree tree;
    final Figure lowest;
    final Figure highest;
    final Run[] runs;
    final PipeType[] types;
    final Conduit[] conduits;
    /** The head with the float valves shut, as it leaves each node. */
    final double[] still;

    final double[] ceilings;
    final double[] lowestGround;
    final List<Need> needs = new ArrayList<>();

    private final SolverContext context;
    private final MainCatalogue catalogue;
    private final List<PipeType> ladder;
    private double[] coefficients;

    GravityDesign(SolverContext context, Main main, MainCatalogue catalogue) throws InputException {
        this.context = context;
        this.main = main;
        this.catalogue = catalogue;
        tree = new MainTree(context.graph(), main);
        tree.requireCalculable(context, at -> true);
        if (tree.node(0) instanceof Reservoir tank) {
            lowest = Shared.level(context, ReservoirKeys.MIN_LEVEL, tank);
            highest = Shared.level(context, ReservoirKeys.MAX_LEVEL, tank);
        } else if (tree.node(0) instanceof Intake intake) {
            WaterLevels levels = WaterLevels.of(context, intake);
            lowest = levels.lowest();
            highest = levels.highest();
        } else {
            lowest = Shared.tappingHead(context, "gravity.source_level_m", (TappingPoint) tree.node(0));
            highest = Shared.tappingStill(context, (TappingPoint) tree.node(0), lowest);
        }
        runs = new Run[tree.size()];
        types = new PipeType[tree.size()];
        conduits = new Conduit[tree.size()];
        still = new double[tree.size()];
        ceilings = new double[tree.size()];
        lowestGround = new double[tree.size()];
        still[0] = highest.value();
        ceilings[0] = lowest.value();
        for (int at = 1; at < tree.size(); at++) {
            read(at);
        }
        ladder = runs().stream().anyMatch(run -> run.automatic) ? catalogue.ladder() : List.of();
        size();
    }

    private void read(int at) throws InputException {
        int parent = tree.parent(at);
        Node node = tree.node(at);
        ceilings[at] = Double.POSITIVE_INFINITY;
        if (node instanceof BreakPressureTank tank) {
            ceilings[at] = context.given(tank, NODE__GROUND, "z").value()
                    + Objects.requireNonNullElse(tank.getWaterHeight(), 0.0);
            needs.add(new Need(at, 1, ceilings[at], true));
        } else if (node instanceof Reservoir tank) {
            needs.add(new Need(at, 1, Shared.deliveryLevel(context, main, tank).value(), true));
        }
        if (tree.link(at) instanceof Valve valve
                && valve.getKind() == ValveKind.PRESSURE_REDUCING
                && !valve.isHeldOpen()) {
            ceilings[at] = Math.min(
                    ceilings[at],
                    context.given(node, NODE__GROUND, "z").value()
                            + context.given(valve, VALVE__SETTING, "p").value());
        }
        still[at] = Math.min(still[parent], ceilings[at]);
        boolean goesOn = parent > 0 && tree.children(parent).size() == 1 && Double.isInfinite(ceilings[parent]);
        runs[at] = goesOn ? runs[parent] : newRun(at);
        if (tree.link(at) instanceof Pipe pipe) {
            runs[at].pipes.add(at);
            runs[at].automatic |= PipeLaw.isAutomatic(pipe);
            MainProfile profile = new MainProfile(context, List.of(tree.leg(at, true)));
            lowestGround[at] = profile.lowest();
            double cover = context.get(Shared.COVER);
            // The pipe leaves its source under the water, however deep that is.
            profile.places().stream()
                    .filter(place -> parent > 0 || place.distance() > 0)
                    .forEach(place -> needs.add(
                            new Need(at, place.distance() / profile.length(), place.ground() - cover, false)));
        }
    }

    private Run newRun(int at) throws InputException {
        List<Figure> flows = new ArrayList<>();
        int end = tree.endOfBranch(at);
        for (Inlet inlet : main.inlets()) {
            if (tree.position(inlet.link()) >= at && tree.position(inlet.link()) < end) {
                flows.add(context.figure(BalanceKeys.INLET, inlet.link()).orElseThrow());
            }
        }
        Run run = new Run();
        String id = tree.link(at).getId();
        run.flow = Shared.total(
                "gravity.pipes[id=" + id + "].design_lps",
                MESSAGES.text("flow-in", id),
                "Q",
                Unit.LITRE_PER_SECOND,
                flows);
        return run;
    }

    List<Run> runs() {
        return Arrays.stream(runs)
                .filter(run -> run != null && !run.pipes.isEmpty())
                .distinct()
                .toList();
    }

    /** From the first size within the limits, the steepest run grows until the heads hold. A need that no size could meet drives none. */
    private void size() throws InputException {
        for (Run run : runs()) {
            resize(run, run.automatic ? ladder.size() - 1 : 0);
        }
        coefficients = tree.minorCoefficients(context, at -> conduits[at]);
        Set<Need> hopeless = new HashSet<>(unmet(1));
        for (Run run : runs().stream().filter(each -> each.automatic).toList()) {
            resize(run, 0);
            while (run.step < ladder.size() - 1 && !isWithinLimits(run)) {
                resize(run, run.step + 1);
            }
        }
        while (true) {
            coefficients = tree.minorCoefficients(context, at -> conduits[at]);
            double[] heads = heads(1);
            Optional<Run> steepest = unmet(1).stream()
                    .filter(need -> !hopeless.contains(need))
                    .map(need -> steepestBefore(need, heads))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (steepest.isEmpty()) {
                return;
            }
            resize(steepest.get(), steepest.get().step + 1);
            steepest.get().enlarged = true;
        }
    }

    private boolean isWithinLimits(Run run) throws InputException {
        for (int at : run.pipes) {
            if (isAutomatic(at) && !catalogue.withinLimits(conduits[at], run.flow.si())) {
                return false;
            }
        }
        return true;
    }

    boolean isAutomatic(int at) {
        return tree.link(at) instanceof Pipe pipe && PipeLaw.isAutomatic(pipe);
    }

    /** Nothing is gained above a valve or tank that holds the head down already. */
    private Optional<Run> steepestBefore(Need need, double[] heads) {
        return IntStream.iterate(need.at(), at -> at > 0 && (at == need.at() || heads[at] < ceilings[at]), tree::parent)
                .filter(at -> isAutomatic(at) && runs[at].step < ladder.size() - 1)
                .boxed()
                .max(Comparator.comparingDouble(at -> conduits[at].unitLoss(runs[at].flow.si())))
                .map(at -> runs[at]);
    }

    private void resize(Run run, int step) throws InputException {
        run.step = step;
        for (int at : run.pipes) {
            Pipe pipe = (Pipe) tree.link(at);
            types[at] = isAutomatic(at)
                    ? Shared.classHolding(context.project(), ladder.get(step), staticPressure(at))
                    : pipe.getType();
            conduits[at] = isAutomatic(at)
                    ? catalogue.law().conduit(types[at], catalogue.law().ownRoughness(pipe))
                    : catalogue.law().conduit(pipe);
        }
    }

    /** At the pipe's lowest ground; NaN where that is not known. */
    double staticPressure(int at) {
        return still[tree.parent(at)] - lowestGround[at];
    }

    double coefficient(int at) {
        return coefficients[at];
    }

    /** When every inlet takes this many times its design flow. */
    double loss(int at, double ratio) {
        double flow = ratio * runs[at].flow.si();
        return conduits[at] == null
                ? 0
                : conduits[at].unitLoss(flow) * Measures.length((Pipe) tree.link(at))
                        + coefficients[at] * Water.velocityHead(conduits[at].velocity(flow));
    }

    /** As they leave each node. */
    double[] heads(double ratio) {
        double[] heads = ceilings.clone();
        for (int at = 1; at < heads.length; at++) {
            heads[at] = Math.min(ceilings[at], heads[tree.parent(at)] - loss(at, ratio));
        }
        return heads;
    }

    double headAt(Need need, double[] heads, double ratio) {
        return heads[tree.parent(need.at())] - need.share() * loss(need.at(), ratio);
    }

    List<Need> unmet(double ratio) {
        double[] heads = heads(ratio);
        return needs.stream()
                .filter(need -> Limits.exceeds(need.head(), headAt(need, heads, ratio)))
                .toList();
    }

    /** How many times its design flows the main can carry with the needs on the way to a position met; zero where none. */
    double capacity(int end) {
        Set<Integer> way = new HashSet<>(tree.pathTo(end));
        DoublePredicate holds = ratio -> unmet(ratio).stream().noneMatch(need -> way.contains(need.at()));
        double low = 0;
        double high = 1;
        while (high < MOST_CAPACITY && holds.test(high)) {
            low = high;
            high *= 2;
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
