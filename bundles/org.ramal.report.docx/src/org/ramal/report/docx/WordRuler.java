package org.ramal.report.docx;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.document.TableHeader;
import org.ramal.core.formula.Expression;
import org.ramal.core.formula.Span;
import org.ramal.core.internal.layout.Arial;
import org.ramal.core.internal.layout.Layout;
import org.ramal.core.internal.layout.Ruler;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;
import org.ramal.report.docx.template.Template;

/** Word's pages, and what the blocks take of them in the styles of styles.xml. A file cannot ask Word itself. */
final class WordRuler implements Ruler {
    static final int SHORT_SIDE = 11_906;
    static final int LONG_SIDE = 16_838;
    static final int TWIPS_PER_POINT = 20;

    /** In points, below a table. */
    static final int GAP = 6;

    private static final int TWIPS_PER_CHARACTER = 84;
    private static final int MEASURED_ROWS = 500;
    private static final double BODY = 10;
    private static final double NOTE = 8;
    private static final double CELL = 7.5;

    /** The space after a paragraph. The next one's space before counts only where it is larger. */
    private static final double AFTER = 6;

    /** The lists' page breaks are written, and a line that overflowed before one would have a page to itself. */
    private static final double LIST_SPARE = 1.04;

    private static final double[] HEADINGS = {15, 13, 11, 10};

    private final Document document;
    private final Layout layout;
    private final Template template;
    private final Locale locale;

    WordRuler(Document document, Layout layout, Template template) {
        this.document = document;
        this.layout = layout;
        this.template = template;
        locale = document.locale();
    }

    /** In twips. The widest sheets need all of a page on its side, whatever the template says. */
    int margin(String side, boolean wide) {
        return wide && Set.of("left", "right").contains(side) ? 810 : template.margin(side, 1130);
    }

    double pageWidth(boolean wide) {
        return (double) ((wide ? LONG_SIDE : SHORT_SIDE) - margin("left", wide) - margin("right", wide))
                / TWIPS_PER_POINT;
    }

    /** A letterhead is often taller than its margin, and so is a header with a warning. */
    @Override
    public double room(boolean wide) {
        int margins = Math.abs(margin("top", wide)) + Math.abs(margin("bottom", wide));
        return (double) ((wide ? SHORT_SIDE : LONG_SIDE) - margins) / TWIPS_PER_POINT
                - (template.hasLetterhead() ? 50 : 0);
    }

    /** What is left under a heading and a caption. */
    double tallest(boolean wide) {
        return room(wide) - 80;
    }

    double scale(Drawing drawing, boolean wide) {
        return Math.min(1, Math.min(pageWidth(wide) / drawing.width(), tallest(wide) / drawing.height()));
    }

    @Override
    public boolean needsWide(Block block) {
        return block instanceof Table table && table.isWide() || block instanceof Drawing drawing && drawing.isWide();
    }

    private static double height(String text, double size, boolean bold, double width) {
        return Arial.lines(text.replace('\n', ' '), size, bold, width) * size * Arial.LINE;
    }

    @Override
    public Size measure(Block block, boolean wide) {
        double width = pageWidth(wide);
        double caption = layout.caption(block)
                .map(own -> 7 + height(own.text(), 9, true, width))
                .orElse(0.0);
        if (block instanceof Table table) {
            return table(table, wide, caption);
        }
        if (block instanceof Drawing drawing) {
            return new Size(caption + AFTER + 2, 0, drawing.height() * scale(drawing, wide));
        }
        if (block instanceof Picture picture) {
            return new Size(caption + AFTER + 2, 0, picture.height() * picture.scaleWithin(width, tallest(wide)));
        }
        return Size.of(block instanceof Figure figure ? step(figure, width) : words(block, width));
    }

    private double words(Block block, double width) {
        if (block instanceof Heading heading) {
            return 15
                    + height(
                            heading.text().in(locale),
                            HEADINGS[Math.min(heading.level(), HEADINGS.length) - 1],
                            true,
                            width);
        }
        if (block instanceof Paragraph paragraph) {
            double size = paragraph.style() == Paragraph.Style.NOTE ? NOTE : BODY;
            return AFTER + height(layout.text(paragraph), size, paragraph.style() == Paragraph.Style.ALERT, width);
        }
        if (block instanceof Layout.Entry entry) {
            return LIST_SPARE
                    * ((entry.level() == 1 ? 5 : 2) + height(entry.text() + " 000", BODY, entry.level() == 1, width));
        }
        return block instanceof Layout.ListTitle
                ? 23 + HEADINGS[0] * Arial.LINE
                : (3 + document.cover().signature().size()) * (BODY * Arial.LINE + 2);
    }

