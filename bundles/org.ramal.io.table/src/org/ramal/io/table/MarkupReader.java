package org.ramal.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.ramal.text.UserException;

/** Reads what web sites hand out under the name XLS: a page of HTML, or a workbook in Excel 2003's XML. */
final class MarkupReader {
    private static final int MOST_SPAN = 256;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d+)?([eE][-+]?\\d{1,2})?");

    private final SheetBuilder builder;
    private final List<String> captions = new ArrayList<>();
    /** For each column, the last row that a merged cell covers. */
    private final Map<Integer, Integer> coveredUntil = new HashMap<>();

    private int row;

    private MarkupReader(Path file) {
        builder = new SheetBuilder(file);
    }

    static List<Sheet> read(Path file, String text) throws UserException {
        MarkupReader reader = new MarkupReader(file);
        if (text.contains("urn:schemas-microsoft-com:office:spreadsheet")
                && text.contains("Worksheet ")
                && !text.contains("<html")) {
            // An HTML parser forgives a missing end, which here would be missing rows.
            if (!text.stripTrailing().endsWith("Workbook>")) {
                throw new UserException(TableImporter.MESSAGES.text("not-xls", file));
            }
            return reader.workbook(Jsoup.parse(text, Parser.xmlParser()));
        }
        Sheet page = reader.page(Jsoup.parse(text));
        if (page.lines().isEmpty()) {
            throw new UserException(TableImporter.MESSAGES.text("page-without-table", file));
        }
        return List.of(page);
    }

    /** As Excel does, puts all the page's tables in one sheet. The words outside them are its captions. */
    private Sheet page(Document page) throws UserException {
        List<Element> rows = new ArrayList<>();
        page.body().filter((Node node, int depth) -> {
            // A row with a table inside only lays the page out.
            if (node instanceof Element line && line.nameIs("tr") && line.selectFirst("table") == null) {
                rows.add(line);
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            if (node instanceof TextNode words && !words.isBlank()) {
                captions.add(words.text().strip());
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
        for (Element line : rows) {
            row++;
            int column = 0;
            for (Element cell : line.children()) {
                if (cell.nameIs("td") || cell.nameIs("th")) {
                    while (coveredUntil.getOrDefault(column, 0) >= row) {
                        column++;
                    }
                    readShown(cell, column);
                    column += cover(column, count(cell, "rowspan", 1), count(cell, "colspan", 1));
                }
            }
        }
        return builder.finish("", false, captions);
    }

    /** Excel and LibreOffice keep a number's full value beside its rounded text. */
    private void readShown(Element cell, int column) throws UserException {
        String shown = cell.text();
        String full = cell.hasAttr("x:num") ? cell.attr("x:num") : cell.attr("sdval");
        if (isNumber(full) && shown.matches("(R\\$)?[-\\d.,\\s\\u00a0]+%?")) {
            builder.number(
                    row,
                    column,
                    Double.parseDouble(full),
                    shown.endsWith("%") ? SheetBuilder.Format.PERCENT : SheetBuilder.Format.PLAIN);
        } else {
            builder.text(row, column, shown);
        }
    }

    private List<Sheet> workbook(Document book) throws UserException {
        Map<String, SheetBuilder.Format> styles = new HashMap<>();
        for (Element style : book.select("*|Style")) {
            String code = style.select("*|NumberFormat").attr("ss:Format");
            styles.put(
                    style.attr("ss:ID"),
                    code.contains("%") || "Percent".equals(code)
                            ? SheetBuilder.Format.PERCENT
                            : SheetBuilder.Format.PLAIN);
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Element sheet : book.select("*|Worksheet")) {
            row = 0;
            for (Element line : sheet.select("*|Row")) {
                row = count(line, "ss:Index", row + 1);
                int column = 0;
                for (Element cell : line.children()) {
                    column = count(cell, "ss:Index", column + 1) - 1;
                    readTyped(cell, column, styles.getOrDefault(cell.attr("ss:StyleID"), SheetBuilder.Format.PLAIN));
                    column += cover(column, count(cell, "ss:MergeDown", 0) + 1, count(cell, "ss:MergeAcross", 0) + 1);
                }
            }
            sheets.add(builder.finish(
                    sheet.attr("ss:Name"), sheet.select("*|Visible").text().contains("Hidden"), List.of()));
        }
        return sheets;
    }

    private void readTyped(Element cell, int column, SheetBuilder.Format format) throws UserException {
        for (Element data : cell.children()) {
            String type = data.attr("ss:Type");
            if ("Number".equals(type) && isNumber(data.text())) {
                builder.number(row, column, Double.parseDouble(data.text()), format);
            } else if (data.normalName().endsWith("data")) {
                builder.text(row, column, "DateTime".equals(type) ? data.text().replaceFirst("T.*", "") : data.text());
            }
        }
    }

    /** Returns how many columns the cell takes. */
    private int cover(int column, int rows, int columns) throws UserException {
        int width = Math.max(1, Math.min(MOST_SPAN, columns));
        if (rows > 1 || width > 1) {
            builder.merge(row, row + Math.max(1, rows) - 1, column, column + width - 1);
            for (int each = column; each < Math.min(MOST_SPAN, column + width); each++) {
                coveredUntil.put(each, row + rows - 1);
            }
        }
        return width;
    }

    private static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    private static int count(Element element, String attribute, int otherwise) {
        String value = element.attr(attribute).strip();
        return !value.isEmpty() && value.matches("\\d{1,7}") ? Integer.parseInt(value) : otherwise;
    }
}
