package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.model.Well;
import org.ramal.model.WellRock;
import org.ramal.model.field.Fields;
import org.ramal.text.Unit;

/** The wells that are to be drilled, each by its depth and its lining. */
record Wells(SolverContext context, Takeoff takeoff) {
    static final FlagParameter NEW_WELL = new FlagParameter(MESSAGES, "materials.new_well", true);
    private static final String WELL = "well";

    void count() throws InputException {
        for (Well well : context.graph().all(Well.class)) {
            if (context.get(NEW_WELL) && !well.isExisting()) {
                Optional<Item> whole = takeoff.unsized(WELL, List.of(well));
                if (whole.isPresent()) {
                    count(well, whole.get());
                }
            }
        }
    }

    private void count(Well well, Item unsized) throws InputException {
        Double depth = well.getDepth();
        if (depth == null) {
            if (takeoff.assemblies.expands(WELL, unsized)) {
                context.report(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "well-undimensioned", Fields.name(well))
                                .at(well));
            }
            takeoff.add(Stage.SOURCE, unsized, Takeoff.count(1), null, List.of(well));
            return;
        }
        Item whole = unsized.sized(
                Equipment.plain(depth), MESSAGES.text("item.well", unsized.description(), Unit.METRE.showPlain(depth)));
        Figure[] dimensions = takeoff.assemblies.expands(WELL, whole) ? dimensions(well) : new Figure[0];
        takeoff.assemblies.build(Work.of(Stage.SOURCE, WELL, well, dimensions), whole);
    }

    private Figure[] dimensions(Well well) throws InputException {
        Figure depth = context.given(well, RamalPackage.Literals.WELL__DEPTH, "H");
        Optional<Figure> cased = context.optional(well, RamalPackage.Literals.WELL__CASED_LENGTH, "L_r");
        Optional<Figure> screen = context.optional(well, RamalPackage.Literals.WELL__SCREEN_LENGTH, "L_f");
        requireWithin(well, cased, depth);
        requireWithin(well, screen, cased.orElse(depth));
        return Stream.of(
                        Optional.of(depth),
                        Optional.of(Work.flag("sedimentary", "k_s", well.getRock() == WellRock.SEDIMENTARY)),
                        context.optional(well, RamalPackage.Literals.WELL__CASING_DIAMETER, "DN_r"),
                        cased,
                        screen)
                .flatMap(Optional::stream)
                .toArray(Figure[]::new);
    }

    private static void requireWithin(Well well, Optional<Figure> part, Figure whole) throws InputException {
        if (part.isPresent() && part.get().value() > whole.value()) {
            throw new InputException(Finding.input(
                            MESSAGES,
                            "well-lining-long",
                            Fields.name(well),
                            part.get().label(),
                            part.get().shown(),
                            whole.label(),
                            whole.shown())
                    .at(well));
        }
    }
}