    private double step(Figure figure, double width) {
        double height = 9 + height(WordBlocks.title(figure, locale), BODY, false, width);
        List<List<Span>> sides = figure.equalities(locale);
        if (WordMath.suits(figure, sides)) {
            Expression expression = figure.derivation().orElseThrow().formula().expression();
            height += WordMath.height(expression) * (expression instanceof Expression.Variable ? 1 : 2)
                    + (expression instanceof Expression.Variable ? 0 : 3);
        } else {
            height +=
                    height(sides.stream().map(Span::plain).collect(Collectors.joining(" = ")), BODY, false, width - 14);
        }
        String legend = document.legend(figure).stream()
                .map(entry -> entry.label().replace("_", "") + ": " + entry.value())
                .collect(Collectors.joining("; "));
        return height + (legend.isEmpty() ? 0 : 3 + height(legend, NOTE, false, width));
    }

    private Size table(Table table, boolean wide, double caption) {
        int[] widths = widths(table, wide);
        double header = 0;
        double tall = 0;
        for (List<TableHeader.Cell> row : TableHeader.of(table, locale).rows()) {
            double own = 0;
            for (TableHeader.Cell cell : row) {
                int twips = Arrays.stream(widths, cell.firstColumn(), cell.firstColumn() + cell.columns())
                        .sum();
                double height = cell((cell.label() + " " + cell.unit()).strip(), true, twips);
                tall = Math.max(tall, height);
                own = cell.rows() == 1 ? Math.max(own, height) : own;
            }
            header += own;
        }
        header = Math.max(header, tall);
        double[] rows = new double[table.rows() + (table.hasSums() ? 1 : 0)];
        for (int row = 0; row < rows.length; row++) {
            boolean sums = row == table.rows();
            for (int index = 0; index < widths.length; index++) {
                Column column = table.columns().get(index);
                String text = column.isNumeric() ? "" : sums ? document.total(table, column) : column.text(row, locale);
                rows[row] = Math.max(
                        rows[row], cell(text, sums || table.emphasis(row) != Table.Emphasis.NONE, widths[index]));
            }
            rows[row] += row == rows.length - 1 ? GAP + AFTER : 0;
        }
        return new Size(caption + header, header, rows);
    }

    /** With its spacing and one border. */
    private static double cell(String text, boolean bold, int twips) {
        return 2.5 + height(text, CELL, bold, (double) twips / TWIPS_PER_POINT - 4);
    }

    /** In twips, with the cell's margins. A header is bold, and Word cuts a word that does not fit. */
    private double headerWord(Column column) {
        return Stream.of(column.label().in(locale).split(" "))
                .filter(word -> word.length() <= 30)
                .mapToDouble(word -> (Arial.width(word, CELL, true) + 5.5) * TWIPS_PER_POINT)
                .max()
                .orElse(0);
    }

    /** Numbers and single words keep their width, and sentences share what is left of the page. */
    int[] widths(Table table, boolean wide) {
        int count = table.columns().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        for (int index = 0; index < count; index++) {
            Column column = table.columns().get(index);
            List<String> cells = Stream.concat(
                            IntStream.range(0, Math.min(MEASURED_ROWS, table.rows()))
                                    .mapToObj(row -> column.text(row, locale)),
                            Stream.of(table.hasSums() ? document.total(table, column) : ""))
                    .toList();
            int word = Stream.concat(
                            cells.stream(),
                            Stream.of(
                                    column.label().in(locale),
                                    column.unit().symbol().in(locale) + "()"))
                    .flatMap(cell -> Stream.of(cell.split(" ")))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            least[index] = Math.max((Math.min(30, word) * 1.08 + 1.5) * TWIPS_PER_CHARACTER, headerWord(column));
            wanted[index] = Math.max(
                    least[index], (cells.stream().mapToInt(String::length).max().orElse(0) + 2) * TWIPS_PER_CHARACTER);
        }
        double page = pageWidth(wide) * TWIPS_PER_POINT;
        double needed = Arrays.stream(least).sum();
        double share = Math.max(
                0,
                Math.min(1, (page - needed) / Math.max(1, Arrays.stream(wanted).sum() - needed)));
        return IntStream.range(0, count)
                .map(index ->
                        (int) (least[index] * Math.min(1, page / needed) + share * (wanted[index] - least[index])))
                .toArray();
    }
}
