package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.HeadsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.PumpParameters;
import org.ramal.text.Unit;

/** The steps of one pump, from its flow to its motor. */
final class PumpSection {
    private static final String DELIVERY = "pumping.delivery_level_m";
    private static final String LIFT = "pumping.static_lift_m";
    /** A head to spare below this is round-off. */
    private static final double NO_EXCESS = 1e-6;

    private final SolverContext context;
    private final Pump pump;
    private final RisingMains mains;
    private final Figure hours;
    private final Figure flow;

    /** Adds the pump's hours and flow. */
    PumpSection(SolverContext context, Pump pump, RisingMains mains) throws InputException {
        this.context = context;
        this.pump = pump;
        this.mains = mains;
        context.add(new Heading(
                1,
                MESSAGES.text(
                        context.scheme()
                                        .mainOf(pump)
                                        .filter(Main::isPlainRisingMain)
                                        .isPresent()
                                ? "heading.flow"
                                : "heading.flow-alone")));
        hours = context.add(
                PumpParameters.hours(context, pump).named("pumping.daily_hours", PumpParameters.HOURS.label()));
        // The balance read these, and they are listed where the reader meets them.
        if (PumpParameters.liftsRawWater(context.scheme(), pump)
                && context.scheme().mainOf(pump).flatMap(Main::plant).isEmpty()
                && context.has(DemandKeys.TOPIC)) {
            context.given(PumpParameters.SUPPLY_LOSS);
        }
        context.optional(pump, PUMP__FLOW, "Q");
        context.figure(BalanceKeys.REQUIRED_FLOW, pump)
                .ifPresent(required -> context.add(named(required, "pumping.required_flow_lps")));
        flow = context.add(named(context.figure(BalanceKeys.FLOW, pump).orElseThrow(), "pumping.flow_lps"));
    }

    private static Figure named(Figure figure, String key) {
        return figure.named(key, MESSAGES.text(key));
    }

    void addIntoMain(Way way) throws InputException {
        boolean plain = way.design().main.isPlainRisingMain();
        Figure economic = mains.catalogue.economicDiameter(flow, hours);
        if (plain) {
            context.add(economic);
        } else {
            context.publish(economic);
        }
        context.add(new Heading(1, MESSAGES.text("heading.head")));
        if (!plain) {
            context.add(new Paragraph(MESSAGES.text(
                    "worst-way", pump.getId(), way.design().tree.node(way.end()).getId())));
        }
        Figure level = context.add(mains.suction(pump).level());
        Figure inlet = way.outlet().level();
        if (way.outlet().inlet() == null) {
            context.print(inlet);
        }
        context.publish(named(inlet, DELIVERY));
        Figure lift = context.derive(LIFT, "H_g = z_ch - z_s", Unit.METRE, inlet, level);
        MainLosses losses = new MainLosses(context, way, "pumping.");
        List<Figure> onward = new ArrayList<>(List.of(lift, losses.friction, losses.minor));
        if (way.excess() > NO_EXCESS) {
            onward.add(context.add(Figure.of(
                    "pumping.onward_head_m",
                    MESSAGES.text("pumping.onward_head_m"),
                    "h_ex",
                    way.excess(),
                    Unit.METRE)));
        }
        PumpHead head = new PumpHead(context, pump, flow);
        Motor motor = addMotor(context.add(head.checked(head.total("pumping.head_m", onward))), level);
        if (plain) {
            context.add(new Heading(1, MESSAGES.text("heading.comparison")));
            context.add(new Comparison(context, pump, mains.catalogue, losses, head, motor)
                    .table(flow, economic, lift, inlet));
            context.add(new Paragraph(MESSAGES.text("comparison.note"), Paragraph.Style.NOTE));
        }
    }

    /** The network's solver has found the head that the zone needs of the pump. */
    void addIntoZone() throws InputException {
        boolean direct = context.scheme().isDirect(pump);
        context.add(new Heading(1, MESSAGES.text("heading.head")));
        context.add(new Paragraph(MESSAGES.text(
                direct ? "into-zone.direct" : "into-zone.filling",
                context.scheme().zoneOf(pump).orElseThrow().id())));
        Figure level = context.add(mains.suction(pump).level());
        Figure delivery = context.figure(HeadsKeys.DELIVERY, pump).orElseThrow();
        delivery.derivation().stream()
                .flatMap(derivation -> derivation.inputs().stream())
                .filter(input -> direct && input.derivation().isPresent())
                .forEach(context::print);
        context.add(delivery.named(DELIVERY, delivery.label()));
        List<Figure> onward = new ArrayList<>(List.of(context.add(Figure.derive(
                LIFT,
                MESSAGES.text(direct ? "lift-to-head" : LIFT),
                "H_g = " + delivery.symbol() + " - z_s",
                Unit.METRE,
                delivery,
                level))));
        context.figure(HeadsKeys.NETWORK_LOSS, pump)
                .ifPresent(loss -> onward.add(context.add(loss.named("pumping.onward_head_m", loss.label()))));
        PumpHead head = new PumpHead(context, pump, flow);
        addMotor(context.add(head.checked(head.total("pumping.head_m", onward))), level);
    }

    private Motor addMotor(Figure head, Figure level) throws InputException {
        if (head.value() <= 0) {
            throw new InputException(Finding.input(MESSAGES, "no-lift", Fields.name(pump), head.shown())
                    .at(pump));
        }
        context.add(new Heading(1, MESSAGES.text("heading.motor")));
        Motor motor = new Motor(context, pump, flow);
        motor.choose(head);
        new SuctionChecks(context, pump, level).check(flow);
        return motor;
    }
}
