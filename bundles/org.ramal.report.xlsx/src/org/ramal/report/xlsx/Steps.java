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
        sheet.words(row, 0, label, WorkbookCell.Look.WORDS);
        sheet.words(row, 1, Span.plain(Notation.symbol(figure.symbol())), WorkbookCell.Look.WORDS);
        sheet.words(row, 3, figure.unit().symbol().in(locale), WorkbookCell.Look.WORDS);
        sheet.words(
                row, 4, formula + (formula.isEmpty() || note.isEmpty() ? "" : "  ·  ") + note, WorkbookCell.Look.WORDS);
        return sheet.number(row, 2, figure.value(), figure.unit());
    }
}
