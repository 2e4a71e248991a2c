package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Measures the pipe, and the work of laying it in a rectangular trench. */
final class Trenches {
    static final NumberParameter WASTE =
            number("waste_pct", "p", Unit.PERCENT, "[0,50]").withDefault(5);
    static final NumberParameter WIDTH =
            number("trench_width_m", "b", Unit.METRE, "[0.2,3]").withDefault(0.4);
    static final NumberParameter COVER =
            number("cover_m", "r", Unit.METRE, "[0.2,5]").withDefault(0.9);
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
    double measure(Layout layout) throws InputException {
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
        double total = 0;
        for (Run run : runs.keySet().stream()
                .sorted(Comparator.comparingInt(each -> each.type().getDn()))
                .toList()) {
            context.requireValid(run.type());
            List<Pipe> pipes = runs.get(run);
            double length = pipes.stream().mapToDouble(Measures::length).sum();
            Text metres = Unit.METRE.show(length);
            double waste = context.get(WASTE);
            takeoff.add(
                    run.stage(),
                    Item.of(run.type()),
                    length * (1 + waste / 100),
                    MESSAGES.text("sum.waste", metres, Unit.PERCENT.showPlain(waste)),
                    pipes);
            takeoff.add(run.stage(), "setting-out", length, metres, pipes);
            dig(run, length, pipes);
            takeoff.add(run.stage(), "laying", Size.of(run.type()), length, metres, pipes);
            total += length;
        }
        return total;
    }

    private void dig(Run run, double length, List<Pipe> pipes) throws InputException {
        PipeType type = run.type();
        double outer = type.getOuterDiameter() != null
                ? type.getOuterDiameter()
                : Measures.bore(type) + 2 * Objects.requireNonNullElse(type.getWall(), 0.0);
        if (Double.isNaN(outer)) {
            context.given(type, RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER, "DE");
        }
        double width = Math.max(context.get(WIDTH), outer + 2 * SIDE_ROOM);
        double bed = context.get(BED);
        double depth = context.get(COVER) + outer + bed;
        double volume = length * width * depth;
        double ordinary = 100 - context.get(HARD) - context.get(ROCK);
        if (ordinary < -1e-9) {
            throw new InputException(Finding.input(MESSAGES, "soil-shares"));
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        shares.put("digging", ordinary * (100 - context.get(HAND)) / 100);
        shares.put("digging-by-hand", ordinary * context.get(HAND) / 100);
        shares.put("digging-hard", context.get(HARD));
        shares.put("digging-rock", context.get(ROCK));
        Text section = product(length, width, depth);
        shares.forEach((kind, share) -> takeoff.add(
                run.stage(),
                kind,
                volume * share / 100,
                share == 100 ? section : Text.join(" × ", List.of(section, Unit.PERCENT.show(share))),
                pipes));
        double sand = length * width * bed;
        double displaced = length * Math.PI * outer * outer / 4;
        takeoff.add(run.stage(), "bedding", sand, product(length, width, bed), pipes);
        Unit cubic = Unit.CUBIC_METRE;
        takeoff.add(
                run.stage(),
                "backfill",
                volume - sand - displaced,
                MESSAGES.text("sum.less", cubic.show(volume), cubic.show(sand), cubic.show(displaced)),
                pipes);
    }

    private static Text product(double length, double width, double height) {
        Unit fine = Unit.METRE.withDecimals(3);
        return Text.join(" × ", List.of(Unit.METRE.show(length), fine.show(width), fine.show(height)));
    }
}
