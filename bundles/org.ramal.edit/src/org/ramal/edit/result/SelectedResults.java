package org.ramal.edit.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.engine.Presentation;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Key;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Section;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Clusters;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Scheme;
import org.ramal.text.Text;

/** The results that are listed beside one selected element. */
public final class SelectedResults {
    private SelectedResults() {}

    /** None unless exactly one element is selected. */
    public static List<Block> of(Session session) {
        List<Block> blocks = new ArrayList<>();
        if (session.selection().size() != 1) {
            return blocks;
        }
        Graph graph = session.scene().graph();
        Element selected = session.selection().iterator().next();
        for (Element element : Clusters.withHoused(graph, selected)) {
            // A pipe that several pumps share has the same row in the table of each.
            Set<String> seen = new HashSet<>();
            session.elementResults().rows(element).stream()
                    .filter(row -> seen.add(row.table().key()))
                    .flatMap(row -> figures(session, row))
                    .forEach(blocks::add);
            sections(session, element).forEach(section -> {
                blocks.add(new Heading(1, section.title()));
                blocks.addAll(section.figures());
            });
        }
        if (!blocks.isEmpty() && selected instanceof Pipe pipe) {
            purpose(graph.scheme(), graph.indexOf(pipe)).ifPresent(words -> blocks.add(0, new Heading(1, words)));
        }
        return blocks;
    }

    /** Those of solvers with a page come first, since the others only prepare their numbers. */
    private static Stream<Section> sections(Session session, Element element) {
        Set<String> paged = session.engine().solvers().stream()
                .filter(entry -> entry.presentation().page() == Presentation.Page.FORM
                        || entry.presentation().page() == Presentation.Page.CHARTS)
                .map(SolverEntry::id)
                .collect(Collectors.toSet());
        Optional<ElementId> id = Optional.of(ElementId.of(element));
        return session.results().stream()
                .flatMap(results -> results.sections().stream())
                .filter(section ->
                        section.subject().equals(id) && !section.figures().isEmpty())
                .sorted(Comparator.comparing(section -> !paged.contains(section.solverId())));
    }

    /** What Ramal takes a pipe for, which the designer never types. */
    private static Optional<Text> purpose(Scheme scheme, int link) {
        LinkRole role = scheme.role(link);
        return role == LinkRole.NETWORK
                ? scheme.zoneOf(link).map(zone -> Words.MESSAGES.text("role.network", zone.id()))
                : Optional.of(Words.MESSAGES.text("role." + role.key()));
    }

    private static Stream<Figure> figures(Session session, ElementResults.Row row) {
        List<ColumnKey> declared = session.engine()
                .provider(Key.topicOf(row.table().key()))
                .map(entry -> entry.presentation().columns())
                .orElse(List.of());
        Stream<Column> columns = declared.isEmpty()
                ? row.table().columns().stream()
                : declared.stream().flatMap(key -> row.table().findColumn(key).stream());
        return columns.filter(column -> column.isNumeric() && !Double.isNaN(column.number(row.index())))
                .map(column -> column.explain(row.index())
                        .orElseGet(() ->
                                Figure.of(column.key(), column.label(), "x", column.number(row.index()), column.unit()))
                        .named(column.key(), column.label()));
    }
}
