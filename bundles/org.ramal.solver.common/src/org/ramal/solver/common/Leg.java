package org.ramal.solver.common;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Table;
import org.ramal.model.Node;
import org.ramal.model.Pipe;

/** A pipe of a main, with its ends in the direction of the flow. */
public record Leg(Pipe pipe, Node from, Node to) {
    /** The rows of a table of pipes that has the columns {@code id} and {@code from}. */
    public static List<Leg> of(Table table, Map<String, Pipe> pipes) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> {
                    Pipe pipe = pipes.get(table.column(Columns.ID).text(row, Locale.ROOT));
                    return pipe.getFrom()
                                    .getId()
                                    .equals(table.column(Columns.FROM).text(row, Locale.ROOT))
                            ? new Leg(pipe, pipe.getFrom(), pipe.getTo())
                            : new Leg(pipe, pipe.getTo(), pipe.getFrom());
                })
                .toList();
    }
}
