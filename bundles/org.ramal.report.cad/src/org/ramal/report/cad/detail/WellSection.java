package org.ramal.report.cad.detail;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ramal.model.Well;
import org.ramal.model.graph.Measures;

/**
 * A well with its water levels and its pump. Widths are to scale, and each long stretch of the depth is broken.
 *
 * @param lining empty for a well that is not built by its parts, of which only the typed depths are known
 * @param header that of the pump which it feeds
 */
record WellSection(Well well, Optional<Scope> lining, Optional<Scope> header, Optional<Scope> pump) {
    /** The longest stretch between two marked depths that is drawn whole, in metres. */
    private static final double STRETCH = 0.34;

    /** The radius at which a well of unknown diameter is drawn. It is never dimensioned. */
    private static final double ANY_RADIUS = 0.075;

    void draw(Sketch sketch) {
        Optional<Scope> hung = header.filter(each -> each.is("k_p"));
        NavigableSet<Double> depths = new TreeSet<>(List.of(0.0));
        Stream.of(well.getDepth(), well.getStaticLevel(), well.getDynamicLevel())
                .filter(Objects::nonNull)
                .filter(depth -> depth > 0)
                .forEach(depths::add);
        hung.ifPresent(each -> depths.add(each.get("P_b")));
        lining.ifPresent(
                each -> depths.addAll(List.of(each.get("L_s"), each.get("L_r"), each.get("L_r") - each.get("L_f"))));
        sketch.shorten(y -> y >= 0 ? y : -drawn(depths, -y));
        sketch.datum(Measures.ground(well));
        double radius = lining.map(each -> each.bore("DN_r") / 2).orElse(ANY_RADIUS);
        double edge = lining.map(each -> each.get("b_l") / 2).orElse(0.4);
        double widest = lining.map(each -> each.bore("D_f") / 2).orElse(radius);
        sketch.ground(-edge - 0.2, -widest, 0);
        sketch.ground(widest, edge + 0.2, 0);
        sketch.level(edge + 0.1, 0, "ground");
        if (lining.isPresent()) {
            lining(sketch, lining.get());
        } else {
            sketch.line(Pens.HIDDEN, -radius, 0, -radius, -depths.last());
            sketch.line(Pens.HIDDEN, radius, 0, radius, -depths.last());
        }
        waterLevel(sketch, well.getStaticLevel(), widest, "static");
        waterLevel(sketch, well.getDynamicLevel(), widest, "dynamic");
        if (well.getDepth() != null) {
            sketch.line(Pens.CUT, -radius, -well.getDepth(), radius, -well.getDepth());
            sketch.heights(0, -well.getDepth());
            sketch.level(widest + 0.1, -well.getDepth(), "bottom");
        }
        hung.ifPresent(each -> pump(sketch, each, radius));
        for (double top : depths.headSet(depths.last())) {
            if (depths.higher(top) - top > STRETCH) {
                double y = sketch.paperY(-top - 0.8 * (depths.higher(top) - top));
                double reach = sketch.paperX(widest) + 5;
                for (double at : new double[] {y, y + 1}) {
                    sketch.board.line(
                            Pens.SEEN,
                            -reach,
                            at,
                            1 - reach,
                            at,
                            1.7 - reach,
                            at + 1.2,
                            3 - reach,
                            at - 1.2,
                            3.7 - reach,
                            at,
                            reach,
                            at);
                }
            }
        }
    }

    private static double drawn(NavigableSet<Double> depths, double depth) {
        double drawn = 0;
        for (double top : depths.headSet(depth)) {
            Double foot = depths.higher(top);
            drawn += foot == null
                    ? depth - top
                    : Math.min(STRETCH, foot - top) * Math.min(1, (depth - top) / (foot - top));
        }
        return drawn;
    }

    private static void waterLevel(Sketch sketch, Double depth, double widest, String name) {
        if (depth != null) {
            sketch.line(Pens.WATER, -widest - 0.1, -depth, widest + 0.3, -depth);
            sketch.level(widest + 0.2, -depth, name);
            sketch.heights(0, -depth);
        }
    }

