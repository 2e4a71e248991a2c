package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;

/**
 * A chain of a main that has a profile.
 *
 * @param subject the element whose results hold it: a pump, or the last link of a branch
 * @param pipes in the direction of the stations
 */
public record Alignment(Element subject, String from, String to, Table stations, List<Pipe> pipes) {
    /** The ways of the pumps, then the other branches and the gravity mains. */
    public static List<Alignment> all(Shown system) {
        Map<String, Pipe> pipes = new HashMap<>();
        system.graph().all(Pipe.class).forEach(pipe -> pipes.put(pipe.getId(), pipe));
        SystemResults results = system.results();
        List<Element> subjects = results.sections().stream()
                .filter(section -> Stream.of(SurgeKeys.STATIONS, GravityKeys.STATIONS, NetworkKeys.STATIONS)
                        .anyMatch(key -> section.table(key).isPresent()))
                .flatMap(section -> section.subject().flatMap(id -> id.find(results.system())).stream())
                .distinct()
                .sorted(Comparator.comparing(subject -> !(subject instanceof Pump)))
                .toList();
        List<Alignment> all = new ArrayList<>();
        for (Element subject : subjects) {
            boolean pump = subject instanceof Pump;
            Stream.of(
                            of(
                                    subject,
                                    results.table(SurgeKeys.STATIONS, subject),
                                    results.table(pump ? PumpingKeys.PIPES : PumpingKeys.BRANCH_PIPES, subject),
                                    pipes),
                            of(
                                    subject,
                                    results.table(GravityKeys.STATIONS, subject),
                                    results.table(GravityKeys.PIPES, subject),
                                    pipes),
                            of(
                                    subject,
                                    results.table(NetworkKeys.STATIONS, subject),
                                    results.table(NetworkKeys.REACHES, null),
                                    pipes))
                    .flatMap(Optional::stream)
                    .forEach(all::add);
        }
        return all;
    }

    /** @param legs has the ends of its pipes, and is the chain itself where the stations name no pipes */
    private static Optional<Alignment> of(
            Element subject, Optional<Table> stations, Optional<Table> legs, Map<String, Pipe> pipes) {
        if (stations.isEmpty() || stations.get().rows() < 2 || legs.isEmpty()) {
            return Optional.empty();
        }
        List<String> ids = words(legs.get().column(Columns.ID));
        List<String> chain =
                stations.get().findColumn(Columns.PIPE_ID).map(Alignment::words).orElse(ids);
        String from = subject instanceof Pump
                ? subject.getId()
                : legs.get().column(Columns.FROM).text(ids.indexOf(chain.get(0)), Locale.ROOT);
        // The network's reaches lead away from the reservoir, and so against the pump that fills it.
        boolean against = subject instanceof Pump && stations.get().is(NetworkKeys.STATIONS);
        String to = legs.get()
                .column(against ? Columns.FROM : Columns.TO)
                .text(ids.indexOf(chain.get(chain.size() - 1)), Locale.ROOT);
        return Optional.of(new Alignment(
                subject,
                from,
                to,
                stations.get(),
                chain.stream().distinct().map(pipes::get).toList()));
    }

    private static List<String> words(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(row -> column.text(row, Locale.ROOT))
                .toList();
    }

    /** Whether the stations hold the envelopes of a pump's stop, and not just the highest pressure. */
    public boolean hasEnvelopes() {
        return stations.is(SurgeKeys.STATIONS);
    }
}
