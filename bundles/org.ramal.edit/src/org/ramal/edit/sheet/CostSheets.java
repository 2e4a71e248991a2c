package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__CODE;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__FAMILY;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__KIND;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__NAME;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__OTHER_FAMILY;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__SERVICE;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__SIZES;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__UNIT;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__CODE;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__DESCRIPTION;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__PRICE;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__QUANTITY;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__STAGE;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__SUPPLY;
import static org.ramal.model.RamalPackage.Literals.BUDGET_LINE__UNIT;
import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;
import static org.ramal.model.RamalPackage.Literals.PIECE__COUNT;
import static org.ramal.model.RamalPackage.Literals.PIECE__ITEM;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__DATA;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__KIND;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__MONTH;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__REGIME;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__SOURCE;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__STATE;
import static org.ramal.model.RamalPackage.Literals.QUOTE__CODE;
import static org.ramal.model.RamalPackage.Literals.QUOTE__PRICE;
import static org.ramal.model.RamalPackage.Literals.QUOTE__SUPPLIER;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.Articles;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Property;
import org.ramal.edit.sheet.ListSheets.ListRows;
import org.ramal.model.Article;
import org.ramal.model.BudgetLine;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Piece;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.RamalFactory;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Settings;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The sheets of the materials and the budget. Those that take a table follow it as it is calculated anew. */
public final class CostSheets {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private CostSheets() {}

    public static Sheet<Article> articles(Project project) {
        return new Sheet<>(
                List.of(
                        SheetColumn.of(IDENTIFIED__ID, 16),
                        SheetColumn.of(ARTICLE__KIND, 12),
                        SheetColumn.of(ARTICLE__NAME, 38),
                        SheetColumn.of(ARTICLE__UNIT, 4),
                        SheetColumn.of(ARTICLE__FAMILY, 11),
                        SheetColumn.of(ARTICLE__OTHER_FAMILY, 11),
                        SheetColumn.of(ARTICLE__CODE, 7),
                        SheetColumn.of(ARTICLE__SERVICE, 6),
                        SheetColumn.of(ARTICLE__SIZES, 60)),
                project::getArticles,
                new ListRows<>(
                        project.getArticles(),
                        ListSheets.numbered(project.getArticles(), MAKE::createArticle, "piece-")) {
                    @Override
                    public void tidy() throws UserException {
                        offers(project);
                    }
                });
    }

    private static Collection<Articles.Offer> offers(Project project) throws UserException {
        return new Articles(project).all();
    }

    public static Sheet<Piece> pieces(Project project, Node node) throws UserException {
        List<Articles.Offer> offers = offers(project).stream()
                .filter(offer -> !offer.article().isService())
                .toList();
        SheetColumn<Piece> item = SheetColumn.typed(
                Fields.label(PIECE__ITEM),
                Text.EMPTY,
                44,
                false,
                piece -> Property.choice(
                        "item",
                        Fields.label(PIECE__ITEM),
                        () -> offers,
                        Articles.Offer::description,
                        () -> offers.stream()
                                .filter(offer -> offer.key().equals(piece.getItem()))
                                .findFirst()
                                .orElse(null),
                        offer -> piece.setItem(offer == null ? null : offer.key())));
        return new Sheet<>(
                        List.of(item, SheetColumn.of(PIECE__COUNT, 8)),
                        node::getPieces,
                        new ListRows<>(node.getPieces(), MAKE::createPiece))
                .picking(0, piece -> PickLists.pieces(offers));
    }

