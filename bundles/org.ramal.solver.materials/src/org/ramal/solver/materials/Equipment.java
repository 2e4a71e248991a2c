package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Intake;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.AirValves;
import org.ramal.solver.common.ProtectionItems;
import org.ramal.solver.common.Riser;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Lists the wells and pumps, each with the size that was calculated for it. */
final class Equipment {
    static final FlagParameter NEW_WELL = new FlagParameter(MESSAGES, "materials.new_well", true);

    private final SolverContext context;
    private final Takeoff takeoff;

    Equipment(SolverContext context, Takeoff takeoff) {
        this.context = context;
        this.takeoff = takeoff;
    }

    void count() throws InputException {
        for (Well well : context.graph().all(Well.class)) {
            if (context.get(NEW_WELL) && !well.isExisting()) {
                Double depth = well.getDepth();
                add(
                        Stage.SOURCE,
                        "well",
                        well,
                        1,
                        item -> depth == null
                                ? item
                                : item.sized(
                                        plain(depth),
                                        MESSAGES.text("item.well", item.description(), Unit.METRE.showPlain(depth))));
            }
        }
        for (Pump pump : context.scheme().pumps()) {
            if (pump.isExisting()) {
                protection(pump);
            } else {
                pump(pump);
            }
        }
        new RawWaterWorks(context, takeoff).count();
        new Chlorinators(context, takeoff).count();

        for (Hydrant hydrant : context.graph().all(Hydrant.class)) {
            hydrant(hydrant);
        }
    }

    /** A project whose catalogue has no hydrant still lists it, to be quoted. */
    private void hydrant(Hydrant hydrant) {
        if (context.project().getArticles().stream().anyMatch(article -> "hydrant".equals(article.getKind()))) {
            add(Stage.NETWORK, "hydrant", hydrant, 1, item -> item);
        } else {
            takeoff.add(
                    Stage.NETWORK,
                    new Item("hydrant", "", MESSAGES.text("item.hydrant"), "un", false, Double.NaN),
                    Takeoff.count(1),
                    null,
                    List.of(hydrant));
        }
    }

    private void pump(Pump pump) throws InputException {
        Stage stage = pump.getFrom() instanceof Well
                        || pump.getFrom() instanceof Intake
                        || pump.getFrom() instanceof TappingPoint
                ? Stage.SOURCE
                : context.scheme().isDirect(pump) ? Stage.NETWORK : Stage.MAIN;
        Optional<Figure> motor = context.figure(PumpingKeys.MOTOR, pump);
        Optional<Figure> flow = context.figure(PumpingKeys.FLOW, pump);
        Optional<Figure> head = context.figure(PumpingKeys.HEAD, pump);
        if (flow.isEmpty() || head.isEmpty()) {
            add(stage, "pump", pump, pump.getDuty() + pump.getStandby(), item -> item);
        } else {
            Unit hourly = Unit.CUBIC_METRE_PER_HOUR.withDecimals(1);
            double each = flow.get().in(hourly).value() / pump.getDuty();
            Text power = motor.map(Figure::shown).orElse(Text.of(Numbers.UNKNOWN));
            String size = motor.map(figure -> plain(figure.value())).orElse("") + "x" + Math.round(each) + "x"
                    + Math.round(head.get().value() / 5) * 5;
            add(
                    stage,
                    "pump",
                    pump,
                    pump.getDuty() + pump.getStandby(),
                    item -> item.sized(
                            size,
                            MESSAGES.text(
                                    "item.pump",
                                    item.description(),
                                    power,
                                    hourly.show(each),
                                    head.get().shown())));
        }
        boolean floatValves =
                context.scheme().mainOf(pump).filter(Main::hasFloatValves).isPresent();
        boolean riserApart = Riser.of(context, pump).isPresent();
        String control = context.scheme().isDirect(pump) ? "pressure-control" : floatValves ? "pressure-switch" : null;
        add(stage, "header", pump, 1, item -> {
            Item header = riserApart ? item.described(MESSAGES.text("item.riser-apart", item.description())) : item;
            return control == null
                    ? header
                    : header.sized(control, MESSAGES.text("item." + control, header.description()));
        });
        protection(pump);
        Riser.of(context, pump)
                .ifPresent(riser -> takeoff.add(
                        stage,
                        Item.of(riser.type()),
                        riser.length(),
                        riser.length().shown(),
                        List.of(pump)));
    }

    /** What the simulated surge relies on must be bought too. No table lists these, so they wait for a quote. */
    private void protection(Pump pump) throws InputException {
        Optional<Figure> air = context.optional(pump, RamalPackage.Literals.PUMP__VESSEL_AIR, "V_0");
        if (air.isPresent()) {
            Optional<Figure> whole = context.optional(pump, RamalPackage.Literals.PUMP__VESSEL_VOLUME, "V_t");
            Text orifice = context.optional(pump, RamalPackage.Literals.PUMP__VESSEL_ORIFICE, "d")
                    .map(bore -> MESSAGES.text("item.surge-orifice", bore.shown()))
                    .orElse(null);
            Item vessel = new Item(
                    whole.map(volume -> ProtectionItems.vessel(volume.value()))
                            .orElse("surge-vessel:" + plain(air.get().value())),
                    "",
                    whole.map(volume -> MESSAGES.text(
                                    "item.surge-vessel-whole",
                                    volume.shown(),
                                    air.get().shown()))
                            .orElse(MESSAGES.text("item.surge-vessel", air.get().shown())),
                    "un",
                    false,
                    Double.NaN);
            takeoff.add(Stage.MAIN, vessel, Takeoff.count(1), orifice, List.of(pump));
        }
        int valves = AirValves.of(pump, Double.POSITIVE_INFINITY).size();
        if (valves > 0 && pump.getAirValveOutlet() != null) {
            Figure outlet = context.given(pump, RamalPackage.Literals.PUMP__AIR_VALVE_OUTLET, "d_s");
            takeoff.add(
                    Stage.MAIN,
                    new Item(
                            ProtectionItems.NON_SLAM_VALVE,
                            "",
                            MESSAGES.text("item.surge-non-slam-valve"),
                            "un",
                            false,
                            Double.NaN),
                    Takeoff.count(valves),
                    MESSAGES.text("item.surge-outlet", outlet.shown()),
                    List.of(pump));
        } else if (valves > 0) {
            takeoff.add(
                    Stage.MAIN,
                    new Item("surge-air-valve", "", MESSAGES.text("item.surge-air-valve"), "un", false, Double.NaN),
                    Takeoff.count(valves),
                    null,
                    List.of(pump));
        }
    }

    static String plain(double value) {
        return Numbers.plain(Math.round(value * 100) / 100.0, Locale.ROOT);
    }

    private void add(Stage stage, String kind, Element element, int count, UnaryOperator<Item> sizing) {
        takeoff.unsized(kind, List.of(element))
                .map(sizing)
                .ifPresent(item -> takeoff.add(stage, item, Takeoff.count(count), null, List.of(element)));
    }
}
