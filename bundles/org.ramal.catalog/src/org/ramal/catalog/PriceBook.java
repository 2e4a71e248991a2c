package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.model.BudgetLine;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.PriceKind;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.internal.common.Naming;
import org.ramal.model.internal.common.Recent;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A project's price tables and quotes, and the unit cost that they give an item. */
public final class PriceBook {
    /** Tables hold thousands of items and are read at every edit, so the last few stay parsed. */
    private static final Recent<String, Map<String, Entry>> PARSED = new Recent<>(12);

    private static final Pattern BREAKS = Pattern.compile("[|\\p{Cntrl}]");
    private static final Pattern COST = Pattern.compile("\\d{1,12}(\\.\\d{1,12})?");
    private static final Pattern PLAIN_CODE = Pattern.compile("[1-9]\\d*");

    /** Items that are in no catalogue of articles, with the article whose made-up price they take where they have none. */
    private static final Map<String, String> STAND_INS =
            Map.of("float-valve", "check-valve-pba", "orifice-plate", "cross-pba");

    /** What goes before a code that its source gave both to an input and to a composition. */
    private static final Map<String, PriceKind> KIND_PREFIXES =
            Map.of("I:", PriceKind.INPUTS, "C:", PriceKind.COMPOSITIONS);

    /** An item of a table. */
    public record Entry(String code, BigDecimal cost, String unit, String description) {}

    /**
     * What an item costs, and on whose word.
     *
     * @param value null when there is no price
     * @param table null unless the value is a table's
     */
    public record Cost(String code, BigDecimal value, Text source, PriceTable table) {}

    private final Map<PriceTable, Map<String, Entry>> tables = new LinkedHashMap<>();
    private final Map<String, Quote> quotes = new HashMap<>();
    private final Map<String, Composition> compositions = new HashMap<>();
    private final Map<PriceTable, String> sources = new HashMap<>();
    private final CodeBook codes;

    public PriceBook(Project project) throws UserException {
        List<PriceTable> order = new ArrayList<>(project.getPriceTables());
        Collections.reverse(order);
        order.sort(Comparator.comparing(PriceTable::isIllustrative));
        codes = new CodeBook(project);
        for (PriceTable table : order) {
            tables.put(table, entries(table));
            sources.put(table, codes.source(table.getSource()));
        }
        project.getCompositions().forEach(own -> compositions.putIfAbsent(own.getId(), own));
        project.getQuotes().forEach(quote -> quotes.put(quote.getItem(), quote));
    }

    /** Whether a quote gives its item a price or a code of the designer's own. */
    public static boolean sets(Quote quote) {
        return quote.getPrice() != null || quote.getCode() != null;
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
        if (PLAIN_CODE.matcher(code).matches()) {
            return code;
        }
        String digits = code.strip().matches("\\d{1,3}([., \u00a0]\\d{3})?([.,]00?)?")
                ? code.strip().replaceAll("[.,]00?$|\\D", "")
                : code.strip();
        return digits.replaceFirst("^0+(?=\\d)", "").toUpperCase(Locale.ROOT);
    }

    private static String plainUnit(String unit) {
        return Naming.folded(unit)
                .replaceAll("[^a-z0-9]", "")
                .replaceFirst("^(und|unid|unidade|pc|peca|cj|conj)$", "un")
                .replaceFirst("^(ml|metro)$", "m");
    }

    /** The items whose code or description has all the words, from the table that wins to the one that loses. */
    public List<Entry> search(String words) {
        List<String> sought = List.of(Naming.folded(words).strip().split("\\s+"));
        Set<String> seen = new HashSet<>();
        return tables.entrySet().stream()
                .filter(table -> !table.getKey().isIllustrative())
                .flatMap(table -> table.getValue().values().stream().map(entry -> distinct(table.getKey(), entry)))
                .filter(entry -> seen.add(plainCode(entry.code())))
                .filter(entry ->
                        sought.stream().allMatch(Naming.folded(entry.code() + " " + entry.description())::contains))
                .toList();
    }

    /** For an item of the bill of materials: its quote, or else its code in the tables. */
    public Cost cost(String item, String ownCode, String unit) {
        Quote quote = quotes.get(item);
        String code = quote == null || quote.getCode() == null ? ownCode : quote.getCode();
        if (quote != null && quote.getPrice() != null) {
            return quoted(code, quote.getPrice(), quote.getSupplier());
        }
        boolean typed = quote != null && quote.getCode() != null;
        return listed(source -> typed ? Optional.of(code) : codes.code(item, code, source), code, unit, item);
    }

    public Cost cost(BudgetLine line) {
        String code = Objects.toString(line.getCode(), "");
        return line.getPrice() == null
                ? listed(source -> Optional.of(code), code, Objects.toString(line.getUnit(), ""), "")
                : quoted(code, line.getPrice(), null);
    }

    private static Cost quoted(String code, double price, String supplier) {
        Text source = supplier == null
                ? MESSAGES.text("quoted")
                : Text.join(": ", List.of(MESSAGES.text("quoted"), Text.of(supplier)));
        return new Cost(code, Double.isFinite(price) ? BigDecimal.valueOf(price) : null, source, null);
    }

