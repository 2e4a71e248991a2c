package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__SURGE_FACTOR;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__WALL;
import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__HEAD;
import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__PRESSURE;
import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__STATIC_HEAD;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.model.Element;
import org.ramal.model.Fitting;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Main;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The parameters that more than one solver reads. The solver of each key's topic declares it. */
public final class Shared {
    static final Messages MESSAGES = Messages.beside(Shared.class);

    /** The reservoir's level from which the network's heads fall. */
    public enum FeedLevel {
        MINIMUM(ReservoirKeys.MIN_LEVEL),
        MEAN(ReservoirKeys.MEAN_LEVEL);

        private final FigureKey key;

        FeedLevel(FigureKey key) {
            this.key = key;
        }

        /** The key of the reservoir's figure for this level. */
        public FigureKey key() {
            return key;
        }
    }

    public static final NumberParameter STORAGE_DIVISOR =
            new NumberParameter(MESSAGES, "reservoir.day_divisor", "k_r", Unit.NONE, "[0.1,24]").withDefault(3);
    public static final ChoiceParameter<FeedLevel> FEED_LEVEL =
            new ChoiceParameter<>(MESSAGES, NetworkKeys.RESERVOIR_LEVEL.name(), FeedLevel.MINIMUM);
    public static final NumberParameter ATMOSPHERIC_HEAD =
            new NumberParameter(MESSAGES, "pumping.atmospheric_head_m", "H_atm", Unit.METRE_OF_WATER, "[3,11]");
    public static final NumberParameter VAPOUR_HEAD = new NumberParameter(
                    MESSAGES, "pumping.vapour_head_m", "h_v", Unit.METRE_OF_WATER, "[0,3)")
            .withDefault(0.433);

    public static final NumberParameter COVER =
            new NumberParameter(MESSAGES, "materials.cover_m", "r", Unit.METRE, "[0.2,5]").withDefault(0.9);

    public static final NumberParameter MONTHS = new NumberParameter(
                    MESSAGES, "budget.months", "n_m", Unit.COUNT, "[1,12]")
            .whole()
            .withDefault(4);

    public static final double KILOWATTS_PER_CV = 0.73549875;

    /** The same as handbooks round it, for formulas that are printed. */
    public static final double PRINTED_KILOWATTS_PER_CV = Math.round(1e4 * KILOWATTS_PER_CV) / 1e4;

    /** The storage in m³, from the maximum day's flow in L/s. */
    public static final String STORAGE = "V_n = 86.4 * Q_d / k_r";

    /** Allievi's celerity in m/s, from the bore D and the wall e in one unit. */
    public static final String CELERITY = "a = 9900 / sqrt(48.3 + k * D / e)";

    /** Joukowsky's rise of head in metres. */
    public static final String JOUKOWSKY = "ΔH = a * V / " + Water.GRAVITY;

    private static final int MOST_TERMS_SHOWN = 8;

    private Shared() {}

    /** The typed atmospheric head, or that of the standard atmosphere at a level. */
    public static Figure atmosphericHead(SolverContext context, String key, Figure level) throws InputException {
        Optional<Figure> typed = context.optional(ATMOSPHERIC_HEAD);
        if (typed.isPresent()) {
            return typed.get();
        }
        String equation = "H_atm = 10.33 * (1 - 0.0000225577 * z)^5.25588";
        return context.add(Figure.derive(key, ATMOSPHERIC_HEAD.label(), equation, Unit.METRE_OF_WATER, level.as("z"))
                .noting(MESSAGES.text("standard-atmosphere")));
    }

    /** The head that a tapping point gives. */
    public static Figure tappingHead(SolverContext context, String key, TappingPoint point) throws InputException {
        Text label = MESSAGES.text("tapping-head", point.getId());
        if (point.getHead() != null && point.getPressure() != null) {
            throw new InputException(Finding.input(MESSAGES, "head-and-pressure", Fields.name(point))
                    .at(point));
        }
        if (point.getHead() != null) {
            return context.given(point, TAPPING_POINT__HEAD, "H_0").named(key, label);
        }
        Figure ground = context.given(point, NODE__GROUND, "z");
        Figure pressure = context.given(point, TAPPING_POINT__PRESSURE, "p");
        return Figure.derive(key, label, "H_0 = z + p", Unit.METRE, ground, pressure);
    }

    /** A tapping point's head with no flow. */
    public static Figure tappingStill(SolverContext context, TappingPoint point, Figure head) throws InputException {
        Figure still =
                context.optional(point, TAPPING_POINT__STATIC_HEAD, "H_est").orElse(head);
        if (Limits.exceeds(head.value(), still.value())) {
            throw new InputException(
                    Finding.input(MESSAGES, "static-below-head", Fields.name(point), still.shown(), head.shown())
                            .at(point));
        }
        return still;
    }

