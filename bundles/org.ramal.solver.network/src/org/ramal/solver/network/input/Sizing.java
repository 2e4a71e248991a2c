package org.ramal.solver.network.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Ladder;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Shared;
import org.ramal.solver.network.NetworkParameters;

/** The limits on velocity and unit loss, and the ladder of sizes that they and the sizing rule give each pipe. */
public final class Sizing {
    /** A ladder with the catalogue type of each step, which is null for a pipe that is in no catalogue. */
    public record Choice(Ladder ladder, List<PipeType> types) {}

    private record Floor(Double roughness, double rating, int step) {}

    private record FixedKey(PipeType type, Double bore, Double roughness) {}

    private final SolverContext context;
    private final PipeLaw law;
    private final double maxVelocity;
    private final double velocitySlope;
    private final double maxUnitLoss;
    private final double minDn;
    private final Map<Floor, Choice> automatic = new HashMap<>();
    /** What the states besides the peak hour ask of automatic pipes: a rating, and a flow in m³/s. */
    private final Map<Pipe, Double> leastRatings = new HashMap<>();

    private final Map<Pipe, Double> leastFlows = new HashMap<>();
    private final Map<FixedKey, Choice> fixed = new HashMap<>();

    Sizing(SolverContext context) throws InputException {
        this.context = context;
        law = new PipeLaw(context, NetworkParameters.LOSS);
        maxVelocity = Limits.upper(context, Criteria.MAX_VELOCITY);
        velocitySlope =
                context.optional(Criteria.MAX_VELOCITY_SLOPE).map(Figure::value).orElse(0.0);
        maxUnitLoss = Limits.upper(context, Criteria.MAX_UNIT_LOSS);
        minDn = context.optional(Criteria.MIN_DN).map(Figure::value).orElse(0.0);
    }

    public Choice choice(Pipe pipe) throws InputException {
        Double roughness = law.ownRoughness(pipe);
        if (PipeLaw.isAutomatic(pipe)) {
            double rating = leastRatings.isEmpty() ? 0 : leastRatings.getOrDefault(pipe, 0.0);
            Choice whole = automatic(new Floor(roughness, rating, 0));
            return leastFlow(pipe) == 0
                    ? whole
                    : automatic(new Floor(roughness, rating, whole.ladder().stepFor(leastFlow(pipe))));
        }
        FixedKey key = new FixedKey(pipe.getType(), pipe.getBore(), roughness);
        Choice choice = fixed.get(key);
        if (choice == null) {
            choice = new Choice(Ladder.fixed(law.conduit(pipe)), Collections.singletonList(pipe.getType()));
            fixed.put(key, choice);
        }
        return choice;
    }

    /** The sizes open to a pipe with this roughness of its own, or null for none. */
    public Choice automatic(Double roughness) throws InputException {
        return automatic(new Floor(roughness, 0, 0));
    }

    /** Asks an automatic pipe for a class that holds a pressure, and says whether that changes the type that it has. */
    public boolean requireRating(Pipe pipe, PipeType type, double pressure) {
        PipeType holding = Shared.classHolding(context.project(), type, pressure);
        if (holding == type) {
            return false;
        }
        leastRatings.put(pipe, holding.getRating());
        return true;
    }

    /** Asks an automatic pipe to carry a flow besides that of the peak hour, and says whether that makes it larger than it is. */
    public boolean requireFlow(Pipe pipe, Conduit size, double flow) throws InputException {
        leastFlows.merge(pipe, flow, Math::max);
        return choice(pipe).ladder().sizes()[0].bore() > size.bore();
    }

    /** In m³/s; zero for none. */
    public double leastFlow(Pipe pipe) {
        return leastFlows.isEmpty() ? 0 : leastFlows.getOrDefault(pipe, 0.0);
    }

    private Choice automatic(Floor floor) throws InputException {
        Choice choice = automatic.get(floor);
        if (choice != null) {
            return choice;
        }
        double leastDn = context.isSet(Criteria.MIN_DN) ? minDn : context.get(NetworkParameters.LEAST_DN);
        List<PipeType> types = law.sizes(NetworkParameters.SERIES, leastDn).stream()
                .skip(floor.step())
                .map(size -> Shared.classHolding(context.project(), size, floor.rating()))
                .toList();
        Conduit[] sizes = new Conduit[types.size()];
        double[] capacities = new double[types.size()];
        for (int step = 0; step < sizes.length; step++) {
            sizes[step] = law.conduit(types.get(step), floor.roughness());
            double velocity = Math.min(maxVelocity(sizes[step]), ruleVelocity(sizes[step]));
            capacities[step] = sizes[step].capacity(velocity, maxUnitLoss / 1000);
        }
        choice = new Choice(new Ladder(sizes, capacities), types);
        automatic.put(floor, choice);
        return choice;
    }

    private double ruleVelocity(Conduit size) throws InputException {
        if (context.get(NetworkParameters.RULE) == NetworkParameters.Rule.UNIT_LOSS) {
            context.get(Criteria.MAX_UNIT_LOSS);
            return Double.POSITIVE_INFINITY;
        }
        return context.get(NetworkParameters.RULE_VELOCITY) + context.get(NetworkParameters.RULE_SLOPE) * size.bore();
    }

    public double maxVelocity(Conduit size) {
        return maxVelocity + velocitySlope * size.bore();
    }

    /** In m/km. */
    public double maxUnitLoss() {
        return maxUnitLoss;
    }

    public double minDn() {
        return minDn;
    }

    public PipeLaw law() {
        return law;
    }
}
