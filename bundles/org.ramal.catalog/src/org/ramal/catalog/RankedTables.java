package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.catalog.PriceBook.Entry;
import org.ramal.model.PriceKind;
import org.ramal.model.PriceTable;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A project's tables in their order, and what a code means in each. */
final class RankedTables {
    /** What goes before a code that its source gave both to an input and to a composition. */
    private static final Map<String, PriceKind> KIND_PREFIXES =
            Map.of("I:", PriceKind.INPUTS, "C:", PriceKind.COMPOSITIONS);

    private static final Pattern WITH_SOURCE = Pattern.compile("(.{2,}?)\\s*[: ]\\s*((?:[ICic]:)?[^\\s:]+)");

    private final Map<PriceTable, Map<String, Entry>> entries = new HashMap<>();
    private final Map<PriceTable, String> sources = new HashMap<>();
    private final List<PriceTable> real = new ArrayList<>();
    private final List<PriceTable> madeUp = new ArrayList<>();
    private final CodeBook codes;

    RankedTables(List<PriceTable> order, CodeBook codes) throws UserException {
        this.codes = codes;
        for (PriceTable table : order) {
            entries.put(table, PriceBook.entries(table));
            sources.put(table, codes.source(table.getSource()));
            (table.isIllustrative() ? madeUp : real).add(table);
        }
    }

    List<PriceTable> real() {
        return real;
    }

    List<PriceTable> madeUp() {
        return madeUp;
    }

    Map<String, Entry> entries(PriceTable table) {
        return entries.get(table);
    }

    String source(PriceTable table) {
        return sources.get(table);
    }

    /** Whether it has the source, state, month and regime of the first table. */
    boolean leads(PriceTable table) {
        return areOfOneBasis(table, real.get(0));
    }

    private boolean areOfOneBasis(PriceTable one, PriceTable other) {
        return source(one).equals(source(other)) && TableOrder.agree(one, other);
    }

    /** Whether it is an office's list of prices under SINAPI's numbers. */
    boolean borrowsNumbers(PriceTable table) {
        return !table.isOwnNumbering() && !codes.knows(source(table));
    }

    private boolean hasOwnNumbers(PriceTable table) {
        return !CodeBook.SINAPI.equals(source(table)) && !borrowsNumbers(table);
    }

    /** A code may name its source. A bare number is SINAPI's in a project that has SINAPI, and else any table's. */
    void offerTyped(CostSearch search, String typed, String unit) {
        Matcher named = WITH_SOURCE.matcher(typed.strip());
        String source = named.matches() ? codes.source(named.group(1)) : null;
        boolean national =
                CodeBook.isNumber(typed) && real.stream().map(this::source).anyMatch(CodeBook.SINAPI::equals);
        for (PriceTable table : real) {
            String code = source(table).equals(source) ? named.group(2) : typed;
            search.offer(() -> cost(table, code, typed, unit)
                    .map(cost -> national && hasOwnNumbers(table)
                            ? new Cost(typed, null, MESSAGES.text("other-source", source(table), typed), null)
                            : cost));
        }
    }

    /** @param shown the code that the cost is to carry */
    Optional<Cost> cost(PriceTable table, String name, String shown, String unit) {
        PriceKind kind = KIND_PREFIXES.getOrDefault(
                name.substring(0, Math.min(2, name.length())).toUpperCase(Locale.ROOT), PriceKind.ANY);
        String bare = PriceBook.plainCode(kind == PriceKind.ANY ? name : name.substring(2));
        Entry entry = entries(table).get(bare);
        if (entry == null || PriceBook.areOpposite(kind, table.getKind())) {
            return Optional.empty();
        }
        Optional<PriceTable> twin = twinOf(table, bare)
                .filter(other -> kind == PriceKind.ANY
                        && PriceUnits.fits(entries(other).get(bare).unit(), unit))
                .filter(other -> !isSameItem(entry, entries(other).get(bare)));
        if (twin.isPresent() && PriceUnits.fits(entry.unit(), unit)) {
            return Optional.of(new Cost(
                    shown,
                    null,
                    MESSAGES.text("two-kinds", bare),
                    null,
                    CostBasis.NONE.with(CostBasis.Mark.PASSED_OVER)));
        }
        PriceTable holder = twin.orElse(table);
        return Optional.of(PriceUnits.checked(cost(holder, entries(holder).get(bare), shown), unit));
    }

    /** SEINFRA lists some items both as inputs and as compositions. */
    private static boolean isSameItem(Entry one, Entry other) {
        return one.cost().compareTo(other.cost()) == 0 && one.unit().equalsIgnoreCase(other.unit());
    }

    private static Cost cost(PriceTable table, Entry entry, String shown) {
        Text source = table.isIllustrative() ? MESSAGES.text("illustrative") : Text.of(TableOrder.name(table));
        return new Cost(
                shown, entry.cost(), source, table, CostBasis.listed(entry.code(), entry.description(), entry.unit()));
    }

    /** The table in which the same source gives this code to an item of the other kind. */
    private Optional<PriceTable> twinOf(PriceTable table, String code) {
        return real.stream()
                .filter(other -> PriceBook.areOpposite(table.getKind(), other.getKind())
                        && source(table).equals(source(other))
                        && entries(other).containsKey(code))
                .findFirst();
    }

    /** The item under a code that means it alone; empty where an earlier table of its source has it. */
    Optional<PriceBook.Found> offered(PriceTable table, Entry entry) {
        String bare = PriceBook.plainCode(entry.code());
        List<PriceTable> holders =
                real.stream().filter(other -> entries(other).containsKey(bare)).toList();
        if (holders.subList(0, holders.indexOf(table)).stream()
                .anyMatch(other -> source(other).equals(source(table))
                        && !PriceBook.areOpposite(other.getKind(), table.getKind()))) {
            return Optional.empty();
        }
        boolean named = hasOwnNumbers(table) && CodeBook.isNumber(bare)
                || !source(holders.get(0)).equals(source(table));
        String kind = table.getKind() == PriceKind.INPUTS ? "I:" : "C:";
        String code = (named ? source(table) + ":" : "") + (twinOf(table, bare).isPresent() ? kind : "") + entry.code();
        return Optional.of(
                new PriceBook.Found(new Entry(code, entry.cost(), entry.unit(), entry.description()), table));
    }

    /** A part has the price that its analytic table prints, or else that of the tables of the same source and month. */
    List<CostBasis.Part> parts(PriceTable table, String code) throws UserException {
        List<PriceTable> kin =
                real.stream().filter(other -> areOfOneBasis(table, other)).toList();
        for (PriceTable analytic : table.getKind() == PriceKind.INPUTS ? List.<PriceTable>of() : kin) {
            List<TableParts.Part> parts = TableParts.of(analytic, code);
            if (!parts.isEmpty()) {
                return parts.stream().map(part -> priced(part, analytic, kin)).toList();
            }
        }
        return List.of();
    }

    private CostBasis.Part priced(TableParts.Part part, PriceTable analytic, List<PriceTable> kin) {
        Entry input = part.input();
        Cost cost = input.cost() != null
                ? cost(analytic, input, input.code())
                : kin.stream()
                        .flatMap(table -> cost(table, input.code(), input.code(), input.unit()).stream())
                        .filter(each -> each.value() != null)
                        .findFirst()
                        .orElse(new Cost(input.code(), null, Text.EMPTY, null));
        return new CostBasis.Part(input.code(), input.description(), input.unit(), part.coefficient(), cost);
    }
}
