package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.Articles.Offer;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The quantities by pipe and by place, whose sums are the lines of the budget. */
final class WorkTables {
    private static final Figure ONE_METRE = Figure.of("metre", Text.EMPTY, "L", 1, Unit.METRE);

    private WorkTables() {}

    static void pipes(SolverContext context, List<Trenches.Stretch> all) {
        Rows rows = new Rows(
                MESSAGES,
                "materials.trenches",
                all.size(),
                row -> "id=" + all.get(row).pipe().getId());
        Unit fine = Unit.METRE.withDecimals(3);
        Unit cubic = Unit.CUBIC_METRE;
        List<Column> columns = List.of(
                rows.names("id", row -> all.get(row).pipe().getId()),
                rows.words("stage", row -> Fields.label(all.get(row).stage())),
                rows.names("stage_key", row -> all.get(row).stage().getLiteral()),
                rows.numbers(
                                "length_m",
                                Unit.METRE,
                                row -> Measures.length(all.get(row).pipe()))
                        .summed()
                        .explainedBy(row -> Givens.length(all.get(row).pipe())),
                rows.figures("width_m", fine, row -> all.get(row).section().width),
                rows.figures("depth_m", fine, row -> all.get(row).section().depth),
                byLength(
                        rows,
                        all,
                        "excavation_m3",
                        cubic,
                        (each, length) -> each.section().excavation(length)),
                byLength(
                        rows,
                        all,
                        "bed_m3",
                        cubic,
                        (each, length) -> each.section().sand(length)),
                byLength(
                        rows,
                        all,
                        "backfill_m3",
                        cubic,
                        (each, length) -> each.section().backfill(length)),
                byLength(
                        rows,
                        all,
                        "borrow_m3",
                        cubic,
                        (each, length) ->
                                each.bulking() == null ? null : each.shared().borrow(length)),
                byLength(
                        rows,
                        all,
                        "spoil_m3",
                        cubic,
                        (each, length) ->
                                each.bulking() == null ? null : each.shared().spoil(length, each.bulking())),
                byLength(
                        rows,
                        all,
                        "shoring_m2",
                        Unit.SQUARE_METRE,
                        (each, length) -> each.shored()
                                ? each.walls().section().shoring(each.walls().of(length))
                                : null),
                rows.words("paving", row -> Pavings.USUAL.show(all.get(row).surface())),
                byLength(
                        rows,
                        all,
                        "paving_m2",
                        Unit.SQUARE_METRE,
                        (each, length) ->
                                each.margin() == null ? null : each.section().paving(length, each.margin())));
        Table table = rows.table(columns).ofElements(ElementId.Kind.LINK);
        MaterialsTables.give(context, table, printed(table));
    }

    /** Without the kinds of work that no pipe has. */
    private static String[] printed(Table table) {
        List<String> printed = new ArrayList<>(
                List.of("id", "length_m", "width_m", "depth_m", "excavation_m3", "bed_m3", "backfill_m3"));
        Stream.of("borrow_m3", "spoil_m3", "shoring_m2")
                .filter(key -> table.column(key).sum() > 0)
                .forEach(printed::add);
        if (table.column("paving_m2").sum() > 0) {
            printed.addAll(List.of("paving", "paving_m2"));
        }
        return printed.toArray(String[]::new);
    }

    /** Every quantity is in proportion to the length, so a formula is evaluated once for each section. Null is none. */
    private static Column byLength(
            Rows rows,
            List<Trenches.Stretch> all,
            String key,
            Unit unit,
            BiFunction<Trenches.Stretch, Figure, Figure> quantity) {
        Map<List<Object>, Double> perMetre = new HashMap<>();
        return rows.numbers(key, unit, row -> {
                    Trenches.Stretch each = all.get(row);
                    return Measures.length(each.pipe())
                            * perMetre.computeIfAbsent(
                                    Arrays.asList(each.section(), each.walls(), each.shared(), each.surface()),
                                    like -> Optional.ofNullable(quantity.apply(each, ONE_METRE))
                                            .map(Figure::value)
                                            .orElse(0.0));
                })
                .summed()
                .explainedBy(row -> quantity.apply(
                        all.get(row), Givens.length(all.get(row).pipe()).as("L")));
    }

