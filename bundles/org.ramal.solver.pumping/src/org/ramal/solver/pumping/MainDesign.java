package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Suction;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * The flows, sizes and heads of one rising main, by position in its tree. The outlet that needs most sets the heads, and each of
 * the others has some to spare.
 */
final class MainDesign {
    /**
     * Where water leaves the main.
     *
     * @param level a reservoir's inlet, or the head that a booster's suction needs
     * @param inlet null at a booster
     */
    record Outlet(int at, Figure flow, Figure level, Inlet inlet) {}

    /** A chain of pipes with one flow, whose automatic ones get one type. */
    static final class Run {
        final List<Integer> pipes = new ArrayList<>();
        Figure flow;
        Figure economic;
        /** Null when none of its pipes is automatic. */
        PipeType automatic;

        private double leastRating = Double.NEGATIVE_INFINITY;
    }

    final Main main;
    final MainTree tree;
    final List<Outlet> outlets = new ArrayList<>();
    final Map<Pump, Figure> flows = new LinkedHashMap<>();
    final Map<Pump, Suction> suctions;
    final PipeType[] types;
    final Conduit[] conduits;
    /** The head at each node while the pumps run. */
    final double[] heads;

    private final SolverContext context;
    private final MainCatalogue catalogue;
    private final Run[] runs;
    /** The flow away from the root, in m³/s. */
    private final double[] outward;

    private final double[] lowestGround;
    private double[] coefficients;

    MainDesign(SolverContext context, Main main, Map<Pump, Suction> suctions, MainCatalogue catalogue)
            throws InputException {
        this.context = context;
        this.main = main;
        this.suctions = suctions;
        this.catalogue = catalogue;
        tree = new MainTree(context.graph(), main);
        types = new PipeType[tree.size()];
        conduits = new Conduit[tree.size()];
        heads = new double[tree.size()];
        runs = new Run[tree.size()];
        outward = new double[tree.size()];
        lowestGround = new double[tree.size()];
        readEnds();
        tree.requireCalculable(context, this::runsOutward);
        findRuns();
        do {
            size();
            findHeads();
        } while (!main.isPlainRisingMain() && raiseClasses());
    }

    private void readEnds() throws InputException {
        for (Pump pump : main.pumps()) {
            flows.put(pump, context.figure(BalanceKeys.FLOW, pump).orElseThrow());
            outward[tree.position(pump.getTo())] -= flows.get(pump).si();
        }
        for (Inlet inlet : main.inlets()) {
            outlets.add(new Outlet(
                    tree.position(inlet.link()),
                    context.figure(BalanceKeys.INLET, inlet.link()).orElseThrow(),
                    Shared.deliveryLevel(context, main, inlet.reservoir()),
                    inlet));
        }
        for (Pump booster : main.boosters()) {
            Figure level = Figure.derive(
                    "pumping.suction_level_m",
                    MESSAGES.text("suction-level", booster.getId()),
                    "z_ch = z + p_s",
                    Unit.METRE,
                    context.given(booster.getFrom(), NODE__GROUND, "z"),
                    context.given(PumpParameters.MIN_SUCTION));
            outlets.add(new Outlet(
                    tree.position(booster.getFrom()),
                    context.figure(BalanceKeys.FLOW, booster).orElseThrow(),
                    level,
                    null));
        }
        outlets.forEach(outlet -> outward[outlet.at()] += outlet.flow().si());
        for (int at = tree.size() - 1; at > 0; at--) {
            outward[tree.parent(at)] += outward[at];
        }
    }

    boolean runsOutward(int at) {
        return outward[at] >= 0;
    }

    private void findRuns() throws InputException {
        Set<Integer> ends = new HashSet<>();
        outlets.forEach(outlet -> ends.add(outlet.at()));
        main.pumps().forEach(pump -> ends.add(tree.position(pump.getTo())));
        for (int at = 1; at < tree.size(); at++) {
            int parent = tree.parent(at);
            if (parent > 0 && tree.children(parent).size() == 1 && !ends.contains(parent)) {
                runs[at] = runs[parent];
            } else {
                runs[at] = new Run();
                runs[at].flow = flowOfBranch(at);
                runs[at].economic = economicDiameter(runs[at].flow);
            }
            if (tree.link(at) instanceof Pipe) {
                runs[at].pipes.add(at);
                lowestGround[at] = new MainProfile(context, List.of(leg(at))).lowest();
            }
        }
    }

