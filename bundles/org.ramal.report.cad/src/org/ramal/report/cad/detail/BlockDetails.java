package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Table;
import org.ramal.model.Project;

/** Thrust blocks: a lettered plan for each kind of piece that has one, a section, and the table of sizes. */
final class BlockDetails {
    private static final double BORE = 0.1;

    /** The drawn half width and thickness of a block. Its true sizes are in the table. */
    private static final double HALF = 0.22;

    private static final double THICK = 0.25;

    private BlockDetails() {}

    static void add(Design design) {
        design.results
                .table(MaterialsKeys.BLOCKS)
                .filter(table -> table.rows() > 0)
                .ifPresent(table -> {
                    Detail detail = design.typical("blocks");
                    Map<String, String> kinds = new HashMap<>();
                    ((Project) design.results.system().eContainer())
                            .getArticles()
                            .forEach(article ->
                                    kinds.putIfAbsent(article.getId(), Objects.toString(article.getKind(), "")));
                    IntPredicate vertical = row -> !"plan".equals(design.text(table.column("plane"), row));
                    IntStream.range(0, table.rows())
                            .filter(vertical.negate())
                            .mapToObj(row -> kinds.getOrDefault(
                                    design.text(table.column(Columns.ITEM), row).replaceFirst(":[^:]*$", ""), ""))
                            .map(BlockDetails::shape)
                            .distinct()
                            .sorted()
                            .forEach(shape -> detail.diagram("block-" + shape, 25, sketch -> plan(sketch, shape)));
                    detail.diagram("section", 25, BlockDetails::section);
                    boolean underneath = IntStream.range(0, table.rows()).anyMatch(vertical);
                    if (underneath) {
                        detail.diagram("block-vertical", 25, BlockDetails::underneath);
                    }
                    design.table(detail, sizes(design, detail, table));
                    detail.note("blocks");
                    if (underneath) {
                        detail.note("blocks-vertical");
                    }
                });
    }

    private static String shape(String kind) {
        if (kind.startsWith("bend")) {
            return "bend";
        }
        return "tee".equals(kind) || "cap".equals(kind) ? kind : "line";
    }

    private static Schedule sizes(Design design, Detail detail, Table table) {
        Map<List<String>, List<Integer>> alike = new TreeMap<>(Comparator.comparing(Object::toString));
        for (int row = 0; row < table.rows(); row++) {
            List<String> shape = new ArrayList<>(List.of(design.text(table.column(Columns.PIECE), row)));
            for (ColumnKey side : List.of(Columns.BLOCK_WIDTH, Columns.BLOCK_HEIGHT, Columns.BLOCK_THICKNESS)) {
                shape.add(detail.fixed(table.column(side).number(row), 2));
            }
            alike.computeIfAbsent(shape, key -> new ArrayList<>()).add(row);
        }
        Schedule sizes = new Schedule(detail.words("heads.blocks"), 62, 11, 11, 11, 13, 14, 14, 80);
        alike.forEach((shape, rows) -> {
            Function<ColumnKey, DoubleStream> values = key -> rows.stream().mapToDouble(table.column(key)::number);
            List<String> cells = new ArrayList<>(shape);
            cells.add(detail.fixed(values.apply(Columns.BLOCKS).sum(), 0));
            cells.add(detail.fixed(values.apply(Columns.FORCE).max().orElseThrow(), 2));
            cells.add(detail.fixed(values.apply(Columns.CONCRETE).sum(), 3));
            cells.add(rows.stream()
                    .map(row -> design.text(table.column(Columns.ID), row))
                    .distinct()
                    .collect(Collectors.joining(", ")));
            sizes.rows.add(cells);
        });
        return sizes;
    }

    /** The thrust points down the sheet, at the undisturbed soil. */
    private static void plan(Sketch sketch, String shape) {
        Piping pipes = new Piping(sketch);
        double face = -BORE / 2 - 0.015;
        switch (shape) {
            case "bend" -> pipes.pipe(BORE, -0.35, 0.3, -0.05, 0, 0.05, 0, 0.35, 0.3);
            case "tee" -> {
                pipes.pipe(BORE, -0.4, 0, 0.4, 0);
                pipes.pipe(BORE, 0, 0, 0, 0.35);
            }
            case "cap" -> pipes.pipe(BORE, 0, 0, 0, 0.35);
            default -> pipes.pipe(BORE, 0, face - THICK - 0.12, 0, 0.3);
        }
        pipes.fitting(0, 0, BORE);
        sketch.cut(Hatch.CONCRETE, -HALF, face - THICK, HALF, face);
        sketch.ground(-HALF - 0.1, HALF + 0.1, face - THICK);
        sketch.width(-HALF, HALF, "b");
        sketch.height(face - THICK, face, "t");
    }

    /** A vertical bend on its block, seen along the pipe. */
    private static void underneath(Sketch sketch) {
        sketch.circle(Pens.PIPE, 0, BORE / 2, BORE);
        sketch.cut(Hatch.CONCRETE, -HALF, -THICK, HALF, 0);
        sketch.ground(-HALF - 0.1, HALF + 0.1, 0.45);
        sketch.width(-HALF, HALF, "b = t");
        sketch.height(-THICK, 0, "h");
    }

    private static void section(Sketch sketch) {
        sketch.circle(Pens.PIPE, -BORE / 2, 0, BORE);
        sketch.cut(Hatch.CONCRETE, 0, -HALF, THICK, HALF);
        sketch.fill(Hatch.SOIL, THICK, -HALF, THICK + 0.15, HALF);
        sketch.ground(-0.25, THICK + 0.15, 0.45);
        sketch.label(THICK + 0.1, 0, "firm-soil");
        sketch.width(0, THICK, "t");
        sketch.height(-HALF, HALF, "h");
    }
}
