package org.ramal.solver.budget.running;

import static org.ramal.solver.budget.running.RunningCostSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.TreatmentPlant;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.PumpEnergy;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The energy and the chemicals, which follow the water that is supplied. */
final class Supplies {
    private final SolverContext context;
    private final Figure mean;
    private final Figure maxDay;
    private final Figure share;

    /** @param share the water at the start, as a share of that at the horizon */
    Supplies(SolverContext context, Figure share) throws InputException {
        this.context = context;
        this.share = share;
        mean = context.figure(DemandKeys.MEAN_FLOW).orElseThrow().as("Q_m");
        maxDay = context.figure(DemandKeys.MAX_DAY).orElseThrow().as("Q_d");
    }

    Optional<MonthlyCost> energy() throws InputException {
        if (!context.has(PumpingKeys.TOPIC)) {
            return Optional.empty();
        }
        context.add(new Heading(1, MESSAGES.text("kind.energy")));
        context.add(new Paragraph(MESSAGES.text("method.energy")));
        List<Figure> pumps = new ArrayList<>();
        for (Pump pump : context.scheme().pumps()) {
            pumps.add(energy(pump));
        }
        String key = "running.energy_kwh";
        Figure energy = Shared.total(key, MESSAGES.text(key), "E", PumpEnergy.KILOWATT_HOUR, pumps);
        if (pumps.size() == 1) {
            // It is the step that was just printed.
            context.publish(energy);
        } else {
            context.add(energy);
        }
        return Optional.of(following("energy", "C_e", "E * c_e", energy, context.given(PumpEnergy.TARIFF)));
    }

    /** At the operating point of the pump's own model, or else at the design's duty point. */
    private Figure energy(Pump pump) throws InputException {
        Optional<Figure> known = context.figure(OperationKeys.MONTHLY_ENERGY, pump);
        if (known.isPresent()) {
            return step(
                    pump,
                    "model-energy",
                    "E = E_o",
                    PumpEnergy.KILOWATT_HOUR,
                    known.get().as("E_o"));
        }
        Figure volume =
                PumpEnergy.dailyVolume(context, key(pump, "volume"), MESSAGES.text("pump.volume", pump.getId()), pump);
        context.print(volume);
        Figure hours = step(
                pump,
                "hours",
                "t_o = V_d / (3.6 * Q)",
                Unit.HOUR,
                volume,
                context.figure(PumpingKeys.FLOW, pump).orElseThrow().as("Q"));
        // The design's efficiency is that of pump and motor together, so its power is the one that is drawn.
        Figure drawn = step(
                pump,
                "power",
                "Pot_el = " + Shared.PRINTED_KILOWATTS_PER_CV + " * n_b * Pot_o",
                Unit.KILOWATT,
                Givens.of(pump, RamalPackage.Literals.PUMP__DUTY, "n_b", pump.getDuty()),
                context.figure(PumpingKeys.POWER, pump).orElseThrow().as("Pot_o"));
        return step(pump, "energy", PumpEnergy.MONTHLY, PumpEnergy.KILOWATT_HOUR, drawn, hours, mean, maxDay);
    }

    private static String key(Pump pump, String name) {
        return "running[id=" + pump.getId() + "]." + name;
    }

    private Figure step(Pump pump, String name, String equation, Unit unit, Figure... inputs) {
        Figure figure =
                Figure.derive(key(pump, name), MESSAGES.text("pump." + name, pump.getId()), equation, unit, inputs);
        context.print(figure);
        return figure;
    }

    List<MonthlyCost> chemicals() throws InputException {
        List<Figure> coagulants = new ArrayList<>();
        for (TreatmentPlant plant : context.graph().all(TreatmentPlant.class)) {
            context.figure(PlantKeys.COAGULANT, plant).ifPresent(coagulants::add);
        }
        List<MonthlyCost> costs = new ArrayList<>();
        Optional<Figure> chlorine = context.figure(TreatmentKeys.PRODUCT);
        if (chlorine.isPresent()) {
            costs.add(chemical("chlorine", "C_Cl", chlorine.get(), RunningParameters.CHLORINE));
        }
        if (!coagulants.isEmpty()) {
            Figure daily = Shared.total(
                    "running coagulant", coagulants.get(0).label(), "m", Unit.KILOGRAM_PER_DAY, coagulants);
            costs.add(chemical("coagulant", "C_co", daily, RunningParameters.COAGULANT));
        }
        return costs;
    }

    private MonthlyCost chemical(String kind, String symbol, Figure daily, NumberParameter price)
            throws InputException {
        context.add(new Heading(1, MESSAGES.text("kind." + kind)));
        Figure mass = context.derive(
                "running." + kind + "_kg", "M_mes = 30 * m * Q_m / Q_d", Unit.KILOGRAM, daily.as("m"), mean, maxDay);
        Figure each = context.given(price);
        return following(kind, symbol, "M_mes * " + each.symbol(), mass, each);
    }

    private MonthlyCost following(String kind, String symbol, String product, Figure amount, Figure price) {
        Figure horizon = context.add(Figure.derive(
                "running.horizon_" + kind + "_brl",
                MESSAGES.text("cost.horizon", MESSAGES.text("kind." + kind)),
                symbol + " = " + product,
                Unit.REAIS,
                amount,
                price));
        Figure start = context.add(Figure.derive(
                "running.start_" + kind + "_brl",
                MESSAGES.text("cost.start", MESSAGES.text("kind." + kind)),
                symbol + "0 = f_0 * " + symbol,
                Unit.REAIS,
                share,
                horizon));
        return new MonthlyCost(kind, start, horizon);
    }
}
