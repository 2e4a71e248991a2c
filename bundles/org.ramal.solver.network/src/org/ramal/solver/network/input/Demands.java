package org.ramal.solver.network.input;

import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.TappingPoint;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Lots;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * Places the peak flow on the network. Lots take their share, and what is left of the population goes by length to the
 * pipes that have no lots. Point flows come on top.
 */
public final class Demands {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    private static final String PER_METRE = "network.rate_lps_m";
    private static final String PER_LOT = "network.lot_lps";

    private final SolverContext context;
    private final NetworkParameters.Spread spread;
    private final Moment moment;
    private final double[] lots;
    private final List<Figure> steps = new ArrayList<>();
    private final List<Finding> remarks = new ArrayList<>();
    private final Optional<Figure> peak;
    private Figure perLot = figure(PER_LOT, "q_e", 0, FLOW.withDecimals(6));
    private Figure perMetre = figure(PER_METRE, "q_m", 0, Unit.LITRE_PER_SECOND_METRE);
    private final BitSet served = new BitSet();
    private double lotCount;
    private double servedLength;
    private double pointFlows;

    /** At the peak hour. */
    public Demands(SolverContext context) throws InputException {
        this(context, Moment.PEAK);
    }

    Demands(SolverContext context, Moment moment) throws InputException {
        this.context = context;
        this.moment = moment;
        spread = context.get(NetworkParameters.SPREAD);
        lots = Lots.alongLinks(context.system(), context.graph());
        count();
        boolean typedRate = spread != NetworkParameters.Spread.LOTS && context.isSet(NetworkParameters.RATE);
        boolean byLots = spread != NetworkParameters.Spread.LENGTH && lotCount > 0;
        peak = typedRate && !byLots ? peakIfKnown() : context.figure(DemandKeys.MAX_HOUR);
        if (peak.isEmpty()
                && !typedRate
                && pointFlows == 0
                && context.scheme().zones().stream()
                        .allMatch(zone -> zone.boosters().isEmpty() || zone.hasConsumers())) {
            throw new InputException(Finding.input(MESSAGES, "no-demand"));
        }
        if (typedRate) {
            perMetre = step(context.given(NetworkParameters.RATE).named(PER_METRE, MESSAGES.text(PER_METRE)));
        }
        if (peak.isPresent()) {
            share(peak.get(), byLots, typedRate);
        }
        moment.share().ifPresent(share -> {
            step(share);
            perLot = atMinimumHour("network.min_hour_lot_lps", perLot, share);
            perMetre = atMinimumHour("network.min_hour_rate_lps_m", perMetre, share);
        });
    }

    private Figure atMinimumHour(String key, Figure atPeak, Figure share) {
        return atPeak.value() == 0
                ? atPeak
                : step(Figure.derive(
                        key,
                        MESSAGES.text(key),
                        atPeak.symbol() + " = f_h * q_h",
                        atPeak.unit(),
                        share,
                        atPeak.as("q_h")));
    }

    public Moment moment() {
        return moment;
    }

    /** A typed rate needs no population, so a wrong one does not stop the network. */
    private Optional<Figure> peakIfKnown() {
        try {
            return context.figure(DemandKeys.MAX_HOUR);
        } catch (InputException wrongPopulation) {
            return Optional.empty();
        }
    }

    private static Figure figure(String key, String symbol, double value, Unit unit) {
        return Figure.of(key, MESSAGES.text(key), symbol, value, unit);
    }

    private Figure step(Figure figure) {
        steps.add(figure);
        return figure;
    }

    private void count() throws InputException {
        Graph graph = context.graph();
        for (int link = 0; link < graph.linkCount(); link++) {
            if (context.tree().isNetworkLink(link) && graph.link(link) instanceof Pipe pipe) {
                if (!context.tree().carriesWater(link) && isReached(graph.start(link)) && isReached(graph.end(link))) {
                    leaveOutClosed(link, pipe);
                    continue;
                }
                double length = Measures.length(pipe);
                if (Double.isNaN(length)) {
                    context.given(pipe, PIPE__LENGTH, "L");
                }
                lotCount += lots[link];
                if (isServedByLength(link, pipe)) {
                    served.set(link);
                    servedLength += length;
                }
            }
        }
        List<String> patterned = new ArrayList<>();
        for (Junction junction : graph.all(Junction.class)) {
            lotCount += junction.getLots();
            if (Measures.has(junction, RamalPackage.JUNCTION__DEMANDS)) {
                pointFlows += Measures.demand(junction);
                if (junction.getDemands().stream().anyMatch(demand -> demand.getPattern() != null)) {
                    patterned.add(junction.getId());
                }
            }
        }
        graph.all(TappingPoint.class).stream()
                .filter(point -> point.getHeadPattern() != null)
                .forEach(point -> patterned.add(point.getId()));
        if (!patterned.isEmpty()) {
            remarks.add(Finding.design(Finding.Severity.WARNING, MESSAGES, "pattern-ignored", Text.listing(patterned)));
        }
    }