    public static Sheet<BudgetLine> lines(Session session) {
        return new Sheet<>(
                        List.of(
                                SheetColumn.of(BUDGET_LINE__DESCRIPTION, 44),
                                SheetColumn.of(BUDGET_LINE__UNIT, 5),
                                SheetColumn.of(BUDGET_LINE__QUANTITY, 10),
                                SheetColumn.of(BUDGET_LINE__PRICE, 11),
                                SheetColumn.of(BUDGET_LINE__CODE, 8),
                                SheetColumn.of(BUDGET_LINE__STAGE, 24),
                                SheetColumn.of(BUDGET_LINE__SUPPLY, 9)),
                        () -> session.system().getBudgetLines(),
                        new Sheet.Rows<>() {
                            @Override
                            public BudgetLine add() {
                                BudgetLine line = MAKE.createBudgetLine();
                                session.system().getBudgetLines().add(line);
                                return line;
                            }

                            @Override
                            public void remove(List<BudgetLine> rows) {
                                session.system().getBudgetLines().removeAll(rows);
                            }
                        })
                .picking(
                        4,
                        line -> PickLists.codes(
                                session.project(),
                                line == null ? "" : line.getDescription(),
                                entry -> Map.of(0, entry.description(), 1, entry.unit(), 3, "", 4, entry.code())));
    }

    public static Sheet<PriceTable> priceTables(Project project) {
        SheetColumn<PriceTable> count = new SheetColumn<>(
                Fields.label(PRICE_TABLE__DATA),
                Text.EMPTY,
                7,
                true,
                false,
                table -> result(
                        Unit.COUNT.digits(
                                Objects.toString(table.getData(), "").lines().count(), Locale.getDefault()),
                        Cell.Look.RESULT));
        return new Sheet<>(
                List.of(
                        SheetColumn.of(PRICE_TABLE__SOURCE, 30),
                        SheetColumn.of(PRICE_TABLE__STATE, 4),
                        SheetColumn.of(PRICE_TABLE__MONTH, 8),
                        SheetColumn.of(PRICE_TABLE__REGIME, 18),
                        SheetColumn.of(PRICE_TABLE__KIND, 12),
                        count),
                () -> TableOrder.ranked(project),
                new ListRows<>(project.getPriceTables(), MAKE::createPriceTable));
    }

    private static Cell result(String text, Cell.Look look) {
        return new Cell(text, look, null, Optional::empty);
    }

    private static String cell(Supplier<Table> table, ColumnKey key, int row) {
        return row < table.get().rows() ? table.get().column(key).text(row, Locale.ROOT) : "";
    }

    /** The elements that make a row's quantity. */
    private static List<Element> elements(Session session, Supplier<Table> table, int row) {
        if (row >= table.get().rows() || table.get().findColumn(Columns.NODES).isEmpty()) {
            return row < table.get().rows()
                    ? table.get().element(row).flatMap(id -> id.find(session.system())).stream()
                            .toList()
                    : List.of();
        }
        Set<String> nodes = cell(table, Columns.NODES, row).lines().collect(Collectors.toSet());
        Set<String> links = cell(table, Columns.LINKS, row).lines().collect(Collectors.toSet());
        return Stream.<Element>concat(
                        session.system().getNodes().stream().filter(node -> nodes.contains(node.getId())),
                        session.system().getLinks().stream().filter(link -> links.contains(link.getId())))
                .toList();
    }

    private static Sheet<Integer> following(
            Session session, Supplier<Table> table, Stream<SheetColumn<Integer>> columns) {
        return new Sheet<>(
                        columns.toList(),
                        () -> IntStream.range(0, table.get().rows()).boxed().toList(),
                        null)
                .selecting(row -> elements(session, table, row));
    }

    private static Stream<SheetColumn<Integer>> columns(Supplier<Table> table, ColumnKey... keys) {
        return (keys.length == 0
                        ? table.get().columns().stream().map(Column::key)
                        : Stream.of(keys).map(ColumnKey::name))
                .map(key -> SheetColumn.of(table, key));
    }

    /** @param keys the columns to show; none for all */
    public static Sheet<Integer> results(Session session, Supplier<Table> table, ColumnKey... keys) {
        return following(session, table, columns(table, keys));
    }

    /** Of {@code budget.unpriced}, whose widths do not follow its first rows, since it may start empty. */
    public static Sheet<Integer> unpriced(Session session, Supplier<Table> table) {
        return following(
                session,
                table,
                Stream.of(
                        SheetColumn.of(table, "description").sized(60),
                        SheetColumn.of(table, "unit").sized(5),
                        SheetColumn.of(table, "quantity").sized(10),
                        SheetColumn.of(table, "code").sized(12),
                        SheetColumn.of(table, "reason").sized(30),
                        SheetColumn.of(table, "suggested").sized(20)));
    }

