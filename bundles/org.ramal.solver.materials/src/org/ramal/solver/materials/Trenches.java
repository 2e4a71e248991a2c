package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;
import static org.ramal.solver.materials.MaterialsSolver.quantity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
            number("waste_pct", "p_t", Unit.PERCENT, "[0,50]").withDefault(5);
    static final NumberParameter WIDTH =
            number("trench_width_m", "b", Unit.METRE, "[0.2,3]").withDefault(0.4);

    static final NumberParameter BED = number("bed_m", "e", Unit.METRE, "[0,1]").withDefault(0.1);
    static final NumberParameter HAND =
            number("hand_pct", "f_m", Unit.PERCENT, "[0,100]").withDefault(0);
    static final NumberParameter HARD =
            number("hard_pct", "f_2", Unit.PERCENT, "[0,100]").withDefault(0);
    static final NumberParameter ROCK =
            number("rock_pct", "f_3", Unit.PERCENT, "[0,100]").withDefault(0);

    static final NumberParameter BULKING =
            number("bulking_pct", "k_e", Unit.PERCENT, "[0,100]").withDefault(25);
    static final NumberParameter HAUL =
            number("haul_km", "DMT", Unit.of("km", "haul", 1000, 1), "[0,100]").withDefault(1);
    static final NumberParameter UNSHORED =
            number("unshored_m", "h_e", Unit.METRE, "[0,10]").withDefault(1.25);

    /** The depths up to which the tables' plain codes of digging hold. */
    private static final Map<String, Double> SHALLOW =
            Map.of("digging", 1.5, "digging-by-hand", 1.3, "digging-hard", 1.5);

    private static final double SAME = 1e-9;

    /** A limit of depth that all of a trench is beyond. */
    private static final double WHOLE = -1;

    private record Run(Stage stage, PipeType type) {}

    /** A share of a trench's length, at its mean depth. */
    record Part(String key, double share, TrenchSection section) {
        Figure of(Figure length) {
            return share >= 1 - SAME
                    ? length
                    : Figure.derive(
                            key,
                            length.label(),
                            "L = L_t * f_L / 100",
                            Unit.METRE,
                            length.as("L_t"),
                            Figure.of(
                                    key + " share",
                                    MESSAGES.text("dimension.depth-share"),
                                    "f_L",
                                    100 * share,
                                    Unit.PERCENT));
        }
    }

    /**
     * One pipe's trench. Its bulking is null where spoil is not counted, and its margin where no paving is.
     *
     * @param shared the mean section of the like pipes, among which the soil is shared
     * @param walls the part that is shored, or null
     * @param deepest the largest depth along it
     */
    record Stretch(
            Pipe pipe,
            Stage stage,
            TrenchSection section,
            Pavings.Surface surface,
            Figure bulking,
            Figure margin,
            TrenchSection shared,
            Part walls,
            double deepest) {
        boolean shored() {
            return walls != null;
        }
    }

    private final SolverContext context;
    private final Takeoff takeoff;
    private final Map<Pipe, LaidPipe> laid;
    private final Map<Pipe, Stretch> stretches = new HashMap<>();

    Trenches(SolverContext context, Takeoff takeoff, Map<Pipe, LaidPipe> laid) {
        this.laid = laid;
        this.context = context;
        this.takeoff = takeoff;
    }

    static void requireLengths(SolverContext context, Layout layout) throws InputException {
        for (Pipe pipe : layout.graph.all(Pipe.class)) {
            if (!pipe.isExisting() && Double.isNaN(Measures.length(pipe))) {
                context.given(pipe, RamalPackage.Literals.PIPE__LENGTH, "L");
            }
        }
    }

    /** Gives the length to be laid. */
    Figure measure(Layout layout) throws InputException {
        Map<Run, List<Pipe>> runs = new LinkedHashMap<>();
        for (int link = 0; link < layout.graph.linkCount(); link++) {
            if (layout.isNew(link) && layout.graph.link(link) instanceof Pipe pipe) {

                if (layout.type(link) == null) {
                    takeoff.lack(MESSAGES.text("lack.pipe"), List.of(pipe));
                } else {
                    runs.computeIfAbsent(new Run(layout.stage(link), layout.type(link)), run -> new ArrayList<>())
                            .add(pipe);
                }
            }
        }
        Map<Run, Figure> lengths = new LinkedHashMap<>();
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
                    quantity("q = L * (1 + p_t / 100)", length, waste),
                    MESSAGES.text("sum.waste", metres, Unit.PERCENT.showPlain(waste.value())),
                    pipes);
            takeoff.add(run.stage(), "setting-out", length, metres, pipes);
            TrenchSection section = new TrenchSection(context, run.type());
            for (Part part : byDepth(length.key(), section, pipes)) {
                dig(run, part.section(), part.of(length), pipes);
            }
            finish(run, section, length, pipes);
            takeoff.add(run.stage(), "laying", Size.of(run.type()), length, metres, pipes);
            lengths.put(run, length);
        }
        for (Stage stage : Stage.VALUES) {
            commission(stage, runs, lengths);
        }
        return Figure.of(
                        "materials.length_m",
                        MESSAGES.text("materials.length_m"),
                        "L",
                        lengths.values().stream().mapToDouble(Figure::value).sum(),
                        Unit.METRE)
                .summing(() -> List.copyOf(lengths.values()));
    }

    /** In the order of the model. */
    List<Stretch> stretches() {
        return context.system().getLinks().stream()
                .map(stretches::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The part of some pipes' trench that lies more than so much beyond the least depth. */
    private LaidPipe.Cut over(List<Pipe> pipes, double limit) {
        LaidPipe.Cut cut = LaidPipe.Cut.NONE;
        for (Pipe pipe : pipes) {
            if (laid.containsKey(pipe)) {
                cut = cut.plus(laid.get(pipe).over(limit));
            } else if (limit < -SAME) {
                cut = cut.plus(new LaidPipe.Cut(Measures.length(pipe), 0));
            }
        }
        return cut;
    }

    /** A trench in parts, each within one class of the prices of digging and shoring. These go by the decimetre. */
    private List<Part> byDepth(String key, TrenchSection least, List<Pipe> pipes) throws InputException {
        LaidPipe.Cut whole = over(pipes, WHOLE);
        if (whole.area() == 0) {
            return List.of(new Part(key, 1, least));
        }
        double unshored = context.get(UNSHORED);
        double depth = least.depth.value();
        double limit = Math.min(unshored, Collections.min(SHALLOW.values()));
        List<Part> parts = new ArrayList<>();
        for (LaidPipe.Cut rest = whole; rest.length() > 0; ) {
            LaidPipe.Cut deeper = over(pipes, limit - depth);
            LaidPipe.Cut own = rest.less(deeper);
            if (own.length() > SAME * whole.length()) {
                String name = key + " part " + parts.size();
                parts.add(new Part(name, own.length() / whole.length(), least.deeper(name, own.meanExtra())));
            }
            rest = deeper;
            double next = Math.floor(10 * limit + 1 + SAME) / 10;
            limit = unshored > limit ? Math.min(unshored, next) : next;
        }
        return parts;
    }

    private Stretch stretch(Stage stage, Pipe pipe, TrenchSection least, TrenchSection shared, Figure bulking)
            throws InputException {
        Pavings.Surface surface = Pavings.over(context, pipe);
        Figure margin = surface == Pavings.Surface.NONE ? null : context.given(Pavings.MARGIN);
        String key = laid.containsKey(pipe) ? "materials trench " + pipe.getId() : "";
        LaidPipe.Cut whole = over(List.of(pipe), WHOLE);
        LaidPipe.Cut deep = over(List.of(pipe), context.get(UNSHORED) - least.depth.value());
        Part walls = deep.length() > 0 && counts("shoring")
                ? new Part(
                        key + " shored",
                        deep.length() / whole.length(),
                        least.deeper(key + " shored", deep.meanExtra()))
                : null;
        double extra = laid.containsKey(pipe)
                ? laid.get(pipe).stations().stream()
                        .mapToDouble(LaidPipe.Level::extra)
                        .max()
                        .orElse(0)
                : 0;
        return new Stretch(
                pipe,
                stage,
                least.deeper(key, whole.meanExtra()),
                surface,
                bulking,
                margin,
                shared,
                walls,
                least.depth.value() + extra);
    }

    private void dig(Run run, TrenchSection section, Figure length, List<Pipe> pipes) throws InputException {
        Figure volume = section.excavation(length);
        Figure[] soils = {context.given(HARD), context.given(ROCK), context.given(HAND)};
        if (soils[0].value() + soils[1].value() > 100 + SAME) {
            throw new InputException(Finding.input(MESSAGES, "soil-shares"));
        }
        Map<String, String> shares = new LinkedHashMap<>();
        shares.put("digging", "f = (100 - f_2 - f_3) * (100 - f_m) / 100");
        shares.put("digging-by-hand", "f = (100 - f_2 - f_3) * f_m / 100");
        shares.put("digging-hard", "f = f_2");
        shares.put("digging-rock", "f = f_3");
        Text whole = section.product(length, section.depth);
        shares.forEach((kind, equation) -> {
            Figure share = quantity(equation, soils);
            Text words =
                    share.value() == 100 ? whole : Text.join(" × ", List.of(whole, Unit.PERCENT.show(share.value())));
            Figure part = quantity("q = V * f / 100", volume, share);
            ofDepth(kind + "-deep", section)
                    .filter(deep -> section.depth.value() > SHALLOW.getOrDefault(kind, 0.0) + SAME)
                    .ifPresentOrElse(
                            deep -> takeoff.add(run.stage(), deep, part, words, pipes),
                            () -> takeoff.add(run.stage(), kind, part, words, pipes));
        });
        Figure sand = section.sand(length);
        takeoff.add(run.stage(), "bedding", plain(sand), section.product(length, section.bed), pipes);
        takeoff.add(
                run.stage(),
                "backfill",
                plain(section.backfill(length)),
                MESSAGES.text(
                        "sum.less",
                        volume.shown(),
                        sand.shown(),
                        section.displaced(length).shown()),
                pipes);
    }

    private static Text steps(Figure figure, Run run) {
        return MESSAGES.text("sum.part", Working.steps(figure), PipeTypes.name(run.type()));
    }

    /** A line's unit is its article's. */
    private static Figure plain(Figure measured) {
        return quantity("q = " + measured.symbol(), measured);
    }

    /** The article of a kind for the trench's depth, rounded up to a decimetre. */
    private Optional<Item> ofDepth(String kind, TrenchSection section) {
        double depth = Math.ceil(10 * section.depth.value() - SAME) / 10;
        return takeoff.articles.of(kind, "", 0).stream()
                .findFirst()
                .map(offer -> Item.madeToMeasure(offer.article(), List.of(depth)));
    }

    /** Catalogues of earlier releases lack the later work, which is then reported and leaves their totals as they were. */
    private boolean counts(String kind) {
        boolean listed = !takeoff.articles.of(kind, "", 0).isEmpty();
        if (!listed) {
            takeoff.assemblies.absent.add(kind);
        }
        return listed;
    }

    /** Shoring, spoil and paving. */
    private void finish(Run run, TrenchSection least, Figure length, List<Pipe> pipes) throws InputException {
        Stage stage = run.stage();
        for (Part part : byDepth(length.key(), least, pipes)) {
            if (part.section().depth.value() > context.get(UNSHORED) + SAME && counts("shoring")) {
                Figure walls = part.section().shoring(part.of(length));
                takeoff.add(
                        stage,
                        ofDepth("shoring", part.section()).orElseThrow(),
                        plain(walls),
                        steps(walls, run),
                        pipes);
            }
        }
        TrenchSection section = least.deeper(length.key(), over(pipes, WHOLE).meanExtra());
        Figure bulking = counts("spoil-loading") ? context.given(BULKING) : null;
        if (bulking != null) {
            Figure borrow = section.borrow(length);
            Figure spoil = section.spoil(length, bulking);
            Figure haul = quantity("q = V_s * DMT", spoil, context.given(HAUL));
            takeoff.add(stage, "borrow", plain(borrow), steps(borrow, run), pipes);
            takeoff.add(stage, "spoil-loading", plain(spoil), steps(spoil, run), pipes);
            takeoff.add(stage, "spoil-haul", haul, steps(haul, run), pipes);
        }
        Map<Pavings.Surface, List<Pipe>> paved = new EnumMap<>(Pavings.Surface.class);
        for (Pipe pipe : pipes) {
            Stretch stretch = stretch(stage, pipe, least, section, bulking);
            stretches.put(pipe, stretch);
            if (stretch.margin() != null) {
                paved.computeIfAbsent(stretch.surface(), each -> new ArrayList<>())
                        .add(pipe);
            }
        }
        for (Map.Entry<Pavings.Surface, List<Pipe>> each : paved.entrySet()) {
            Figure metres = Givens.length(length.key() + " " + each.getKey(), length.label(), "L", each.getValue());
            Pavings.relay(
                    context,
                    takeoff,
                    stage,
                    each.getKey(),
                    section.paving(metres, context.given(Pavings.MARGIN)),
                    each.getValue());
        }
    }

    /** The leak test, the disinfection and the as-built survey of a stage's pipes. */
    private void commission(Stage stage, Map<Run, List<Pipe>> runs, Map<Run, Figure> lengths) throws InputException {
        List<Run> own =
                lengths.keySet().stream().filter(run -> run.stage() == stage).toList();
        if (own.isEmpty()) {
            return;
        }
        List<Pipe> pipes = own.stream().flatMap(run -> runs.get(run).stream()).toList();
        List<Figure> volumes = own.stream()
                .map(run -> Figure.derive(
                        lengths.get(run).key() + " water",
                        MESSAGES.text("dimension.water"),
                        "V_i = L * pi * D^2 / 4",
                        Unit.CUBIC_METRE,
                        lengths.get(run),
                        Givens.of(run.type(), RamalPackage.Literals.PIPE_TYPE__BORE, "D", Measures.bore(run.type()))
                                .in(Unit.METRE)))
                .toList();
        String key = "materials " + stage.getLiteral();
        takeoff.assemblies.build(new Work(
                stage,
                stage == Stage.NETWORK ? "network-tests" : "main-tests",
                Takeoff.count(1),
                pipes,
                "",
                List.of(
                        Givens.length(key + " laid", MESSAGES.text("materials.length_m"), "L", pipes),
                        Shared.sum(
                                key + " water", MESSAGES.text("dimension.water"), "V_i", Unit.CUBIC_METRE, volumes))));
    }
}
