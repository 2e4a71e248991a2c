package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.result.Figure;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.LossFormula;
import org.ramal.hydraulics.Water;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The steps from a flow to a unit loss, as figures. Their keys are a prefix and the usual name. */
public final class LossSteps {
    private static final Messages MESSAGES = Shared.MESSAGES;

    private final String prefix;
    private final Conduit conduit;
    private final Figure flow;
    private final Figure bore;
    private final Figure velocity;
    private final List<Figure> steps = new ArrayList<>();

    public LossSteps(String prefix, Conduit conduit, Figure flow) {
        this.prefix = prefix;
        this.conduit = conduit;
        this.flow = flow.as("Q").in(Unit.CUBIC_METRE_PER_SECOND);
        bore = input("bore_m", "D", conduit.bore(), Unit.METRE.withDecimals(4));
        velocity = step("velocity_ms", "V = 4 * Q / (pi * D^2)", Unit.METRE_PER_SECOND, this.flow, bore);
        Figure unitLoss = Figure.derive(
                prefix + "unit_loss_m_km",
                MESSAGES.text("unit_loss_m_km"),
                conduit.formula().equation(),
                Unit.METRE_PER_METRE,
                this.flow,
                bore,
                velocity,
                roughnessTerm());
        String method = "network.formula."
                + conduit.formula().name().toLowerCase(Locale.ROOT).replace('_', '-');
        steps.add(unitLoss.in(Unit.METRE_PER_KILOMETRE).noting(MESSAGES.text(method)));
    }

    private Figure roughnessTerm() {
        if (!conduit.formula().isDarcy()) {
            return input(
                    "hazen_williams_c", "C", conduit.formula().isHazenWilliams() ? conduit.roughness() : 0, Unit.NONE);
        }
        if (flow.value() == 0) {
            return input("friction_factor", "f", 0, Unit.NONE);
        }
        Figure viscosity = input("viscosity_m2s", "ν", conduit.viscosity(), LossParameters.VISCOSITY);
        Figure reynolds = step("reynolds", "Re = V * D / ν", Unit.COUNT, velocity, bore, viscosity);
        Figure roughness = input("roughness_m", "ε", conduit.roughness(), Unit.METRE.withDecimals(7));
        Figure converged =
                input("converged_factor", "f_0", conduit.frictionFactor(flow.value()), Unit.NONE.withDecimals(5));
        String turbulent =
                conduit.formula() == LossFormula.DARCY_COLEBROOK ? "2.51 / (Re * sqrt(f_0))" : "5.74 / Re^0.9";
        String equation = conduit.reynolds(flow.value()) < Water.LAMINAR_LIMIT
                ? "f = 64 / Re"
                : "f = 0.25 / log10(ε / (3.7 * D) + " + turbulent + ")^2";
        return step("friction_factor", equation, Unit.NONE.withDecimals(5), reynolds, roughness, bore, converged);
    }

    private Figure input(String name, String symbol, double value, Unit unit) {
        return Figure.of(prefix + name, MESSAGES.text(name), symbol, value, unit);
    }

    private Figure step(String name, String equation, Unit unit, Figure... inputs) {
        Figure figure = Figure.derive(prefix + name, MESSAGES.text(name), equation, unit, inputs);
        steps.add(figure);
        return figure;
    }

    /** Every step, in order. */
    public List<Figure> all() {
        return steps;
    }

    public Figure velocity() {
        return velocity;
    }

    /** In m/km. */
    public Figure unitLoss() {
        return steps.get(steps.size() - 1);
    }
}
