package org.ramal.io.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.model.Element;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;

/** The kept lines of a system, less those about an element that it no longer has, for which EPANET would refuse the file. */
final class KeptLines {
    private final WaterSystem system;
    private final Names names;
    private final FileIds ids;
    private final List<String> dropped = new ArrayList<>();

    KeptLines(WaterSystem system, FileIds ids) {
        this.system = system;
        this.ids = ids;
        names = new Names(system);
    }

    List<String> dropped() {
        return dropped;
    }

    List<InpLine> lines(String section) {
        return Settings.get(system.getKeptSections(), section)
                .orElse("")
                .lines()
                .map(text -> InpLine.of(section, 0, text))
                .filter(line -> line.size() > 0)
                .toList();
    }

    List<String> of(String section) {
        List<String> kept = new ArrayList<>();
        for (InpLine line : lines(section)) {
            Map<Integer, Element> named = new HashMap<>();
            references(section, line)
                    .forEach((index, node) -> named.put(
                            index,
                            node
                                    ? names.findNode(line.words().get(index))
                                    : names.findLink(line.words().get(index))));
            // Some versions of EPANET write an empty pattern, which the others refuse.
            if (named.containsValue(null)
                    || "ENERGY".equals(section) && line.words().contains("")) {
                dropped.add("[" + section + "] " + line.text());
            } else if (named.isEmpty()) {
                kept.add(line.text().replaceFirst("^\\s*\\[", "("));
            } else {
                kept.add(IntStream.range(0, line.size())
                        .mapToObj(index -> named.containsKey(index)
                                ? ids.of(named.get(index))
                                : line.words().get(index))
                        .collect(Collectors.joining(" ")));
            }
        }
        return kept;
    }

    /** The words that are ids, each with whether it is a node's. */
    private static Map<Integer, Boolean> references(String section, InpLine line) {
        Map<Integer, Boolean> words = new HashMap<>(
                switch (section) {
                    case "QUALITY" -> line.size() == 2 ? Map.of(0, true) : Map.of();
                    case "SOURCES", "MIXING" -> Map.of(0, true);
                    case "TAGS" -> Map.of(1, line.is(0, "NODE"));
                    case "ENERGY" -> line.is(0, "PUMP") ? Map.of(1, false) : Map.of();
                    case "REACTIONS" ->
                        line.size() == 3 && (line.is(0, "BULK") || line.is(0, "WALL") || line.is(0, "TANK"))
                                ? Map.of(1, line.is(0, "TANK"))
                                : Map.of();
                    case "OPTIONS" -> line.is(0, "QUAL") && line.is(1, "TRACE") ? Map.of(2, true) : Map.of();
                    default -> Map.of();
                });
        if ("REPORT".equals(section)
                && (line.is(0, "NODE") || line.is(0, "LINK"))
                && !line.is(1, "ALL")
                && !line.is(1, "NONE")) {
            IntStream.range(1, line.size()).forEach(index -> words.put(index, line.is(0, "NODE")));
        }
        words.keySet().removeIf(index -> index >= line.size());
        return words;
    }
}
