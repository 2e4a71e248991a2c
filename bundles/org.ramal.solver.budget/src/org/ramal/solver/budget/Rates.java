package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** The two BDIs: that of the works, and the reduced one of supplies. */
final class Rates {
    static final Unit RATE = Unit.PERCENT.withDecimals(2);

    private static final NumberParameter PIS_COFINS =
            percent("pis_cofins", "T_f", 20).withDefault(3.65);
    private static final NumberParameter ISS = percent("iss", "ISS", 10).withDefault(3);
    static final NumberParameter CPRB = percent("cprb", "CPRB", 10).withDefault(0);

    /** A BDI's parts, with TCU's means as defaults, and its first and third quartiles. */
    record Bdi(String name, List<NumberParameter> parts, double low, double high) {
        private static Bdi of(String name, double low, double high, double... means) {
            String[] names = {"overhead", "insurance", "risk", "finance", "profit"};
            String[] symbols = {"AC", "SG", "R", "DF", "L"};
            return new Bdi(
                    name,
                    IntStream.range(0, names.length)
                            .mapToObj(index -> percent(name + "_" + names[index], symbols[index], 100)
                                    .withDefault(means[index]))
                            .toList(),
                    low,
                    high);
        }

        Rate rate(SolverContext context, Figure cprb) throws InputException {
            Map<String, Figure> inputs = new LinkedHashMap<>();
            for (NumberParameter part : parts) {
                inputs.put(part.symbol(), context.given(part));
            }
            for (NumberParameter tax : this == WORKS ? List.of(PIS_COFINS, ISS) : List.of(PIS_COFINS)) {
                inputs.put(tax.symbol(), context.given(tax));
            }
            inputs.put(cprb.symbol(), cprb);
            Figure taxes = derive(
                    "budget." + name + "_taxes_pct",
                    this == WORKS ? "I = T_f + ISS + CPRB" : "I = T_f + CPRB",
                    inputs.values());
            inputs.put(taxes.symbol(), taxes);
            Figure exact = derive(
                    "budget." + name + "_bdi_pct",
                    "BDI = 100 * ((1 + (AC + SG + R) / 100) * (1 + DF / 100) * (1 + L / 100) / (1 - I / 100) - 1)",
                    inputs.values());
            Figure applied = Figure.derive(
                    exact.key() + ".applied", exact.label(), "BDI = floor(100 * B + 0.5) / 100", RATE, exact.as("B"));
            return new Rate(this, inputs, taxes, exact, applied);
        }
    }

    static final Bdi WORKS = Bdi.of("works", 20.76, 26.44, 4.93, 0.49, 1.39, 0.99, 8.04);
    static final Bdi SUPPLY = Bdi.of("supply", 11.10, 16.80, 3.45, 0.48, 0.85, 0.85, 5.11);

    /**
     * A BDI as it was worked out, in per cent.
     *
     * @param parts by symbol, the taxes too
     * @param applied with the two decimals that prices take
     */
    record Rate(Bdi bdi, Map<String, Figure> parts, Figure taxes, Figure exact, Figure applied) {
        void publish(SolverContext output) {
            output.publish(taxes);
            output.publish(exact);
        }

        /** The reference ranges were surveyed without the CPRB. */
        Optional<Finding> check() {
            double untaxed = 100 - taxes.value();
            double plain = BigDecimal.valueOf((100 + exact.value())
                                    * untaxed
                                    / (untaxed + parts.get("CPRB").value())
                            - 100)
                    .setScale(2, RoundingMode.HALF_UP)
                    .doubleValue();
            if (plain >= bdi.low() && plain <= bdi.high()) {
                return Optional.empty();
            }
            return Optional.of(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "bdi-out-of-range",
                            exact.label(),
                            RATE.show(plain),
                            RATE.show(bdi.low()),
                            RATE.show(bdi.high()))
                    .measuring(plain, plain < bdi.low() ? bdi.low() : bdi.high(), RATE));
        }
    }

    private Rates() {}

    static NumberParameter percent(String name, String symbol, int most) {
        return new NumberParameter(MESSAGES, "budget." + name + "_pct", symbol, RATE, "[0," + most + "]");
    }

    static Stream<NumberParameter> parameters() {
        return Stream.of(WORKS.parts(), SUPPLY.parts(), List.of(PIS_COFINS, ISS, CPRB))
                .flatMap(List::stream);
    }

    static Figure derive(String key, String equation, Collection<Figure> inputs) {
        return Figure.derive(key, MESSAGES.text(key), equation, RATE, inputs.toArray(Figure[]::new));
    }

    /** With a gap where a row has no rate. */
    static Column column(Rows rows, String key, IntFunction<Figure> rate) {
        return rows.numbers(
                        key,
                        RATE,
                        row -> rate.apply(row) == null
                                ? Double.NaN
                                : rate.apply(row).value())
                .withGaps()
                .explainedBy(rate);
    }

    /** The two BDIs side by side, part by part. */
    static Table table(Rate works, Rate supply) {
        List<String> symbols = new ArrayList<>(works.parts().keySet());
        symbols.add("BDI");
        Rows rows = new Rows(MESSAGES, BudgetKeys.BDI.name(), symbols.size(), symbols::get);
        return rows.table(List.of(
                        rows.words("description", row -> MESSAGES.text("bdi." + symbols.get(row))),
                        Column.symbols("symbol", rows.label("symbol"), symbols.toArray(String[]::new)),
                        column(
                                rows,
                                "works_pct",
                                row -> row + 1 == symbols.size()
                                        ? works.applied()
                                        : works.parts().get(symbols.get(row))),
                        column(
                                rows,
                                "supply_pct",
                                row -> row + 1 == symbols.size()
                                        ? supply.applied()
                                        : supply.parts().get(symbols.get(row)))))
                .emphasising(row -> row + 1 == symbols.size() ? Table.Emphasis.TOP : Table.Emphasis.NONE);
    }
}