    /** Of {@code materials.suggestions}, with the decision to be chosen. */
    public static Sheet<Integer> suggestions(Session session, Supplier<Table> table) {
        Text label = table.get().column(Columns.DECISION).label();
        SheetColumn<Integer> decision = SheetColumn.typed(
                label,
                Text.EMPTY,
                12,
                false,
                row -> elements(session, table, row).stream()
                        .findFirst()
                        .map(element -> Property.<String>choice(
                                        "decision",
                                        label,
                                        () -> List.of("adopt", "decline"),
                                        word -> MESSAGES.get("decision." + word),
                                        () -> Settings.get(element.getParameters(), cell(table, Columns.SETTING, row))
                                                .filter(List.of("adopt", "decline")::contains)
                                                .orElse(null),
                                        word -> Settings.put(
                                                element.getParameters(), cell(table, Columns.SETTING, row), word))
                                .orElse(() -> row < table.get().rows()
                                        ? table.get().column(Columns.DECISION).text(row, Locale.getDefault())
                                        : ""))
                        .orElse(null));
        return following(
                session,
                table,
                Stream.concat(
                        columns(table, Columns.SUGGESTION, Columns.ID, Columns.DISTANCE, Columns.GROUND),
                        Stream.of(decision)));
    }

    /** Of {@code materials.items}, with each item's code and cost to be typed over. */
    public static Sheet<Integer> prices(Session session, Supplier<Table> table) {
        Project project = session.project();
        LatestPrices prices = new LatestPrices(project);
        Function<Integer, PriceBook.Cost> cost = row -> prices.cost(book -> book.cost(
                cell(table, Columns.ITEM, row), cell(table, Columns.CODE, row), cell(table, Columns.UNIT, row)));
        BiFunction<Integer, org.eclipse.emf.ecore.EAttribute, Property> typed =
                (row, attribute) -> quoted(project, cell(table, Columns.ITEM, row), attribute);
        Stream<SheetColumn<Integer>> own = Stream.of(
                SheetColumn.<Integer>of(
                        QUOTE__CODE,
                        12,
                        row -> typed.apply(row, QUOTE__CODE)
                                .orElse(() -> cost.apply(row).code())),
                SheetColumn.<Integer>of(
                        QUOTE__PRICE,
                        11,
                        row -> typed.apply(row, QUOTE__PRICE)
                                .orElse(() -> PickLists.digits(cost.apply(row).value()))),
                LatestPrices.source(30, cost),
                SheetColumn.<Integer>of(QUOTE__SUPPLIER, 16, row -> typed.apply(row, QUOTE__SUPPLIER)));
        return new Sheet<>(
                        Stream.concat(columns(table, Columns.DESCRIPTION, Columns.UNIT, Columns.QUANTITY), own)
                                .toList(),
                        prices.following(() ->
                                IntStream.range(0, table.get().rows()).boxed().toList()),
                        null)
                .selecting(row -> elements(session, table, row))
                .picking(
                        3,
                        row -> PickLists.codes(
                                project,
                                cell(table, Columns.DESCRIPTION, row),
                                entry -> Map.of(3, entry.code(), 4, "")));
    }

    /** A field of an item's quote, which is in the project only while something is typed in it. */
    public static Property quoted(Project project, String item, org.eclipse.emf.ecore.EAttribute attribute) {
        Quote quote = project.getQuotes().stream()
                .filter(each -> item.equals(each.getItem()))
                .findFirst()
                .orElseGet(() -> {
                    Quote fresh = MAKE.createQuote();
                    fresh.setItem(item);
                    return fresh;
                });
        return Attributes.of(quote, attribute).then(() -> {
            if (quote.getCode() == null
                    && quote.getPrice() == null
                    && quote.getSupplier() == null
                    && quote.getBids().isEmpty()) {
                project.getQuotes().remove(quote);
            } else if (quote.eContainer() == null) {
                project.getQuotes().add(quote);
            }
        });
    }
}
