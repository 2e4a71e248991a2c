package org.ramal.solver.materials;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Stage;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/** The pipes as they will be built: each with its adopted or calculated type, and its stage. */
final class Layout {
    final Graph graph;

    private final PipeType[] types;

    Layout(SolverContext context) throws InputException {
        graph = context.graph();
        types = new PipeType[graph.linkCount()];
        Map<String, PipeType> catalogue = new HashMap<>();
        context.project().getPipeTypes().forEach(type -> catalogue.put(type.getId(), type));
        Map<String, PipeType> chosen = new HashMap<>();
        for (Table table : context.table(SchemeKeys.PIPES).stream().toList()) {
            Column ids = table.column(Columns.ID);
            Column names = table.column(Columns.TYPE);
            IntStream.range(0, table.rows())
                    .forEach(
                            row -> chosen.put(ids.text(row, Locale.ROOT), catalogue.get(names.text(row, Locale.ROOT))));
        }
        for (int link = 0; link < types.length; link++) {
            if (graph.link(link) instanceof Pipe pipe) {
                context.requireValid(pipe);
                types[link] = pipe.getType() == null ? chosen.get(pipe.getId()) : pipe.getType();
            }
        }
    }

    /** Null for a link that is no pipe, or a pipe of no catalogue. */
    PipeType type(int link) {
        return types[link];
    }

    Stage stage(int link) {
        return switch (graph.scheme().role(link)) {
            case NETWORK -> Stage.NETWORK;
            case TIE -> Stage.STORAGE;
            case RISING_MAIN, GRAVITY_MAIN, SUCTION -> Stage.MAIN;
        };
    }

    boolean isNew(int link) {
        return graph.link(link) instanceof Pipe pipe && !pipe.isExisting();
    }

    IntStream linksAt(int node) {
        return IntStream.range(0, graph.degree(node)).map(n -> graph.linkAt(node, n));
    }

    /** The typed pipes that meet a node, or the ends of a valve. A pipe stands for itself. */
    IntStream pipesAt(Element place) {
        IntStream links;
        if (place instanceof Pipe pipe) {
            links = IntStream.of(graph.indexOf(pipe));
        } else if (place instanceof Link link) {
            links = ends(graph.indexOf(link)).flatMap(this::linksAt);
        } else {
            // A node may have only a valve or a pump, whose pipe is then at the other end.
            int node = graph.indexOf((Node) place);
            links = widest(node).isPresent()
                    ? linksAt(node)
                    : linksAt(node).flatMap(this::ends).flatMap(this::linksAt);
        }
        return links.filter(link -> types[link] != null);
    }

    private IntStream ends(int link) {
        return IntStream.of(graph.start(link), graph.end(link)).filter(node -> node >= 0);
    }

    /** The link of the widest pipe at a node. */
    Optional<Integer> widest(int node) {
        return linksAt(node)
                .filter(link -> types[link] != null)
                .boxed()
                .max(Comparator.comparingDouble(link -> Measures.bore(types[link])));
    }
}
