package org.ramal.io.epanet;

import static org.ramal.io.epanet.InpImporter.MESSAGES;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.text.UserException;

/** The lines of an EPANET file that hold something, by section. */
final class Sections {
    /** Those that no calculation uses, and that are kept as they are. */
    static final List<String> KEPT = List.of(
            "TITLE",
            "TAGS",
            "ENERGY",
            "QUALITY",
            "SOURCES",
            "REACTIONS",
            "MIXING",
            "REPORT",
            "LABELS",
            "BACKDROP",
            "ROUGHNESS");

    private static final List<String> READ = List.of(
            "JUNCTIONS",
            "RESERVOIRS",
            "TANKS",
            "PIPES",
            "PUMPS",
            "VALVES",
            "DEMANDS",
            "STATUS",
            "PATTERNS",
            "CURVES",
            "CONTROLS",
            "RULES",
            "EMITTERS",
            "LEAKAGE",
            "TIMES",
            "OPTIONS",
            "COORDINATES",
            "VERTICES");

    /** EPANET knows a section by this many of its first letters. */
    private static final int SIGNIFICANT = 4;

    private final Map<String, List<InpLine>> lines = new LinkedHashMap<>();

    Sections(String source, String text) throws UserException {
        List<InpLine> current = null;
        Iterator<String> all = text.replace('\0', ' ').lines().iterator();
        for (int number = 1; all.hasNext(); number++) {
            InpLine line = InpLine.of(source, number, all.next());
            if (line.text().stripLeading().startsWith("[")) {
                String name = line.text()
                        .replaceAll("(?s)^\\s*\\[\\s*|[\\];].*", "")
                        .strip()
                        .toUpperCase(Locale.ROOT);
                if (name.startsWith("END")) {
                    break;
                }
                String known = Stream.concat(READ.stream(), KEPT.stream())
                        .filter(each -> name.regionMatches(0, each, 0, SIGNIFICANT))
                        .findFirst()
                        .orElse(name);
                current = lines.computeIfAbsent(known, key -> new ArrayList<>());
            } else if (current != null && line.size() > 0) {
                current.add(line);
            }
        }
        if (READ.stream().limit(3).allMatch(name -> get(name).isEmpty())) {
            throw new UserException(MESSAGES.text("no-network", source));
        }
    }

    List<InpLine> get(String section) {
        return lines.getOrDefault(section, List.of());
    }

    /** The sections that have lines and are not read, unknown ones included. */
    List<String> unread() {
        return lines.keySet().stream()
                .filter(name -> !READ.contains(name) && !get(name).isEmpty())
                .toList();
    }

    static boolean isKnown(String name) {
        return READ.contains(name) || KEPT.contains(name);
    }

    static void keep(WaterSystem system, String section, List<InpLine> kept) {
        if (!kept.isEmpty()) {
            Settings.put(
                    system.getKeptSections(),
                    section,
                    kept.stream()
                            .map(line -> line.text().strip().replaceAll("[ \t]+", " "))
                            .collect(Collectors.joining("\n")));
        }
    }
}