    /** As a sum of pumps or of outlets, where one side of the link has only the one or the other. */
    private Figure flowOfBranch(int at) {
        int end = tree.endOfBranch(at);
        boolean away = runsOutward(at);
        IntPredicate downstream = position -> (position >= at && position < end) == away;
        Map<Boolean, List<Figure>> given = flows.keySet().stream()
                .collect(Collectors.partitioningBy(
                        pump -> downstream.test(tree.position(pump.getTo())),
                        Collectors.mapping(flows::get, Collectors.toList())));
        Map<Boolean, List<Figure>> taken = outlets.stream()
                .collect(Collectors.partitioningBy(
                        outlet -> downstream.test(outlet.at()), Collectors.mapping(Outlet::flow, Collectors.toList())));
        String key = "pumping.pipes[id=" + tree.link(at).getId() + "].design_lps";
        Text label = MESSAGES.text("flow-in", tree.link(at).getId());
        Function<List<Figure>, Figure> sum =
                terms -> Shared.total(key + terms.size(), label, "Q", Unit.LITRE_PER_SECOND, terms);
        if (taken.get(false).isEmpty()) {
            return sum.apply(given.get(false));
        }
        return given.get(true).isEmpty()
                ? sum.apply(taken.get(true))
                : Figure.derive(
                        key,
                        label,
                        "Q = abs(Q_s - Q_b)",
                        Unit.LITRE_PER_SECOND,
                        sum.apply(taken.get(true)).as("Q_s"),
                        sum.apply(given.get(true)).as("Q_b"));
    }

    private Figure economicDiameter(Figure flow) throws InputException {
        Figure hours = null;
        for (Pump pump : main.pumps()) {
            Figure own = PumpParameters.hours(context, pump);
            hours = hours == null || own.value() > hours.value() ? own : hours;
        }
        return catalogue.economicDiameter(flow, hours);
    }

    private void size() throws InputException {
        for (Run run : runs()) {
            if (run.pipes.stream().anyMatch(at -> PipeLaw.isAutomatic((Pipe) tree.link(at)))) {
                double lowest = lowestGround(run);
                double length = run.pipes.stream().mapToDouble(this::length).sum();
                run.automatic = catalogue.automatic(
                        run.flow.si(),
                        run.economic.si(),
                        Double.isNaN(lowest) ? 0 : topLevel() - lowest,
                        length,
                        run.leastRating);
            }
            for (int at : run.pipes) {
                Pipe pipe = (Pipe) tree.link(at);
                types[at] = PipeLaw.isAutomatic(pipe) ? run.automatic : pipe.getType();
                conduits[at] = PipeLaw.isAutomatic(pipe)
                        ? catalogue.law().conduit(run.automatic, catalogue.law().ownRoughness(pipe))
                        : catalogue.law().conduit(pipe);
            }
        }
        coefficients = tree.minorCoefficients(context, at -> conduits[at]);
    }