    static void blocks(SolverContext context, List<ThrustBlocks.Block> all) {
        Rows rows = new Rows(MESSAGES, "materials.blocks", all.size(), String::valueOf);
        IntFunction<ThrustBlocks.Design> design = row -> all.get(row).design();
        Table table = rows.table(List.of(
                rows.names("id", row -> all.get(row).place().getId()),
                rows.numbers("joint", Unit.COUNT, row -> all.get(row).joint()),
                rows.names("plane", row -> all.get(row).site().plane().name().toLowerCase(Locale.ROOT)),
                rows.names("item", row -> all.get(row).piece().key()),
                rows.words(
                        "piece",
                        row -> MESSAGES.text(
                                "piece." + all.get(row).site().plane().name().toLowerCase(Locale.ROOT),
                                all.get(row).piece().description())),
                rows.names("stage_key", row -> all.get(row).stage().getLiteral()),
                rows.numbers("blocks", Unit.COUNT, row -> all.get(row).count()).summed(),
                rows.figures(
                        "design_pressure_m",
                        Unit.METRE_OF_WATER,
                        row -> design.apply(row).pressure()),
                rows.figures(
                        "force_kn",
                        ThrustBlocks.KILONEWTON,
                        row -> design.apply(row).force()),
                rows.figures(
                        "bearing_m2",
                        ThrustBlocks.AREA,
                        row -> design.apply(row).area()),
                rows.figures(
                                "block_width_m",
                                Unit.METRE,
                                row -> design.apply(row).width())
                        .labelled(rows.label("width_m")),
                rows.figures(
                                "block_height_m",
                                Unit.METRE,
                                row -> design.apply(row).height())
                        .labelled(rows.label("height")),
                rows.figures(
                                "block_thickness_m",
                                Unit.METRE,
                                row -> design.apply(row).thickness())
                        .labelled(rows.label("thickness")),
                rows.numbers("concrete_m3", ThrustBlocks.VOLUME, row -> concrete(all.get(row)))
                        .summed()
                        .explainedBy(row -> rows.derive(
                                row,
                                "concrete_m3",
                                "V_c = n * V",
                                ThrustBlocks.VOLUME,
                                rows.input(row, "blocks", "n", all.get(row).count(), Unit.COUNT),
                                design.apply(row).volume())),
                MaterialsTables.ids(
                        rows, "nodes", Node.class, row -> Stream.of(all.get(row).place())),
                MaterialsTables.ids(
                        rows, "links", Link.class, row -> Stream.of(all.get(row).place()))));
        if (!all.isEmpty()) {
            context.print(new Paragraph(MESSAGES.text("block-method")));
        }
        if (all.stream().anyMatch(block -> block.site().plane() != Site.Plane.PLAN)) {
            context.print(new Paragraph(MESSAGES.text("vertical-block-method")));
        }
        MaterialsTables.give(
                context,
                table,
                "id",
                "piece",
                "blocks",
                "design_pressure_m",
                "force_kn",
                "bearing_m2",
                "block_width_m",
                "block_height_m",
                "block_thickness_m",
                "concrete_m3");
    }

    private static double concrete(ThrustBlocks.Block block) {
        return block.count() * block.design().volume().value();
    }

    /** A hydrant is a node and no piece, but its box needs telling. */
    private static Text pieces(Takeoff takeoff, Element place) {
        String pieces =
                MaterialsTables.listing(takeoff.pieces.getOrDefault(place, Map.of()), " × ", Offer::description);
        return place instanceof Hydrant
                ? Text.join(pieces.isEmpty() ? "" : "; ", List.of(Text.of(pieces), Fields.name(place)))
                : Text.of(pieces);
    }

    /** A row for each node or link that has pieces, a box or a block. Print has the others' data already, so it takes the boxes. */
    static void places(
            SolverContext context, Takeoff takeoff, Map<Element, Integer> boxes, List<ThrustBlocks.Block> blocks) {
        Map<Element, List<ThrustBlocks.Block>> anchors =
                blocks.stream().collect(Collectors.groupingBy(ThrustBlocks.Block::place));
        List<Element> all = Stream.<Element>concat(
                        context.system().getNodes().stream(), context.system().getLinks().stream())
                .filter(place ->
                        takeoff.pieces.containsKey(place) || boxes.containsKey(place) || anchors.containsKey(place))
                .toList();
        IntFunction<Stream<ThrustBlocks.Block>> at = row -> anchors.getOrDefault(all.get(row), List.of()).stream();
        Rows rows = new Rows(MESSAGES, "materials.places", all.size(), String::valueOf);
        Table table = rows.table(List.of(
                rows.names("id", row -> all.get(row).getId()),
                rows.words("pieces", row -> pieces(takeoff, all.get(row))),
                rows.numbers("boxes", Unit.COUNT, row -> boxes.getOrDefault(all.get(row), 0))
                        .summed(),
                rows.numbers(
                                "blocks",
                                Unit.COUNT,
                                row -> at.apply(row)
                                        .mapToInt(ThrustBlocks.Block::count)
                                        .sum())
                        .summed(),
                rows.numbers(
                                "concrete_m3",
                                ThrustBlocks.VOLUME,
                                row -> at.apply(row)
                                        .mapToDouble(WorkTables::concrete)
                                        .sum())
                        .summed(),
                MaterialsTables.ids(rows, "nodes", Node.class, row -> Stream.of(all.get(row))),
                MaterialsTables.ids(rows, "links", Link.class, row -> Stream.of(all.get(row)))));
        context.publish(table);
        int[] boxed = IntStream.range(0, all.size())
                .filter(row -> boxes.containsKey(all.get(row)))
                .toArray();
        if (boxed.length > 0) {
            context.print(Rows.select(
                    new Table(
                            table.key(),
                            MESSAGES.text("boxes"),
                            Stream.of("id", "pieces", "boxes")
                                    .map(table::column)
                                    .toList()),
                    boxed));
        }
    }
}
