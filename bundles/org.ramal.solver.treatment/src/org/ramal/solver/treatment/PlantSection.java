package org.ramal.solver.treatment;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__CONTACT_VOLUME;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__FILTERS;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__WASH_VOLUME;
import static org.ramal.solver.treatment.TreatmentSolver.MESSAGES;

import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Filters;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The steps and checks of one plant. */
final class PlantSection {
    private static final Unit VOLUME = Unit.CUBIC_METRE;

    private final SolverContext context;
    private final TreatmentPlant plant;
    private final Reservoir reservoir;
    private final Filters filters;
    private final Figure inflow;
    private final Main main;

    PlantSection(SolverContext context, Main main) throws InputException {
        this.context = context;
        this.main = main;
        plant = main.plant().orElseThrow();
        Inlet inlet = main.inlets().get(0);
        reservoir = inlet.reservoir();
        filters = Filters.of(
                context,
                main,
                context.figure(
                                BalanceKeys.OUTFLOW,
                                context.scheme().storageOf(reservoir).lead())
                        .orElseThrow());
        inflow = context.figure(BalanceKeys.INLET, inlet.link()).orElseThrow();
    }

    void add() throws InputException {
        Text filter = locale -> Fields.label(plant.getFilter()).in(locale).toLowerCase(locale);
        context.add(new Paragraph(MESSAGES.text("plant.method", filter, reservoir.getId())));
        Figure flow = addFilters();
        addLevel();
        addWash();
        if (context.get(PlantSolver.COAGULANT_DOSE) > 0) {
            addCoagulant(flow);
        }
        addContact(flow);
    }

    private Figure add(String key, Figure figure) {
        return context.add(figure.named(key, MESSAGES.text(key)));
    }

    private void heading(String name) {
        context.add(new Heading(1, MESSAGES.text("heading." + name)));
    }

    /** Gives the flow through the plant, in m³/h. */
    private Figure addFilters() throws InputException {
        heading("filters");
        add("plant.delivered_m3", filters.delivered());
        add("plant.area_m2", filters.area());
        add("plant.wash_m3", filters.wash());
        add("plant.loss_pct", filters.loss());
        add("plant.flow_lps", inflow);
        Figure flow = context.derive("plant.flow_m3h", "Q_ETA = 3.6 * Q", Unit.CUBIC_METRE_PER_HOUR, inflow);
        Figure rate = context.derive("plant.rate_m_day", "T_r = 24 * Q_ETA / A", Filters.RATE, flow, filters.area());
        if (Limits.exceeds(rate.value(), filters.rate().value())) {
            context.report(Limits.breach(
                    MESSAGES,
                    "filter-rate-high",
                    plant,
                    rate.value(),
                    filters.rate().value(),
                    Filters.RATE));
        }
        return flow;
    }

    /** The water must rise over the filters even where the reservoir lies lower. */
    private void addLevel() throws InputException {
        heading("level");
        context.derive(
                "plant.delivery_level_m",
                "z_ch = max(z_r, z + h_t) + h_fs",
                Unit.METRE,
                Shared.level(context, ReservoirKeys.INLET_LEVEL, reservoir).as("z_r"),
                context.given(plant, NODE__GROUND, "z"),
                context.given(PlantSolver.FILTER_HEIGHT),
                context.given(PlantSolver.DIRTY_LOSS));
    }

    private void addWash() throws InputException {
        heading("wash");
        context.add(new Paragraph(MESSAGES.text("wash." + plant.getWash().getLiteral())));
        Figure each = context.derive(
                "plant.unit_area_m2",
                "A_1 = A / n_f",
                Unit.SQUARE_METRE,
                filters.area(),
                context.given(plant, TREATMENT_PLANT__FILTERS, "n_f"));
        context.derive("plant.unit_diameter_m", "D = sqrt(4 * A_1 / pi)", Unit.METRE, each);
        context.derive(
                "plant.wash_flow_lps",
                "Q_l = 1000 * A_1 * v_l / 60",
                Unit.LITRE_PER_SECOND,
                each,
                context.given(Filters.WASH_VELOCITY));
        add("plant.wash_head_m", context.given(PlantSolver.WASH_HEAD));
        Figure needed = context.derive(
                "plant.wash_needed_m3",
                "V_l1 = V_l / n_f",
                VOLUME,
                filters.wash(),
                context.given(plant, TREATMENT_PLANT__FILTERS, "n_f"));
        Figure tank = tank("plant.wash_tank_m3", TREATMENT_PLANT__WASH_VOLUME, needed);
        if (Limits.exceeds(needed.value(), tank.value())) {
            context.report(Limits.breach(MESSAGES, "wash-tank-small", plant, tank.value(), needed.value(), VOLUME));
        }
    }

    private void addCoagulant(Figure flow) throws InputException {
        heading("coagulant");
        Figure dose = context.given(PlantSolver.COAGULANT_DOSE);
        Figure active = context.given(PlantSolver.COAGULANT_ACTIVE);
        Figure solution = context.given(PlantSolver.COAGULANT_SOLUTION);
        // An adopted flow is dosed for all its hours, as its chlorine is.
        boolean adopted = main.pumps().stream().anyMatch(pump -> pump.getFlow() != null);
        Figure product = context.derive(
                "plant.coagulant_kg_day",
                "m = " + (adopted ? "Q_ETA * t" : "(V_d + V_l)") + " * d_c / (1000 * (T_c / 100))",
                Unit.KILOGRAM_PER_DAY,
                flow,
                Filters.hours(context, main),
                filters.delivered(),
                filters.wash(),
                dose,
                active);
        context.derive(
                "plant.coagulant_tank_l",
                "V_s = m * t_rc / (c_c / 100)",
                Unit.LITRE,
                product,
                context.given(PlantSolver.COAGULANT_REFILL),
                solution);
        context.derive(
                "plant.coagulant_dosing_l_h",
                "q_s = Q_ETA * d_c / (1000 * (T_c / 100) * (c_c / 100))",
                TreatmentSolver.LITRE_PER_HOUR,
                flow,
                dose,
                active,
                solution);
    }

    private void addContact(Figure flow) throws InputException {
        heading("contact");
        Figure least = context.given(PlantSolver.CONTACT);
        Figure needed = context.derive("plant.contact_needed_m3", "V_c = Q_ETA * t_c / 60", VOLUME, flow, least);
        Figure tank = tank("plant.contact_m3", TREATMENT_PLANT__CONTACT_VOLUME, needed);
        Figure time = context.derive("plant.contact_time_min", "t_ct = 60 * V_tq / Q_ETA", Filters.MINUTE, tank, flow);
        context.derive(
                "plant.greatest_flow_m3h",
                "Q_max = min(A * T_f / 24, 60 * V_tq / t_c)",
                Unit.CUBIC_METRE_PER_HOUR,
                filters.area(),
                filters.rate(),
                tank,
                least);
        if (Limits.exceeds(least.value(), time.value())) {
            context.report(
                    Limits.breach(MESSAGES, "contact-time-short", plant, time.value(), least.value(), Filters.MINUTE));
        }
    }

    /** The adopted volume, or else the need rounded up to half a cubic metre. */
    private Figure tank(String key, EAttribute adopted, Figure needed) throws InputException {
        return add(
                key,
                context.optional(plant, adopted, "V_tq")
                        .orElseGet(() -> Figure.derive(
                                key, Text.EMPTY, "V_tq = 0.5 * ceil(" + needed.symbol() + " / 0.5)", VOLUME, needed)));
    }
}
