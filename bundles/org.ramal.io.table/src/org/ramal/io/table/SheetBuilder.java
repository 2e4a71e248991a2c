package org.ramal.io.table;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.edit.sheet.Delimited;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Gathers the cells of one workbook, a sheet at a time and within the limit, whatever its file's format. */
final class SheetBuilder {
    /** Stands for any of a formula's errors. */
    static final String FAILED = "#N/A";

    private static final int MOST_CELLS = 6_000_000;
    private static final int MOST_COLUMNS = 256;
    private static final int MOST_ROWS = 1 << 20;
    private static final int LAST_DAY = 2_958_465;
    private static final Pattern LINK = Pattern.compile("(?s)=?HYPERLINK\\(.*,\\s*\"?(\\w+)\"?\\s*\\)");

    /** How a number is shown. */
    enum Format {
        PLAIN,
        PERCENT,
        DATE;

        /** @param code null for a format that Excel knows by its id alone */
        static Format of(int id, String code) {
            if (code == null) {
                return id == 9 || id == 10 ? PERCENT : id >= 14 && id <= 17 || id == 22 ? DATE : PLAIN;
            }
            String bare =
                    code.replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
            return bare.contains("%") ? PERCENT : bare.matches("[^0#]*(yy|mmm|d.?m|m.?d).*") ? DATE : PLAIN;
        }
    }

    private final Path file;
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private int cells;
    private SortedMap<Integer, Delimited.Line> lines = new TreeMap<>();
    private List<Sheet.Range> merged = new ArrayList<>();
    private Map<Integer, BitSet> percents = new HashMap<>();
    private BitSet hiddenRows = new BitSet();

    SheetBuilder(Path file) {
        this.file = file;
    }

    /** SINAPI writes its codes as the labels of links, and saves no value for them. */
    static Optional<String> linkLabel(CharSequence formula) {
        return formula.isEmpty()
                ? Optional.empty()
                : Optional.of(LINK.matcher(formula)).filter(Matcher::matches).map(link -> link.group(1));
    }

    /** Old Macs count their days from 1904. */
    void countFrom1904() {
        dayZero = LocalDate.of(1904, 1, 1);
    }

    void count(int more) throws UserException {
        cells += more;
        if (cells > MOST_CELLS) {
            throw new UserException(TableImporter.MESSAGES.text("too-many-cells", file, Unit.COUNT.show(MOST_CELLS)));
        }
    }

    private static boolean fits(int row, int column) {
        return row > 0 && row <= MOST_ROWS && column >= 0 && column < MOST_COLUMNS;
    }

    void text(int row, int column, String value) throws UserException {
        if (!value.isEmpty() && fits(row, column)) {
            List<String> own = lines.computeIfAbsent(row, number -> new Delimited.Line(number, new ArrayList<>()))
                    .cells();
            count(Math.max(1, column + 1 - own.size()));
            while (own.size() <= column) {
                own.add("");
            }
            own.set(column, value);
        }
    }

    void number(int row, int column, double value, Format format) throws UserException {
        if (format == Format.DATE && value >= 1 && value <= LAST_DAY) {
            text(row, column, dayZero.plusDays((long) value).toString());
            return;
        }
        text(row, column, Workbook.EXACT + Numbers.plain(value, Locale.ROOT));
        if (format == Format.PERCENT && fits(row, column)) {
            percents.computeIfAbsent(column, each -> new BitSet()).set(row);
        }
    }

    void hide(int row) {
        if (fits(row, 0)) {
            hiddenRows.set(row);
        }
    }

    void merge(int firstRow, int lastRow, int firstColumn, int lastColumn) throws UserException {
        if (fits(firstRow, firstColumn) && lastRow >= firstRow && lastColumn >= firstColumn) {
            count(1);
            merged.add(new Sheet.Range(firstRow, lastRow, firstColumn, Math.min(lastColumn, MOST_COLUMNS - 1)));
        }
    }

    /** Ends a sheet, and starts the next. */
    Sheet finish(String name, boolean hidden, List<String> captions) {
        Sheet sheet = new Sheet(
                name,
                hidden,
                lines.values().stream().filter(line -> !line.isBlank()).toList(),
                merged,
                percents,
                captions,
                hiddenRows);
        hiddenRows = new BitSet();
        lines = new TreeMap<>();
        merged = new ArrayList<>();
        percents = new HashMap<>();
        return sheet;
    }
}
