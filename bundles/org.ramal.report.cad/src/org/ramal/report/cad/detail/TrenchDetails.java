package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Table;

/** The trench under each kind of paving, drawn for its largest pipe, with a table of the sizes of all. */
final class TrenchDetails {
    private TrenchDetails() {}

    static void add(Design design) {
        design.results
                .table(MaterialsKeys.TRENCH_SECTIONS)
                .ifPresent(table -> IntStream.range(0, table.rows())
                        .boxed()
                        .collect(Collectors.groupingBy(
                                row -> design.text(table.column("paving"), row),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((paving, rows) -> trench(design, table, paving, rows)));
    }

    private static void trench(Design design, Table table, String paving, List<Integer> rows) {
        int largest = rows.get(rows.size() - 1);
        ToDoubleFunction<String> size = key -> table.column(key).number(largest);
        Detail detail = Double.isNaN(size.applyAsDouble("paving_margin_m"))
                ? design.typical("trench")
                : design.typical("trench-paved", paving);
        Schedule sizes = new Schedule(detail.words("heads.trench"), 11, 11, 11, 11, 11, 13, 13, 17, 16);
        for (int row : rows) {
            ToDoubleFunction<String> cell = key -> table.column(key).number(row);
            List<String> cells = new ArrayList<>();
            Stream.of("outer_m", "width_m", "cover_m", "bed_m")
                    .forEach(key -> cells.add(detail.fixed(cell.applyAsDouble(key), 3)));
            cells.add(detail.fixed(
                    Stream.of("cover_m", "outer_m", "bed_m").mapToDouble(cell).sum(), 3));
            Stream.of("mean_depth_m", "deepest_m").forEach(key -> cells.add(detail.fixed(cell.applyAsDouble(key), 3)));
            Stream.of("length_m", "shored_m").forEach(key -> cells.add(detail.fixed(cell.applyAsDouble(key), 2)));
            sizes.rows.add(cells);
        }
        design.table(detail, sizes);
        detail.sketch("section", 60, 55, sketch -> section(sketch, size, paving));
        detail.note("trench");
    }

    private static void section(Sketch sketch, ToDoubleFunction<String> size, String paving) {
        double half = size.applyAsDouble("width_m") / 2;
        double outer = size.applyAsDouble("outer_m");
        double margin = size.applyAsDouble("paving_margin_m");
        double crown = -size.applyAsDouble("cover_m");
        double invert = crown - outer;
        double floor = invert - size.applyAsDouble("bed_m");
        double edge = half + (Double.isNaN(margin) ? 0 : margin);
        sketch.ground(-edge - 0.2, -edge, 0);
        sketch.ground(edge, edge + 0.2, 0);
        sketch.box(Pens.CUT, -half, floor, half, 0);
        sketch.fill(Hatch.SOIL, -half, crown, half, Double.isNaN(margin) ? 0 : -0.06);
        sketch.label(half / 2, crown / 2, "backfill");
        sketch.circle(Pens.PIPE, 0, crown - outer / 2, outer);
        sketch.label(outer / 2, crown - outer / 2, "pipe");
        if (floor < invert) {
            sketch.cut(Hatch.SAND, -half, floor, half, invert);
            sketch.label(half / 2, (floor + invert) / 2, "bed");
        }
        if (!Double.isNaN(margin)) {
            sketch.cut(Hatch.GROUT, -edge, -0.06, edge, 0);
            sketch.label(half, -0.03, "paving", paving);
            sketch.widths(half, edge);
        }
        if (size.applyAsDouble("shored_m") > 0) {
            sketch.cutBoth(Hatch.MASONRY, half - 0.025, floor, half, 0.1);
            sketch.label(half, crown / 4, "shoring");
        }
        sketch.width(-half, half, "B");
        sketch.height(0, crown, "r");
        sketch.height(crown, invert, "DE");
        sketch.height(invert, floor, "e");
        sketch.height(0, floor, "h");
    }
}
