package org.ramal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;

/** Settles, from the cells under them, the columns whose titles leave a doubt. The designer's choices come after it. */
final class ColumnGuess {
    private static final int SAMPLE = 2000;
    private static final Pattern POINT_TITLE = Pattern.compile("p|pto?|.*\\b(pontos?|point|pt)\\b.*|vertice");
    private static final Pattern NODE_TITLE = Pattern.compile("(.* )?(nos?|node( id)?|juncao)");
    private static final Pattern SURVEY_TITLE = Pattern.compile("(desc|sigma|desvio|[phv]dop|solu|antena).*|.*rms.*");

    private final Header header;
    private final Map<Integer, Meaning> meanings;
    private final List<Delimited.Line> rows;

    private ColumnGuess(Header header, List<Delimited.Line> lines) {
        this.header = header;
        meanings = header.meanings();
        rows = lines.stream()
                .skip(header.row() + 1L)
                .limit(SAMPLE)
                .filter(line -> !DataRows.isAside(line, lines, header))
                .toList();
    }

    static void settle(Header header, List<Delimited.Line> lines, WaterSystem system) {
        ColumnGuess guess = new ColumnGuess(header, lines);
        if (!guess.rows.isEmpty() && !header.has(Meaning.PRICE)) {
            guess.levels();
            guess.reaches();
            guess.stations();
            guess.names(system);
        }
    }

