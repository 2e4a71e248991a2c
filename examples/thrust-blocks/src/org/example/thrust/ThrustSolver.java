package org.example.thrust;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.field.Fields;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Sizes the thrust blocks of a network, from its static pressures. It has no code for screens or reports. */
public final class ThrustSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(ThrustSolver.class);

    private static final Unit AREA = Unit.SQUARE_METRE.withDecimals(3);
    private static final NumberParameter SOIL = new NumberParameter(
                    MESSAGES,
                    "thrust.soil_stress_kgf_m2",
                    "σ",
                    Unit.of("kgf/m²", "stress", 9.80665, 0),
                    "[100,1000000]")
            .withDefault(10_000);
    private static final NumberParameter SAFETY =
            new NumberParameter(MESSAGES, "thrust.safety_factor", "k", Unit.NONE, "[1,5]").withDefault(1.5);
    private static final NumberParameter LARGEST =
            new NumberParameter(MESSAGES, "thrust.usual_area_m2", "S_lim", AREA, "(0,)").withDefault(0.25);

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SOIL, SAFETY, LARGEST);
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return context.table("network.reaches").isPresent();
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Thrusts found = new Thrusts(context);
        List<Thrusts.Thrust> thrusts = found.all();
        if (!found.isEveryBendKnown()) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "thrust-bends-unknown"));
        }
        if (thrusts.isEmpty()) {
            return;
        }
        Figure soil = context.given(SOIL);
        Figure safety = context.given(SAFETY);
        double largest = context.get(LARGEST);
        List<Figure> areas = thrusts.stream()
                .map(thrust -> Figure.derive(
                        "thrust.area_m2",
                        MESSAGES.text("thrust.area_m2"),
                        "S = k * E / σ",
                        AREA,
                        safety,
                        thrust.force(),
                        soil))
                .toList();

        int worst = areas.indexOf(Collections.max(areas, Comparator.comparingDouble(Figure::value)));
        Text where = MESSAGES.text(
                "where",
                MESSAGES.text(thrusts.get(worst).piece()),
                Fields.name(thrusts.get(worst).at()));
        context.add(thrusts.get(worst)
                .force()
                .named("thrust.max_force_kgf", MESSAGES.text("thrust.max_force_kgf"))
                .noting(where));
        context.add(areas.get(worst).named("thrust.max_area_m2", MESSAGES.text("thrust.max_area_m2")));
        context.add(new Table(
                "thrust.blocks",
                MESSAGES.text("thrust.blocks"),
                List.of(
                        Column.words(
                                "id",
                                MESSAGES.text("place"),
                                thrusts.size(),
                                row -> Text.of(thrusts.get(row).at().getId())),
                        Column.words(
                                "piece",
                                MESSAGES.text("piece"),
                                thrusts.size(),
                                row -> MESSAGES.text(thrusts.get(row).piece())),
                        column(
                                "force_kgf",
                                thrusts.stream().map(Thrusts.Thrust::force).toList()),
                        column("area_m2", areas))));

        for (int row = 0; row < areas.size(); row++) {
            Element at = thrusts.get(row).at();
            if (areas.get(row).value() > largest) {
                context.report(Finding.design(
                                Finding.Severity.WARNING,
                                MESSAGES,
                                "thrust-block-large",
                                Fields.name(at),
                                areas.get(row).shown(),
                                AREA.show(largest))
                        .at(at)
                        .measuring(areas.get(row).value(), largest, AREA));
            }
        }
    }

    /** Each cell keeps its figure, for "why this number?". */
    private static Column column(String key, List<Figure> figures) {
        Figure first = figures.get(0);
        return Column.numbers(
                        key,
                        first.label(),
                        first.unit(),
                        figures.stream().mapToDouble(Figure::value).toArray())
                .explainedBy(figures::get);
    }
}
