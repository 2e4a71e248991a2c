package org.ramal.edit.sheet;

import java.util.List;
import org.ramal.model.Bid;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.RamalFactory;

/** Edits of an item's quote. */
public final class QuoteEdits {
    private QuoteEdits() {}

    /** The item's quote, which is added to the project when it has none. */
    public static Quote of(Project project, String item) {
        return project.getQuotes().stream()
                .filter(quote -> item.equals(quote.getItem()))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> {
                    Quote fresh = RamalFactory.eINSTANCE.createQuote();
                    fresh.setItem(item);
                    project.getQuotes().add(fresh);
                    return fresh;
                });
    }

    /** Prices an item by a code, such as a suggested one. Its quoted prices would win over the code, so they go. */
    public static void confirm(Project project, String item, String code) {
        Quote quote = of(project, item);
        quote.setCode(code);
        quote.setPrice(null);
        quote.getBids().clear();
    }

    /** Adds a supplier's price, in place of that supplier's earlier one. The contact and the date may be null. */
    public static void bid(Project project, String item, double price, String supplier, String contact, String date) {
        Bid bid = RamalFactory.eINSTANCE.createBid();
        bid.setPrice(price);
        bid.setSupplier(supplier);
        bid.setContact(contact);
        bid.setDate(date);
        List<Bid> bids = of(project, item).getBids();
        bids.removeIf(earlier -> supplier.equalsIgnoreCase(earlier.getSupplier()));
        bids.add(bid);
    }
}
