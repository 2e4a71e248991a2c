package org.ramal.solver.common;

import java.util.List;
import org.ramal.core.result.Figure;
import org.ramal.hydraulics.Water;
import org.ramal.text.Unit;

/** The head that an inlet has to spare at its design flow, and the orifice plate that takes it up. */
public final class Throttle {
    /** Less than this is within the error of the losses, and gets no plate. */
    public static final double LEAST_EXCESS = 0.2;

    private Throttle() {}

    /**
     * The excess, and then the plate's steps where one is needed. The jet contracts to 0.61 of the orifice and widens again
     * to the pipe, with Borda and Carnot's loss.
     *
     * @param topic that of the keys {@code excess_head_m}, {@code orifice_k} and {@code orifice_mm}
     */
    public static List<Figure> steps(String topic, Figure arriving, Figure inlet, Figure flow, Figure bore) {
        Figure excess = step(topic, "excess_head_m", "Δh = H - z_ch", Unit.METRE, arriving.as("H"), inlet.as("z_ch"));
        if (excess.value() < LEAST_EXCESS || flow.value() <= 0) {
            return List.of(excess);
        }
        Figure coefficient = step(
                topic,
                "orifice_k",
                "K_o = 2 * " + Water.GRAVITY + " * Δh / (4 * Q / (pi * D^2))^2",
                Unit.NONE.withDecimals(1),
                excess,
                flow.as("Q").in(Unit.CUBIC_METRE_PER_SECOND),
                bore.as("D").in(Unit.METRE));
        Figure orifice = step(
                topic,
                "orifice_mm",
                "d_o = D / sqrt(max(1, 0.61 * (1 + sqrt(K_o))))",
                Unit.MILLIMETRE,
                coefficient,
                bore.as("D").in(Unit.MILLIMETRE));
        return List.of(excess, coefficient, orifice.noting(Shared.MESSAGES.text("orifice.method")));
    }

    private static Figure step(String topic, String name, String equation, Unit unit, Figure... inputs) {
        return Figure.derive(topic + "." + name, Shared.MESSAGES.text(name), equation, unit, inputs);
    }
}