    private double lowestGround(Run run) {
        return run.pipes.stream()
                .mapToDouble(at -> lowestGround[at])
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private void findHeads() {
        heads[0] = 0;
        for (int at = 1; at < heads.length; at++) {
            heads[at] = heads[tree.parent(at)] - (runsOutward(at) ? loss(at) : -loss(at));
        }
        double lift =
                outlets.stream().mapToDouble(outlet -> -excess(outlet)).max().orElseThrow();
        Arrays.setAll(heads, at -> heads[at] + lift);
    }

    /** Says whether an automatic run must have a higher class than it has. A higher class loses more, so the heads are found again. */
    private boolean raiseClasses() throws InputException {
        double still = highestStillLevel().value();
        boolean raised = false;
        for (Run run : runs()) {
            double pressure = run.pipes.stream()
                    .mapToDouble(at -> highestPressure(at, still))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            if (run.automatic != null
                    && pressure > run.leastRating
                    && Shared.classHolding(context.project(), run.automatic, pressure) != run.automatic) {
                run.leastRating = pressure;
                raised = true;
            }
        }
        return raised;
    }

    List<Run> runs() {
        return Arrays.stream(runs)
                .filter(run -> run != null && !run.pipes.isEmpty())
                .distinct()
                .toList();
    }

    Run run(int at) {
        return runs[at];
    }

    Leg leg(int at) {
        return tree.leg(at, runsOutward(at));
    }

    int upstream(int at) {
        return runsOutward(at) ? tree.parent(at) : at;
    }

    int downstream(int at) {
        return runsOutward(at) ? at : tree.parent(at);
    }

    double length(int at) {
        return Measures.length((Pipe) tree.link(at));
    }

    double coefficient(int at) {
        return coefficients[at];
    }

    double velocity(int at) {
        return conduits[at].velocity(runs[at].flow.si());
    }

    /** Nothing across a valve, whose loss is in the pipe beside it. */
    double loss(int at) {
        return conduits[at] == null
                ? 0
                : conduits[at].unitLoss(runs[at].flow.si()) * length(at)
                        + coefficients[at] * Water.velocityHead(velocity(at));
    }

    double excess(Outlet outlet) {
        return heads[outlet.at()] - outlet.level().value();
    }

    double topLevel() {
        return outlets.stream()
                .mapToDouble(outlet -> outlet.level().value())
                .max()
                .orElseThrow();
    }

    /** The greatest of Joukowsky's surges in its pipes; empty where no wall is known. */
    Optional<Figure> surge() {
        return Arrays.stream(tree.pipes())
                .mapToObj(at -> {
                    LossSteps steps = steps(at);
                    return Shared.celerity("pumping.celerity_ms", types[at], steps.bore())
                            .map(celerity -> Figure.derive(
                                    "pumping.greatest_surge_m",
                                    MESSAGES.text(
                                            "greatest-surge", tree.link(at).getId()),
                                    Shared.JOUKOWSKY,
                                    Unit.METRE_OF_WATER,
                                    celerity,
                                    steps.velocity()));
                })
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Figure::value));
    }

    LossSteps steps(int at) {
        String key = "pumping.pipes[id=" + tree.link(at).getId() + "].";
        return new LossSteps(key, conduits[at], runs[at].flow);
    }

    /** The highest level that a pump reaches once the float valves have shut, or a booster has stopped; empty where neither can happen. */
    Optional<Figure> shutOff() throws InputException {
        List<Figure> levels = new ArrayList<>();
        for (Pump pump : main.hasFloatValves() || !main.boosters().isEmpty() ? main.pumps() : List.<Pump>of()) {
            levels.add(suctions.get(pump)
                    .shutOff(context, pump, flows.get(pump).si(), heads[tree.position(pump.getTo())]));
        }
        return levels.stream().max(Comparator.comparingDouble(Figure::value));
    }

    /** The highest head with no flow: that of a surge on the highest outlet, or of the pumps against shut valves. */
    Figure highestStillLevel() throws InputException {
        Figure top = outlets.stream()
                .map(Outlet::level)
                .max(Comparator.comparingDouble(Figure::value))
                .orElseThrow();
        List<Figure> inputs = new ArrayList<>(List.of(top.as("z_ch")));
        surge().ifPresent(surge -> inputs.add(surge.as("ΔH")));
        String surged = inputs.size() > 1 ? "z_ch + ΔH" : "z_ch";
        Optional<Figure> shut = shutOff();
        shut.ifPresent(level -> inputs.add(level.as("H_v")));
        String key = "pumping.highest_level_m";
        return Figure.derive(
                key,
                MESSAGES.text(key),
                "H_max = " + (shut.isPresent() ? "max(" + surged + ", H_v)" : surged),
                Unit.METRE,
                inputs.toArray(Figure[]::new));
    }

    /** At the lowest ground of a pipe; NaN where that is not known. */
    double highestPressure(int at, double stillHead) {
        return Math.max(stillHead, heads[upstream(at)]) - lowestGround[at];
    }

    double lowestGround(int at) {
        return lowestGround[at];
    }
}
