package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.RunningKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Paragraph;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** How a system is run: its pumps and dosing, its staff and supplies, and what a month costs. */
record OperationDescription(Facts facts) {
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(new PumpDescriptions(facts).operation());
        blocks.addAll(new RawWaterDescriptions(facts).operation());
        blocks.addAll(new Prose()
                .say(
                        new Descriptions(facts).dosingPlaces().isEmpty() ? "operation.refill" : "operation.refill.many",
                        Counts.span(facts.input(TreatmentKeys.REFILL_DAYS), "day"),
                        facts.shown(TreatmentKeys.CAPACITY))
                .blocks());
        Optional<Text> start = staff(RunningKeys.START_OPERATORS);
        Optional<Text> end = staff(RunningKeys.HORIZON_OPERATORS);
        boolean steady = start.map(words -> words.in(Locale.ROOT)).equals(end.map(words -> words.in(Locale.ROOT)));
        blocks.addAll(new Prose()
                .say(steady ? "operation.staff" : "operation.staff.growing", start, end)
                .say(
                        "operation.supplies",
                        new Prose()
                                .say("operation.energy", facts.shown(RunningKeys.ENERGY))
                                .say("operation.chlorine", facts.shown(RunningKeys.CHLORINE))
                                .say("operation.coagulant", facts.shown(RunningKeys.COAGULANT))
                                .listed())
                .say(
                        "operation.cost",
                        facts.shown(RunningKeys.START_MONTH),
                        facts.shown(RunningKeys.START_PER_CUBIC_METRE),
                        facts.shown(RunningKeys.HORIZON_MONTH),
                        facts.shown(RunningKeys.HORIZON_PER_CUBIC_METRE))
                .blocks());
        facts.table(RunningKeys.COSTS).ifPresent(costs -> {
            // What the totals leave out must stand beside them.
            facts.sections(section -> section.gives(RunningKeys.TOPIC)).stream()
                    .flatMap(section -> section.blocks().stream())
                    .filter(block -> block instanceof Paragraph words && words.style() == Paragraph.Style.ALERT)
                    .forEach(blocks::add);
            blocks.add(costs);
        });
        return blocks;
    }

    /** Staff is counted in full working days, and nobody employs 0.6 of a person. */
    private Optional<Text> staff(FigureKey key) {
        return facts.results.figure(key).filter(staff -> staff.value() > 0).map(staff -> {
            double days = Math.rint(staff.value() * 100) / 100;
            if (days < 1) {
                return MESSAGES.text("staff.part", Unit.PERCENT.withDecimals(0).show(100 * days));
            }
            if (days != Math.rint(days)) {
                return MESSAGES.text(
                        "staff.equivalent", Unit.PERCENT.withDecimals(0).show(100 * days));
            }
            return MESSAGES.text(days == 1 ? "staff.full" : "staff.full.many", Counts.spelt((int) days, false));
        });
    }
}
