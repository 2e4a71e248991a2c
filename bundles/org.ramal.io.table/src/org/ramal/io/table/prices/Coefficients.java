package org.ramal.io.table.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableParts;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.CellNumbers;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.io.table.Sheet;
import org.ramal.io.table.Workbook;
import org.ramal.model.PriceTable;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The inputs of an analytic table's compositions. A composition with an input that cannot be read is left without any. */
final class Coefficients {
    private static final double MOST = 1e11;

    private final Map<String, List<TableParts.Part>> compositions = new LinkedHashMap<>();
    private final Set<String> unreadable = new LinkedHashSet<>();
    private final char decimal;

    /** @param decimal the decimal separator where it is known, and otherwise 0 */
    Coefficients(char decimal) {
        this.decimal = decimal;
    }

    /** The parts of the compositions that an offer prices. */
    void add(Offer offer) {
        PriceLayout layout = offer.layout();
        if (!layout.roles().containsKey(Role.COEFFICIENT)) {
            return;
        }
        Set<Delimited.Line> offered = Collections.newSetFromMap(new IdentityHashMap<>());
        offered.addAll(offer.rows());
        int coefficient = layout.roles().get(Role.COEFFICIENT);
        List<PriceColumn> ofParts = layout.prices().stream()
                .filter(column ->
                        !column.total() && column.index() > coefficient && column.bdi() != PriceColumn.Bdi.WITH)
                .filter(column ->
                        offer.basis().entrySet().containsAll(column.basis().entrySet()))
                .toList();
        int price = ofParts.size() == 1 ? ofParts.get(0).index() : -1;
        read(
                layout,
                offered::contains,
                offer.column().total() || offer.column().index() < coefficient
                        ? price
                        : offer.column().index());
    }

    /** The sheet of the national workbook that has the coefficients of every state, and no prices. */
    void addNational(Sheet sheet) {
        PriceLayout.ofParts(sheet).ifPresent(layout -> read(layout, row -> true, -1));
    }

    /** @param price the column of the parts' unit costs, or -1 */
    private void read(PriceLayout layout, Predicate<Delimited.Line> wanted, int price) {
        int coefficient = layout.roles().get(Role.COEFFICIENT);
        int description = partColumn(layout, "descricao|discriminacao", Role.DESCRIPTION);
        int unit = partColumn(layout, "unidade|unid", Role.UNIT);
        CellNumbers numbers = numbers(layout, coefficient, price);
        boolean onlyParts = layout.listsOnlyParts();
        Set<String> earlier = Set.copyOf(compositions.keySet());
        String parent = "";
        for (Delimited.Line row : layout.rows()) {
            String id = layout.cell(row, Role.ID);
            if (onlyParts || !layout.isPart(row) && !id.isEmpty() && !id.equals(layout.title(Role.ID))) {
                parent = wanted.test(row) ? layout.cell(row, onlyParts ? Role.PARENT : Role.ID) : "";
                if (!onlyParts && !earlier.contains(parent)) {
                    // A composition that is listed twice has its inputs once.
                    compositions.remove(parent);
                }
            }
            if (parent.isEmpty()
                    || earlier.contains(parent)
                    || !layout.isPart(row)
                    || id.equals(layout.title(Role.ID))) {
                continue;
            }
            BigDecimal amount = number(row.cell(coefficient), numbers);
            BigDecimal cost = number(row.cell(price), numbers);
            if (amount == null) {
                unreadable.add(parent);
            }
            PriceBook.Entry input = new PriceBook.Entry(
                    layout.roles().containsKey(Role.PART) ? layout.cell(row, Role.PART) : id,
                    cost == null || cost.signum() == 0 ? null : cost,
                    Sheet.text(row.cell(unit)),
                    Sheet.text(row.cell(description)));
            compositions.computeIfAbsent(parent, each -> new ArrayList<>()).add(new TableParts.Part(input, amount));
        }
    }

    /** Caixa repeats the composition's description and unit on each row, and has the part's in later columns. */
    private static int partColumn(PriceLayout layout, String words, Role otherwise) {
        return IntStream.range(0, layout.titles().size())
                .filter(at -> TextFiles.plain(layout.title(at)).matches("(" + words + ")( d[aeo])? (item|insumo)"))
                .findFirst()
                .orElse(layout.roles().getOrDefault(otherwise, -1));
    }

    private CellNumbers numbers(PriceLayout layout, int... columns) {
        CellNumbers numbers = new CellNumbers();
        if (decimal != 0) {
            numbers.expect(decimal);
        } else {
            layout.rows().stream()
                    .flatMap(row -> IntStream.concat(
                                    IntStream.of(columns),
                                    layout.prices().stream().mapToInt(PriceColumn::index))
                            .mapToObj(row::cell))
                    .filter(cell -> cell.indexOf(Workbook.EXACT) < 0 && PriceLayout.isNumber(cell))
                    .forEach(cell -> numbers.learn(Entries.digits(cell)));
        }
        return numbers;
    }

    /** Null unless the cell can be read in just one way. */
    private static BigDecimal number(String cell, CellNumbers numbers) {
        if (!PriceLayout.isNumber(cell)) {
            return null;
        }
        boolean exact = cell.charAt(0) == Workbook.EXACT;
        String digits = Entries.digits(cell);
        List<Double> readings = exact ? TypedNumber.readings(digits, Languages.ENGLISH) : numbers.readings(digits);
        return readings.isEmpty() || readings.size() > 1 && !exact || !(readings.get(0) >= 0 && readings.get(0) <= MOST)
                ? null
                : BigDecimal.valueOf(readings.get(0)).setScale(9, RoundingMode.HALF_UP);
    }

    /** Gives a table the parts of the compositions that it prices, and says so. */
    void addTo(PriceTable table, List<Finding> findings) throws UserException {
        Set<String> priced = PriceBook.entries(table).keySet();
        Map<String, List<TableParts.Part>> kept = new LinkedHashMap<>(compositions);
        kept.keySet().removeIf(code -> unreadable.contains(code) || !priced.contains(PriceBook.plainCode(code)));
        table.setParts(TableParts.data(kept));
        if (!kept.isEmpty()) {
            findings.add(Imports.finding(
                    Finding.Severity.NOTE, PriceImport.MESSAGES, "coefficients-added", Unit.COUNT.show(kept.size())));
        }
        if (!unreadable.isEmpty()) {
            findings.add(Imports.finding(
                    Finding.Severity.WARNING,
                    PriceImport.MESSAGES,
                    "coefficients-unreadable",
                    Text.listing(unreadable)));
        }
    }
}
