package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.result.Figure;

/** The layout of a sheet with a figure to a row. */
final class Steps {
    /** The columns that a label or a formula takes on a sheet of several tables. */
    private static final int GRID_SPAN = 4;

    private Steps() {}

    static Worksheet sheet(String name, String title, Locale locale) {
        Worksheet sheet = new Worksheet(name, title, 52, 9, 16, 10, 62);
        List<String> heads = List.of("quantity", "symbol", "value", "unit", "formula");
        IntStream.range(0, heads.size())
                .forEach(column -> sheet.words(
                        1, column, MESSAGES.text("head." + heads.get(column)).in(locale), WorkbookCell.Look.HEADER));
        sheet.headerRows = 2;
        return sheet;
    }

    /** Gives the cell of its value. */
    static WorkbookCell add(Worksheet sheet, Figure figure, String label, Locale locale) {
        int row = sheet.nextRow();
        String formula = figure.derivation()
                .map(derivation ->
                        Span.plain(Notation.symbol(figure.symbol())) + " = " + Span.plain(derivation.symbolic(locale)))
                .orElse("");
        String note = figure.note().map(words -> words.in(locale)).orElse("");
        int span = sheet.isGrid ? GRID_SPAN : 1;
        sheet.words(row, 0, span, label, WorkbookCell.Look.WORDS);
        sheet.words(row, span, Span.plain(Notation.symbol(figure.symbol())), WorkbookCell.Look.WORDS);
        sheet.words(row, span + 2, figure.unit().symbol().in(locale), WorkbookCell.Look.WORDS);
        sheet.words(
                row,
                span + 3,
                span,
                formula + (formula.isEmpty() || note.isEmpty() ? "" : "  ·  ") + note,
                WorkbookCell.Look.WORDS);
        return sheet.number(row, span + 1, figure.value(), figure.unit());
    }
}
