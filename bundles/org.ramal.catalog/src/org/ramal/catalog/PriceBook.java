package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramal.model.BudgetLine;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.PriceKind;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.internal.common.Naming;
import org.ramal.model.internal.common.Recent;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A project's price tables and quotes, and the unit cost that they give an item. */
public final class PriceBook {
    /** Tables hold thousands of items and are read at every edit, so the last few stay parsed. */
    private static final Recent<String, Map<String, Entry>> PARSED = new Recent<>(24);

    static final Pattern BREAKS = Pattern.compile("[|\\p{Cntrl}]");
    static final Pattern COST = Pattern.compile("\\d{1,12}(\\.\\d{1,12})?");
    private static final Pattern PLAIN_CODE = Pattern.compile("[1-9]\\d*");

    /** An item of a table. */
    public record Entry(String code, BigDecimal cost, String unit, String description) {}

    /** An item of a table, under a code that means it alone. */
    public record Found(Entry entry, PriceTable table) {}

    /**
     * What an item costs, and on whose word.
     *
     * @param value null when there is no price
     * @param table null unless the value is a table's
     */
    public record Cost(String code, BigDecimal value, Text source, PriceTable table, CostBasis basis) {
        public Cost(String code, BigDecimal value, Text source, PriceTable table) {
            this(code, value, source, table, CostBasis.NONE);
        }

        public boolean isMadeUp() {
            return table != null && table.isIllustrative();
        }

        public boolean is(CostBasis.Mark mark) {
            return basis.marks().contains(mark);
        }

        /** The tables behind it: its own, or those of its composition's inputs. */
        public Stream<PriceTable> tables() {
            return table == null ? basis.tables().stream() : Stream.of(table);
        }

        Cost marked(CostBasis.Mark mark, Text words) {
            return new Cost(code, value, words, table, basis.with(mark));
        }
    }

    private final Map<String, Quote> quotes = new HashMap<>();
    private final CodeBook codes;
    private final RankedTables tables;
    private final OwnCompositions compositions;

    public PriceBook(Project project) throws UserException {
        this(project, table -> true);
    }

    /** With only some of the project's tables, such as those of one payroll regime. */
    public PriceBook(Project project, Predicate<PriceTable> used) throws UserException {
        codes = new CodeBook(project);
        tables = new RankedTables(
                TableOrder.ranked(project).stream().filter(used).toList(), codes);
        for (Quote quote : project.getQuotes()) {
            checkNumbers(quote.getItem(), quote.getBids());
            quotes.put(quote.getItem(), quote);
        }
        for (Composition own : project.getCompositions()) {
            checkNumbers(own.getId(), own.getInputs());
        }
        compositions = new OwnCompositions(project, this::ofInput);
    }

    private static void checkNumbers(String owner, List<? extends EObject> rows) throws UserException {
        for (EObject row : rows) {
            for (Field field : Fields.numbers(row.eClass())) {
                Optional<Text> problem = field.problem(row);
                if (problem.isPresent()) {
                    throw new UserException(Text.join(": ", List.of(Text.of(owner), problem.get())));
                }
            }
        }
    }

    /** Whether a quote gives its item a price or a code of the designer's own. */
    public static boolean sets(Quote quote) {
        return !Quotation.of(quote).prices().isEmpty() || quote.getCode() != null;
    }

    /** A table's items by code. */
    public static synchronized Map<String, Entry> entries(PriceTable table) throws UserException {
        String data = Objects.toString(table.getData(), "");
        Map<String, Entry> entries = PARSED.get(data);
        if (entries == null) {
            entries = new LinkedHashMap<>();
            for (String line : data.strip().lines().toList()) {
                String[] cells = line.strip().split("\\|", 4);
                if (cells.length < 4 || !COST.matcher(cells[1]).matches() || new BigDecimal(cells[1]).signum() == 0) {
                    throw new UserException(MESSAGES.text("bad-price", table.getSource(), entries.size() + 1));
                }
                entries.put(plainCode(cells[0]), new Entry(cells[0], new BigDecimal(cells[1]), cells[2], cells[3]));
            }
            PARSED.put(data, entries);
        }
        return Collections.unmodifiableMap(entries);
    }

