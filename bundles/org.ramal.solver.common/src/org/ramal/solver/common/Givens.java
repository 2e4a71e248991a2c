package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.DEMAND__FLOW;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__LOTS;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__LOTS;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.model.Identified;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * Numbers of the model as figures, without listing them among a section's inputs as the context does. They have the context's
 * keys, so a workbook knows one quantity wherever it is used.
 */
public final class Givens {
    private Givens() {}

    /** @param value in SI */
    public static Figure of(Identified owner, EAttribute attribute, String symbol, double value) {
        Field field = Fields.of(attribute);
        Text label = Shared.MESSAGES.text(
                "of", field.label(), owner instanceof PipeType type ? PipeTypes.name(type) : owner.getId());
        return Figure.of(
                Fields.key(owner, attribute), label, symbol, field.unit().fromSi(value), field.unit());
    }

    public static Figure length(Pipe pipe) {
        return of(pipe, PIPE__LENGTH, "L", Measures.length(pipe));
    }

    /** The length of some pipes together. */
    public static Figure length(String key, Text label, String symbol, List<Pipe> pipes) {
        return Figure.of(
                        key,
                        label,
                        symbol,
                        pipes.stream().mapToDouble(Measures::length).sum(),
                        Unit.METRE)
                .summing(() -> pipes.stream().map(Givens::length).toList());
    }

    public static Figure ground(Node node) {
        return of(node, NODE__GROUND, "z", Measures.ground(node));
    }

    /** The sum of the flows typed at a junction. */
    public static Figure flow(Junction junction) {
        return of(junction, DEMAND__FLOW, "Q_p", Measures.demand(junction));
    }

    public static List<Figure> flows(Graph graph) {
        return graph.all(Junction.class).stream()
                .filter(junction -> Measures.demand(junction) > 0)
                .map(Givens::flow)
                .toList();
    }

    public static Figure lots(Junction junction) {
        return of(junction, JUNCTION__LOTS, "N_n", junction.getLots());
    }

    /** @param count with the houses that the pipe supplies */
    public static Figure lots(Pipe pipe, double count) {
        return of(pipe, PIPE__LOTS, "N", count);
    }

    /** The lots of every pipe and junction. */
    public static List<Figure> lots(Graph graph, double[] alongLinks) {
        return Stream.concat(
                        graph.all(Pipe.class).stream().map(pipe -> lots(pipe, alongLinks[graph.indexOf(pipe)])),
                        graph.all(Junction.class).stream()
                                .filter(junction -> junction.getLots() > 0)
                                .map(Givens::lots))
                .toList();
    }

    /** A table's cell, with its derivation where it has one. */
    public static Figure cell(Table table, ColumnKey key, int row, String symbol) {
        Column column = table.column(key);
        return column.explain(row)
                .orElseGet(() -> Figure.of(
                        table.key() + "[" + row + "]." + key.name(),
                        column.label(),
                        symbol,
                        column.number(row),
                        column.unit()))
                .as(symbol);
    }
}
