package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.catalog.Articles.Offer;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The tables of a takeoff. Each has more columns as a result than it has in print. */
final class MaterialsTables {
    private MaterialsTables() {}

    /** The ids of a row's elements of one kind, one to a line, since an id may hold a comma. */
    static Column ids(
            Rows rows, String key, Class<? extends Element> kind, IntFunction<Stream<? extends Element>> elements) {
        return rows.names(
                key,
                row -> elements.apply(row)
                        .filter(kind::isInstance)
                        .distinct()
                        .map(Element::getId)
                        .collect(Collectors.joining("\n")));
    }

    static void give(SolverContext context, Table table, String... printed) {
        context.publish(table);
        if (table.rows() > 0) {
            context.print(new Table(
                    table.key(),
                    table.title(),
                    Stream.of(printed).map(table::column).toList()));
        }
    }

    static Table items(List<Takeoff.Line> lines) {
        List<List<Takeoff.Line>> groups = lines.stream()
                .sorted(Item.order(line -> line.item))
                .collect(Collectors.groupingBy(line -> line.item.key(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
        List<Figure> quantities = groups.stream().map(MaterialsTables::quantity).toList();
        Rows rows = new Rows(MESSAGES, "materials.items", groups.size(), String::valueOf);
        List<Column> columns = common(
                rows,
                row -> groups.get(row).get(0).item,
                quantities::get,
                row -> groups.get(row).stream().flatMap(line -> line.elements.stream()));
        IntFunction<Figure> bars = row -> rows.derive(
                row,
                "bars",
                "n = ceil(Q / L_b)",
                Unit.COUNT,
                quantities.get(row).as("Q"),
                Figure.of(
                        "materials.bar_m",
                        MESSAGES.text("bar-length"),
                        "L_b",
                        groups.get(row).get(0).item.barLength(),
                        Unit.METRE));
        columns.add(rows.numbers(
                        "bars",
                        Unit.COUNT,
                        row -> Double.isNaN(groups.get(row).get(0).item.barLength())
                                ? Double.NaN
                                : bars.apply(row).value())
                .withGaps()
                .explainedBy(bars));
        return rows.table(columns);
    }

    /** In decimal arithmetic, so that the sum has two decimals as its terms do. */
    private static Figure quantity(List<Takeoff.Line> group) {
        List<Figure> terms = group.stream().map(Takeoff.Line::quantity).toList();
        Item item = group.get(0).item;
        double sum = terms.stream()
                .map(term -> BigDecimal.valueOf(term.value()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
        return terms.size() == 1
                ? terms.get(0)
                : Figure.of("materials " + item.key(), item.description(), "Q", sum, Unit.NONE)
                        .summing(() -> terms);
    }

    /** A row for each kind of piece at each node. */
    static Table byNode(List<Node> nodes, Map<Element, Map<Offer, Long>> pieces) {
        List<Node> places = new ArrayList<>();
        List<Map.Entry<Offer, Long>> kinds = new ArrayList<>();
        for (Node node : nodes) {
            pieces.getOrDefault(node, Map.of()).entrySet().forEach(piece -> {
                places.add(node);
                kinds.add(piece);
            });
        }
        Rows rows = new Rows(MESSAGES, "materials.node_pieces", kinds.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("node", row -> places.get(row).getId()),
                rows.names("specification", row -> kinds.get(row).getKey().description()),
                rows.numbers("quantity", Unit.COUNT, row -> kinds.get(row).getValue()),
                rows.names("unit", row -> Item.of(kinds.get(row).getKey()).unit()),
                rows.names("kind", row -> kinds.get(row).getKey().kind())));
    }

    static Table quantities(List<Takeoff.Line> lines) {
        Rows rows = new Rows(MESSAGES, "materials.quantities", lines.size(), String::valueOf);
        List<Column> columns = common(
                rows,
                row -> lines.get(row).item,
                row -> lines.get(row).quantity(),
                row -> lines.get(row).elements.stream());
        columns.add(rows.words("stage", row -> Fields.label(lines.get(row).stage)));
        columns.add(rows.names("stage_key", row -> lines.get(row).stage.getLiteral()));
        columns.add(rows.names("group", row -> lines.get(row).group.name()));
        columns.add(rows.names("group_key", row -> lines.get(row).group.id()));
        columns.add(rows.words("calculation", row -> lines.get(row).calculation()));
        return rows.table(columns);
    }

    /** The symbols in the assemblies' quantities. */
    static Table dimensions(List<Assemblies.Dimension> all) {
        Rows rows = new Rows(MESSAGES, "materials.dimensions", all.size(), String::valueOf);
        IntFunction<Figure> figure = row -> all.get(row).figure();
        return rows.table(List.of(
                rows.names("group", row -> all.get(row).group().name()),
                rows.names("group_key", row -> all.get(row).group().id()),
                rows.words(
                        "place",
                        row -> Text.listing(all.get(row).elements().stream()
                                .map(Element::getId)
                                .distinct()
                                .toList())),
                rows.words("meaning", row -> figure.apply(row).label()),
                Column.symbols(
                        "symbol",
                        MESSAGES.text("column.symbol"),
                        all.stream().map(each -> each.figure().symbol()).toArray(String[]::new)),
                rows.words(
                        "calculation",
                        row -> figure.apply(row).key().startsWith("materials ")
                                ? Working.steps(figure.apply(row))
                                : Text.EMPTY),
                rows.words("value", row -> figure.apply(row).shown()),
                // Each is in its own unit, which the column before shows.
                rows.numbers("number", Unit.NONE, row -> figure.apply(row).value()),
                ids(rows, "nodes", Node.class, row -> all.get(row).elements().stream()),
                ids(rows, "links", Link.class, row -> all.get(row).elements().stream())));
    }

    private static List<Column> common(
            Rows rows,
            IntFunction<Item> item,
            IntFunction<Figure> quantity,
            IntFunction<Stream<? extends Element>> elements) {
        return new ArrayList<>(List.of(
                rows.names("item", row -> item.apply(row).key()),
                rows.names("code", row -> item.apply(row).code()),
                rows.words("description", row -> item.apply(row).description()),
                rows.names("unit", row -> item.apply(row).unit()),
                rows.figures("quantity", Unit.NONE, quantity),
                rows.names("nature", row -> item.apply(row).service() ? "service" : "supply"),
                ids(rows, "nodes", Node.class, elements),
                ids(rows, "links", Link.class, elements)));
    }

    static Table pieces(
            String key, List<? extends Element> all, ElementId.Kind kind, Map<Element, Map<Offer, Long>> pieces) {
        List<? extends Element> places =
                all.stream().filter(pieces::containsKey).toList();
        Rows rows = new Rows(MESSAGES, key, places.size(), String::valueOf);
        return rows.table(List.of(
                        rows.names("id", row -> places.get(row).getId()),
                        rows.names("pieces", row -> listing(pieces.get(places.get(row)), " × ", Offer::description)),
                        rows.names("items", row -> listing(pieces.get(places.get(row)), " ", Offer::key))))
                .ofElements(kind);
    }

    static String listing(Map<Offer, Long> pieces, String times, Function<Offer, String> name) {
        return pieces.entrySet().stream()
                .map(piece -> piece.getValue() + times + name.apply(piece.getKey()))
                .collect(Collectors.joining("; "));
    }
}
