package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;

/** The social charges, item by item as SINAPI publishes them. They are within the tables' costs, and are only printed. */
final class Charges {
    private static final int HOURLY = 0;
    private static final int MONTHLY = 1;
    private static final double HALF_DIGIT = 0.005;

    /** An item's rates for hourly and for monthly workers; null where it does not fall on them. */
    private record Item(String code, NumberParameter hourly, NumberParameter monthly) {
        static Item forAll(String code, NumberParameter rate) {
            return new Item(code, rate, rate);
        }

        static Item of(String code, double both) {
            return forAll(code, rate("charges_", code).withDefault(both));
        }

        static Item of(String code, double hourly, Double monthly) {
            return new Item(
                    code,
                    rate("hourly_", code).withDefault(hourly),
                    monthly == null ? null : rate("monthly_", code).withDefault(monthly));
        }

        NumberParameter of(int worker) {
            return worker == HOURLY ? hourly : monthly;
        }
    }

    private static final NumberParameter INSS = rate("charges_", "A1");
    private static final NumberParameter FGTS =
            Rates.percent("fgts", "FGTS", 100).withDefault(8);

    /** The defaults are SINAPI's for Paraíba, from January 2025. */
    private static final List<Item> ITEMS = List.of(
            Item.forAll("A1", INSS),
            Item.of("A2", 1.5),
            Item.of("A3", 1),
            Item.of("A4", 0.2),
            Item.of("A5", 0.6),
            Item.of("A6", 2.5),
            Item.of("A7", 3),
            Item.forAll("A8", FGTS),
            Item.of("A9", 0),
            Item.of("B1", 18.02, null),
            Item.of("B2", 4.31, null),
            Item.of("B3", 0.86, 0.65),
            Item.of("B4", 10.96, 8.33),
            Item.of("B5", 0.07, 0.05),
            Item.of("B6", 0.73, 0.56),
            Item.of("B7", 2.04, null),
            Item.of("B8", 0.10, 0.07),
            Item.of("B9", 9.76, 7.42),
            Item.of("B10", 0.03, 0.03),
            Item.of("C1", 4.53, 3.45),
            Item.of("C2", 0.11, 0.08),
            Item.of("C3", 4.29, 3.26),
            Item.of("C4", 2.96, 2.25),
            Item.of("C5", 0.38, 0.29));

    /** Typed in place of the items, for hourly workers. Each symbol, without its underscore, is the code of a row. */
    private static final List<NumberParameter> GROUPS = List.of(
            Rates.percent("charges_a", "A", 100),
            Rates.percent("charges_b", "B", 100),
            Rates.percent("charges_c", "C", 100),
            Rates.percent("charges_c1", "C_1", 100),
            Rates.percent("charges_c2", "C_2", 100));

    /** The code of the last row. */
    private static final String ALL = "E";

    private final SolverContext context;
    private final boolean relieved;
    private final Figure inss;
    /** For each kind of worker, the rates by code in the table's order. */
    private final List<Map<String, Figure>> workers = new ArrayList<>();

    private final Set<String> typed = new HashSet<>();
    /** The typed totals, with D and their sum; empty when none was typed. */
    private final List<Figure> byGroups = new ArrayList<>();
    /** False when the typed totals are not those of the items, which then say nothing. */
    private boolean itemised = true;

    Charges(Estimate estimate) throws InputException {
        context = estimate.context();
        double cprb = context.get(Rates.CPRB);
        List<Regime> regimes = estimate.tables().stream().map(Regime::of).toList();
        relieved = cprb > 0 || regimes.contains(Regime.RELIEVED) && !regimes.contains(Regime.PLAIN);
        double legal = relieved
                ? Regime.reliefYear(estimate.tables())
                        .map(Regime::inssIn)
                        .orElse(cprb > 0 ? Regime.inssBeside(cprb) : 0)
                : Regime.FULL_INSS;
        inss = context.optional(INSS).orElse(Figure.of(INSS.key(), INSS.label(), INSS.symbol(), legal, Rates.RATE));
        workers.add(rates(HOURLY));
        workers.add(rates(MONTHLY));
        if (context.isSet(GROUPS.get(0))) {
            readGroups();
        }
    }

    private static NumberParameter rate(String prefix, String code) {
        return Rates.percent(prefix + code.toLowerCase(Locale.ROOT), symbol(code), 100);
    }

    private static String symbol(String code) {
        return code.replaceFirst("(?=\\d)", "_");
    }

    static Stream<NumberParameter> parameters() {
        return Stream.of(ITEMS.stream().map(Item::hourly), ITEMS.stream().map(Item::monthly), GROUPS.stream())
                .flatMap(some -> some)
                .filter(Objects::nonNull)
                .distinct();
    }

    private static Text name(String code) {
        return MESSAGES.text("charge." + code);
    }

