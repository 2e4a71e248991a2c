package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Table;
import org.ramal.model.Link;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** How much there is of each kind of pipe, among some rows of a table. */
record PipeLengths(Table table, List<Integer> rows) {
    /** Empty where none of the links is a pipe that was calculated. */
    static Optional<PipeLengths> of(Facts facts, List<? extends Link> links) {
        List<Integer> rows = links.stream()
                .flatMap(link -> facts.row(SchemeKeys.PIPES, link.getId()).stream())
                .toList();
        return facts.table(SchemeKeys.PIPES)
                .filter(table -> !rows.isEmpty())
                .map(table -> new PipeLengths(table, rows));
    }

    /** Of a zone's links, those that have a role. */
    static List<Link> withRole(Facts facts, Zone zone, LinkRole role) {
        return zone.links().stream()
                .filter(link -> facts.scheme.role(facts.graph.indexOf(link)) == role)
                .toList();
    }

    /** The pipes that supply houses, without the mains that are calculated along with them. */
    static Optional<PipeLengths> ofNetwork(Facts facts) {
        return facts.table(NetworkKeys.REACHES)
                .map(reaches -> {
                    Set<String> others = IntStream.range(0, facts.graph.linkCount())
                            .filter(link -> facts.scheme.role(link) != LinkRole.NETWORK)
                            .mapToObj(link -> facts.graph.link(link).getId())
                            .collect(Collectors.toSet());
                    List<String> ids = Facts.words(reaches, Columns.ID);
                    return new PipeLengths(
                            reaches,
                            IntStream.range(0, ids.size())
                                    .filter(row -> !others.contains(ids.get(row)))
                                    .boxed()
                                    .toList());
                })
                .filter(pipes -> !pipes.rows.isEmpty());
    }

    double metres() {
        return rows.stream().mapToDouble(table.column(Columns.LENGTH)::number).sum();
    }

    Text total() {
        return Unit.METRE.show(metres());
    }

    /** Such as "300,00 m de PVC PBA CL 12 DN 50". A network from EPANET has bores, and no pipes of the catalogue. */
    Optional<Text> byKind() {
        Map<Object, Double> lengths = new LinkedHashMap<>();
        rows.forEach(
                row -> lengths.merge(kind(row), table.column(Columns.LENGTH).number(row), Double::sum));
        return Prose.list(lengths.entrySet().stream()
                .map(each -> MESSAGES.text(
                        "length-of",
                        Unit.METRE.show(each.getValue()),
                        each.getKey() instanceof Double bore
                                ? MESSAGES.text("bore-of", Unit.MILLIMETRE.show(bore))
                                : each.getKey()))
                .toList());
    }

    /** The trade name, where all the pipes have the same. */
    Optional<Text> onlyKind() {
        List<Object> kinds = rows.stream().map(this::kind).distinct().toList();
        return kinds.size() == 1 && kinds.get(0) instanceof String name ? Optional.of(Text.of(name)) : Optional.empty();
    }

    /** The trade name, or else the bore. */
    private Object kind(int row) {
        return table.findColumn(Columns.PIPE)
                .map(column -> column.text(row, Locale.ROOT))
                .filter(name -> !name.isBlank() && !Numbers.UNKNOWN.equals(name))
                .<Object>map(name -> name)
                .orElseGet(() -> Math.rint(10 * table.column(Columns.BORE).number(row)) / 10);
    }
}
