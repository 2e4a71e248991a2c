package org.ramal.solver.treatment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The chlorinator's dose and capacity. */
public final class TreatmentSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(TreatmentSolver.class);
    static final Unit LITRE_PER_HOUR = Unit.of("L/h", "flow", 0.001 / 3600, 2);

    enum Chlorinator {
        NONE,
        TABLETS,
        DOSING_PUMP
    }

    static final ChoiceParameter<Chlorinator> KIND =
            new ChoiceParameter<>(MESSAGES, "treatment.chlorinator", Chlorinator.NONE);
    private static final NumberParameter DOSE =
            number("dose_mg_l", "d_Cl", Unit.MILLIGRAM_PER_LITRE, "(0,100]").withDefault(5);
    private static final NumberParameter ACTIVE =
            number("active_pct", "T_Cl", Unit.PERCENT, "(0,100]").withDefault(65);
    static final NumberParameter HOURS = number("hours", "t", Unit.HOUR, "(0,24]");
    private static final NumberParameter REFILL =
            number("refill_days", "t_r", Unit.DAY, "(0,365]").withDefault(7);
    private static final NumberParameter SOLUTION =
            number("solution_pct", "c", Unit.PERCENT, "(0,100]").withDefault(1);
    private static final NumberParameter CAPACITY = number("adopted_capacity_kg", "M_a", Unit.KILOGRAM, "(0,)");

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "treatment." + name, symbol, unit, range);
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KIND, DOSE, ACTIVE, HOURS, REFILL, SOLUTION, CAPACITY);
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().isSimulated() && context.get(KIND) != Chlorinator.NONE;
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        List<Entry> entries = Entry.all(context);
        Figure count =
                Figure.of("treatment.units", MESSAGES.text("treatment.units"), "n_Cl", entries.size(), Unit.COUNT);
        if (entries.size() == 1) {
            context.publish(count);
            dose(context, entries.get(0));
            return;
        }
        Map<String, List<Figure>> terms = new LinkedHashMap<>();
        for (Entry entry : entries) {
            context.beginSection(entry.place(context.scheme()));
            dose(context, entry)
                    .forEach(figure -> terms.computeIfAbsent(figure.key(), key -> new ArrayList<>())
                            .add(figure));
        }
        context.beginSection(null);
        context.add(new Paragraph(MESSAGES.text("totals")));
        context.add(count);
        terms.forEach((key, figures) -> context.add(Shared.total(
                key, MESSAGES.text(key), figures.get(0).symbol(), figures.get(0).unit(), figures)));
    }

    /** One chlorinator. Gives the figures that add up to the system's. */
    private static List<Figure> dose(SolverContext context, Entry entry) throws InputException {
        Figure hours = entry.hours();
        if (entry.subject() instanceof Pump pump && entry.day() == null) {
            context.figure(PumpingKeys.DAILY_HOURS, pump)
                    .filter(running -> running.value() < hours.value())
                    .ifPresent(running ->
                            context.add(new Paragraph(MESSAGES.text("dosing-longer", hours.shown(), running.shown()))));
        }
        Figure flow = context.add(entry.flow()
                .named("treatment.flow_m3h", MESSAGES.text("treatment.flow_m3h"))
                .in(Unit.CUBIC_METRE_PER_HOUR));
        Figure dose = context.given(DOSE);
        Figure volume = entry.day() == null
                ? context.derive("treatment.daily_m3", "V_d = Q * t", Unit.CUBIC_METRE_PER_DAY, flow, hours)
                : context.derive(
                        "treatment.daily_m3",
                        "V_d = 86.4 * Q_d",
                        Unit.CUBIC_METRE_PER_DAY,
                        entry.day().as("Q_d"));
        Figure chlorine = context.derive("treatment.chlorine_g_h", "m_Cl = Q * d_Cl", Unit.GRAM_PER_HOUR, flow, dose);
        Figure product = context.derive(
                "treatment.product_kg_day",
                "m = V_d * d_Cl / (1000 * (T_Cl / 100))",
                Unit.KILOGRAM_PER_DAY,
                volume,
                dose,
                context.given(ACTIVE));
        Figure charge =
                context.derive("treatment.capacity_kg", "M = m * t_r", Unit.KILOGRAM, product, context.given(REFILL));
        List<Figure> figures = new ArrayList<>(List.of(flow, volume, chlorine, product, charge));
        if (context.get(KIND) == Chlorinator.DOSING_PUMP) {
            Figure solution = context.given(SOLUTION);
            figures.add(context.derive("treatment.tank_l", "V_s = M / (c / 100)", Unit.LITRE, charge, solution));
            // Where the flow follows the consumption, the dosing pump must keep up with its peak.
            String rate = entry.day() == null ? "q_s = m / (t * (c / 100))" : "q_s = m * Q / (V_d * (c / 100))";
            figures.add(context.derive(
                    "treatment.dosing_l_h", rate, LITRE_PER_HOUR, product, solution, hours, flow, volume));
        }
        Optional<Figure> adopted = context.optional(CAPACITY);
        if (adopted.isPresent()) {
            Figure autonomy =
                    context.derive("treatment.autonomy_days", "n_a = M_a / m", Unit.DAY, adopted.get(), product);
            if (adopted.get().value() < charge.value() - 1e-9) {
                context.report(Finding.design(
                                Finding.Severity.ERROR,
                                MESSAGES,
                                "chlorinator-small",
                                adopted.get().shown(),
                                charge.shown(),
                                autonomy.shown())
                        .measuring(adopted.get().value(), charge.value(), Unit.KILOGRAM));
            }
        }
        return figures;
    }
}
