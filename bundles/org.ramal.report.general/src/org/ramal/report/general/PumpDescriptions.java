package org.ramal.report.general;

import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;

import java.util.List;
import java.util.Optional;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.Reservoir;
import org.ramal.model.Well;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Unit;

/** Each pump's duty, and how it is run. */
record PumpDescriptions(Facts facts) {
    private List<Pump> calculated() {
        return facts.pumps().stream()
                .filter(pump -> facts.shown(PumpingKeys.HEAD, pump).isPresent())
                .toList();
    }

    List<Block> duties() {
        return Prose.each(calculated(), this::duty);
    }

    private Prose duty(Pump pump) {
        Places places = new Places(facts);
        Optional<Figure> flow = facts.results.figure(PumpingKeys.FLOW, pump);
        boolean direct = facts.scheme.isDirect(pump);
        return new Prose()
                .say(
                        "intake.duty",
                        pump.getId(),
                        places.suctionOf(List.of(pump)),
                        flow.map(Figure::shown),
                        flow.map(each -> each.in(Unit.CUBIC_METRE_PER_HOUR).shown()),
                        facts.shown(PumpingKeys.HEAD, pump))
                .sayIf(pump.isExisting(), "existing.pump")
                .say(
                        direct ? "intake.direct" : "intake.filling",
                        facts.scheme.zoneOf(pump).map(places::network))
                .sayIf(!direct, "intake.hours", facts.shown(PumpingKeys.DAILY_HOURS, pump))
                .say("intake.suction", facts.shown(PumpingKeys.SUCTION_PRESSURE, pump))
                .say("intake.motor", facts.shown(PumpingKeys.MOTOR, pump))
                .sayOf(
                        pump.getDuty() + pump.getStandby() > 1 ? pump.getDuty() : 0,
                        pump.getStandby() > 0 ? "intake.sets" : "intake.parallel",
                        Counts.spelt(pump.getDuty(), false),
                        Counts.spelt(pump.getStandby(), false))
                .sayIf(
                        pump.getFrom() instanceof Well,
                        pump.isExisting() ? "intake.depth.existing" : "intake.depth",
                        Facts.typed(pump, PUMP__DEPTH))
                .say("intake.yield", facts.shown(PumpingKeys.YIELD_USED, pump))
                .say(
                        "intake.model",
                        Optional.ofNullable(pump.getModel()).map(PumpModel::getName),
                        facts.shown(OperationKeys.FLOW, pump),
                        facts.shown(OperationKeys.HEAD, pump))
                .sayIf(facts.hasErrorAt(List.of(pump)), "see-findings");
    }

    List<Block> operation() {
        return Prose.each(calculated(), this::operation);
    }

    private Prose operation(Pump pump) {
        Places places = new Places(facts);
        Optional<Zone> zone = facts.scheme.zoneOf(pump);
        if (facts.scheme.isDirect(pump)) {
            return new Prose().say("operation.direct", pump.getId(), zone.map(places::network));
        }
        Prose prose = new Prose()
                .say(
                        "operation.hours",
                        pump.getId(),
                        facts.shown(OperationKeys.DAILY_HOURS, pump)
                                .or(() -> facts.shown(PumpingKeys.DAILY_HOURS, pump)));
        Optional<Main> main = facts.scheme.mainOf(pump);
        if (main.filter(Main::hasFloatValves).isPresent()) {
            return prose.say("operation.pressure-switch");
        }
        List<Reservoir> filled = main.map(own -> Places.reservoirs(own.inlets()))
                .or(() -> zone.map(places::filledThrough))
                .orElse(List.of());
        return prose.sayOf(filled.size(), "operation.full", Prose.ids(filled))
                .say("operation.in-series", main.map(Main::boosters).flatMap(Prose::ids));
    }
}
