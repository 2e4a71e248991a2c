package org.ramal.solver.budget.prices;

import static org.ramal.solver.budget.prices.PriceAnnexes.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ramal.catalog.CostBasis;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.catalog.Quotation;
import org.ramal.catalog.TableOrder;
import org.ramal.core.result.Figure;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Costs with their derivations, so that a workbook links a line to its composition's inputs and its suppliers' prices. */
public final class CostFigures {
    private CostFigures() {}

    /**
     * Of a cost that has a value.
     *
     * @param owner names a price that belongs to one line alone
     */
    public static Figure of(String owner, Text description, Cost cost) {
        CostBasis basis = cost.basis();
        if (basis.quotation() != null) {
            return median(bids(owner, description, cost));
        }
        if (!basis.parts().isEmpty()) {
            return Figure.of(
                            "budget composition " + basis.listedCode(),
                            description,
                            "c",
                            cost.value().doubleValue(),
                            Unit.REAIS)
                    .summing(() -> IntStream.range(0, basis.parts().size())
                            .mapToObj(at -> product(
                                    basis.listedCode() + " " + at, basis.parts().get(at), true))
                            .toList());
        }
        String name = cost.table() == null || cost.isMadeUp()
                ? owner
                : TableOrder.name(cost.table()) + " " + basis.listedCode();
        return Figure.of("budget cost " + name, description, "c", cost.value().doubleValue(), Unit.REAIS);
    }

    static List<Figure> bids(String owner, Text description, Cost cost) {
        List<Quotation.Price> prices = cost.basis().quotation().prices();
        String name = cost.basis().listedCode().isEmpty() ? owner : cost.basis().listedCode();
        return IntStream.range(0, prices.size())
                .mapToObj(at -> Figure.of(
                        "budget bid " + name + " " + at,
                        description,
                        "c",
                        prices.get(at).value(),
                        Unit.REAIS))
                .toList();
    }

    /** Up to four prices, the formula holds whichever of them changes. Beyond, it names the middle ones. */
    private static Figure median(List<Figure> bids) {
        List<Figure> sorted =
                bids.stream().sorted(Comparator.comparingDouble(Figure::value)).toList();
        int dropped = Math.max(0, (bids.size() - 3) / 2);
        List<Figure> middle = dropped == 0 ? bids : sorted.subList(dropped, bids.size() - dropped);
        if (middle.size() == 1) {
            return middle.get(0);
        }
        String equation = switch (middle.size()) {
            case 2 -> "c = (p_1 + p_2) / 2";
            case 3 -> "c = max(min(p_1, p_2), min(max(p_1, p_2), p_3))";
            default -> "c = (max(min(p_1, p_2), min(p_3, p_4)) + min(max(p_1, p_2), max(p_3, p_4))) / 2";
        };
        return Figure.derive(
                bids.get(0).key() + " median",
                MESSAGES.text("column.median_brl"),
                equation,
                Unit.REAIS,
                IntStream.range(0, middle.size())
                        .mapToObj(at -> middle.get(at).as("p_" + (at + 1)))
                        .toArray(Figure[]::new));
    }

    /** @param place the composition and the input's place in it */
    static Figure coefficient(String place, CostBasis.Part part) {
        return Figure.of(
                "budget coefficient " + place,
                Text.of(part.description()),
                "k",
                part.coefficient().doubleValue(),
                Unit.NONE);
    }

    static Figure input(String place, CostBasis.Part part) {
        return of(place, Text.of(part.description()), part.cost());
    }

    /** @param cut to the centavo, as in the project's own compositions */
    static Figure product(String place, CostBasis.Part part, boolean cut) {
        return Figure.derive(
                "budget input " + place,
                MESSAGES.text("column.total_brl"),
                cut ? "t = floor(100 * k * c) / 100" : "t = k * c",
                Unit.REAIS,
                coefficient(place, part),
                input(place, part));
    }
}