    private static void lining(Sketch sketch, Scope well) {
        double radius = well.bore("DN_r") / 2;
        double hole = well.bore("D_f") / 2;
        double cased = well.get("L_r");
        double sealed = well.get("L_s");
        double blind = cased - well.get("L_f");
        double mouth = well.get("h_b");
        double depth = well.get("H");
        double ring = (radius + hole) / 2;
        for (int side : new int[] {-1, 1}) {
            sketch.line(Pens.SEEN, side * hole, 0, side * hole, -cased, side * radius, -cased, side * radius, -depth);
            sketch.fill(Hatch.SOIL, side * (hole + 0.01), -0.1, side * (hole + 0.12), -cased);
            if (depth > cased) {
                sketch.fill(Hatch.SOIL, side * (radius + 0.01), -cased, side * (hole + 0.12), -depth);
            }
            if (sketch.piece(well, ring, -0.3 * sealed, "well-seal")) {
                sketch.fill(Hatch.GROUT, side * radius, 0, side * hole, -sealed);
                sketch.line(Pens.SEEN, side * radius, -sealed, side * hole, -sealed);
                sketch.heights(0, -sealed);
            }
            if (sketch.piece(well, ring, -0.6 * sealed - 0.4 * cased, "well-gravel")) {
                sketch.fill(Hatch.GRAVEL, side * radius, -sealed, side * hole, -cased);
            }
            if (sketch.piece(well, radius, 0.7 * mouth, "well-casing")) {
                sketch.box(Pens.CUT, side * radius, mouth, side * (radius + 0.008), -blind);
            }
            if (sketch.piece(well, radius, -0.3 * blind - 0.7 * cased, "well-screen")) {
                for (double y = sketch.paperY(-cased); y < sketch.paperY(-blind); y += 0.8) {
                    sketch.board.line(
                            Pens.PIECE, side * sketch.paperX(radius), y, side * (sketch.paperX(radius) - 1.3), y);
                }
                sketch.line(Pens.SEEN, side * radius, -blind, side * radius, -cased);
                sketch.heights(-blind, -cased);
            }
        }
        double slab = well.get("b_l") / 2;
        if (sketch.piece(well, 0.6 * slab, well.get("e_l") / 2, "plain-concrete")) {
            sketch.cutBoth(Hatch.CONCRETE, radius + 0.008, 0, slab, well.get("e_l"));
            sketch.widths(-slab, slab);
            sketch.heights(0, well.get("e_l"));
        }
        if (sketch.piece(well, radius + 0.02, mouth, "well-cap")) {
            sketch.box(Pens.CUT, -radius - 0.03, mouth, radius + 0.03, mouth + 0.02);
        }
        if (sketch.piece(well, 0, -cased, "well-shoe")) {
            new Piping(sketch).solid(0, -cased, -sketch.paperX(radius), 0, sketch.paperX(radius), 0, 0, -2);
        }
        sketch.heights(mouth, 0, -cased);
        sketch.diameter(0, 2 * radius);
        sketch.diameter(0, 2 * hole);
    }

    private void pump(Sketch sketch, Scope piping, double radius) {
        Piping pipes = new Piping(sketch);
        double depth = piping.get("P_b");
        double top =
                Math.max(piping.get("h_b"), lining.map(each -> each.get("h_b")).orElse(0.0)) + 0.1;
        Optional<Scope> riser = piping.in("pump-riser");
        if (!piping.is("k_e")) {
            sketch.label(0, -0.55 * depth, "own-riser");
        }
        if (!piping.is("k_e") || riser.isPresent() && sketch.piece(riser.get(), 0, -0.55 * depth, Piping.PIPES)) {
            pipes.pipe(Math.min(radius, piping.bore("DN_b")), 0, -depth, 0, top, 0.4, top);
            sketch.label(0.4, top, "to-header");
        }
        if (riser.isPresent() && sketch.piece(riser.get(), 0, -0.85 * depth, "steel-coupling")) {
            pipes.fitting(0, -0.85 * depth, Math.min(radius, piping.bore("DN_b")));
        }
        sketch.level(2 * radius + 0.1, -depth, "pump");
        if (pump.isEmpty()
                || sketch.piece(pump.get(), 0.5 * radius, -depth, "pump-submersible", "pump-submersible-large")) {
            double half = 0.65 * sketch.paperX(radius);
            pipes.outline(0, -depth, -half, 0, half, 0, half, -4, -half, -4, -half, 0, half, -4);
            pipes.solid(0, -depth, -half, -4, half, -4, half, -9, -half, -9);
        }
        sketch.heights(0, -depth);
    }
}
