package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ramal.catalog.Articles;
import org.ramal.catalog.Inclusions;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PipeType;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** What a metre of pipe costs, bought and laid, by the project's own prices. */
final class Prices {
    private final PriceBook book;
    private final Articles articles;
    private final Map<PipeType, Double> known = new HashMap<>();
    private final Set<String> unpriced = new LinkedHashSet<>();
    private final Set<String> unlaid = new LinkedHashSet<>();
    private boolean illustrative;

    Prices(SolverContext context) throws InputException {
        try {
            book = new PriceBook(context.project());
            articles = new Articles(context.project());
        } catch (UserException damaged) {
            throw new InputException(Finding.input(MESSAGES, "sizing-prices-unreadable", damaged.text()));
        }
    }

    /** NaN when the pipe has no price. */
    double perMetre(PipeType type) {
        return type == null ? Double.NaN : known.computeIfAbsent(type, this::lookUp);
    }

    private double lookUp(PipeType type) {
        PriceBook.Cost own = book.cost("pipe:" + type.getId(), Objects.toString(type.getCode(), ""), "m");
        // An example's one price for any pipe would make the largest size look as cheap as the smallest.
        boolean standIn = own.table() != null
                && own.table().isIllustrative()
                && Objects.equals(own.value(), book.cost("pipe", "", "m").value());
        List<Inclusions.Line> lines = new ArrayList<>(List.of(new Inclusions.Line("pipe:" + type.getId(), own)));
        articles.of("laying", Objects.toString(type.getFamily(), ""), type.getDn()).stream()
                .findFirst()
                .ifPresent(offer ->
                        lines.add(new Inclusions.Line(offer.key(), book.cost(offer.key(), offer.code(), "m"))));
        // As in the budget, a price for supplying and laying is charged once.
        List<PriceBook.Cost> charged = Inclusions.charged(book, lines);
        double pipe = standIn ? Double.NaN : value(charged.get(0));
        double laying = charged.size() > 1 ? value(charged.get(1)) : Double.NaN;
        if (Double.isNaN(pipe + laying)) {
            (Double.isNaN(pipe) ? unpriced : unlaid).add(PipeTypes.name(type));
        }
        return pipe + (Double.isNaN(laying) ? 0 : laying);
    }

    private double value(PriceBook.Cost cost) {
        illustrative |= cost.table() != null && cost.table().isIllustrative();
        return cost.value() == null ? Double.NaN : cost.value().doubleValue();
    }

    /** Says what the prices that were asked for leave out. */
    void report(SolverContext context) {
        if (!unpriced.isEmpty()) {
            context.report(Finding.design(
                    Finding.Severity.WARNING, MESSAGES, "sizing-pipes-unpriced", Text.listing(List.copyOf(unpriced))));
        }
        if (!unlaid.isEmpty()) {
            context.report(Finding.design(
                    Finding.Severity.WARNING, MESSAGES, "sizing-laying-unpriced", Text.listing(List.copyOf(unlaid))));
        }
        if (illustrative) {
            context.report(Finding.design(Finding.Severity.WARNING, MESSAGES, "sizing-illustrative"));
        }
    }
}
