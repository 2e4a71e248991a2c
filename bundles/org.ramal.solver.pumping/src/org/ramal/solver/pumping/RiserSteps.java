package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;
import static org.ramal.model.RamalPackage.Literals.PUMP__DUTY;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Riser;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Prints and checks a pump's riser, or says what is lost by leaving it out. */
final class RiserSteps {
    private final SolverContext context;
    private final Pump pump;
    private final Figure flow;
    /** Null where its loss is left out. */
    private final Riser riser;

    RiserSteps(SolverContext context, Pump pump, Figure flow) throws InputException {
        this.context = context;
        this.pump = pump;
        this.flow = flow;
        riser = Riser.of(context, pump).orElse(null);
        if (riser == null && pump.getRiser() != null) {
            context.given(pump, PUMP__DEPTH, "P_b");
            throw Shared.unsupported(pump, MESSAGES.text("riser-above-ground"));
        }
    }

    /** Adds the steps to the section, and gives the loss. */
    Optional<Figure> add() throws InputException {
        if (riser == null) {
            reportMissing();
            return Optional.empty();
        }
        String name = PipeTypes.name(riser.type());
        context.add(new Paragraph(
                pump.getRiser() != null
                        ? MESSAGES.text("riser", name)
                        : MESSAGES.text(
                                "riser.automatic",
                                name,
                                context.given(PumpParameters.RISER_VELOCITY).shown())));
        if (pump.getDepth() == null) {
            context.report(Finding.design(
                            Finding.Severity.NOTE,
                            MESSAGES,
                            "riser-length-assumed",
                            Fields.name(pump),
                            riser.length().shown())
                    .at(pump));
        }
        Figure each = pump.getDuty() == 1
                ? flow
                : context.derive(
                        "pumping.riser.flow_lps",
                        "Q_b = Q / n_b",
                        flow.unit(),
                        flow,
                        context.given(pump, PUMP__DUTY, "n_b"));
        LossSteps steps =
                new LossSteps("pumping.riser.", "pumping[id=" + pump.getId() + "].riser.", riser.conduit(), each);
        steps.all().forEach(context::add);
        if (pump.getRiser() == null) {
            checkVelocity(riser.conduit().velocity(each.si()));
        }
        Rows rows = new Rows(MESSAGES, PumpingKeys.RISER.name(), 1, row -> "id=" + pump.getId());
        context.publish(rows.table(List.of(
                rows.names("id", row -> pump.getId()),
                rows.names("pipe", row -> name),
                rows.names("type", row -> riser.type().getId()),
                rows.dn(List.of(riser.type())))));
        return Optional.of(context.derive(
                "pumping.riser_loss_m",
                "h_e = J * " + riser.length().symbol(),
                Unit.METRE,
                steps.unitLoss().in(Unit.METRE_PER_METRE),
                riser.length()));
    }

    private void checkVelocity(double velocity) throws InputException {
        double limit = context.get(PumpParameters.RISER_VELOCITY);
        if (Limits.exceeds(velocity, limit)) {
            warn("riser-small", velocity, limit, Unit.METRE_PER_SECOND);
        }
    }

    /** The riser's foot has the pump's head and the water above the pump inside it, and that same water outside. */
    void checkClass(Figure head) {
        Double rating = riser == null ? null : riser.type().getRating();
        if (rating != null && Limits.exceeds(head.value(), rating)) {
            warn("riser-class-exceeded", head.value(), rating, Unit.METRE_OF_WATER);
        }
    }

    private void warn(String code, double value, double limit, Unit unit) {
        context.report(Finding.design(
                        Finding.Severity.WARNING, MESSAGES, code, Fields.name(pump), unit.show(value), unit.show(limit))
                .at(pump)
                .measuring(value, limit, unit));
    }

    private void reportMissing() {
        Optional<Text> loss;
        try {
            loss = Riser.automatic(context, pump)
                    .map(would -> MESSAGES.text(
                            "riser-missing.loss",
                            PipeTypes.name(would.type()),
                            would.length().shown(),
                            Unit.METRE.show(would.loss(flow.si() / pump.getDuty()))));
        } catch (InputException unsized) {
            // A design that does not use the automatic riser must not stop for want of its pipes.
            loss = Optional.of(
                    MESSAGES.text("riser-missing.unsized", unsized.finding().message()));
        }
        loss.ifPresent(words -> context.report(
                Finding.design(Finding.Severity.WARNING, MESSAGES, "riser-missing", Fields.name(pump), words)
                        .at(pump)));
    }
}
