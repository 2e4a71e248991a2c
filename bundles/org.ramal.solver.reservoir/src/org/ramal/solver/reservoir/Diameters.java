package org.ramal.solver.reservoir;

import static org.ramal.model.RamalPackage.Literals.RESERVOIR__DIAMETER;
import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.text.Unit;

/** A reservoir's diameter: the typed one, or a commercial one that keeps the water no deeper than it is wide. */
final class Diameters {
    private static final String KEY = ReservoirKeys.DIAMETER.name();

    private Diameters() {}

    /**
     * Adds the steps of an automatic diameter to the section.
     *
     * @param maxDepth the typed one, if any
     */
    static Optional<Figure> add(
            SolverContext context,
            Reservoir reservoir,
            Optional<Figure> volume,
            Figure minDepth,
            Optional<Figure> maxDepth)
            throws InputException {
        if (reservoir.getDiameter() != null || !reservoir.isAutomaticDiameter() || volume.isEmpty()) {
            return context.optional(reservoir, RESERVOIR__DIAMETER, "D");
        }
        List<Reservoir> twins = context.scheme().storageOf(reservoir).twinsOf(reservoir);
        Optional<Reservoir> model =
                twins.stream().filter(twin -> twin.getDiameter() != null).findFirst();
        if (model.isPresent() && twins.stream().allMatch(twin -> twin.getVolume() == null)) {
            // Equal shares of the volume stand equally deep only in equal widths.
            return Optional.of(context.add(Figure.derive(
                            KEY,
                            MESSAGES.text(KEY),
                            "D = D_g",
                            Unit.METRE,
                            context.given(model.get(), RESERVOIR__DIAMETER, "D_g"))
                    .noting(MESSAGES.text("diameter.as-twin", model.get().getId()))));
        }
        String key = "reservoir.least_diameter_m";
        Figure least = maxDepth.isPresent()
                ? context.derive(
                        key,
                        "D_n = sqrt(4 * V_a / (pi * (y_max - y_min)))",
                        Unit.METRE,
                        volume.get(),
                        maxDepth.get(),
                        minDepth)
                : context.derive(
                        key,
                        "D_n = max((4 * V_a / (pi * k_y))^(1 / 3), sqrt(4 * V_a / (pi * y_lim)))",
                        Unit.METRE,
                        volume.get(),
                        context.given(ReservoirParameters.DEPTH_RATIO),
                        context.given(ReservoirParameters.DEEPEST_WATER));
        return Optional.of(context.derive(
                KEY,
                "D = ΔD * max(1, ceil(D_n / ΔD))",
                Unit.METRE,
                least,
                context.given(ReservoirParameters.DIAMETER_STEP)));
    }
}
