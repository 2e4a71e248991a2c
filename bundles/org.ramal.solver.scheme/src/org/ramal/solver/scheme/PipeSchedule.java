package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.LossParameters;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** Every pipe that was calculated, whichever solver did it, in the order of the model. */
final class PipeSchedule {
    /** A pipe's row in the table of its solver. */
    private record Row(Table table, int index) {
        double number(ColumnKey column) {
            return table.findColumn(column).map(found -> found.number(index)).orElse(Double.NaN);
        }

        String text(ColumnKey column) {
            return table.column(column).text(index, Locale.ROOT);
        }
    }

    private final SolverContext context;
    private final Graph graph;
    private final Map<String, Row> calculated = new HashMap<>();
    private final Map<String, Double> surged = new HashMap<>();
    private final Map<String, Double> filling = new HashMap<>();
    private final int[] links;
    private final Row[] rowsOfLinks;

    PipeSchedule(SolverContext context) throws InputException {
        this.context = context;
        graph = context.graph();
        context.table(NetworkKeys.REACHES).ifPresent(this::read);
        context.table(NetworkKeys.FILLING).ifPresent(table -> read(table, Columns.FLOW, filling));
        for (Pump pump : context.scheme().pumps()) {
            context.table(PumpingKeys.PIPES, pump).ifPresent(this::read);
            context.table(SurgeKeys.PIPES, pump).ifPresent(table -> read(table, Columns.MAX_PRESSURE, surged));
            simulated(pump).ifPresent(table -> read(table, Columns.MAX_PRESSURE, surged));
        }
        for (Main main : context.scheme().mains()) {
            for (Link link : main.isPlainRisingMain() ? List.<Link>of() : main.links()) {
                context.table(main.isPumped() ? PumpingKeys.BRANCH_PIPES : GravityKeys.PIPES, link)
                        .ifPresent(this::read);
            }
            if (main.isPumped()) {
                context.table(
                                PumpingKeys.MAIN_PIPES,
                                main.pumps().get(main.pumps().size() - 1))
                        .ifPresent(table -> read(table, Columns.HIGHEST_PRESSURE, surged));
            }
        }
        for (Storage storage : context.scheme().storages()) {
            context.table(GravityKeys.TIES, storage.lead()).ifPresent(this::read);
        }
        links = IntStream.range(0, graph.linkCount())
                .filter(link -> graph.link(link) instanceof Pipe
                        && calculated.containsKey(graph.link(link).getId()))
                .toArray();
        rowsOfLinks = Arrays.stream(links)
                .mapToObj(link -> calculated.get(graph.link(link).getId()))
                .toArray(Row[]::new);
    }

    /** A column that parts and closes again can strike harder than the formulas say. */
    private Optional<Table> simulated(Pump pump) {
        try {
            return context.table(TransientKeys.PIPES, pump);
        } catch (InputException refused) {
            // The simulation has reported its own fault, and the sizes do not depend on it.
            return Optional.empty();
        }
    }

    private void read(Table table) {
        Column ids = table.column(Columns.ID);
        for (int row = 0; row < table.rows(); row++) {
            calculated.put(ids.text(row, Locale.ROOT), new Row(table, row));
        }
    }

    private static void read(Table table, ColumnKey column, Map<String, Double> greatest) {
        for (int row = 0; row < table.rows(); row++) {
            greatest.merge(
                    table.column(Columns.ID).text(row, Locale.ROOT),
                    table.column(column).number(row),
                    Math::max);
        }
    }

    /** The catalogue id of the pipe at an inlet, or of the one before the valve that stands there; empty for none. */
    String typeAt(Inlet inlet) {
        int link = graph.indexOf(inlet.link());
        int before = graph.otherEnd(link, graph.indexOf(inlet.reservoir()));
        return IntStream.concat(
                        IntStream.of(link),
                        IntStream.range(0, graph.degree(before)).map(n -> graph.linkAt(before, n)))
                .mapToObj(each -> calculated.get(graph.link(each).getId()))
                .filter(Objects::nonNull)
                .map(row -> row.text(Columns.TYPE))
                .findFirst()
                .orElse("");
    }

