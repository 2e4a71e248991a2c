package org.ramal.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.document.Document;
import org.ramal.core.document.TableHeader;
import org.ramal.core.internal.layout.Arial;
import org.ramal.core.internal.layout.Ruler;
import org.ramal.core.result.Column;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Table;

/** A table on pages: upright where it fits and else on its side, with its header on each page and no number broken. */
final class PdfSheet {
    private static final float LARGEST = 8;
    private static final float SMALLEST_UPRIGHT = 6.8f;
    private static final float PADDING = 2.5f;
    private static final float AFTER = 6;
    private static final float ROW_PADDING = 4.3f;
    private static final float WIDEST_LINE = 60;
    private static final float MOST_SLACK = 18;
    private static final float NEARLY_FULL = 0.75f;
    private static final Color HEADER = new Color(0xE8EEF4);

    private final Document document;
    private final Table table;
    private final Locale locale;
    private final Fonts type;
    private final TableHeader header;
    private final String caption;

    /** For a font of size 1: each column's width with its words wrapped, and with nothing wrapped. */
    private final float[] least;

    private final float[] most;
    private final boolean wide;
    private final float size;

    PdfSheet(Document document, Table table, Fonts type, String caption) {
        this.caption = caption;
        this.document = document;
        this.table = table;
        this.type = type;
        locale = document.locale();
        header = TableHeader.of(table, locale);
        least = new float[table.columns().size()];
        most = new float[least.length];
        measure();
        wide = table.isSideways() || fittingSize(Drawing.PORTRAIT_WIDTH) < SMALLEST_UPRIGHT;
        size = Math.max(3, Math.min(LARGEST, fittingSize(room(wide))));
    }

    boolean isWide() {
        return wide;
    }

    Ruler.Size size(boolean onSide) {
        float[] widths = widths(onSide);
        double[] rows = new double[rowCount()];
        for (int row = 0; row < rows.length; row++) {
            int lines = 1;
            for (int index = 0; index < widths.length; index++) {
                // Only a column that got less than it wanted has lines that wrap.
                if (most[index] >= WIDEST_LINE || widths[index] < most[index] * size + 2 * PADDING) {
                    Column column = table.columns().get(index);
                    boolean sums = row == table.rows();
                    lines = Math.max(
                            lines,
                            Arial.lines(
                                    sums ? document.total(table, column) : column.text(row, locale),
                                    size,
                                    sums || table.emphasis(row) != Table.Emphasis.NONE,
                                    widths[index] - 2 * PADDING));
                }
            }
            rows[row] = lines * size * Arial.LINE + ROW_PADDING + (row == rows.length - 1 ? AFTER : 0);
        }
        double head = headed(widths, captionChunk(caption)).getTotalHeight();
        return new Ruler.Size(head + 2, head, rows);
    }

    private int rowCount() {
        return table.rows() + (table.hasSums() ? 1 : 0);
    }

    private Chunk captionChunk(String words) {
        return Fonts.chunk(words, type.bold(8.5f, Fonts.INK));
    }

    private static float room(boolean wide) {
        return (float) (wide ? Drawing.LANDSCAPE_WIDTH : Drawing.PORTRAIT_WIDTH);
    }

    private static float sum(float[] widths) {
        return (float) IntStream.range(0, widths.length)
                .mapToDouble(index -> widths[index])
                .sum();
    }

    private float fittingSize(double room) {
        return (float) (room - least.length * (2 * PADDING + 0.5)) / sum(least);
    }