    /** From the first table that has the item under its code in that table's source. */
    private Cost listed(Function<String, Optional<String>> codeIn, String ownCode, String unit, String item) {
        Cost unpriced = new Cost(ownCode, null, MESSAGES.text("missing"), null);
        for (PriceTable table : tables.keySet()) {
            Optional<String> code = codeIn.apply(sources.get(table));
            Optional<Cost> cost = table.isIllustrative()
                    ? madeUp(table, code.orElse(ownCode), unit, item)
                    : code.flatMap(each -> inTable(table, each, each, unit).or(() -> composed(each, unit)));
            if (cost.isPresent()) {
                return cost.get();
            }
        }
        return composed(ownCode, unit).orElse(unpriced);
    }

    /** Made-up prices may stand for a whole article, so that an example stays priced when its sizes change. */
    private Optional<Cost> madeUp(PriceTable table, String code, String unit, String item) {
        String article = item.replaceFirst(":.*", "");
        return Stream.of(code, item, article, STAND_INS.getOrDefault(article, article))
                .flatMap(name -> inTable(table, name, code, unit).stream())
                .findFirst();
    }

    private Optional<Cost> inTable(PriceTable table, String name, String code, String unit) {
        PriceKind kind = KIND_PREFIXES.getOrDefault(
                name.substring(0, Math.min(2, name.length())).toUpperCase(Locale.ROOT), PriceKind.ANY);
        String bare = plainCode(kind == PriceKind.ANY ? name : name.substring(2));
        Entry entry = tables.get(table).get(bare);
        if (entry == null || areOpposite(kind, table.getKind())) {
            return Optional.empty();
        }
        Optional<PriceTable> twin = twinOf(table, bare)
                .filter(other -> kind == PriceKind.ANY && fits(tables.get(other).get(bare), unit));
        if (twin.isEmpty()) {
            return Optional.of(cost(code, unit, table, entry));
        }
        return Optional.of(
                fits(entry, unit)
                        ? new Cost(code, null, MESSAGES.text("two-kinds", code), null)
                        : cost(code, unit, twin.get(), tables.get(twin.get()).get(bare)));
    }

    private static Cost inUnit(Cost cost, String listed, String wanted) {
        return listed.isEmpty() || plainUnit(listed).equals(plainUnit(wanted))
                ? cost
                : new Cost(cost.code(), null, MESSAGES.text("other-unit", listed), null);
    }

    /** One of the project's own compositions, where every input has a price in a real table of its source. */
    private Optional<Cost> composed(String code, String unit) {
        Composition composition = compositions.get(code);
        if (composition == null || composition.getInputs().isEmpty()) {
            return Optional.empty();
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (CompositionInput input : composition.getInputs()) {
            String source = codes.source(input.getSource());
            String inputCode = Objects.toString(input.getCode(), "");
            Optional<BigDecimal> cost = tables.keySet().stream()
                    .filter(table -> !table.isIllustrative() && source.equals(sources.get(table)))
                    .flatMap(table ->
                            inTable(table, inputCode, inputCode, Objects.toString(input.getUnit(), "")).stream())
                    .findFirst()
                    .map(Cost::value);
            if (cost.isEmpty() || input.getCoefficient() == null) {
                return Optional.empty();
            }
            sum = sum.add(cost.get()
                    .multiply(BigDecimal.valueOf(input.getCoefficient()))
                    .setScale(2, RoundingMode.DOWN));
        }
        Cost cost = new Cost(code, sum, MESSAGES.text("composed"), null);
        return Optional.of(inUnit(cost, Objects.toString(composition.getUnit(), ""), unit));
    }

    private static Cost cost(String code, String unit, PriceTable table, Entry entry) {
        Text source = table.isIllustrative() ? MESSAGES.text("illustrative") : Text.of(table.getSource());
        return inUnit(new Cost(code, entry.cost(), source, table), entry.unit(), unit);
    }

    private static boolean fits(Entry entry, String unit) {
        return entry.unit().isEmpty() || plainUnit(entry.unit()).equals(plainUnit(unit));
    }

    /** Whether one is of inputs and the other of compositions. */
    public static boolean areOpposite(PriceKind one, PriceKind other) {
        return one != other && one != PriceKind.ANY && other != PriceKind.ANY;
    }

    /** The table in which the same source gives this code to an item of the other kind. */
    private Optional<PriceTable> twinOf(PriceTable table, String code) {
        return tables.keySet().stream()
                .filter(other -> areOpposite(table.getKind(), other.getKind())
                        && Objects.equals(table.getSource(), other.getSource())
                        && tables.get(other).containsKey(plainCode(code)))
                .findFirst();
    }

    /** The item under a code that means it alone. */
    private Entry distinct(PriceTable table, Entry entry) {
        String prefix = table.getKind() == PriceKind.INPUTS ? "I:" : "C:";
        return twinOf(table, entry.code()).isEmpty()
                ? entry
                : new Entry(prefix + entry.code(), entry.cost(), entry.unit(), entry.description());
    }
}
