package org.ramal.io.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.model.Curve;
import org.ramal.model.Identified;
import org.ramal.model.Point;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.text.UserException;

/** The kept lines of a system as EPANET 2.0.12 takes them, less those for which it would refuse the file. */
final class KeptLines {
    private final WaterSystem system;
    private final Names names;
    private final FileIds ids;
    private final FileLines fileLines;
    private final List<Curve> curves;
    private final List<String> dropped = new ArrayList<>();

    /** @param curves all that the file has */
    KeptLines(WaterSystem system, FileIds ids, FileLines fileLines, List<Curve> curves) {
        this.system = system;
        this.ids = ids;
        this.fileLines = fileLines;
        this.curves = curves;
        names = new Names(system);
    }

    /** The curves that no element uses, in the units of the file that they came from. */
    static List<Curve> curves(WaterSystem system) throws UserException {
        Map<String, Curve> curves = new LinkedHashMap<>();
        for (InpLine line : lines(system, "CURVES")) {
            Curve curve = curves.computeIfAbsent(line.word(0), id -> RamalFactory.eINSTANCE.createCurve());
            curve.setId(line.word(0));
            Point point = RamalFactory.eINSTANCE.createPoint();
            point.setX(line.number(1));
            point.setY(line.number(2));
            curve.getPoints().add(point);
        }
        return List.copyOf(curves.values());
    }

    List<String> dropped() {
        return dropped;
    }

    List<InpLine> lines(String section) {
        return lines(system, section);
    }

    private static List<InpLine> lines(WaterSystem system, String section) {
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
            Map<Integer, Identified> named = named(section, line);
            List<String> written =
                    named.containsValue(null) || isRefused(section, line) ? List.of() : fitted(section, line, named);
            if (written.isEmpty()) {
                dropped.add("[" + section + "] " + line.text());
            }
            kept.addAll(written);
        }
        return kept;
    }

    private static boolean isRefused(String section, InpLine line) {
        return switch (section) {
            // Some versions of EPANET write an empty pattern, which the others refuse.
            case "ENERGY" -> line.words().contains("");
            // Saved hydraulics are those of the network as it was, in a file that the reader may not have.
            case "OPTIONS" ->
                OptionsReader.UNUSED.stream().noneMatch(keyword -> line.is(0, keyword))
                        || line.is(0, "HYDR") && line.is(1, "USE");
            case "TIMES" -> OptionsReader.UNUSED_TIMES.stream().noneMatch(keyword -> line.is(0, keyword));
            default -> false;
        };
    }

    /** Empty when no line can hold it. */
    private List<String> fitted(String section, InpLine line, Map<Integer, Identified> named) {
        if ("TITLE".equals(section)) {
            return fileLines.title(line.text());
        }
        List<String> words = new ArrayList<>(line.words());
        words.replaceAll(word -> word.isEmpty() || word.contains(" ") ? '"' + word + '"' : word);
        named.forEach((index, element) -> words.set(index, ids.of(element)));
        if ("REPORT".equals(section) && !named.isEmpty()) {
            return fileLines.wrap(
                    line.is(0, "NODE") ? "NODES " : "LINKS ", String.join(" ", words.subList(1, words.size())));
        }
        String text = named.isEmpty() ? line.text().replaceFirst("^(\\s*\"?)\\[", "$1(") : String.join(" ", words);
        return fileLines.fits(text.split(";", 2)[0]) ? List.of(fileLines.cut(text)) : List.of();
    }

    /** What each word that is an id stands for; null for what is gone. */
    private Map<Integer, Identified> named(String section, InpLine line) {
        Map<Integer, Identified> named = new HashMap<>();
        List<String> words = line.words();
        references(section, line)
                .forEach((index, node) ->
                        named.put(index, node ? names.findNode(words.get(index)) : names.findLink(words.get(index))));
        int last = line.size() - 1;
        boolean energy = "ENERGY".equals(section) && last > 1;
        boolean patternedSource = "SOURCES".equals(section)
                && last == (line.isNumber(1) ? 2 : 3)
                && !List.of("", "*").contains(words.get(last));
        if (energy && line.is(last - 1, "PATT") || patternedSource) {
            named.put(last, find(((Project) system.eContainer()).getPatterns(), words.get(last)));
        } else if (energy && line.is(0, "PUMP") && line.is(last - 1, "EFFI")) {
            named.put(last, find(curves, words.get(last)));
        }
        return named;
    }

    private static Identified find(List<? extends Identified> all, String id) {
        return all.stream().filter(each -> id.equals(each.getId())).findFirst().orElse(null);
    }

    /** The words that are ids of elements, each with whether it is a node's. */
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
