package org.ramal.solver.materials;

import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER;
import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;
import static org.ramal.solver.materials.MaterialsSolver.quantity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Measures the pipe, and the work of laying it in a rectangular trench. */
final class Trenches {
    static final NumberParameter WASTE =
            number("waste_pct", "p", Unit.PERCENT, "[0,50]").withDefault(5);
    static final NumberParameter WIDTH =
            number("trench_width_m", "b", Unit.METRE, "[0.2,3]").withDefault(0.4);

    static final NumberParameter BED = number("bed_m", "e", Unit.METRE, "[0,1]").withDefault(0.1);
    static final NumberParameter HAND =
            number("hand_pct", "f_m", Unit.PERCENT, "[0,100]").withDefault(0);
    static final NumberParameter HARD =
            number("hard_pct", "f_2", Unit.PERCENT, "[0,100]").withDefault(0);
    static final NumberParameter ROCK =
            number("rock_pct", "f_3", Unit.PERCENT, "[0,100]").withDefault(0);

    private static final double SIDE_ROOM = 0.1;

    private record Run(Stage stage, PipeType type) {}

    private final SolverContext context;
    private final Takeoff takeoff;

    Trenches(SolverContext context, Takeoff takeoff) {
        this.context = context;
        this.takeoff = takeoff;
    }

    /** Gives the length to be laid. */
    Figure measure(Layout layout) throws InputException {
        Map<Run, List<Pipe>> runs = new LinkedHashMap<>();
        for (int link = 0; link < layout.graph.linkCount(); link++) {
            if (layout.isNew(link) && layout.graph.link(link) instanceof Pipe pipe) {
                if (Double.isNaN(Measures.length(pipe))) {
                    context.given(pipe, RamalPackage.Literals.PIPE__LENGTH, "L");
                }
                if (layout.type(link) == null) {
                    takeoff.lack(MESSAGES.text("lack.pipe"), List.of(pipe));
                } else {
                    runs.computeIfAbsent(new Run(layout.stage(link), layout.type(link)), run -> new ArrayList<>())
                            .add(pipe);
                }
            }
        }
        List<Figure> lengths = new ArrayList<>();
        for (Run run : runs.keySet().stream()
                .sorted(Comparator.comparingInt(each -> each.type().getDn()))
                .toList()) {
            context.requireValid(run.type());
            List<Pipe> pipes = runs.get(run);
            Text label = MESSAGES.text("run-length", PipeTypes.name(run.type()), Fields.label(run.stage()));
            Figure length = Givens.length(
                    "materials " + run.stage().getLiteral() + " " + run.type().getId(), label, "L", pipes);
            Text metres = length.shown();
            Figure waste = context.given(WASTE);
            takeoff.add(
                    run.stage(),
                    Item.of(run.type()),
                    quantity("q = L * (1 + p / 100)", length, waste),
                    MESSAGES.text("sum.waste", metres, Unit.PERCENT.showPlain(waste.value())),
                    pipes);
            takeoff.add(run.stage(), "setting-out", length, metres, pipes);
            dig(run, length, pipes);
            takeoff.add(run.stage(), "laying", Size.of(run.type()), length, metres, pipes);
            lengths.add(length);
        }
        return Figure.of(
                        "materials.length_m",
                        MESSAGES.text("materials.length_m"),
                        "L",
                        lengths.stream().mapToDouble(Figure::value).sum(),
                        Unit.METRE)
                .summing(() -> lengths);
    }

    private void dig(Run run, Figure length, List<Pipe> pipes) throws InputException {
        PipeType type = run.type();
        double outer = type.getOuterDiameter() != null
                ? type.getOuterDiameter()
                : Measures.bore(type) + 2 * Objects.requireNonNullElse(type.getWall(), 0.0);
        if (Double.isNaN(outer)) {
            context.given(type, RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER, "DE");
        }
        Figure diameter =
                Givens.of(type, PIPE_TYPE__OUTER_DIAMETER, "DE", outer).in(Unit.METRE);
        Figure bed = context.given(BED);
        Figure width = quantity("B = max(b, DE + 2 * " + SIDE_ROOM + ")", context.given(WIDTH), diameter);
        Figure depth = quantity("h = r + DE + e", context.given(Shared.COVER), diameter, bed);
        Figure volume = quantity("V = L * B * h", length, width, depth);
        Figure[] soils = {context.given(HARD), context.given(ROCK), context.given(HAND)};
        if (soils[0].value() + soils[1].value() > 100 + 1e-9) {
            throw new InputException(Finding.input(MESSAGES, "soil-shares"));
        }
        Map<String, String> shares = new LinkedHashMap<>();
        shares.put("digging", "f = (100 - f_2 - f_3) * (100 - f_m) / 100");
        shares.put("digging-by-hand", "f = (100 - f_2 - f_3) * f_m / 100");
        shares.put("digging-hard", "f = f_2");
        shares.put("digging-rock", "f = f_3");
        Text section = product(length, width, depth);
        shares.forEach((kind, equation) -> {
            Figure share = quantity(equation, soils);
            Text words = share.value() == 100
                    ? section
                    : Text.join(" × ", List.of(section, Unit.PERCENT.show(share.value())));
            takeoff.add(run.stage(), kind, quantity("q = V * f / 100", volume, share), words, pipes);
        });
        Figure sand = quantity("V_b = L * B * e", length, width, bed);
        Figure displaced = quantity("V_t = L * pi * DE^2 / 4", length, diameter);
        takeoff.add(run.stage(), "bedding", sand, product(length, width, bed), pipes);
        Unit cubic = Unit.CUBIC_METRE;
        takeoff.add(
                run.stage(),
                "backfill",
                quantity("q = V - V_b - V_t", volume, sand, displaced),
                MESSAGES.text(
                        "sum.less",
                        cubic.show(volume.value()),
                        cubic.show(sand.value()),
                        cubic.show(displaced.value())),
                pipes);
    }

    private static Text product(Figure length, Figure width, Figure height) {
        Unit fine = Unit.METRE.withDecimals(3);
        return Text.join(" × ", List.of(length.shown(), fine.show(width.value()), fine.show(height.value())));
    }
}
