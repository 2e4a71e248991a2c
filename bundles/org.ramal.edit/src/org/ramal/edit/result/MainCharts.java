package org.ramal.edit.result;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;

/** The heads along the mains of the shown system: pumped or by gravity, whole or one branch at a time. */
public final class MainCharts {
    /** A table that has these gives the stations along a main, whichever solver designed that main. */
    private static final List<ColumnKey> OF_STATIONS = List.of(
            Columns.DISTANCE, Columns.GROUND, Columns.WORKING_PRESSURE, Columns.STATIC_PRESSURE, Columns.MAX_PRESSURE);

    private MainCharts() {}

    /** That of the main or the branch that is selected, or else of the first. Among several, its title names it. */
    public static Optional<Chart> envelope(Session session) {
        List<Section> all = session.results().stream()
                .flatMap(results -> results.sections().stream())
                .filter(section -> stations(section).isPresent())
                .toList();
        Graph graph = session.scene().graph();
        // Pipes first, since a reservoir lies on the main that fills it and on those that leave it.
        Optional<Section> shown = session.selection().stream()
                .filter(Link.class::isInstance)
                .map(Link.class::cast)
                .findFirst()
                .map(Stream::of)
                .orElseGet(() -> linksAt(graph, session.selection()))
                .flatMap(link -> all.stream().filter(section -> covers(session, section, link)))
                .findFirst()
                .or(() -> all.stream().findFirst());
        return shown.flatMap(section -> chart(section).map(chart -> all.size() > 1 ? named(chart, section) : chart));
    }

    private static Stream<Link> linksAt(Graph graph, Set<Element> selection) {
        return selection.stream()
                .filter(Node.class::isInstance)
                .limit(1)
                .map(node -> graph.indexOf((Node) node))
                .flatMap(node ->
                        IntStream.range(0, graph.degree(node)).mapToObj(n -> graph.link(graph.linkAt(node, n))));
    }

    private static Optional<Table> stations(Section section) {
        return section.tables().stream()
                .filter(table -> table.rows() > 1
                        && OF_STATIONS.stream()
                                .allMatch(key -> table.findColumn(key).isPresent()))
                .findFirst();
    }

    private static boolean covers(Session session, Section section, Link link) {
        Graph graph = session.scene().graph();
        Scheme scheme = graph.scheme();
        Element subject =
                section.subject().flatMap(id -> id.find(session.system())).orElse(null);
        if (subject == link) {
            return true;
        }
        int index = graph.indexOf(link);
        if (scheme.isOnSpine(index)) {
            // Within a zone, the stations go with the pump that starts the way or with the inlet that ends it.
            Optional<Zone> zone = subject instanceof Pump pump
                    ? scheme.zoneOf(pump)
                    : subject instanceof Link inlet ? scheme.zoneOf(graph.indexOf(inlet)) : Optional.empty();
            return zone.equals(scheme.zoneOf(index));
        }
        return section.tables().stream()
                .flatMap(table -> table.findColumn(Columns.ID).stream())
                .anyMatch(ids -> IntStream.range(0, ids.size())
                        .anyMatch(row -> ids.text(row, Locale.ROOT).equals(link.getId())));
    }

    private static Chart named(Chart chart, Section section) {
        return section.subject()
                .map(id -> new Chart(
                        locale -> id.id() + ": " + chart.title().in(locale), chart.x(), chart.y(), chart.series()))
                .orElse(chart);
    }

    /** The section's own chart, or one from its stations where the chart is printed with the network. */
    private static Optional<Chart> chart(Section section) {
        return section.blocks().stream()
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .findFirst()
                .or(() -> stations(section).flatMap(MainCharts::chart));
    }

    private static Optional<Chart> chart(Table stations) {
        List<double[]> rows = IntStream.range(0, stations.rows())
                .mapToObj(row -> OF_STATIONS.stream()
                        .mapToDouble(key -> stations.column(key).number(row))
                        .toArray())
                .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                .toList();
        return rows.size() < 2
                ? Optional.empty()
                : Optional.of(ProfileCharts.of(
                        Words.MESSAGES.text("profile.main"),
                        List.of(
                                ProfileCharts.series("ground", Chart.Look.GROUND, rows, row -> row[1]),
                                ProfileCharts.series("grade", Chart.Look.SOLID, rows, row -> row[1] + row[2]),
                                ProfileCharts.series("highest", Chart.Look.SOLID, rows, row -> row[1] + row[4]),
                                ProfileCharts.series("static", Chart.Look.DASHED, rows, row -> row[1] + row[3]))));
    }
}
