package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__FILTER_AREA;

import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Main;
import org.ramal.text.Unit;

/**
 * A plant's filters and their daily wash. The wash grows with the area, and the area with the flow that includes the wash, so the two are
 * found together.
 *
 * @param rate the highest that the filters may work at
 * @param loss the wash as a share of the water that is delivered
 */
public record Filters(Figure delivered, Figure rate, Figure area, Figure wash, Figure loss) {
    public static final Unit RATE = Unit.of("m³/(m²·d)", "velocity", 1.0 / 86_400, 1);
    public static final Unit MINUTE = Unit.of("min", "time", 60, 1);
    public static final NumberParameter UPFLOW_RATE =
            number("upflow_rate_m_day", "T_f", RATE, "[1,1000]").withDefault(120);
    public static final NumberParameter SINGLE_LAYER_RATE =
            number("single_layer_rate_m_day", "T_f", RATE, "[1,1000]").withDefault(180);
    public static final NumberParameter DOUBLE_LAYER_RATE =
            number("double_layer_rate_m_day", "T_f", RATE, "[1,1000]").withDefault(360);
    public static final NumberParameter WASH_VELOCITY = number(
                    "wash_velocity_m_min", "v_l", Unit.of("m/min", "velocity", 1.0 / 60, 2), "(0,3]")
            .withDefault(1);
    public static final NumberParameter WASH_TIME =
            number("wash_time_min", "t_l", MINUTE, "(0,60]").withDefault(10);

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(Shared.MESSAGES, "plant." + name, symbol, unit, range);
    }

    /** The hours a day in which a main brings water. */
    public static Figure hours(SolverContext context, Main main) throws InputException {
        return main.isPumped()
                ? PumpParameters.hours(context, main.pumps().get(0))
                : Figure.of("all-day", PumpParameters.HOURS.label(), "t", 24, Unit.HOUR);
    }

    /**
     * For a main that has a plant.
     *
     * @param day the maximum day of everything after the plant
     */
    public static Filters of(SolverContext context, Main main, Figure day) throws InputException {
        TreatmentPlant plant = main.plant().orElseThrow();
        Figure rate = context.given(
                switch (plant.getFilter()) {
                    case UPFLOW -> UPFLOW_RATE;
                    case SINGLE_LAYER -> SINGLE_LAYER_RATE;
                    case DOUBLE_LAYER -> DOUBLE_LAYER_RATE;
                });
        Figure delivered = step(plant, "delivered_m3", "V_d = 86.4 * Q_d", Unit.CUBIC_METRE, day.as("Q_d"));
        Figure area = area(context, main, delivered, rate);
        Figure wash = step(
                plant,
                "wash_m3",
                "V_l = A * v_l * t_l",
                Unit.CUBIC_METRE,
                area,
                context.given(WASH_VELOCITY),
                context.given(WASH_TIME));
        return new Filters(
                delivered,
                rate,
                area,
                wash,
                step(plant, "loss_pct", "p_ad = 100 * V_l / V_d", Unit.PERCENT, wash, delivered));
    }

    private static Figure area(SolverContext context, Main main, Figure delivered, Figure rate) throws InputException {
        TreatmentPlant plant = main.plant().orElseThrow();
        Optional<Figure> adopted = context.optional(plant, TREATMENT_PLANT__FILTER_AREA, "A");
        if (adopted.isPresent()) {
            return adopted.get();
        }
        if (main.isPumped() && main.pumps().get(0).getFlow() != null) {
            return step(
                    plant,
                    "area_m2",
                    "A = 86.4 * Q / T_f",
                    Unit.SQUARE_METRE,
                    context.given(main.pumps().get(0), PUMP__FLOW, "Q"),
                    rate);
        }
        Figure hours = hours(context, main);
        Figure velocity = context.given(WASH_VELOCITY);
        Figure time = context.given(WASH_TIME);
        if (!Limits.exceeds(rate.value() * hours.value() / 24, velocity.value() * time.value())) {
            throw new InputException(
                    Finding.input(Shared.MESSAGES, "backwash-takes-all", Fields.name(plant), hours.shown())
                            .at(plant));
        }
        return step(
                plant,
                "area_m2",
                "A = V_d / (T_f * t / 24 - v_l * t_l)",
                Unit.SQUARE_METRE,
                delivered,
                rate,
                hours,
                velocity,
                time);
    }

    private static Figure step(TreatmentPlant plant, String name, String equation, Unit unit, Figure... inputs) {
        return Figure.derive(
                "plant[id=" + plant.getId() + "]." + name,
                Shared.MESSAGES.text("filters." + name, plant.getId()),
                equation,
                unit,
                inputs);
    }
}
