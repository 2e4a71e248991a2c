package org.ramal.report.cad;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.internal.plan.PlanLayout;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.SystemResults;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.LinkRole;

/** A system as the drawings see it: where its elements are, and what was calculated for them. */
public record Shown(SystemResults results, Graph graph, PlanLayout layout, ElementResults numbers) {
    public static Shown of(SystemResults results) {
        Graph graph = new Graph(results.system());

        return new Shown(results, graph, new PlanLayout(graph), new ElementResults(results));
    }

    public String name() {
        return Objects.toString(results.system().getName(), "");
    }

    public IntStream links() {
        return IntStream.range(0, graph.linkCount()).filter(graph::isWhole);
    }

    public LinkRole role(Pipe pipe) {
        return graph.scheme().role(graph.indexOf(pipe));
    }

    /** A number in a link's row of one table, whoever the table is about; NaN where it has none. */
    public double number(Link link, TableKey table, ColumnKey column) {
        return results.sections().stream()
                .flatMap(section -> section.table(table).stream())
                .flatMapToDouble(found -> IntStream.range(0, found.rows())
                        .filter(row ->
                                found.column(Columns.ID).text(row, Locale.ROOT).equals(link.getId()))
                        .mapToDouble(found.column(column)::number))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A pipe's row among all the pipes; where a fault left no such table, its row in that of its own solver. */
    private Optional<ElementResults.Row> calculated(Pipe pipe) {
        return numbers.rows(pipe).stream()
                .filter(row -> row.table().is(SchemeKeys.PIPES))
                .findFirst()
                .or(() -> numbers.row(pipe, Columns.TYPE))
                .filter(row -> row.table()
                        .findColumn(Columns.DN)
                        .filter(dn -> !Double.isNaN(dn.number(row.index())))
                        .isPresent());
    }

    /** The DN, or else the bore in millimetres; NaN for a pipe that has no size yet. */
    public double size(Pipe pipe) {
        if (pipe.getType() != null) {
            return pipe.getType().getDn();
        }
        return calculated(pipe)
                .map(row -> row.table().column(Columns.DN).number(row.index()))
                .orElse(Math.rint(Measures.orNaN(pipe.getBore()) * 1000));
    }

    /** The trade name of its type; empty when it has none. */
    public String typeName(Pipe pipe) {
        return pipe.getType() != null
                ? PipeTypes.name(pipe.getType())
                : calculated(pipe)
                        .map(row -> row.table().column(Columns.PIPE).text(row.index(), Locale.ROOT))
                        .orElse("");
    }

    /** Such as "DN 50"; empty when it has no size. */
    public String sizeWords(Pipe pipe) {
        return Double.isNaN(size(pipe)) ? "" : (typeName(pipe).isEmpty() ? "Ø " : "DN ") + Math.round(size(pipe));
    }
}
