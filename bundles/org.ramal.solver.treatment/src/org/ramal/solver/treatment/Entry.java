package org.ramal.solver.treatment;

import static org.ramal.solver.treatment.TreatmentSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A place where water enters the system, and so is dosed.
 *
 * @param subject the pump that lifts it in, or the node where it enters without one; null where nothing is drawn
 * @param flow what the chlorinator must keep up with
 * @param hours those of the dosing
 * @param day the maximum day's mean where the flow follows the consumption; null where it is steady
 */
record Entry(Element subject, Figure flow, Figure hours, Figure day) {
    /** Pumps after the first reservoir or in a zone move water that is treated already. */
    static List<Entry> all(SolverContext context) throws InputException {
        List<Entry> entries = new ArrayList<>();
        if (context.has(BalanceKeys.TOPIC)) {
            for (Pump pump : context.scheme().pumps()) {
                if (pump.getFrom() instanceof Well
                        || pump.getFrom() instanceof Intake
                        || pump.getFrom() instanceof TappingPoint) {
                    entries.add(ofPump(context, pump));
                }
            }
            for (Node node : Stream.of(Intake.class, TappingPoint.class, Reservoir.class)
                    .<Node>flatMap(kind -> context.graph().all(kind).stream())
                    .toList()) {
                Optional<Figure> day = context.figure(BalanceKeys.ENTERING, node);
                // A reservoir that nothing fills is a source only where the system has no other.
                if (day.isPresent()
                        && (!(node instanceof Reservoir)
                                || entries.stream().allMatch(entry -> entry.subject() instanceof Reservoir))) {
                    Optional<Figure> peak = context.figure(BalanceKeys.ENTERING_PEAK, node);
                    entries.add(
                            peak.isPresent() ? varying(node, peak.get(), day.get()) : steady(context, node, day.get()));
                }
            }
        }
        if (entries.isEmpty()) {
            entries.add(steady(
                    context,
                    null,
                    context.figure(DemandKeys.MAX_DAY)
                            .orElseThrow(() -> new InputException(Finding.input(MESSAGES, "nothing-to-treat")))));
        }
        return entries;
    }

    private static Entry ofPump(SolverContext context, Pump pump) throws InputException {
        Figure running =
                context.figure(PumpingKeys.DAILY_HOURS, pump).orElseThrow().as("t");
        Figure hours = context.optional(TreatmentSolver.HOURS).orElse(running);
        if (hours.value() < running.value()) {
            Finding finding = Finding.design(
                            Finding.Severity.ERROR, MESSAGES, "dosing-short", hours.shown(), running.shown())
                    .measuring(hours.value(), running.value(), Unit.HOUR);
            context.report(context.scheme().pumps().size() > 1 ? finding.at(pump) : finding);
        }
        Figure flow = Figure.derive(
                "treatment.flow_m3h",
                Text.EMPTY,
                "Q = Q_b",
                Unit.LITRE_PER_SECOND,
                context.figure(PumpingKeys.FLOW, pump).orElseThrow().as("Q_b"));
        return new Entry(
                pump,
                flow,
                hours,
                context.scheme().isDirect(pump)
                        ? context.figure(BalanceKeys.DAY, pump).orElse(null)
                        : null);
    }

    /** Pumps further on draw the day's water in fewer hours, so the chlorinator must keep up with them. */
    private static Entry varying(Node node, Figure peak, Figure day) {
        return new Entry(
                node,
                Figure.derive("treatment.flow_m3h", Text.EMPTY, "Q = Q_h", Unit.LITRE_PER_SECOND, peak.as("Q_h")),
                Figure.of(TreatmentSolver.HOURS.key(), TreatmentSolver.HOURS.label(), "t", 24, Unit.HOUR),
                day);
    }

    private static Entry steady(SolverContext context, Node node, Figure day) throws InputException {
        Figure hours = context.optional(TreatmentSolver.HOURS)
                .orElse(Figure.of(TreatmentSolver.HOURS.key(), TreatmentSolver.HOURS.label(), "t", 24, Unit.HOUR));
        return new Entry(
                node,
                Figure.derive(
                        "treatment.flow_m3h",
                        Text.EMPTY,
                        "Q = Q_d * (24 / t)",
                        Unit.LITRE_PER_SECOND,
                        day.as("Q_d"),
                        hours),
                hours,
                null);
    }

    /** Where its chlorinator stands: at the plant that all its water passes, at the well, or else at its subject. */
    Element place(Scheme scheme) {
        List<Main> mains = subject instanceof Pump pump
                ? scheme.mainOf(pump).stream().toList()
                : scheme.gravityMainsFrom((Node) subject);
        if (mains.size() == 1 && mains.get(0).plant().isPresent()) {
            return mains.get(0).plant().get();
        }
        return subject instanceof Pump pump && pump.getFrom() instanceof Well ? pump.getFrom() : subject;
    }
}
