package org.ramal.edit.sheet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Bid;
import org.ramal.model.BudgetLine;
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

    /**
     * The key under which an unpriced item is quoted. One of the designer's own lines is quoted under its code, and gets a code
     * of its own unless it has one already.
     */
    public static String keyOf(Project project, String item, String description) {
        List<BudgetLine> lines = ownLines(project, item, description);
        if (lines.isEmpty()) {
            return item;
        }
        Set<String> taken = Stream.concat(
                        project.getQuotes().stream().map(Quote::getItem),
                        project.getSystems().stream()
                                .flatMap(system -> system.getBudgetLines().stream())
                                .map(BudgetLine::getCode))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        BudgetLine line = lines.get(0);
        if (line.getCode() == null) {
            line.setCode(IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> "COT-" + number)
                    .filter(code -> !taken.contains(code))
                    .findFirst()
                    .orElseThrow());
        }
        return line.getCode();
    }

    /** As {@link #confirm(Project, String, String)}, for a row of the unpriced, which may be a line of the designer's own. */
    public static void confirm(Project project, String item, String description, String code) {
        if (item.startsWith("line ")) {
            ownLines(project, item, description).forEach(line -> line.setCode(code));
        } else {
            confirm(project, item, code);
        }
    }

    private static List<BudgetLine> ownLines(Project project, String item, String description) {
        return project.getSystems().stream()
                .flatMap(system -> system.getBudgetLines().stream())
                .filter(line -> item.startsWith("line ")
                        && line.getPrice() == null
                        && description.equals(Objects.toString(line.getDescription(), "")))
                .toList();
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