    private void measure() {
        Font regular = type.regular(1, Fonts.INK);
        Font bold = type.bold(1, Fonts.INK);
        for (int index = 0; index < least.length; index++) {
            Column column = table.columns().get(index);
            for (int row = 0; row < table.rows(); row++) {
                measure(
                        index,
                        column.text(row, locale),
                        column.isFlagged(row) || table.emphasis(row) != Table.Emphasis.NONE ? bold : regular,
                        true);
            }
            measure(index, table.hasSums() ? document.total(table, column) : "", bold, true);
        }
        header.rows().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.columns() == 1)
                .forEach(cell -> {
                    measure(cell.firstColumn(), cell.label(), bold, least.length <= 6);
                    measure(cell.firstColumn(), cell.unit(), regular, true);
                });
    }

    private void measure(int column, String text, Font font, boolean prefersOneLine) {
        float whole = Fonts.width(text, font);
        if (whole > least[column]) {
            for (String word : text.split("[ \n]")) {
                // A word longer than any number, such as a long address, may break.
                least[column] = Math.max(least[column], Math.min(16, Fonts.width(word, font)));
            }
        }
        most[column] =
                Math.max(Math.max(most[column], least[column]), prefersOneLine ? Math.min(WIDEST_LINE, whole) : 0);
    }

    /** Each column gets what it must have; what is left unwraps text, and then spreads evenly over a table that nearly fills the page. */
    private float[] widths(boolean onSide) {
        float padding = 2 * PADDING + 0.5f;
        float spare = Math.max(0, room(onSide) - sum(least) * size - least.length * padding);
        float wanted = (sum(most) - sum(least)) * size;
        float granted = Math.min(spare, wanted);
        float slack = (spare - granted) / least.length;
        float titleWidth = Fonts.width(caption, type.bold(8.5f, Fonts.INK)) + 1;
        float tight = room(onSide) - (spare - granted);
        if (tight + MOST_SLACK * least.length < NEARLY_FULL * room(onSide)) {
            slack = Math.min(slack, Math.max(MOST_SLACK, (titleWidth - tight) / least.length));
        }
        float[] widths = new float[least.length];
        for (int index = 0; index < widths.length; index++) {
            float share = wanted == 0 ? 0 : granted * (most[index] - least[index]) * size / wanted;
            widths[index] = least[index] * size + padding + share + slack;
        }
        return widths;
    }

    /**
     * Sets it a page at a time.
     *
     * @param need the height that must be left for a row to go on the page
     */
    void addTo(Pages pages, Chunk title, String continued, IntToDoubleFunction need) {
        float[] widths = widths(pages.isLandscape());
        PdfPTable sheet = headed(widths, title);
        float left = pages.left() - 1;
        for (int row = 0; row < rowCount(); row++) {
            float before = sheet.getTotalHeight();
            addRow(sheet, row);
            double after = Math.max(sheet.getTotalHeight(), before + need.applyAsDouble(row));
            if (after > left && sheet.size() > sheet.getHeaderRows() + 1) {
                sheet.deleteLastRow();
                pages.add(sheet);
                pages.next();
                left = pages.left() - 1;
                sheet = headed(widths, captionChunk(continued));
                addRow(sheet, row);
            }
        }
        sheet.setSpacingAfter(AFTER);
        pages.add(sheet);
    }

    private void addRow(PdfPTable sheet, int row) {
        Font bold = type.bold(size, Fonts.INK);
        if (row == table.rows()) {
            table.columns()
                    .forEach(column ->
                            sheet.addCell(cell(Fonts.phrase(document.total(table, column), bold), alignment(column))));
            return;
        }
        Table.Emphasis emphasis = table.emphasis(row);
        Font font = emphasis == Table.Emphasis.NONE ? type.regular(size, Fonts.INK) : bold;
        for (Column column : table.columns()) {
            PdfPCell cell = cell(
                    Fonts.append(
                            new Phrase(),
                            column.spans(row, locale),
                            column.isFlagged(row) ? type.bold(size, Fonts.RED) : font),
                    alignment(column));
            if (emphasis != Table.Emphasis.NONE) {
                cell.setBackgroundColor(new Color(emphasis.shade()));
            }
            sheet.addCell(cell);
        }
    }

    private PdfPTable headed(float[] widths, Chunk words) {
        PdfPTable sheet = new PdfPTable(widths);
        sheet.setTotalWidth(Math.min(room(true), sum(widths)));
        sheet.setLockedWidth(true);
        sheet.setHorizontalAlignment(Element.ALIGN_LEFT);
        PdfPCell title = PdfReport.cell(new Phrase(words), 5, 5);
        title.setColspan(least.length);
        sheet.addCell(title);
        for (List<TableHeader.Cell> row : header.rows()) {
            for (TableHeader.Cell entry : row) {
                Phrase phrase = Fonts.phrase(entry.label(), type.bold(size, Fonts.INK));
                if (!entry.unit().isEmpty()) {
                    phrase.add(Fonts.chunk("\n" + entry.unit(), type.regular(size, Fonts.INK)));
                }
                PdfPCell cell = cell(phrase, Element.ALIGN_CENTER);
                cell.setColspan(entry.columns());
                cell.setRowspan(entry.rows());
                cell.setBackgroundColor(HEADER);
                cell.setVerticalAlignment(Element.ALIGN_MIDDLE);
                sheet.addCell(cell);
            }
        }
        sheet.setHeaderRows(1 + header.rows().size());
        sheet.calculateHeights(true);
        return sheet;
    }

    private static int alignment(Column column) {
        return column.isNumeric() ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT;
    }

    private static PdfPCell cell(Phrase phrase, int alignment) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setHorizontalAlignment(alignment);
        cell.setBorderColor(Fonts.RULE);
        cell.setBorderWidth(0.4f);
        cell.setLeading(0, 1.15f);
        cell.setPadding(PADDING);
        cell.setPaddingTop(0.5f);
        cell.setPaddingBottom(3.8f);
        return cell;
    }
}
