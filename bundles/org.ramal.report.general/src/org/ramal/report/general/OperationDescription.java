package org.ramal.report.general;

import java.util.ArrayList;
import java.util.List;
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
                        (facts.dosesSolution() ? "operation.solution" : "operation.refill")
                                + (new Descriptions(facts).dosingPlaces().isEmpty() ? "" : ".many"),
                        Counts.span(facts.input(TreatmentKeys.REFILL_DAYS), "day"),
                        facts.shown(TreatmentKeys.CAPACITY))
                .blocks());
        Optional<Text> start = staff(RunningKeys.START_OPERATORS);
        Optional<Text> end = staff(RunningKeys.HORIZON_OPERATORS);

        blocks.addAll(new Prose()
                .say(Prose.readAlike(start, end) ? "operation.staff" : "operation.staff.growing", start, end)
                .say(
                        "operation.supplies",
                        new Prose()
                                .say("operation.energy", facts.shown(RunningKeys.ENERGY))
                                .say("operation.chlorine", facts.shown(RunningKeys.CHLORINE))
                                .say("operation.coagulant", facts.shown(RunningKeys.COAGULANT))
                                .listed())
                .say(
                        Prose.readAlike(
                                                facts.shown(RunningKeys.START_PER_CUBIC_METRE),
                                                facts.shown(RunningKeys.HORIZON_PER_CUBIC_METRE))
                                        && Prose.readAlike(
                                                facts.shown(RunningKeys.START_MONTH),
                                                facts.shown(RunningKeys.HORIZON_MONTH))
                                ? "operation.cost"
                                : "operation.cost.changing",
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
        int percent = facts.results
                .figure(key)
                .map(staff -> (int) Math.round(100 * staff.value()))
                .orElse(0);
        return new Prose()
                .sayOf(percent / 100, "staff.full", Counts.spelt(percent / 100, false))
                .sayIf(
                        percent % 100 > 0,
                        percent < 100 ? "staff.part" : "staff.another",
                        Unit.PERCENT.showPlain(percent % 100))
                .listed();
    }
}