    private boolean isReached(int node) {
        return context.tree().position(node) >= 0
                || context.scheme().isOutsideZones(context.graph().node(node));
    }

    /** A pipe that is closed to break a loop is outside the tree, so any demand that it took would vanish. */
    private void leaveOutClosed(int link, Pipe pipe) throws InputException {
        if (lots[link] > 0 && spread != NetworkParameters.Spread.LENGTH) {
            throw new InputException(Finding.input(MESSAGES, "lots-on-closed-pipe", Fields.name(pipe))
                    .at(pipe));
        }
        remarks.add(Finding.design(Finding.Severity.NOTE, MESSAGES, "pipe-closed", Fields.name(pipe))
                .at(pipe));
    }

    private void share(Figure total, boolean byLots, boolean typedRate) throws InputException {
        Figure points = figure("network.point_lps", "Q_c", FLOW.fromSi(pointFlows), FLOW)
                .summing(() -> Givens.flows(context.graph()));
        Figure count =
                figure("network.lots", "N", lotCount, Unit.COUNT).summing(() -> Givens.lots(context.graph(), lots));
        String left = pointFlows > 0 ? "Q_h - Q_c" : "Q_h";
        double unplaced = total.value() - points.value();
        if (byLots) {
            Figure own = context.figure(DemandKeys.LOT_FLOW).orElseThrow();
            boolean remainder = own.value() * lotCount < unplaced * (1 - 1e-9);
            boolean takeAll = spread == NetworkParameters.Spread.LOTS || remainder && !typedRate && servedLength == 0;
            perLot = step(
                    takeAll
                            ? Figure.derive(
                                    PER_LOT,
                                    MESSAGES.text(PER_LOT),
                                    "q_e = (" + left + ") / N",
                                    perLot.unit(),
                                    total,
                                    points,
                                    count)
                            : own.named(PER_LOT, MESSAGES.text(PER_LOT)));
            if (takeAll || !remainder) {
                return;
            }
            left += " - N * q_e";
        }
        if (typedRate) {
            return;
        }
        if (servedLength == 0
                && context.scheme().zones().stream().noneMatch(Zone::hasConsumers)
                && !context.scheme().zones().isEmpty()) {
            // The pipes only lead to pumps and reservoirs, and the population is beyond them.
            return;
        }
        if (servedLength == 0) {
            throw new InputException(Finding.input(MESSAGES, "demand-unplaced"));
        }
        Figure length = step(figure("network.served_length_m", "L_d", servedLength, Unit.METRE)
                .summing(() -> served.stream()
                        .mapToObj(link -> Givens.length((Pipe) context.graph().link(link)))
                        .toList()));
        perMetre = step(Figure.derive(
                PER_METRE,
                MESSAGES.text(PER_METRE),
                "q_m = (" + left + ") / L_d",
                perMetre.unit(),
                total,
                points,
                count,
                perLot,
                length));
    }

    public boolean isServedByLength(int link, Pipe pipe) {
        return !pipe.isTransit()
                && context.scheme().role(link) == LinkRole.NETWORK
                && switch (spread) {
                    case LENGTH -> true;
                    case MIXED -> lots[link] == 0;
                    case LOTS -> false;
                };
    }

    /** The flow drawn along a pipe, in m³/s. */
    public double along(int link, Pipe pipe, double length) {
        return lots[link] * perLot.si() + (isServedByLength(link, pipe) ? length * perMetre.si() : 0);
    }

    /** The flow drawn at a node, in m³/s. */
    public double at(Junction junction) {
        return junction.getLots() * perLot.si()
                + Measures.demand(junction) * moment.share().map(Figure::value).orElse(1.0)
                + moment.fireAt(junction);
    }

    public double lots(int link) {
        return lots[link];
    }

    public double lotCount() {
        return lotCount;
    }

    public Figure perLot() {
        return perLot;
    }

    public Figure perMetre() {
        return perMetre;
    }

    /** The system's peak flow, where it has a population. */
    public Optional<Figure> peak() {
        return peak;
    }

    /** What the placing of the demand left out. */
    public List<Finding> remarks() {
        return remarks;
    }

    public List<Figure> steps() {
        return steps;
    }
}