    /** The text in which a table keeps its items. */
    public static String data(Collection<Entry> entries) {
        return entries.stream()
                .map(entry -> Stream.of(
                                entry.code(),
                                entry.cost().stripTrailingZeros().toPlainString(),
                                entry.unit(),
                                entry.description())
                        .map(cell -> BREAKS.matcher(cell).replaceAll(" ").strip())
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }

    /** Tables pad their codes with zeros, and spreadsheets format them as numbers. */
    public static String plainCode(String code) {
        String stripped = code.strip();
        if (stripped.isEmpty() || !Character.isDigit(stripped.charAt(0))) {
            return stripped.toUpperCase(Locale.ROOT);
        }
        if (PLAIN_CODE.matcher(code).matches()) {
            return code;
        }
        String digits = code.strip().matches("\\d{1,3}([., \u00a0]\\d{3})?([.,]00?)?")
                ? code.strip().replaceAll("[.,]00?$|\\D", "")
                : code.strip();
        return digits.replaceFirst("^0+(?=\\d)", "").toUpperCase(Locale.ROOT);
    }

    /** Whether one is of inputs and the other of compositions. */
    public static boolean areOpposite(PriceKind one, PriceKind other) {
        return one != other && one != PriceKind.ANY && other != PriceKind.ANY;
    }

    public CodeBook codes() {
        return codes;
    }

    /** The real tables, from the one that wins to the one that loses. */
    public List<PriceTable> tables() {
        return tables.real();
    }

    /** The items whose code or description has all the words, from the table that wins to the one that loses. */
    public List<Found> find(String words) {
        List<String> sought = List.of(Naming.folded(words).strip().split("\\s+"));
        return tables.real().stream()
                .flatMap(table -> tables.entries(table).values().stream()
                        .filter(entry -> sought.stream()
                                .allMatch(Naming.folded(entry.code() + " " + entry.description())::contains))
                        .flatMap(entry -> tables.offered(table, entry).stream()))
                .toList();
    }

    /** As {@link #find}, without the tables. */
    public List<Entry> search(String words) {
        return find(words).stream().map(Found::entry).toList();
    }

    /**
     * The few items of the tables that read most like this one, in its unit and size. None is used until it is confirmed.
     *
     * @param description in Portuguese, as the tables are
     */
    public List<Found> suggest(String item, String description, String unit) {
        return tables.real().isEmpty() ? List.of() : new CodeSuggestions(item, description, unit).among(tables);
    }

    /** For an item of the bill of materials: its quote, or else its code in the tables. */
    public Cost cost(String item, String ownCode, String unit) {
        Quote quote = quotes.get(item);
        String typed = quote == null ? null : quote.getCode();
        return quoted(item, Objects.requireNonNullElse(typed, ownCode))
                .orElseGet(() -> typed == null ? listed(item, ownCode, unit) : typed(item, typed, unit));
    }

    /** A line's own price, the quote that is kept under its code, or else that code in the tables. */
    public Cost cost(BudgetLine line) {
        String code = Objects.toString(line.getCode(), "");
        return line.getPrice() == null
                ? quoted(code, code)
                        .orElseGet(() -> typed("", confirmed(code).orElse(code), Objects.toString(line.getUnit(), "")))
                : Quotation.of(line.getPrice()).cost(code, "");
    }

    /** What a code costs in the tables of one source, or as one of the project's own compositions. */
    public Cost costIn(String source, String code, String unit) {
        CostSearch search = new CostSearch(tables, unit);
        tables.real().stream()
                .filter(table -> tables.source(table).equals(source))
                .forEach(table -> search.offer(() -> tables.cost(table, code, code, unit)));
        search.offer(() -> compositions.cost(code, unit));
        return search.plainResult(code);
    }

    /** What one of the project's own compositions costs, with its inputs as the parts of its basis. */
    public Cost cost(Composition own) {
        return compositions.cost(own);
    }

    /** The inputs of a table's composition, where an analytic table of its source and month lists them. */
    public List<CostBasis.Part> officialParts(Cost cost) throws UserException {
        return cost.table() == null || cost.isMadeUp()
                ? List.of()
                : tables.parts(cost.table(), cost.basis().listedCode());
    }

    private Optional<String> confirmed(String item) {
        return Optional.ofNullable(quotes.get(item)).map(Quote::getCode);
    }

    private Optional<Cost> quoted(String item, String code) {
        return Optional.ofNullable(quotes.get(item))
                .map(Quotation::of)
                .filter(quotation -> !quotation.prices().isEmpty())
                .map(quotation -> quotation.cost(code, item));
    }

    private Cost listed(String item, String ownCode, String unit) {
        CostSearch search = new CostSearch(tables, unit);
        for (PriceTable table : tables.real()) {
            String source = tables.source(table);
            for (String code : codes.candidates(item, ownCode, source)) {
                search.offer(() -> tables.cost(table, code, code, unit).or(() -> compositions.cost(code, unit)));
            }
            if (tables.borrowsNumbers(table) && CodeBook.isNumber(ownCode)) {
                search.offer(() -> tables.cost(table, ownCode, ownCode, unit)
                        .map(cost -> cost.value() == null
                                ? cost
                                : cost.marked(CostBasis.Mark.BORROWED_CODE, MESSAGES.text("borrowed", cost.source()))));
            }
        }
        search.offer(() -> compositions.cost(ownCode, unit));
        return search.result(ownCode, () -> MadeUpPrices.cost(tables, item, ownCode, unit));
    }

    private Cost typed(String item, String code, String unit) {
        CostSearch search = new CostSearch(tables, unit);
        tables.offerTyped(search, code, unit);
        search.offer(() -> compositions.cost(code, unit));
        return search.result(code, () -> MadeUpPrices.cost(tables, item, code, unit));
    }

    /** An input that is no composition of the project's. It never takes a made-up price. */
    private Cost ofInput(CompositionInput input) {
        String code = Objects.toString(input.getCode(), "").strip();
        String unit = Objects.toString(input.getUnit(), "");
        String named = Objects.toString(input.getSource(), "").isBlank() ? code : input.getSource() + ":" + code;
        if (input.getPrice() != null) {
            return Quotation.of(input.getPrice()).cost(code, "");
        }
        return quoted(named, code).or(() -> quoted(code, code)).orElseGet(() -> {
            CostSearch search = new CostSearch(tables, unit);
            tables.offerTyped(search, confirmed(named).or(() -> confirmed(code)).orElse(named), unit);
            return search.plainResult(code);
        });
    }
}
