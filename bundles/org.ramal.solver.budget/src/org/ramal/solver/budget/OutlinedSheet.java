package org.ramal.solver.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.core.solver.SolverContext;
import org.ramal.text.Text;

/** The planilha orçamentária: the lines under their headings, each heading with its subtotal, and one sum at the end. */
final class OutlinedSheet {
    private final List<Breakdown> rows;
    private final Standing standing;
    /** For each row, its place among the lines; -1 for a heading. */
    private final int[] lineOf;

    private OutlinedSheet(Sums sums) {
        Breakdown root = sums.breakdown.root();
        rows = Stream.concat(root.rows(), Stream.of(root)).toList();
        standing = sums.standing;
        lineOf = new int[rows.size()];
        for (int row = 0, line = 0; row < lineOf.length; row++) {
            lineOf[row] = rows.get(row).line() == null ? -1 : line++;
        }
    }

    /** Prints it, and publishes it with the kind of each row. */
    static void give(SolverContext output, Sums sums, Table items) {
        OutlinedSheet sheet = new OutlinedSheet(sums);
        // The headings tell the stage.
        List<Column> columns = items.columns().stream()
                .filter(column -> !column.key().equals(Columns.STAGE.name()))
                .map(sheet::spread)
                .collect(Collectors.toCollection(ArrayList::new));
        output.print(new Table(BudgetKeys.SHEET.name(), items.title(), columns)
                .emphasising(sheet::emphasis)
                .sideways());
        columns.add(Column.words(
                "kind",
                BudgetSolver.MESSAGES.text("column.kind"),
                sheet.rows.size(),
                row -> Text.of(sheet.rows.get(row).kind().name().toLowerCase(Locale.ROOT))));
        output.publish(new Table(BudgetKeys.SHEET.name(), items.title(), columns).emphasising(sheet::emphasis));
    }

    private Table.Emphasis emphasis(int row) {
        return switch (rows.get(row).kind()) {
            case TOTAL, SYSTEM -> Table.Emphasis.TOP;
            case STAGE -> Table.Emphasis.MAJOR;
            case GROUP -> Table.Emphasis.MINOR;
            case LINE -> Table.Emphasis.NONE;
        };
    }

    private Column spread(Column lines) {
        Column column = lines.isNumeric()
                ? numbers(lines)
                : Column.words(
                        lines.key(),
                        lines.label(),
                        rows.size(),
                        row -> lineOf[row] < 0
                                ? heading(lines.key(), rows.get(row))
                                : locale -> lines.text(lineOf[row], locale));
        return column.flagging(row -> lineOf[row] >= 0 && lines.isFlagged(lineOf[row]));
    }

    private Column numbers(Column lines) {
        double[] values = new double[rows.size()];
        Arrays.setAll(values, row -> {
            if (lineOf[row] >= 0) {
                return lines.number(lineOf[row]);
            }
            return lines.isSummed() && rows.get(row).hasPrice()
                    ? rows.get(row).sum().doubleValue()
                    : Double.NaN;
        });
        return Column.numbers(lines.key(), lines.label(), lines.unit(), values)
                .withGaps()
                .trimmedTo(2)
                .blankIn(row -> lineOf[row] < 0 && !lines.isSummed())
                .explainedBy(row -> lineOf[row] < 0
                        ? rows.get(row).figure()
                        : lines.explain(lineOf[row]).orElse(null));
    }

    private Text heading(String column, Breakdown row) {
        if (column.equals(Columns.DESCRIPTION.name())) {
            return row.kind() == Breakdown.Kind.TOTAL ? standing.label() : row.marked(row.name());
        }
        return column.equals(Columns.NUMBER.name()) ? Text.of(row.number()) : Text.EMPTY;
    }
}