    /** One of a reservoir's levels, from the reservoir's solver. */
    public static Figure level(SolverContext context, FigureKey key, Reservoir reservoir) throws InputException {
        Optional<Figure> level = context.figure(key, reservoir);
        if (level.isEmpty()) {
            // The usual cause, in the words in which other solvers report it, so that it is one finding.
            context.given(reservoir, NODE__GROUND, "z");
        }
        return level.orElseThrow(
                () -> new InputException(Finding.input(MESSAGES, "reservoir-levels-missing", Fields.name(reservoir))
                        .at(reservoir)));
    }

    /** The level that a main must reach at an inlet: the reservoir's, or that before the dirty filters of its plant. */
    public static Figure deliveryLevel(SolverContext context, Main main, Reservoir reservoir) throws InputException {
        return main.plant().isPresent()
                ? context.figure(PlantKeys.DELIVERY_LEVEL, main.plant().get()).orElseThrow()
                : level(context, ReservoirKeys.INLET_LEVEL, reservoir);
    }

    /** The sum of a pipe's minor-loss coefficients, with its fittings checked. */
    public static double minorLoss(SolverContext context, Pipe pipe) throws InputException {
        double sum = Measures.minorLoss(pipe);
        if (Measures.has(pipe, RamalPackage.PIPE__FITTINGS)) {
            if (Double.isNaN(sum)) {
                throw new InputException(Finding.input(MESSAGES, "fitting-unknown", Fields.name(pipe))
                        .at(pipe));
            }
            for (Fitting fitting : pipe.getFittings()) {
                context.requireValid(fitting.getType());
            }
        }
        return sum;
    }

    /** The finding on a node that no source reaches. */
    public static Finding disconnected(Node node) {
        return Finding.input(MESSAGES, "disconnected", Fields.name(node)).at(node);
    }

    /** Stops at an element that a design cannot have there. */
    public static InputException unsupported(Element element, Text what) {
        return new InputException(Finding.input(MESSAGES, "unsupported", Fields.name(element), what)
                .at(element));
    }

    /** Allievi's celerity; empty when the catalogue lacks the type's wall or material factor. */
    public static Optional<Figure> celerity(String key, PipeType type, Figure bore) {
        if (type == null || type.getWall() == null || type.getSurgeFactor() == null) {
            return Optional.empty();
        }
        return Optional.of(Figure.derive(
                key,
                MESSAGES.text("celerity", PipeTypes.name(type)),
                CELERITY,
                Unit.METRE_PER_SECOND,
                Givens.of(type, PIPE_TYPE__SURGE_FACTOR, "k", type.getSurgeFactor()),
                bore.as("D").in(Unit.MILLIMETRE),
                Givens.of(type, PIPE_TYPE__WALL, "e", type.getWall())));
    }

    /** The lowest class of a size, from its own up, that holds a pressure; or else the highest. */
    public static PipeType classHolding(Project project, PipeType size, double pressure) {
        PipeType type = size;
        if (size.getRating() != null && Limits.exceeds(pressure, size.getRating())) {
            for (PipeType candidate : PipeTypes.classes(project, size)) {
                if (candidate.getRating() > type.getRating() && Limits.exceeds(pressure, type.getRating())) {
                    type = candidate;
                }
            }
        }
        return type;
    }

    /** The sum of some figures of one unit: a lone term as it is, a few with each term shown, and many as a total. */
    public static Figure total(String key, Text label, String symbol, Unit unit, List<Figure> terms) {
        if (terms.size() == 1) {
            return terms.get(0).as(symbol).named(key, label);
        }
        return terms.isEmpty() || terms.size() > MOST_TERMS_SHOWN
                ? Figure.of(
                                key,
                                label,
                                symbol,
                                terms.stream().mapToDouble(Figure::value).sum(),
                                unit)
                        .summing(() -> terms)
                : sum(key, label, symbol, unit, terms);
    }

    /** The sum of some figures, with each term shown. */
    public static Figure sum(String key, Text label, String symbol, Unit unit, List<Figure> terms) {
        Figure[] numbered = numbered(terms);
        String sum = Stream.of(numbered).map(Figure::symbol).collect(Collectors.joining(" + "));
        return Figure.derive(key, label, symbol + " = " + sum, unit, numbered);
    }

    /** Gives each figure a symbol of its own, by numbering its subscript. */
    public static Figure[] numbered(List<Figure> figures) {
        return IntStream.range(0, figures.size())
                .mapToObj(index -> {
                    String own = figures.get(index).symbol();
                    return figures.get(index).as((own.contains("_") ? own : own + "_") + (index + 1));
                })
                .toArray(Figure[]::new);
    }
}
