package org.ramal.report.xlsx;

import org.ramal.core.result.Table;
import org.ramal.text.Unit;

/** A cell of words or of a number. */
final class WorkbookCell {
    /** How a cell looks. */
    enum Look {
        TITLE,
        HEADING,
        HEADER,
        BODY,
        NOTE,
        ALERT,
        WORDS,
        TOTAL,
        INPUT,
        FORMULA,
        FIXED,
        LINK
    }

    final Worksheet sheet;
    final int row;
    final int column;

    Look look;
    /** Null for a number. */
    String words;

    double value;
    Unit unit;
    boolean flagged;
    Table.Emphasis emphasis = Table.Emphasis.NONE;
    /** What a number stands for; null for one that has no figure. */
    Quantity quantity;

    String formula;

    WorkbookCell(Worksheet sheet, int row, int column) {
        this.sheet = sheet;
        this.row = row;
        this.column = column;
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    String address() {
        return letters(column) + (row + 1);
    }

    /** As a formula on a sheet names it. */
    String seenFrom(Worksheet other) {
        return other == sheet ? address() : sheet.quotedName() + "!$" + letters(column) + "$" + (row + 1);
    }
}
