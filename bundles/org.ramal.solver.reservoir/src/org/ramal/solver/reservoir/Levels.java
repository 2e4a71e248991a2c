package org.ramal.solver.reservoir;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__INLET_LEVEL;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__MAX_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__MIN_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SLAB;
import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.text.Unit;

/** One reservoir's depths, shaft and levels, as far as its data go. A solver that lacks a level says so. */
final class Levels {
    private static final Unit METRE = Unit.METRE;

    /** The lowest and the highest level of the water. */
    record Span(double lowest, double highest) {}

    private final SolverContext context;
    private final Reservoir reservoir;

    private final Shafts shafts;

    Levels(SolverContext context, Reservoir reservoir, Shafts shafts) {
        this.shafts = shafts;
        this.context = context;
        this.reservoir = reservoir;
    }

    /** Gives its water levels, where they are known. */
    Optional<Span> calculate(Optional<Figure> volume) throws InputException {
        Optional<Figure> typedInlet = context.optional(reservoir, RESERVOIR__INLET_LEVEL, "z_ch");
        Optional<Figure> ground = context.optional(reservoir, NODE__GROUND, "z");
        Figure minDepth = orZero(RESERVOIR__MIN_DEPTH, "y_min");
        Optional<Figure> maxDepth = maxDepth(volume, minDepth);
        Optional<Figure> shaft = ground.isPresent() && maxDepth.isPresent()
                ? shafts.add(reservoir, ground.get(), minDepth, maxDepth.get())
                : Optional.empty();
        String inletKey = "reservoir.inlet_level_m";
        Optional<Span> span = Optional.empty();
        Optional<Figure> inlet = typedInlet.map(level -> level.named(inletKey, MESSAGES.text(inletKey)));
        if (shaft.isPresent()) {
            Figure[] known = {ground.get(), shaft.get(), minDepth, maxDepth.get(), orZero(RESERVOIR__SLAB, "e_l")};
            Figure min = context.derive("reservoir.min_level_m", "NA_min = z + h_fu + y_min", METRE, known);
            Figure max = context.derive("reservoir.max_level_m", "NA_max = z + h_fu + y_max", METRE, known);
            context.derive("reservoir.mean_level_m", "NA_med = (NA_min + NA_max) / 2", METRE, min, max);
            Figure height = context.derive("reservoir.height_m", "H_r = h_fu + y_max + 2 * e_l", METRE, known);
            span = Optional.of(new Span(min.value(), max.value()));
            if (typedInlet.isEmpty() && hasInlet()) {
                boolean top = context.get(ReservoirParameters.INLET) == ReservoirParameters.Inlet.TOP;
                inlet = Optional.of(Figure.derive(
                        inletKey,
                        MESSAGES.text(inletKey),
                        top ? "z_ch = z + H_r" : "z_ch = NA_max",
                        METRE,
                        ground.get(),
                        height,
                        max));
            } else if (typedInlet.isPresent()
                    && Limits.exceeds(max.value(), typedInlet.get().value())) {
                context.report(Limits.breach(
                        MESSAGES, "inlet-submerged", reservoir, typedInlet.get().value(), max.value(), METRE));
            }
        }
        inlet.ifPresent(level -> shafts.knowInlet(reservoir, context.add(level)));
        if (typedInlet.isPresent()
                && !hasInlet()
                && !context.scheme().storageOf(reservoir).fillingPumps().isEmpty()) {
            context.report(Finding.design(Finding.Severity.WARNING, MESSAGES, "inlet-unused", Fields.name(reservoir))
                    .at(reservoir));
        }
        return span;
    }

    private boolean hasInlet() {
        Storage storage = context.scheme().storageOf(reservoir);
        return Stream.concat(
                        storage.inlets().stream(),
                        storage.internalMains().stream().flatMap(main -> main.inlets().stream()))
                .anyMatch(inlet -> inlet.reservoir() == reservoir);
    }

    private Figure orZero(EAttribute attribute, String symbol) throws InputException {
        return context.optional(reservoir, attribute, symbol)
                .orElseGet(() -> Givens.of(reservoir, attribute, symbol, 0));
    }

    private Optional<Figure> maxDepth(Optional<Figure> volume, Figure minDepth) throws InputException {

        Optional<Figure> typed = context.optional(reservoir, RESERVOIR__MAX_DEPTH, "y_max");
        if (typed.isPresent() && typed.get().value() <= minDepth.value()) {
            throw new InputException(Finding.input(
                            MESSAGES,
                            "depths-reversed",
                            Fields.name(reservoir),
                            typed.get().shown(),
                            minDepth.shown())
                    .at(reservoir));
        }
        Optional<Figure> diameter = Diameters.add(context, reservoir, volume, minDepth, typed);
        if (diameter.isEmpty() || volume.isEmpty()) {
            return typed;
        }
        Figure depth = context.derive(
                "reservoir.water_depth_m", "y = V_a / (pi * D^2 / 4)", METRE, volume.get(), diameter.get());
        if (typed.isEmpty()) {
            return Optional.of(context.derive("reservoir.max_depth_m", "y_max = y_min + y", METRE, minDepth, depth));
        }
        double room = typed.get().value() - minDepth.value();
        if (Limits.exceeds(depth.value(), room)) {
            context.report(Limits.breach(MESSAGES, "volume-does-not-fit", reservoir, depth.value(), room, METRE));
        }
        return typed;
    }
}
