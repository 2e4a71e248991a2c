package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.ScenarioKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.model.DesignScenario;
import org.ramal.text.Text;

/** The alternatives that were really calculated for a system, beside the design. Without any, nothing is said. */
record Alternatives(Facts facts) {
    List<Block> blocks() {
        List<DesignScenario> scenarios = facts.results.system().getScenarios();
        // The comparison has the base design, and then each scenario in its order.
        List<Integer> rows = IntStream.rangeClosed(0, scenarios.size())
                .filter(row -> row == 0 || scenarios.get(row - 1).isAlternative())
                .boxed()
                .toList();
        Optional<Table> summary = facts.table(ScenarioKeys.SUMMARY);
        if (rows.size() == 1 || summary.isEmpty()) {
            return List.of();
        }
        List<Column> columns = new ArrayList<>(List.of(Column.words(
                "solution",
                MESSAGES.text("alternatives.solution"),
                rows.size(),
                row -> row == 0
                        ? MESSAGES.text("alternatives.adopted")
                        : Text.of(scenarios.get(rows.get(row) - 1).getId()))));
        for (Column column : summary.get().columns()) {
            if (column.isNumeric() && rows.stream().anyMatch(row -> Double.isFinite(column.number(row)))) {
                columns.add(Column.numbers(
                                column.key(),
                                column.label(),
                                column.unit(),
                                rows.stream().mapToDouble(column::number).toArray())
                        .withGaps());
            }
        }
        List<Block> blocks = new ArrayList<>(new Prose()
                .sayOf(rows.size() - 1, "alternatives.text", Counts.spelt(rows.size() - 1, true))
                .blocks());
        blocks.add(new Table("report.alternatives", MESSAGES.text("alternatives.table"), columns)
                .emphasising(row -> row == 0 ? Table.Emphasis.MINOR : Table.Emphasis.NONE));
        return blocks;
    }
}
