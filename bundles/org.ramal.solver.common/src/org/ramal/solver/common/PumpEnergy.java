package org.ramal.solver.common;

import java.util.Optional;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What the solvers that count a pump's energy share, so that it has one value. */
public final class PumpEnergy {
    public static final Unit KILOWATT_HOUR = Unit.of("kWh", "energy", 3.6e6, 0);

    public static final NumberParameter MOTOR_EFFICIENCY = new NumberParameter(
                    Shared.MESSAGES, "operation.motor_efficiency_pct", "η_m", Unit.PERCENT, "[20,100]")
            .withDefault(80);
    public static final NumberParameter TARIFF = new NumberParameter(
                    Shared.MESSAGES, "sizing.tariff_brl_kwh", "c_e", Unit.REAIS, "[0,100]")
            .withDefault(0.8);

    /** The power that the duty pumps draw, from the shaft power of each in cv. */
    public static final String DRAWN = "Pot_el = " + Shared.PRINTED_KILOWATTS_PER_CV + " * n_b * Pot_o / (η_m / 100)";
    /** The hours are those of the maximum day, and a month is made of mean days. */
    public static final String MONTHLY = "E = 30 * Pot_el * t_o * Q_m / Q_d";

    private PumpEnergy() {}

    /** What a pump lifts on the maximum day. An adopted flow may be above the need, and the pump then stops sooner. */
    public static Figure dailyVolume(SolverContext context, String key, Text label, Pump pump) throws InputException {
        Optional<Figure> day = context.figure(BalanceKeys.DAY, pump);
        if (day.isEmpty()) {
            return Figure.derive(
                    key,
                    label,
                    "V_d = 3.6 * Q * t",
                    Unit.CUBIC_METRE,
                    context.figure(PumpingKeys.FLOW, pump).orElseThrow(),
                    context.figure(PumpingKeys.DAILY_HOURS, pump).orElseThrow());
        }
        Figure loss = PumpParameters.supplyLoss(context, pump, day.get());
        boolean lost = loss.value() > 0;
        return Figure.derive(
                key,
                label,
                "V_d = 86.4 * Q_d" + (lost ? " * (1 + p_ad / 100)" : ""),
                Unit.CUBIC_METRE,
                day.get().as("Q_d"),
                loss);
    }
}