    private List<String> cells(int column) {
        return rows.stream()
                .map(row -> Sheet.text(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Leaves a meaning to the one column whose title says it best, where there is one. */
    private void prefer(Meaning meaning, String titles) {
        List<Integer> best = header.columns(meaning).stream()
                .filter(column -> TextFiles.plain(header.title(column)).matches(titles))
                .toList();
        if (best.size() == 1) {
            meanings.entrySet().removeIf(entry -> entry.getValue() == meaning && !best.contains(entry.getKey()));
        }
    }

    private void levels() {
        // A receiver writes every column, and fills those of the system that it was set to.
        if (header.has(Meaning.LONGITUDE)
                && !cells(header.column(Meaning.LONGITUDE)).isEmpty()) {
            meanings.entrySet()
                    .removeIf(entry -> Set.of(Meaning.X, Meaning.Y).contains(entry.getValue())
                            && cells(entry.getKey()).isEmpty());
        }
        // Degrees, minutes and seconds may each have a column, under one title.
        for (Meaning angle : List.of(Meaning.LONGITUDE, Meaning.LATITUDE)) {
            int first = header.column(angle);
            if (first >= 0 && cells(first).stream().allMatch(cell -> cell.matches("-?\\d+[°º]?"))) {
                meanings.entrySet()
                        .removeIf(entry ->
                                entry.getValue() == angle && entry.getKey() > first && entry.getKey() <= first + 3);
            }
        }
        // Geodesy writes h for the height above the ellipsoid, and H for the level.
        boolean capitals = header.titles().stream().anyMatch(title -> title.matches("[ENH]\\b.*|Lat.*"));
        for (int column : header.columns(Meaning.GROUND)) {
            if (capitals && header.title(column).matches("h( ?\\(m\\))?")) {
                meanings.put(column, Meaning.ELLIPSOIDAL);
            }
        }
        if (header.has(Meaning.ELLIPSOIDAL)) {
            meanings.entrySet()
                    .removeIf(entry -> entry.getValue() == Meaning.GROUND
                            && cells(entry.getKey()).isEmpty());
        }
        prefer(Meaning.GROUND, ".*\\b(ort|normal|terreno).*");
    }

    private void reaches() {
        // DE is also the outer diameter.
        List<Integer> starts = header.columns(Meaning.FROM);
        boolean onlyDe = starts.stream().allMatch(column -> "de".equals(header.name(column)));
        int end = header.column(Meaning.TO);
        int start = !onlyDe || end < 0
                ? -1
                : starts.stream()
                        .min(Comparator.comparingDouble(column -> Math.abs(end - 0.5 - column)))
                        .orElse(-1);
        for (int column : starts) {
            if ("de".equals(header.name(column)) && column != start) {
                meanings.put(column, Meaning.OUTER_DIAMETER);
            }
        }
        prefer(Meaning.DN, ".*\\b(dn|nominal|adotado|comercial)\\b.*");
        boolean measured = header.listsReaches()
                || header.has(Meaning.DN)
                || header.name(header.column(Meaning.ID)).startsWith("trecho");
        if (measured && !header.has(Meaning.FROM) && !header.has(Meaning.TO) && !header.has(Meaning.STATION)) {
            List<Integer> named = new ArrayList<>(header.columns(Meaning.ID));
            named.sort(Comparator.comparing(
                    column -> !NODE_TITLE.matcher(header.name(column)).matches()));
            for (int index = 0;
                    index < named.size() && !header.has(Meaning.ENDS) && !header.has(Meaning.FROM);
                    index++) {
                findEnds(named.get(index));
            }
        }
        if (header.has(Meaning.FROM) || header.has(Meaning.ENDS)) {
            prefer(Meaning.ID, ".*(trecho|pipe|reach).*");
            if (!header.has(Meaning.LENGTH)) {
                meanings.replaceAll((column, meaning) ->
                        meaning == Meaning.PARTIAL_DISTANCE || meaning == Meaning.DISTANCE && !isCumulative(column)
                                ? Meaning.LENGTH
                                : meaning);
            }
        }
    }

    /** The nodes stand in one cell, or in two under one title. */
    private void findEnds(int column) {
        int second = next(column, "[-–a]");
        if (ReachNames.areEnds(cells(column))) {
            meanings.put(column, Meaning.ENDS);
        } else if (continues(column, second) && !Collections.disjoint(cells(column), cells(second))) {
            meanings.keySet().removeIf(other -> other > column && other < second);
            meanings.put(column, Meaning.FROM);
            meanings.put(second, Meaning.TO);
        }
    }

    /** The column after one, past a column that holds only a sign. */
    private int next(int column, String sign) {
        List<String> between = cells(column + 1);
        return column + (!between.isEmpty() && between.stream().allMatch(cell -> cell.matches(sign)) ? 2 : 1);
    }

    private boolean continues(int column, int other) {
        return header.name(other).isEmpty() || header.title(other).equals(header.title(column));
    }

    private boolean isCumulative(int column) {
        return TextFiles.plain(header.title(column)).matches(".*(acum|progressiva|chainage).*");
    }

    private boolean rises(int column) {
        double[] values = cells(column).stream()
                .mapToDouble(Records::roughly)
                .filter(Double::isFinite)
                .toArray();
        // Most steps decide, so that one mistyped row is refused by its number.
        return 4
                        * IntStream.range(1, values.length)
                                .filter(at -> values[at] <= values[at - 1])
                                .count()
                < Math.max(1, values.length);
    }

    private void stations() {
        if (!header.has(Meaning.STATION) && "estaca".equals(header.name(header.column(Meaning.FRACTION)))) {
            meanings.put(header.column(Meaning.FRACTION), Meaning.STATION);
        }
        int station = header.column(Meaning.STATION);
        if (station >= 0 && !header.has(Meaning.FRACTION)) {
            int fraction = next(station, "\\+");
            boolean signed = fraction > station + 1 || header.title(fraction).startsWith("+");
            if (continues(station, fraction) && !cells(fraction).isEmpty()
                    || signed && !meanings.containsKey(fraction)) {
                meanings.keySet().removeIf(other -> other > station && other < fraction);
                meanings.put(fraction, Meaning.FRACTION);
            }
        }
        prefer(Meaning.DISTANCE, ".*(acum|progressiva).*");
        int distance = header.column(Meaning.DISTANCE);
        boolean loose = distance >= 0 && !isCumulative(distance) && !rises(distance);
        // A total station lists where it stood, and how far each point was.
        if (header.isPlaced()
                && (station < 0
                        ? loose
                        : !header.name(station).contains("estaca")
                                && Set.copyOf(cells(station)).size()
                                        < cells(station).size())) {
            meanings.values().removeAll(Set.of(Meaning.STATION, Meaning.DISTANCE, Meaning.FRACTION));
        } else if (loose && station >= 0) {
            meanings.put(distance, Meaning.PARTIAL_DISTANCE);
        }
    }

    /** Named points with a level are a survey, unless something says that they are the network's nodes. */
    private void names(WaterSystem system) {
        if (header.has(Meaning.FROM) || header.has(Meaning.ENDS) || !header.has(Meaning.ID)) {
            return;
        }
        List<Integer> titled = header.columns(Meaning.ID).stream()
                .filter(column -> NODE_TITLE.matcher(header.name(column)).matches()
                        && !header.title(column).matches("(?i)n\\.? ?[º°]|no\\."))
                .toList();
        if (titled.size() == 1) {
            meanings.entrySet().removeIf(entry -> entry.getValue() == Meaning.ID && !titled.contains(entry.getKey()));
        } else if (header.isPlaced() && header.isLevelled() && isSurvey(system)) {
            meanings.values().removeIf(Meaning.ID::equals);
        }
    }

    private boolean isSurvey(WaterSystem system) {
        int column = header.column(Meaning.ID);
        List<String> names = cells(column);
        Set<String> nodes = system.getNodes().stream().map(Node::getId).collect(Collectors.toSet());
        if (header.has(Meaning.LOTS) || header.has(Meaning.FLOW)) {
            return false;
        }
        if (POINT_TITLE.matcher(header.name(column)).matches()) {
            return true;
        }
        if (2 * names.stream().filter(nodes::contains).count() > names.size()) {
            return false;
        }
        // "id" is also the title in Ramal's own table of nodes.
        return !header.name(column).matches("id|identificacao")
                || header.has(Meaning.ELLIPSOIDAL)
                || header.titles().stream()
                        .anyMatch(title ->
                                SURVEY_TITLE.matcher(Meaning.name(title)).matches())
                || header.name(header.column(Meaning.GROUND)).matches("z|h|alt.*")
                        && names.stream().allMatch(name -> name.matches("(?i)(pt?)?\\d+"));
    }
}
