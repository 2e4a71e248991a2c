package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ramal.model.Bid;
import org.ramal.model.Quote;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.Text;

/** The suppliers' prices for one item, whose median is its cost. A quote's own price counts as one of them. */
public record Quotation(List<Price> prices) {
    /** How many suppliers funders ask for. */
    public static final int ENOUGH = 3;

    /** One supplier's price. Words that were not typed are empty. */
    public record Price(String supplier, String contact, String date, double value) {}

    public static Quotation of(Quote quote) {
        List<Price> prices = new ArrayList<>();
        if (quote.getPrice() != null) {
            prices.add(new Price(words(quote.getSupplier()), "", "", quote.getPrice()));
        }
        for (Bid bid : quote.getBids()) {
            if (bid.getPrice() != null) {
                prices.add(new Price(
                        words(bid.getSupplier()), words(bid.getContact()), words(bid.getDate()), bid.getPrice()));
            }
        }
        return new Quotation(List.copyOf(prices));
    }

    static Quotation of(double price) {
        return new Quotation(List.of(new Price("", "", "", price)));
    }

    private static String words(String typed) {
        return Objects.toString(typed, "").strip();
    }

    /** Two prices under one name are one supplier's, and so are all that have no name. */
    public long suppliers() {
        return prices.stream()
                .map(price -> Naming.folded(price.supplier() + "|" + price.contact()))
                .distinct()
                .count();
    }

    /** Of an even number of prices, the mean of the middle two. Null when there is none, or one is no number. */
    public BigDecimal median() {
        if (prices.isEmpty() || !prices.stream().allMatch(price -> Double.isFinite(price.value()))) {
            return null;
        }
        List<BigDecimal> sorted = prices.stream()
                .map(price -> BigDecimal.valueOf(price.value()))
                .sorted()
                .toList();
        return sorted.get((sorted.size() - 1) / 2)
                .add(sorted.get(sorted.size() / 2))
                .divide(BigDecimal.valueOf(2));
    }

    /** @param item the key of its quote; empty for a price typed in a line or an input */
    PriceBook.Cost cost(String code, String item) {
        String supplier = prices.get(0).supplier();
        Text single = supplier.isEmpty()
                ? MESSAGES.text("quoted")
                : Text.join(": ", List.of(MESSAGES.text("quoted"), Text.of(supplier)));
        return new PriceBook.Cost(
                code,
                median(),
                prices.size() == 1 ? single : MESSAGES.text("median", prices.size()),
                null,
                new CostBasis(item, "", "", List.of(), List.of(), this, Set.of()));
    }
}
