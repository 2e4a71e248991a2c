package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.PUMP__HOURS;

import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Pump;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The parameters of the pumps that other solvers read too. The pumping solver declares them. */
public final class PumpParameters {
    public enum LiftFrom {
        DYNAMIC_LEVEL,
        PUMP
    }

    public static final NumberParameter HOURS =
            number("hours", "t", Unit.HOUR, "(0,24]").withDefault(16);
    public static final NumberParameter SUPPLY_LOSS =
            number("supply_loss_pct", "p_ad", Unit.PERCENT, "[0,100]").withDefault(0);
    public static final ChoiceParameter<LiftFrom> LIFT_FROM =
            new ChoiceParameter<>(Shared.MESSAGES, "pumping.lift_from", LiftFrom.DYNAMIC_LEVEL);
    public static final LossParameters LOSS = LossParameters.under("pumping");
    public static final NumberParameter MIN_SUCTION =
            number("min_suction_m", "p_s", Unit.METRE_OF_WATER, "[0,100]").withDefault(2);
    public static final NumberParameter MAX_SUCTION_LIFT =
            number("max_suction_lift_m", "h_a", Unit.METRE_OF_WATER, "[0,8]").withDefault(4);

    public static final SeriesParameter RISER_SERIES =
            new SeriesParameter(Shared.MESSAGES, "pumping.riser_series", "pead-11");
    public static final NumberParameter RISER_VELOCITY =
            number("riser_velocity_ms", "V_e", Unit.METRE_PER_SECOND, "(0,10]").withDefault(1.5);

    private PumpParameters() {}

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(Shared.MESSAGES, "pumping." + name, symbol, unit, range);
    }

    /** A pump's own hours, or else the system's. One with no reservoir after it runs all day. */
    public static Figure hours(SolverContext context, Pump pump) throws InputException {
        if (context.scheme().isDirect(pump)) {
            return Figure.of("all-day", HOURS.label(), "t", 24, Unit.HOUR).noting(Shared.MESSAGES.text("all-day"));
        }
        if (pump.getHours() == null) {
            return context.given(HOURS);
        }
        Figure own = context.given(pump, PUMP__HOURS, "t");
        return Figure.of(own.key(), own.label(), "t", own.value(), Unit.HOUR);
    }

    /**
     * What a pump must lift besides its need: the wash of the plant on its main, or else the typed loss of raw water.
     *
     * @param day the maximum day of everything after it
     */
    public static Figure supplyLoss(SolverContext context, Pump pump, Figure day) throws InputException {
        Optional<Main> treated =
                context.scheme().mainOf(pump).filter(main -> main.plant().isPresent());
        if (treated.isPresent()) {
            return Filters.of(context, treated.get(), day).loss();
        }
        return liftsRawWater(context.scheme(), pump)
                ? context.given(SUPPLY_LOSS)
                : Figure.of("no-loss", Text.EMPTY, "p_ad", 0, Unit.PERCENT);
    }

    /** Whether a pump's water has yet to reach its first reservoir, where the supply loss is taken to happen. */
    public static boolean liftsRawWater(Scheme scheme, Pump pump) {
        return !scheme.isDirect(pump)
                && (pump.getFrom() instanceof Well
                        || pump.getFrom() instanceof Intake
                        || pump.getFrom() instanceof TappingPoint
                        || scheme.mainAt(pump.getFrom()).stream()
                                .flatMap(main -> main.pumps().stream())
                                .anyMatch(before -> liftsRawWater(scheme, before)));
    }
}
