package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Pump;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Main;
import org.ramal.text.Unit;

/** The pressure that anchors must hold: the highest that the calculation gives, or that of the leak test. */
final class BlockPressures {
    /** In whole metres, with the surge and in steady service. */
    record Heads(double peak, double service) {
        Heads worst(Heads other) {
            return new Heads(Math.max(peak, other.peak), Math.max(service, other.service));
        }
    }

    static final NumberParameter TEST =
            number("test_factor", "k_t", Unit.NONE, "[1,3]").withDefault(1.5);

    private final Figure factor;
    private final Layout layout;

    /** By pipe: with the surge, and in steady service. */
    private final Map<String, Double> highest = new HashMap<>();

    private final Map<String, Double> steady = new HashMap<>();
    private final Map<List<Double>, Figure> known = new HashMap<>();

    BlockPressures(SolverContext context, Layout layout) throws InputException {
        factor = context.given(TEST);
        this.layout = layout;
        context.table(SchemeKeys.PIPES).ifPresent(pipes -> {
            for (int row = 0; row < pipes.rows(); row++) {
                highest.put(
                        pipes.column(Columns.ID).text(row, Locale.ROOT),
                        pipes.column(Columns.HIGHEST_PRESSURE).number(row));
            }
        });
        for (Main main : context.scheme().mains()) {
            if (main.isPlainRisingMain()) {
                context.table(SurgeKeys.STATIONS, main.pumps().get(0)).ifPresent(stations -> {
                    double greatest = IntStream.range(0, stations.rows())
                            .mapToDouble(row -> steady(stations, row))
                            .max()
                            .orElse(Double.NaN);
                    main.links().forEach(link -> steady.put(link.getId(), greatest));
                });
            } else if (main.isPumped()) {
                readBranched(context, main.pumps().get(main.pumps().size() - 1));
            } else {
                for (Link link : main.links()) {
                    context.table(GravityKeys.STATIONS, link)
                            .ifPresent(stations -> IntStream.range(0, stations.rows())
                                    .forEach(row -> steady.merge(
                                            stations.column(Columns.PIPE_ID).text(row, Locale.ROOT),
                                            steady(stations, row),
                                            Math::max)));
                }
            }
        }
    }

    /** Without a surge, no head passes that of the pumps, running or against shut valves. */
    private void readBranched(SolverContext context, Pump last) throws InputException {
        double shut = context.figure(PumpingKeys.SHUT_OFF_LEVEL, last)
                .map(Figure::value)
                .orElse(Double.NEGATIVE_INFINITY);
        context.table(PumpingKeys.MAIN_PIPES, last).ifPresent(pipes -> {
            double top = IntStream.range(0, pipes.rows())
                    .mapToDouble(pipes.column(Columns.UPSTREAM_HEAD)::number)
                    .reduce(shut, Math::max);
            for (int row = 0; row < pipes.rows(); row++) {
                steady.put(
                        pipes.column(Columns.ID).text(row, Locale.ROOT),
                        top - pipes.column(Columns.LOWEST_GROUND).number(row));
            }
        });
    }

    private static double steady(Table stations, int row) {
        return Math.max(
                stations.column(Columns.WORKING_PRESSURE).number(row),
                stations.column(Columns.STATIC_PRESSURE).number(row));
    }

    /** Pipes are tested by the stretch, so a place takes the worst of the pipes that meet it. Empty where nothing tells. */
    Optional<Heads> heads(Element place) {
        double peak = Double.NEGATIVE_INFINITY;
        double service = 0;
        for (int link : layout.pipesAt(place).toArray()) {
            String id = layout.graph.link(link).getId();
            double own = highest.getOrDefault(id, Double.NaN);
            if (Double.isNaN(own) && layout.isNew(link)) {
                // A new pipe whose pressure is unknown may work up to its class.
                own = Measures.orNaN(layout.type(link).getRating());
            }
            if (!Double.isNaN(own)) {
                double calm = steady.getOrDefault(id, Double.NaN);
                peak = Math.max(peak, own);
                service = Math.max(service, Double.isNaN(calm) ? own : Math.min(calm, own));
            }
        }
        return Double.isInfinite(peak) ? Optional.empty() : Optional.of(new Heads(whole(peak), whole(service)));
    }

    Optional<Figure> at(Element place) {
        Optional<Heads> worst = heads(place);
        if (worst.isEmpty()) {
            return Optional.empty();
        }

        return Optional.of(known.computeIfAbsent(
                List.of(worst.get().peak(), worst.get().service()),
                heads -> Figure.derive(
                        "materials block pressure",
                        MESSAGES.text("column.design_pressure_m"),
                        "p = max(p_m, k_t * p_s)",
                        Unit.METRE_OF_WATER,
                        Figure.of(
                                "materials peak",
                                MESSAGES.text("dimension.peak"),
                                "p_m",
                                heads.get(0),
                                Unit.METRE_OF_WATER),
                        factor,
                        Figure.of(
                                "materials service",
                                MESSAGES.text("dimension.service"),
                                "p_s",
                                heads.get(1),
                                Unit.METRE_OF_WATER))));
    }

    private static double whole(double head) {
        return Math.max(0, Math.ceil(head - 1e-6));
    }
}
