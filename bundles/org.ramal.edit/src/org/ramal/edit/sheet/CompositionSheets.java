package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.BID__CONTACT;
import static org.ramal.model.RamalPackage.Literals.BID__DATE;
import static org.ramal.model.RamalPackage.Literals.BID__PRICE;
import static org.ramal.model.RamalPackage.Literals.BID__SUPPLIER;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__CODE;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__COEFFICIENT;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__DESCRIPTION;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__PRICE;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__SOURCE;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__UNIT;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION__NAME;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION__UNIT;
import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;
import static org.ramal.model.RamalPackage.Literals.QUOTE__PRICE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.Quotation;
import org.ramal.edit.property.Attributes;
import org.ramal.model.Bid;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.RamalFactory;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The sheets of the project's own compositions, of their inputs, and of an item's suppliers. */
public final class CompositionSheets {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private CompositionSheets() {}

    private static <T> SheetColumn<T> money(Text label, Function<T, BigDecimal> value) {
        return new SheetColumn<>(
                label,
                Unit.REAIS.symbol(),
                10,
                true,
                false,
                row -> new Cell(PickLists.digits(value.apply(row)), Cell.Look.RESULT, null, Optional::empty));
    }

    public static Sheet<Composition> compositions(Project project) {
        LatestPrices prices = new LatestPrices(project);
        Function<Composition, PriceBook.Cost> cost = own -> prices.cost(book -> book.cost(own));
        return new Sheet<>(
                List.of(
                        SheetColumn.of(IDENTIFIED__ID, 18),
                        SheetColumn.of(COMPOSITION__NAME, 70),
                        SheetColumn.of(COMPOSITION__UNIT, 5),
                        money(Fields.label(QUOTE__PRICE), own -> cost.apply(own).value()),
                        LatestPrices.source(44, cost)),
                prices.following(project::getCompositions),
                new ListSheets.ListRows<>(
                        project.getCompositions(),
                        ListSheets.numbered(project.getCompositions(), MAKE::createComposition, "CP-")));
    }

    public static Sheet<CompositionInput> inputs(Project project, Supplier<Optional<Composition>> chosen) {
        LatestPrices prices = new LatestPrices(project);
        PartRows<CompositionInput> rows =
                new PartRows<>(() -> chosen.get().map(Composition::getInputs), MAKE::createCompositionInput);
        Function<CompositionInput, PriceBook.Cost> cost =
                input -> prices.cost(book -> input.eContainer() instanceof Composition owner
                        ? book.cost(owner)
                                .basis()
                                .parts()
                                .get(owner.getInputs().indexOf(input))
                                .cost()
                        : new PriceBook.Cost("", null, Text.EMPTY, null));
        Function<CompositionInput, BigDecimal> total =
                input -> input.getCoefficient() == null || cost.apply(input).value() == null
                        ? null
                        : cost.apply(input)
                                .value()
                                .multiply(BigDecimal.valueOf(input.getCoefficient()))
                                .setScale(2, RoundingMode.DOWN);
        return new Sheet<>(
                        List.of(
                                SheetColumn.of(COMPOSITION_INPUT__CODE, 10),
                                SheetColumn.of(COMPOSITION_INPUT__COEFFICIENT, 9),
                                SheetColumn.of(COMPOSITION_INPUT__DESCRIPTION, 52),
                                SheetColumn.of(COMPOSITION_INPUT__UNIT, 5),
                                SheetColumn.of(COMPOSITION_INPUT__SOURCE, 9),
                                SheetColumn.<CompositionInput>of(
                                        COMPOSITION_INPUT__PRICE,
                                        10,
                                        input -> Attributes.of(input, COMPOSITION_INPUT__PRICE)
                                                .orElse(() -> PickLists.digits(
                                                        cost.apply(input).value()))),
                                money(MESSAGES.text("inputs.total"), total),
                                LatestPrices.source(30, cost).labelled(MESSAGES.text("inputs.origin"))),
                        prices.following(rows::all),
                        rows)
                // A picked code names its own source where it must, and a typed price would win over it.
                .picking(
                        0,
                        input -> PickLists.codes(
                                project,
                                input == null ? "" : input.getDescription(),
                                entry -> Map.of(
                                        0, entry.code(), 2, entry.description(), 3, entry.unit(), 4, "", 5, "")));
    }

    private static Optional<Quote> quote(Project project, String item) {
        return project.getQuotes().stream()
                .filter(quote -> item.equals(quote.getItem()))
                .reduce((earlier, later) -> later);
    }

    /** The suppliers' prices of an item, whose quote is in the project only while it holds something. */
    public static Sheet<Bid> bids(Project project, String item) {
        return new Sheet<>(
                List.of(
                        SheetColumn.of(BID__SUPPLIER, 32),
                        SheetColumn.of(BID__PRICE, 12),
                        SheetColumn.of(BID__CONTACT, 24),
                        SheetColumn.of(BID__DATE, 11)),
                () -> quote(project, item).<List<Bid>>map(Quote::getBids).orElse(List.of()),
                new Sheet.Rows<>() {
                    @Override
                    public Bid add() {
                        Bid bid = MAKE.createBid();
                        QuoteEdits.of(project, item).getBids().add(bid);
                        return bid;
                    }

                    @Override
                    public void remove(List<Bid> rows) {
                        Quote quote = QuoteEdits.of(project, item);
                        quote.getBids().removeAll(rows);
                        if (quote.getBids().isEmpty() && !PriceBook.sets(quote) && quote.getSupplier() == null) {
                            project.getQuotes().remove(quote);
                        }
                    }
                });
    }

    /** The median so far, and whether it has suppliers enough. */
    public static String median(Project project, String item) {
        return quote(project, item)
                .map(Quotation::of)
                .filter(quotation -> quotation.median() != null)
                .map(quotation -> MESSAGES.get(
                        quotation.suppliers() < Quotation.ENOUGH ? "bids.few" : "bids.median",
                        Unit.REAIS.show(quotation.median().doubleValue()),
                        quotation.suppliers()))
                .orElse(MESSAGES.get("bids.none"));
    }
}
