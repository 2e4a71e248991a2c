package org.ramal.io.table.prices;

import static org.ramal.io.table.prices.PriceImport.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ramal.catalog.PriceBook;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.CellNumbers;
import org.ramal.io.Imports;
import org.ramal.io.table.Sheet;
import org.ramal.io.table.Workbook;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** The items of one table, read from the rows that were selected. Every refusal names the row and the column. */
final class Entries {
    private static final double LEAST = 1e-6;
    private static final double MOST = 1e11;
    /** A zero, a dash, a blank and a failed formula all mean that the item was not surveyed. */
    private static final Pattern NO_PRICE =
            Pattern.compile("(?i)[\\s0.,–—*-]*|#.*|n[./ ]?[da]\\.?|s(em |/ ?)(custo|pre.o|cota..o)");

    private static final Pattern ROUNDED_CODE = Pattern.compile("\\d[.,]\\d+[eE]\\+?\\d+");
    private static final Pattern NO_CODE = Pattern.compile("(?is)[0.,-]*|#.*|(sub-? ?)?total\\b.*");

    private final Importer.Request request;
    private final char decimal;
    private final Map<String, PriceBook.Entry> entries = new LinkedHashMap<>();
    private final Map<String, String> sheets = new HashMap<>();
    private final Set<String> doubled = new LinkedHashSet<>();
    private int unpriced;
    private int zeroCodes;
    private boolean summed;

    /** @param decimal the decimal separator where it is known, and otherwise 0 */
    Entries(Importer.Request request, char decimal) {
        this.request = request;
        this.decimal = decimal;
    }

    void add(Offer offer) throws UserException {
        PriceLayout layout = offer.layout();
        CellNumbers numbers = numbers(layout);
        boolean parts = layout.listsOnlyParts();
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        Set<String> incomplete = new HashSet<>();
        for (Delimited.Line row : offer.rows()) {
            request.checkCancelled();
            String code = layout.cell(row, parts ? Role.PARENT : Role.ID);
            if (ROUNDED_CODE.matcher(code).matches()) {
                throw new UserException(MESSAGES.text("rounded-code", request.file(), row.number(), code));
            }
            BigDecimal cost = NO_CODE.matcher(code).matches() ? null : cost(offer, row, numbers);
            zeroCodes += "0".equals(code) ? 1 : 0;
            if (cost == null) {
                unpriced++;
                // A part with no price would make the sum too low, unless none of it is used.
                if (parts && !layout.cell(row, Role.COEFFICIENT).matches("0[0.,]*")) {
                    incomplete.add(code);
                }
            } else if (parts) {
                sums.merge(code, cost, BigDecimal::add);
            } else {
                String unit = offer.column().unit().isEmpty()
                        ? layout.cell(row, Role.UNIT)
                        : offer.column().unit();
                put(offer, new PriceBook.Entry(code, cost, unit, layout.cell(row, Role.DESCRIPTION)));
            }
        }
        sums.keySet().removeAll(incomplete);
        for (Map.Entry<String, BigDecimal> sum : sums.entrySet()) {
            BigDecimal cost = sum.getValue().setScale(2, RoundingMode.HALF_UP);
            if (cost.signum() > 0 && cost.doubleValue() <= MOST) {
                put(offer, new PriceBook.Entry(sum.getKey(), cost, "", ""));
            }
        }
        summed |= parts;
    }

    private void put(Offer offer, PriceBook.Entry entry) throws UserException {
        String code = PriceBook.plainCode(entry.code());
        PriceBook.Entry earlier = entries.putIfAbsent(code, entry);
        sheets.putIfAbsent(code, offer.sheet());
        if (earlier != null
                && (earlier.cost().compareTo(entry.cost()) != 0
                        || !earlier.unit().equalsIgnoreCase(entry.unit()))) {
            if (!sheets.get(code).equals(offer.sheet())) {
                throw new Importer.Undecided(
                        MESSAGES.text("sheets-differ", request.file(), sheets.get(code), offer.sheet(), code));
            }
            doubled.add(code);
        }
    }

    static String digits(String cell) {
        return Sheet.text(cell.replace("R$", ""));
    }

    private CellNumbers numbers(PriceLayout layout) {
        CellNumbers numbers = new CellNumbers();
        if (decimal != 0) {
            numbers.expect(decimal);
            return numbers;
        }
        for (Delimited.Line row : layout.rows()) {
            for (PriceColumn column : layout.prices()) {
                String cell = row.cell(column.index());
                if (cell.indexOf(Workbook.EXACT) < 0 && PriceLayout.isNumber(cell)) {
                    numbers.learn(digits(cell));
                }
            }
        }
        return numbers;
    }

    /** Null where the row has no price. */
    private BigDecimal cost(Offer offer, Delimited.Line row, CellNumbers numbers) throws UserException {
        PriceLayout layout = offer.layout();
        if (layout.sheet().name().isEmpty()
                && !layout.titles().isEmpty()
                && !layout.chosen()
                && row.cells().stream().skip(layout.titles().size()).anyMatch(PriceLayout::isNumber)) {
            throw new UserException(place(offer, row, MESSAGES.text("spill")));
        }
        String digits = digits(offer.cell(row));
        if (NO_PRICE.matcher(digits).matches()) {
            return null;
        }
        boolean exact = offer.cell(row).charAt(0) == Workbook.EXACT;
        List<Double> readings = exact ? TypedNumber.readings(digits, Languages.ENGLISH) : numbers.readings(digits);
        if (readings.isEmpty() || !(readings.get(0) >= 0 && readings.get(0) <= MOST)) {
            throw new UserException(place(offer, row, MESSAGES.text("not-a-price", digits)));
        }
        if (readings.size() > 1 && !exact) {
            throw new Importer.Undecided(
                    place(offer, row, MESSAGES.text("two-ways", digits, readings.get(0), readings.get(1))));
        }
        // Workbooks hold binary fractions, such as 2484.7800000000002.
        return readings.get(0) < LEAST
                ? null
                : BigDecimal.valueOf(readings.get(0)).setScale(6, RoundingMode.HALF_UP);
    }

    private Text place(Offer offer, Delimited.Line row, Text cause) {
        String sheet = offer.sheet().isEmpty() ? "" : " [" + offer.sheet() + "]";
        return MESSAGES.text(
                "cell",
                request.file() + sheet,
                row.number(),
                offer.column().index() + 1,
                offer.column().title(),
                cause);
    }

    /** Without the codes that have two prices. */
    List<PriceBook.Entry> list() {
        return entries.entrySet().stream()
                .filter(entry -> !doubled.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    boolean hasZeroCodes() {
        return zeroCodes > 0;
    }

    /** Whether the costs are sums of the compositions' parts. */
    boolean isSummed() {
        return summed;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (unpriced > 0) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "prices-blank", unpriced));
        }
        if (!doubled.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-doubled", Text.listing(doubled)));
        }
        if (entries.values().stream().anyMatch(entry -> entry.unit().isEmpty())) {
            findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, summed ? "prices-summed" : "prices-unitless"));
        }
        return findings;
    }
}
