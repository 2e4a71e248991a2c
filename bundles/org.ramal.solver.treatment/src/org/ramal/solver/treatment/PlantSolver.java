package org.ramal.solver.treatment;

import static org.ramal.solver.treatment.TreatmentSolver.MESSAGES;

import java.util.List;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Filters;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The compact treatment plants. It runs before the mains, which must overcome the loss of the dirty filters. */
public final class PlantSolver implements Solver {
    static final NumberParameter FILTER_HEIGHT =
            number("filter_height_m", "h_t", Unit.METRE, "[0,20]").withDefault(3);
    static final NumberParameter DIRTY_LOSS =
            number("dirty_loss_m", "h_fs", Unit.METRE, "[0,30]").withDefault(2.5);
    static final NumberParameter WASH_HEAD =
            number("wash_pressure_m", "H_l", Unit.METRE_OF_WATER, "(0,50]").withDefault(10);
    static final NumberParameter COAGULANT_DOSE = number(
                    "coagulant_dose_mg_l", "d_c", Unit.MILLIGRAM_PER_LITRE, "[0,300]")
            .withDefault(25);
    static final NumberParameter COAGULANT_ACTIVE =
            number("coagulant_active_pct", "T_c", Unit.PERCENT, "(0,100]").withDefault(90);
    static final NumberParameter COAGULANT_SOLUTION =
            number("coagulant_solution_pct", "c_c", Unit.PERCENT, "(0,100]").withDefault(5);
    static final NumberParameter COAGULANT_REFILL =
            number("coagulant_refill_days", "t_rc", Unit.DAY, "(0,365]").withDefault(3);
    static final NumberParameter CONTACT =
            number("min_contact_min", "t_c", Filters.MINUTE, "(0,600]").withDefault(30);

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "plant." + name, symbol, unit, range);
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Filters.UPFLOW_RATE,
                Filters.SINGLE_LAYER_RATE,
                Filters.DOUBLE_LAYER_RATE,
                FILTER_HEIGHT,
                DIRTY_LOSS,
                Filters.WASH_VELOCITY,
                Filters.WASH_TIME,
                WASH_HEAD,
                COAGULANT_DOSE,
                COAGULANT_ACTIVE,
                COAGULANT_SOLUTION,
                COAGULANT_REFILL,
                CONTACT);
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().all(TreatmentPlant.class).isEmpty() && context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        for (Main main : context.scheme().mains()) {
            if (main.plant().isPresent()) {
                context.beginSection(main.plant().get());
                new PlantSection(context, main).add();
            }
        }
    }
}
