package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.ProtectionItems;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** What the pipes and devices of an option cost: the project's own price where it has one, and else a default. */
final class ProtectionPrices {
    private static final double[] VESSELS_L = {24, 50, 100, 200, 300, 500, 750, 1000, 1500, 2000, 3000, 5000, 10000};

    private final SolverContext context;
    private final PriceBook book;
    private final Map<String, Price> used = new LinkedHashMap<>();

    private record Price(String item, Text name, double value, Text source) {}

    ProtectionPrices(SolverContext context) throws InputException {
        this.context = context;
        try {
            book = new PriceBook(context.project());
        } catch (UserException damaged) {
            throw new InputException(Finding.input(MESSAGES, "protection-prices-unreadable", damaged.text()));
        }
    }

    double of(List<PipeType> types, SimulatedMain line, Protection devices) throws InputException {
        double total = 0;
        for (int index = 0; index < types.size(); index++) {
            PipeType type = types.get(index);
            double wall = Unit.LITRE.fromSi(Math.PI * (Measures.bore(type) + type.getWall()) * type.getWall());
            total += line.parts().get(index).segment().length()
                    * listed(price(
                            "pipe:" + type.getId(),
                            Objects.toString(type.getCode(), ""),
                            "m",
                            MESSAGES.text("price.pipe", PipeTypes.name(type)),
                            wall * context.get(TransientParameters.PIPE_PRICE)));
        }
        if (devices.air() > 0) {
            total += listed(vessel(Unit.LITRE.fromSi(devices.volume())));
        }
        if (!devices.valves().isEmpty()) {
            total += devices.valves().size()
                    * listed(price(
                            ProtectionItems.NON_SLAM_VALVE,
                            "",
                            "un",
                            MESSAGES.text("price.valve"),
                            context.get(TransientParameters.VALVE_PRICE)));
        }
        return total;
    }

    /** The size to try after this one: the cheapest of the larger, since a quote may undercut a smaller one. */
    OptionalDouble nextVessel(double litres) throws InputException {
        OptionalDouble next = OptionalDouble.empty();
        double largestListed = Arrays.stream(VESSELS_L)
                .filter(size -> isListed(vesselCost(size)))
                .max()
                .orElse(0);
        for (double size : VESSELS_L) {
            // A size that the tables skip would look cheap at its default price, and would have none in the budget.
            boolean skipped = size < largestListed
                    && (vesselCost(size).value() == null || vesselCost(size).isMadeUp());
            if (size > litres + 1
                    && !skipped
                    && (next.isEmpty()
                            || vessel(size).value() < vessel(next.getAsDouble()).value())) {
                next = OptionalDouble.of(size);
            }
        }
        return next;
    }

    private PriceBook.Cost vesselCost(double litres) {
        return book.cost(ProtectionItems.vessel(litres), "", "un");
    }

    private static boolean isListed(PriceBook.Cost cost) {
        return cost.value() != null
                && !cost.isMadeUp()
                && cost.tables().findAny().isPresent();
    }

    private Price vessel(double litres) throws InputException {
        // Nor does a default undercut what the tables ask for a smaller vessel.
        double least = Arrays.stream(VESSELS_L)
                .filter(size -> size < litres)
                .mapToObj(this::vesselCost)
                .filter(ProtectionPrices::isListed)
                .mapToDouble(cost -> cost.value().doubleValue())
                .max()
                .orElse(0);
        return price(
                ProtectionItems.vessel(litres),
                "",
                "un",
                MESSAGES.text("price.vessel", Unit.LITRE.withDecimals(0).show(litres)),
                Math.max(
                        least,
                        context.get(TransientParameters.VESSEL_PRICE)
                                + litres * context.get(TransientParameters.LITRE_PRICE)));
    }

    private double listed(Price price) {
        used.putIfAbsent(price.item(), price);
        return price.value();
    }

    private Price price(String item, String code, String unit, Text name, double otherwise) {
        PriceBook.Cost own = book.cost(item, code, unit);
        // An example's one price for a whole article would make every size look alike.
        boolean standIn = own.table() != null
                && own.table().isIllustrative()
                && item.contains(":")
                && Objects.equals(
                        own.value(),
                        book.cost(item.replaceFirst(":.*", ""), "", unit).value());
        return own.value() == null || standIn
                ? new Price(item, name, otherwise, MESSAGES.text("price.default"))
                : new Price(item, name, own.value().doubleValue(), own.source());
    }

    Table table() {
        List<Price> prices = List.copyOf(used.values());
        Rows rows = new Rows(MESSAGES, "transient.prices", prices.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("item", row -> prices.get(row).name()),
                rows.numbers("unit_cost", Unit.REAIS, row -> prices.get(row).value()),
                rows.words("source", row -> prices.get(row).source())));
    }
}
