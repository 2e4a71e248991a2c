package org.ramal.solver.pumping;

import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The pipes that a main may have, and the limits and the class that each must meet. */
public final class MainCatalogue {
    private final SolverContext context;
    private final PipeLaw law;

    public MainCatalogue(SolverContext context) throws InputException {
        this.context = context;
        law = new PipeLaw(context, PumpParameters.LOSS);
    }

    public PipeLaw law() {
        return law;
    }

    /**
     * The sizes by rising bore. Where one series takes over from another, its sizes of no greater DN count too if they are wider,
     * as DEFoFo DN 100 is than PBA DN 100.
     */
    public List<PipeType> ladder() throws InputException {
        List<PipeType> ladder = new ArrayList<>();
        for (PipeType size : oneOfEachDn()) {
            if (!ladder.isEmpty()
                    && !size.getSeries().equals(ladder.get(ladder.size() - 1).getSeries())) {
                for (PipeType between : PipeTypes.ladder(context.project(), List.of(size.getSeries()))) {
                    if (between.getDn() < size.getDn() && bore(between) > bore(ladder.get(ladder.size() - 1))) {
                        ladder.add(between);
                    }
                }
            }
            ladder.add(size);
        }
        return ladder;
    }

    private List<PipeType> oneOfEachDn() throws InputException {
        return law.sizes(PumpingParameters.SERIES, 0);
    }

    private double bore(PipeType type) throws InputException {
        return law.conduit(type, null).bore();
    }

    public boolean withinLimits(Conduit conduit, double flow) throws InputException {
        double maxVelocity = maxVelocity(context);
        double maxUnitLoss = Limits.upper(context, Criteria.MAX_UNIT_LOSS) / 1000;
        return conduit.velocity(flow) <= maxVelocity && conduit.unitLoss(flow) <= maxUnitLoss;
    }

    /** The lowest class of a size that holds, or else the highest. */
    public PipeType strongEnough(PipeType size, double flow, double staticHead, double length) throws InputException {
        PipeType type = size;
        for (PipeType candidate : PipeTypes.classes(context.project(), size)) {
            if (size.getRating() != null && candidate.getRating() >= size.getRating()) {
                type = candidate;
                if (holds(type, flow, staticHead, length)) {
                    break;
                }
            }
        }
        return type;
    }

    /** Whether a type holds the static head plus Joukowsky's surge, or plus the friction where that is more. */
    public boolean holds(PipeType type, double flow, double staticHead, double length) throws InputException {
        Conduit conduit = law.conduit(type, null);
        double surge = Shared.celerity(
                        "celerity_ms",
                        type,
                        Givens.of(type, RamalPackage.Literals.PIPE_TYPE__BORE, "D", conduit.bore()))
                .map(a -> a.value() * conduit.velocity(flow) / Water.GRAVITY)
                .orElse(0.0);
        return type.getRating() == null
                || staticHead + Math.max(surge, conduit.unitLoss(flow) * length) <= type.getRating();
    }

    public static double maxVelocity(SolverContext context) throws InputException {
        return Limits.upper(context, PumpingParameters.MAX_VELOCITY);
    }

    Figure economicDiameter(Figure flow, Figure hours) throws InputException {
        String key = "pumping.economic_diameter_mm";
        PumpingParameters.Economic method = context.get(PumpingParameters.ECONOMIC);
        Figure inSi = flow.in(Unit.CUBIC_METRE_PER_SECOND);
        Figure diameter = method == PumpingParameters.Economic.BRESSE
                ? Figure.derive(
                        key,
                        MESSAGES.text(key),
                        "D_e = K_B * sqrt(Q)",
                        Unit.METRE,
                        context.given(PumpingParameters.BRESSE),
                        inSi)
                : Figure.derive(
                        key, MESSAGES.text(key), "D_e = 1.3 * (t / 24)^0.25 * sqrt(Q)", Unit.METRE, hours, inSi);
        return diameter.in(Unit.MILLIMETRE).noting(PumpingParameters.ECONOMIC.show(method));
    }

    private int economicStep(List<PipeType> ladder, double economicBore) throws InputException {
        int step = 0;
        while (step < ladder.size() - 1 && law.conduit(ladder.get(step), null).bore() < economicBore) {
            step++;
        }
        return step;
    }

    /**
     * The first size from the economic one up that meets the limits, in the class that holds the worst case. A thicker wall means
     * more friction and a faster wave, so the main is calculated in its heaviest class, and lighter stretches only make it safer.
     *
     * @param leastRating a pressure that it must hold besides
     */
    PipeType automatic(double flow, double economicBore, double staticHead, double length, double leastRating)
            throws InputException {
        List<PipeType> ladder = ladder();
        PipeType type = null;
        for (PipeType size : ladder.subList(economicStep(ladder, economicBore), ladder.size())) {
            type = strongEnough(Shared.classHolding(context.project(), size, leastRating), flow, staticHead, length);
            Conduit conduit = law.conduit(type, null);
            if (conduit.bore() >= economicBore && withinLimits(conduit, flow)) {
                break;
            }
        }
        return type;
    }

    /** The sizes from the one below the economic on, with those in use in place of their DN's. */
    List<PipeType> compared(double economicBore, Collection<PipeType> inUse) throws InputException {
        List<PipeType> ladder = oneOfEachDn();
        int count = context.get(PumpingParameters.COMPARED).intValue();
        int first = Math.max(0, Math.min(economicStep(ladder, economicBore) - 1, ladder.size() - count));
        Map<Integer, PipeType> byDn = new TreeMap<>();
        ladder.stream().skip(first).limit(count).forEach(type -> byDn.put(type.getDn(), type));
        inUse.forEach(type -> byDn.put(type.getDn(), type));
        return List.copyOf(byDn.values());
    }
}
