package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.PIPE__MINOR_LOSS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.result.Figure;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.LossFormula;
import org.ramal.hydraulics.Water;
import org.ramal.model.Pipe;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The steps from a flow to a unit loss, as figures. Their keys are a prefix and the usual name. */
public final class LossSteps {
    private static final Messages MESSAGES = Shared.MESSAGES;

    private static final String SWAMEE_JAIN = "f = 0.25 / log10(ε / (3.7 * D) + 5.74 / Re^0.9)^2";
    private static final String COLEBROOK = "f = 0.25 / log10(ε / (3.7 * D) + 2.51 / (Re * sqrt(f_0)))^2";
    private static final int TURNS = 7;

    private final String prefix;
    private final String section;
    private final Conduit conduit;
    private final Figure flow;
    private final Figure bore;
    private final Figure velocity;
    private final List<Figure> steps = new ArrayList<>();

    public LossSteps(String prefix, Conduit conduit, Figure flow) {
        this(prefix, prefix, conduit, flow);
    }

    /** @param section the prefix of the bore and the roughness, which is the same wherever one pipe is worked out */
    public LossSteps(String prefix, String section, Conduit conduit, Figure flow) {
        this.prefix = prefix;
        this.section = section;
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
        if (flow.value() < 1e-15) {
            return input("friction_factor", "f", 0, Unit.NONE);
        }
        Figure viscosity = Figure.of(
                "viscosity_m2s", MESSAGES.text("viscosity_m2s"), "ν", conduit.viscosity(), LossParameters.VISCOSITY);
        Figure reynolds = step("reynolds", "Re = V * D / ν", Unit.COUNT, velocity, bore, viscosity);
        Figure roughness = input("roughness_m", "ε", conduit.roughness(), Unit.METRE.withDecimals(7));
        Figure converged = input(
                        "converged_factor", "f_0", conduit.frictionFactor(flow.value()), Unit.NONE.withDecimals(5))
                .summing(() -> List.of(iterated(reynolds, roughness)));
        String equation = conduit.reynolds(flow.value()) < Water.LAMINAR_LIMIT
                ? "f = 64 / Re"
                : conduit.formula() == LossFormula.DARCY_COLEBROOK ? COLEBROOK : SWAMEE_JAIN;
        return step("friction_factor", equation, Unit.NONE.withDecimals(5), reynolds, roughness, bore, converged);
    }

    /** Colebrook's equation put into itself, from Swamee and Jain's value. Each turn gains about a digit. */
    private Figure iterated(Figure reynolds, Figure roughness) {
        Figure factor = Figure.derive(
                prefix + "first_factor",
                MESSAGES.text("friction_factor"),
                SWAMEE_JAIN,
                Unit.NONE,
                reynolds,
                roughness,
                bore);
        for (int turn = 0; turn < TURNS; turn++) {
            factor = Figure.derive(
                    factor.key(), factor.label(), COLEBROOK, Unit.NONE, reynolds, roughness, bore, factor.as("f_0"));
        }
        return factor;
    }

    private Figure input(String name, String symbol, double value, Unit unit) {
        return Figure.of(section + name, MESSAGES.text(name), symbol, value, unit);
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

    /** In metres. */
    public Figure bore() {
        return bore;
    }

    public Figure velocity() {
        return velocity;
    }

    /** In m/km. */
    public Figure unitLoss() {
        return steps.get(steps.size() - 1);
    }

    /** The friction along a pipe, with its minor losses where it has any. */
    public Figure loss(String key, Pipe pipe, double coefficient) {
        return Figure.derive(
                key,
                MESSAGES.text("loss_m"),
                "h = J * L" + (coefficient > 0 ? " + ΣK * V^2 / (2 * " + Water.GRAVITY + ")" : ""),
                Unit.METRE.withDecimals(3),
                unitLoss().in(Unit.METRE_PER_METRE),
                velocity,
                Givens.length(pipe),
                Givens.of(pipe, PIPE__MINOR_LOSS, "ΣK", coefficient));
    }
}
