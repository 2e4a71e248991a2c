package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import java.util.Objects;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The rectangular trench of one type of pipe, and what a length of it takes. */
final class TrenchSection {
    private static final double SIDE_ROOM = 0.1;
    private static final Unit FINE = Unit.METRE.withDecimals(3);

    final Figure width;
    final Figure depth;
    final Figure bed;

    final Figure diameter;
    private final Figure rock;

    TrenchSection(SolverContext context, PipeType type) throws InputException {
        double outer = outer(type);
        if (Double.isNaN(outer)) {
            context.given(type, RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER, "DE");
        }
        diameter = Givens.of(type, RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER, "DE", outer)
                .in(Unit.METRE);
        bed = context.given(Trenches.BED);
        rock = context.given(Trenches.ROCK);
        width = measure(
                "width_m", "B = max(b, DE + 2 * " + SIDE_ROOM + ")", FINE, context.given(Trenches.WIDTH), diameter);
        depth = measure("depth_m", "h = r + DE + e", FINE, context.given(Shared.COVER), diameter, bed);
    }

    private TrenchSection(TrenchSection least, Figure extra) {
        width = least.width;
        bed = least.bed;
        diameter = least.diameter;
        rock = least.rock;
        depth = measure("depth_m", "h = h_0 + Δh_m", FINE, least.depth.as("h_0"), extra);
    }

    /** Deeper by the mean of a laid profile. The key names the stretch that it is the mean of. */
    TrenchSection deeper(String key, double extra) {
        return extra > 0
                ? new TrenchSection(
                        this, Figure.of(key + " extra", MESSAGES.text("dimension.extra"), "Δh_m", extra, FINE))
                : this;
    }

    /** In metres; NaN where the catalogue does not tell. */
    static double outer(PipeType type) {
        return type.getOuterDiameter() != null
                ? type.getOuterDiameter()
                : Measures.bore(type) + 2 * Objects.requireNonNullElse(type.getWall(), 0.0);
    }

    private static Figure measure(String column, String equation, Unit unit, Figure... inputs) {
        return Figure.derive("materials " + column, MESSAGES.text("column." + column), equation, unit, inputs);
    }

    Figure excavation(Figure length) {
        return measure("excavation_m3", "V = L * B * h", Unit.CUBIC_METRE, length, width, depth);
    }

    Figure sand(Figure length) {
        return measure("bed_m3", "V_b = L * B * e", Unit.CUBIC_METRE, length, width, bed);
    }

    Figure displaced(Figure length) {
        return measure("displaced_m3", "V_t = L * pi * DE^2 / 4", Unit.CUBIC_METRE, length, diameter);
    }

    Figure backfill(Figure length) {
        return measure(
                "backfill_m3",
                "V_r = V - V_b - V_t",
                Unit.CUBIC_METRE,
                excavation(length),
                sand(length),
                displaced(length));
    }

    /** Rock does not go back into the trench, so soil is brought where too little is left. */
    Figure borrow(Figure length) {
        return measure(
                "borrow_m3",
                "V_e = max(0, V_r - V * (1 - f_3 / 100))",
                Unit.CUBIC_METRE,
                backfill(length),
                excavation(length),
                rock);
    }

    Figure spoil(Figure length, Figure bulking) {
        return measure(
                "spoil_m3",
                "V_s = (V_b + V_t + V_e) * (1 + k_e / 100)",
                Unit.CUBIC_METRE,
                sand(length),
                displaced(length),
                borrow(length),
                bulking);
    }

    Figure shoring(Figure length) {
        return measure("shoring_m2", "A_e = 2 * L * h", Unit.SQUARE_METRE, length, depth);
    }

    Figure paving(Figure length, Figure margin) {
        return measure("paving_m2", "A = L * (B + 2 * m)", Unit.SQUARE_METRE, length, width, margin);
    }

    /** Such as "100 m × 0,400 m × 1,060 m". */
    Text product(Figure length, Figure height) {
        return Text.join(" × ", List.of(length.shown(), width.shown(), FINE.show(height.value())));
    }
}
