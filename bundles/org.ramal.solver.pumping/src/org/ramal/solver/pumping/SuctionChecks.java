package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;
import static org.ramal.model.RamalPackage.Literals.PUMP__NPSH_REQUIRED;
import static org.ramal.model.RamalPackage.Literals.PUMP__SUCTION_LOSS;
import static org.ramal.model.RamalPackage.Literals.WELL__DEPTH;
import static org.ramal.model.RamalPackage.Literals.WELL__DYNAMIC_LEVEL;
import static org.ramal.model.RamalPackage.Literals.WELL__SAFE_YIELD;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The checks of what a pump lifts from: the yield, the submergence and the NPSH. */
final class SuctionChecks {
    private final SolverContext context;
    private final Pump pump;
    private final Node node;
    private final Figure ground;
    private final Figure level;

    /** @param level that from which the lift is measured */
    SuctionChecks(SolverContext context, Pump pump, Figure level) throws InputException {
        this.context = context;
        this.pump = pump;
        this.level = level;
        node = pump.getFrom();
        ground = context.given(node, NODE__GROUND, "z");
    }

    void check(Figure flow) throws InputException {
        Optional<Figure> depth = context.optional(pump, PUMP__DEPTH, "P_b");
        Optional<Figure> dynamic = Optional.empty();
        if (node instanceof Intake && depth.isEmpty()) {
            depth = Optional.of(Figure.derive("pumpDepth", Fields.label(PUMP__DEPTH), "P_b = 0", Unit.METRE));
        }
        if (node instanceof Junction) {
            context.derive("pumping.suction_pressure_m", "p_s = z_s - z", Unit.METRE_OF_WATER, level, ground);
        }
        if (node instanceof Well well) {
            dynamic = context.optional(well, WELL__DYNAMIC_LEVEL, "ND");
            checkWell(well, flow, depth, dynamic);
        }
        if (depth.isEmpty() || node instanceof Well && dynamic.isEmpty()) {
            if (pump.getNpshRequired() != null) {
                context.report(Finding.design(
                                Finding.Severity.WARNING,
                                MESSAGES,
                                "npsh-unchecked",
                                Fields.name(pump),
                                Fields.label(depth.isEmpty() ? PUMP__DEPTH : WELL__DYNAMIC_LEVEL))
                        .at(pump));
            }
            return;
        }
        context.add(new Heading(1, MESSAGES.text("heading.npsh")));
        boolean floats = node instanceof Intake intake && intake.getKind() == IntakeKind.FLOATING;
        if (node instanceof Intake) {
            context.add(new Paragraph(MESSAGES.text(floats ? "pump-on-float" : "pump-on-bank")));
        }
        String key = "pumping.submergence_m";
        Figure submergence = dynamic.isPresent()
                ? context.derive(key, "h_s = P_b - ND", Unit.METRE, depth.get(), dynamic.get())
                : context.derive(
                        key, floats ? "h_s = P_b" : "h_s = z_s - (z - P_b)", Unit.METRE, level, ground, depth.get());
        if (node instanceof Intake) {
            checkLift(-submergence.value());
        }
        Figure atmosphere = Shared.atmosphericHead(context, "pumping.local_atmospheric_head_m", ground);
        Figure suction = context.optional(pump, PUMP__SUCTION_LOSS, "h_su")
                .orElse(Figure.derive("suctionLoss", Fields.label(PUMP__SUCTION_LOSS), "h_su = 0", Unit.METRE));
        Figure available = context.derive(
                "pumping.npsh_available_m",
                "NPSH_d = H_atm - h_v + h_s - h_su",
                Unit.METRE,
                atmosphere,
                context.given(Shared.VAPOUR_HEAD),
                submergence,
                suction);
        double required = context.optional(pump, PUMP__NPSH_REQUIRED, "NPSH_r")
                .map(Figure::value)
                .orElse(0.0);
        if (Limits.exceeds(required, available.value())) {
            context.report(Limits.breach(MESSAGES, "npsh-low", pump, available.value(), required, Unit.METRE));
        }
    }

    private void checkLift(double lift) throws InputException {
        double most = context.get(PumpParameters.MAX_SUCTION_LIFT);
        if (Limits.exceeds(lift, most)) {
            context.report(Limits.breach(MESSAGES, "intake-suction-high", pump, lift, most, Unit.METRE));
        }
    }

    private void checkWell(Well well, Figure flow, Optional<Figure> depth, Optional<Figure> dynamic)
            throws InputException {
        Optional<Figure> safeYield = context.optional(well, WELL__SAFE_YIELD, "Q_p");
        if (safeYield.isPresent()) {
            context.derive("pumping.yield_used_pct", "u = 100 * Q / Q_p", Unit.PERCENT, flow, safeYield.get());
            if (Limits.exceeds(flow.value(), safeYield.get().value())) {
                context.report(Limits.breach(
                        MESSAGES,
                        "well-yield-exceeded",
                        well,
                        flow.value(),
                        safeYield.get().value(),
                        flow.unit()));
            }
        }

        if (depth.isPresent()
                && dynamic.isPresent()
                && depth.get().value() <= dynamic.get().value()) {
            context.report(Limits.breach(
                    MESSAGES,
                    "pump-above-water",
                    pump,
                    depth.get().value(),
                    dynamic.get().value(),
                    Unit.METRE));
        }
        if (depth.isPresent() && well.getDepth() != null && depth.get().value() >= well.getDepth()) {
            context.report(Limits.breach(
                    MESSAGES, "pump-below-bottom", pump, depth.get().value(), well.getDepth(), Unit.METRE));
        }
        List<Text> absent = new ArrayList<>();
        Stream.of(WELL__SAFE_YIELD, WELL__DYNAMIC_LEVEL, WELL__DEPTH)
                .filter(field -> !well.eIsSet(field))
                .forEach(field -> absent.add(Fields.label(field)));
        if (depth.isEmpty()) {
            absent.add(Fields.label(PUMP__DEPTH));
        }
        if (!absent.isEmpty()) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "well-unchecked", Fields.name(well), (Text)
                            locale -> Text.join(", ", absent).in(locale).toLowerCase(locale))
                    .at(well));
        }
    }
}