    private Map<String, Figure> rates(int worker) throws InputException {
        Map<String, Figure> rates = new LinkedHashMap<>();
        for (String group : List.of("A", "B", "C")) {
            List<Figure> terms = new ArrayList<>();
            for (Item item : ITEMS) {
                NumberParameter parameter = item.of(worker);
                if (parameter != null && item.code().startsWith(group)) {
                    Figure rate = parameter == INSS ? inss : context.given(parameter);
                    if (context.isSet(parameter) && !parameter.defaultValue().equals(Optional.of(rate.value()))) {
                        typed.add(item.code());
                    }
                    rates.put(item.code(), rate);
                    terms.add(rate);
                }
            }
            rates.put(group, sum(group, worker, terms));
        }
        // While the relief is phased out, the INSS does not fall on the 13th salary.
        boolean spared = relieved && inss.value() < Regime.FULL_INSS;
        Figure[] inputs = rates.values().toArray(Figure[]::new);
        rates.put("D1", rounded("D1", spared ? "A * B - A_1 * B_4" : "A * B", inputs));
        rates.put("D2", rounded("D2", "A * C_2 + FGTS * C_1", inputs));
        rates.put("D", sum("D", worker, List.of(rates.get("D1"), rates.get("D2"))));
        rates.put(
                ALL,
                sum(ALL, worker, Stream.of("A", "B", "C", "D").map(rates::get).toList()));
        return rates;
    }

    private static Figure sum(String code, int worker, List<Figure> terms) {
        BigDecimal sum =
                terms.stream().map(term -> BigDecimal.valueOf(term.value())).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Figure.of("budget charges " + code + " " + worker, name(code), code, sum.doubleValue(), Rates.RATE)
                .summing(() -> terms);
    }

    /** SINAPI adds up the rounded items. */
    private static Figure rounded(String code, String product, Figure... inputs) {
        return Figure.derive(
                "budget charges " + code,
                name(code),
                symbol(code) + " = floor(" + product + " + 0.5) / 100",
                Rates.RATE,
                inputs);
    }

    private void readGroups() throws InputException {
        List<Figure> groups = new ArrayList<>();
        for (NumberParameter group : GROUPS) {
            groups.add(context.given(group));
        }
        itemised = groups.stream()
                .allMatch(group -> Math.abs(group.value()
                                - workers.get(HOURLY)
                                        .get(group.symbol().replace("_", ""))
                                        .value())
                        < HALF_DIGIT);
        byGroups.addAll(groups);
        byGroups.add(context.given(FGTS));
        byGroups.add(Rates.derive("budget.charges_d_pct", "D = (A * B + A * C_2 + FGTS * C_1) / 100", byGroups));
        byGroups.add(Rates.derive("budget.charges_pct", "E = A + B + C + D", byGroups));
    }

    void publish(SolverContext output) {
        BiConsumer<String, Figure> publish = (key, figure) -> output.publish(figure.named(key, MESSAGES.text(key)));
        byGroups.stream().filter(figure -> figure.derivation().isPresent()).forEach(output::publish);
        if (byGroups.isEmpty()) {
            publish.accept("budget.charges_d_pct", workers.get(HOURLY).get("D"));
            publish.accept("budget.charges_pct", workers.get(HOURLY).get(ALL));
        }
        if (itemised) {
            publish.accept("budget.charges_monthly_pct", workers.get(MONTHLY).get(ALL));
            output.publish(table());
        }
    }

    void print(SolverContext output) {
        output.print(new Paragraph(MESSAGES.text("charges.note")));
        if (itemised) {
            output.print(new Paragraph(MESSAGES.text(relieved ? "charges.relieved" : "charges.plain")));
            output.print(new Paragraph(MESSAGES.text("charges.origin")));
            output.print(table());
        } else {
            output.print(new Paragraph(MESSAGES.text("charges.by-groups")));
            byGroups.forEach(output::print);
        }
    }

    private Text origin(String code) {
        if (code.length() == 1 || code.startsWith("D")) {
            return Text.EMPTY;
        }
        String untyped = "A1".equals(code) ? "origin.law" : "origin.sinapi";
        return MESSAGES.text(typed.contains(code) ? "origin.typed" : untyped);
    }

    private Table table() {
        List<String> codes = List.copyOf(workers.get(HOURLY).keySet());
        Rows rows = new Rows(MESSAGES, BudgetKeys.CHARGES.name(), codes.size(), codes::get);
        return rows.table(List.of(
                        rows.names("code", row -> ALL.equals(codes.get(row)) ? "" : codes.get(row)),
                        rows.words("description", row -> name(codes.get(row))),
                        Rates.column(
                                rows, "hourly_pct", row -> workers.get(HOURLY).get(codes.get(row))),
                        Rates.column(
                                rows, "monthly_pct", row -> workers.get(MONTHLY).get(codes.get(row))),
                        rows.words("origin", row -> origin(codes.get(row)))))
                .emphasising(row -> switch (codes.get(row)) {
                    case ALL -> Table.Emphasis.TOP;
                    case "A", "B", "C", "D" -> Table.Emphasis.MINOR;
                    default -> Table.Emphasis.NONE;
                });
    }
}