    private String id(int row) {
        return graph.link(links[row]).getId();
    }

    /** Copies a column, which each solver's table has under the same key. */
    private Column copied(Rows rows, ColumnKey key, Unit unit) {
        Map<Table, Optional<Column>> columns = new IdentityHashMap<>();
        return rows.numbers(key.name(), unit, row -> {
                    Optional<Column> column =
                            columns.computeIfAbsent(rowsOfLinks[row].table(), table -> table.findColumn(key));
                    return column.isPresent() ? column.get().number(rowsOfLinks[row].index()) : Double.NaN;
                })
                .withGaps();
    }

    Table table() {
        Scheme scheme = context.scheme();
        Map<String, Double> ratings = new HashMap<>();
        context.project().getPipeTypes().forEach(type -> ratings.put(type.getId(), Measures.orNaN(type.getRating())));
        Rows rows = new Rows(MESSAGES, "scheme.pipes", links.length, row -> "id=" + id(row));
        Column design = copied(rows, Columns.DESIGN_FLOW, Unit.LITRE_PER_SECOND);
        Column highest = copied(rows, Columns.HIGHEST_PRESSURE, Unit.METRE_OF_WATER);
        return rows.table(List.of(
                rows.names("id", this::id),
                rows.names("role", row -> scheme.role(links[row]).key()),
                rows.words(
                        "purpose",
                        row -> MESSAGES.text("role." + scheme.role(links[row]).key())),
                rows.names(
                        "zone", row -> scheme.zoneOf(links[row]).map(Zone::id).orElse("")),
                rows.names("from", row -> rowsOfLinks[row].text(Columns.FROM)),
                rows.names("to", row -> rowsOfLinks[row].text(Columns.TO)),
                rows.names("type", row -> rowsOfLinks[row].text(Columns.TYPE)),
                rows.names("pipe", row -> rowsOfLinks[row].text(Columns.PIPE)),
                copied(rows, Columns.DN, Unit.COUNT),
                copied(rows, Columns.BORE, Unit.MILLIMETRE),
                copied(rows, Columns.LENGTH, Unit.METRE)
                        .summed()
                        .explainedBy(row -> Givens.length((Pipe) graph.link(links[row]))),
                rows.numbers(
                                "design_lps",
                                Unit.LITRE_PER_SECOND,
                                row -> Math.max(design.number(row), filling.getOrDefault(id(row), 0.0)))
                        .explainedBy(row -> filling.getOrDefault(id(row), 0.0)
                                        > rowsOfLinks[row].number(Columns.DESIGN_FLOW)
                                ? null
                                : Givens.cell(
                                        rowsOfLinks[row].table(), Columns.DESIGN_FLOW, rowsOfLinks[row].index(), "Q")),
                rows.numbers(
                                "highest_pressure_m",
                                Unit.METRE_OF_WATER,
                                row -> surged.getOrDefault(id(row), highest.number(row)))
                        .withGaps(),
                rows.numbers(
                                "rating_m",
                                Unit.METRE_OF_WATER.withDecimals(0),
                                row -> ratings.getOrDefault(rowsOfLinks[row].text(Columns.TYPE), Double.NaN))
                        .withGaps(),
                rows.names("formula", row -> rowsOfLinks[row].text(Columns.FORMULA)),
                copied(rows, Columns.ROUGHNESS, Unit.NONE.withDecimals(4)),
                copied(rows, Columns.VISCOSITY, LossParameters.VISCOSITY)));
    }

    /** The rows of the pipes that supply nobody, with the columns worth printing. */
    Optional<Table> mains(Table pipes) {
        int[] rows = IntStream.range(0, links.length)
                .filter(row -> context.scheme().role(links[row]) != LinkRole.NETWORK)
                .toArray();
        Table brief = new Table(
                pipes.key(),
                MESSAGES.text("mains"),
                Stream.of(
                                "id",
                                "purpose",
                                "from",
                                "to",
                                "pipe",
                                "length_m",
                                "design_lps",
                                "highest_pressure_m",
                                "rating_m")
                        .map(pipes::column)
                        .toList());
        return rows.length == 0 ? Optional.empty() : Optional.of(Rows.select(brief, rows));
    }
}
