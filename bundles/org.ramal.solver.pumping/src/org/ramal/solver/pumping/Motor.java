package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.PUMP__DUTY;
import static org.ramal.model.RamalPackage.Literals.PUMP__EFFICIENCY;
import static org.ramal.model.RamalPackage.Literals.PUMP__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.PUMP__STANDBY;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.text.Unit;

/** From a head to the power of each duty pump, its margin and its commercial motor. */
final class Motor {
    private final SolverContext context;
    private final Pump pump;
    private final Figure flow;
    private final Figure efficiency;
    private final Figure duty;

    Motor(SolverContext context, Pump pump, Figure flow) throws InputException {
        this.context = context;
        this.pump = pump;
        this.flow = flow;
        efficiency = pump.getEfficiency() != null
                ? context.given(pump, PUMP__EFFICIENCY, "η")
                : context.given(PumpingParameters.EFFICIENCY);
        duty = context.given(pump, PUMP__DUTY, "n_b");
        context.given(pump, PUMP__STANDBY, "");
    }

    Figure power(String key, Figure head) {
        String equation = "Pot = Q * H_m / (75 * (η / 100)" + (duty.value() > 1 ? " * n_b)" : ")");
        return Figure.derive(
                key, MESSAGES.text("pumping.power_cv"), equation, Unit.HORSEPOWER, flow, head, efficiency, duty);
    }

    void choose(Figure head) throws InputException {
        Figure power = context.add(power("pumping.power_cv", head));
        NumberParameter margin = PumpingParameters.MARGINS.stream()
                .filter(band -> power.value() <= band.upToCv())
                .findFirst()
                .orElseThrow()
                .percent();
        Figure needed = context.derive(
                "pumping.power_with_margin_cv",
                "Pot_f = Pot * (1 + f_p / 100)",
                Unit.HORSEPOWER,
                power,
                context.given(margin));
        OptionalDouble commercial = context.project().getMotorsCv().stream()
                .mapToDouble(Double::doubleValue)
                .filter(rating -> Double.isFinite(rating) && !Limits.exceeds(needed.value(), rating))
                .min();
        Optional<Figure> adopted = context.optional(pump, PUMP__MOTOR_CV, "Pot_m");
        if (commercial.isPresent()) {
            String key = adopted.isPresent() ? "pumping.calculated_motor_cv" : "pumping.motor_cv";
            context.add(Figure.of(
                            key,
                            MESSAGES.text("pumping.calculated_motor_cv"),
                            "Pot_c",
                            commercial.getAsDouble(),
                            Unit.HORSEPOWER)
                    .noting(MESSAGES.text("commercial")));
        } else if (adopted.isEmpty()) {
            context.report(Finding.design(
                            Finding.Severity.ERROR, MESSAGES, "motor-unavailable", Fields.name(pump), needed.shown())
                    .at(pump));
        }
        if (adopted.isPresent()) {
            double rating = adopted.get().value();
            context.add(Figure.of("pumping.motor_cv", Fields.label(PUMP__MOTOR_CV), "Pot_m", rating, Unit.HORSEPOWER));
            if (Limits.exceeds(needed.value(), rating)) {
                context.report(Limits.breach(MESSAGES, "motor-small", pump, rating, needed.value(), Unit.HORSEPOWER));
            }
        }
    }
}
