package org.ramal.io.table.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;
import org.ramal.io.table.Sheet;
import org.ramal.io.table.Workbook;

/**
 * Where a sheet keeps its prices.
 *
 * @param first the index of the first line of data
 * @param titles each column's title, with those of its rows joined
 * @param heading the words above and over the table
 * @param chosen whether the user said which column has the prices
 */
record PriceLayout(
        Sheet sheet,
        int first,
        List<String> titles,
        List<String> heading,
        Map<Role, Integer> roles,
        Map<Facet, Integer> facets,
        List<PriceColumn> prices,
        boolean chosen) {
    private static final int MOST_TITLE_ROWS = 40;
    private static final int MOST_TITLE_LENGTH = 300;
    private static final Pattern NUMBER =
            Pattern.compile(Workbook.EXACT + ".*|(R\\$)?[\\s\\u00a0]*-?\\d[\\d., ]*(%|[eE][-+]?\\d+)?");
    private static final Pattern OF_NETWORKS =
            Pattern.compile(".*\\b(montante|jusante|cota)\\b.*|de|from|x|e|este|norte");

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell.strip()).matches();
    }

    /** @param choices what the user said of some columns, in the words of {@code --column} */
    static Optional<PriceLayout> of(Sheet sheet, Map<Integer, String> choices) {
        List<Delimited.Line> lines = sheet.lines();
        for (int row = 0; row < Math.min(MOST_TITLE_ROWS, lines.size()); row++) {
            List<String> words =
                    cells(lines.get(row)).stream().map(TextFiles::plain).toList();
            if (words.stream().anyMatch(OF_NETWORKS.asMatchPredicate())
                    || !Role.find(words).containsKey(Role.ID)) {
                continue;
            }
            PriceLayout layout = under(sheet, row, choices);
            if (layout.isUsable()) {
                return Optional.of(layout);
            }
        }
        Map<Integer, String> said = choices.containsValue("price") || !isBareList(sheet)
                ? choices
                : Map.of(0, "id", 1, "description", 2, "unit", 3, "price");
        return IntStream.range(0, Math.min(MOST_TITLE_ROWS, lines.size()))
                .filter(row -> said.entrySet().stream()
                        .anyMatch(each -> "price".equals(each.getValue())
                                && isNumber(lines.get(row).cell(each.getKey()))))
                .limit(1)
                .mapToObj(row -> row > 0
                                && cells(lines.get(row - 1)).stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .count()
                                        > 1
                        ? under(sheet, row - 1, said)
                        : with(sheet, row, List.of(), lines.subList(0, row), said))
                .filter(PriceLayout::isUsable)
                .findFirst();
    }

    /** Of a sheet that has coefficients, whether or not it has prices. */
    static Optional<PriceLayout> ofParts(Sheet sheet) {
        return IntStream.range(0, Math.min(MOST_TITLE_ROWS, sheet.lines().size()))
                .filter(row -> Role.find(cells(sheet.lines().get(row)).stream()
                                .map(TextFiles::plain)
                                .toList())
                        .keySet()
                        .containsAll(List.of(Role.ID, Role.COEFFICIENT)))
                .mapToObj(row -> under(sheet, row, Map.of()))
                .findFirst();
    }

    private boolean isUsable() {
        return roles.containsKey(Role.ID)
                && (chosen
                        || prices.stream().anyMatch(column -> column.named() || roles.containsKey(Role.DESCRIPTION)));
    }

    /** Code, description, unit and price with no header, as offices paste an official table. */
    private static boolean isBareList(Sheet sheet) {
        List<Delimited.Line> sample =
                sheet.lines().subList(0, Math.min(MOST_TITLE_ROWS, sheet.lines().size()));
        return sample.size() > 1
                && sample.stream()
                        .allMatch(line -> line.cells().size() == 4
                                && Sheet.text(line.cell(0)).matches("[A-Z]?\\d{2,9}")
                                && !isNumber(line.cell(1))
                                && Sheet.text(line.cell(2)).matches("\\p{L}.{0,9}")
                                && (isNumber(line.cell(3)) || "-".equals(line.cell(3))));
    }

    private static List<String> cells(Delimited.Line line) {
        return line.cells().stream()
                .map(cell -> Sheet.text(cell.substring(0, Math.min(MOST_TITLE_LENGTH, cell.length())))
                        .replaceAll("\\s+", " "))
                .toList();
    }

    private static String at(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Joins a row of titles with the subtitles below it and the bands of states, regimes or months above it. */
    private static PriceLayout under(Sheet sheet, int row, Map<Integer, String> choices) {
        List<Delimited.Line> lines = sheet.lines();
        List<String> own = cells(lines.get(row));
        Map<Role, Integer> roles = Role.find(own.stream().map(TextFiles::plain).toList());
        int lastOfWords = Stream.of(Role.ID, Role.DESCRIPTION)
                .mapToInt(role -> roles.getOrDefault(role, 0))
                .max()
                .orElse(0);
        List<List<String>> levels = new ArrayList<>(List.of(own));
        List<Delimited.Line> above = new ArrayList<>();
        for (Delimited.Line line : lines.subList(0, row)) {
            List<String> cells = cells(line);
            if (isBand(cells.stream()
                    .skip(lastOfWords + 1L)
                    .filter(cell -> !cell.isEmpty())
                    .toList())) {
                levels.add(IntStream.range(0, cells.size())
                        .mapToObj(column -> column > lastOfWords ? cells.get(column) : "")
                        .toList());
                above.add(new Delimited.Line(line.number(), cells.subList(0, lastOfWords + 1)));
            } else {
                above.add(line);
            }
        }
        List<String> below = row + 1 < lines.size() ? cells(lines.get(row + 1)) : List.of();
        boolean subtitled = !below.isEmpty()
                && below.stream().limit(lastOfWords + 1L).allMatch(String::isEmpty)
                && below.stream().noneMatch(PriceLayout::isNumber);
        List<String> subtitles = subtitled ? below : List.of();
        List<String> titles = new ArrayList<>();
        String[] running = new String[levels.size()];
        Arrays.fill(running, "");
        int width = Math.max(
                subtitles.size(), levels.stream().mapToInt(List::size).max().orElse(0));
        for (int column = 0; column < width; column++) {
            // A title covers the columns to its right that have only a lower one, whether its cells are merged or not.
            boolean covered = !at(subtitles, column).isEmpty();
            for (int level = 0; level < running.length; level++) {
                String cell = at(levels.get(level), column);
                running[level] =
                        cell.isEmpty() && (covered || level > 0 && !running[0].isEmpty()) ? running[level] : cell;
            }
            String title = (String.join(" ", running) + " " + at(subtitles, column)).strip();
            titles.add(
                    running[0].isEmpty() || PriceColumn.isPrice(running[0])
                            ? title
                            : (running[0] + " " + at(subtitles, column)).strip());
        }
        return with(sheet, row + (subtitled ? 2 : 1), titles, above, choices);
    }

    private static boolean isBand(List<String> cells) {
        return cells.stream().distinct().count() > 1
                && cells.stream().allMatch(cell -> PriceColumn.isPrice(cell) && !cell.endsWith(":"))
                && (Stream.of(Facet.values())
                                .anyMatch(facet -> cells.stream()
                                        .allMatch(cell ->
                                                facet.in(TextFiles.plain(cell)).isPresent()))
                        || cells.stream().allMatch(cell -> cell.contains("BDI")));
    }

    private static PriceLayout with(
            Sheet sheet, int first, List<String> titles, List<Delimited.Line> above, Map<Integer, String> choices) {
        List<String> words = titles.stream().map(TextFiles::plain).toList();
        Map<Role, Integer> roles = Role.find(words);
        for (Role role : List.of(Role.ID, Role.DESCRIPTION, Role.UNIT)) {
            roles.computeIfPresent(role, (each, column) -> choices.containsKey(column) ? null : column);
            choices.forEach((column, word) -> {
                if (word.equals(role.word())) {
                    roles.put(role, column);
                }
            });
        }
        List<Delimited.Line> rows = sheet.lines().subList(first, sheet.lines().size());
        settleParts(roles, words, rows);
        Map<Facet, Integer> facets = new EnumMap<>(Facet.class);
        for (Facet facet : Facet.values()) {
            IntStream.range(0, words.size())
                    .filter(column -> facet.isTitle(words.get(column)) && !roles.containsValue(column))
                    .filter(column ->
                            tells(facet, words.get(column), rows.stream().map(line -> Sheet.text(line.cell(column)))))
                    .findFirst()
                    .ifPresent(column -> facets.put(facet, column));
        }
        boolean chosen = choices.containsValue("price");
        List<PriceColumn> prices = (chosen
                        ? choices.keySet().stream().sorted()
                        : IntStream.range(0, titles.size()).boxed())
                .filter(column -> chosen
                        ? "price".equals(choices.get(column))
                        : !choices.containsKey(column)
                                && !facets.containsValue(column)
                                && !roles.containsValue(column)
                                && PriceColumn.isPrice(titles.get(column)))
                .map(column -> PriceColumn.of(column, at(titles, column)))
                .toList();
        List<String> heading = Stream.concat(
                        above.stream().flatMap(line -> cells(line).stream()), sheet.captions().stream())
                .filter(cell -> !cell.isBlank())
                .limit(1000)
                .toList();
        return new PriceLayout(
                sheet,
                first,
                titles,
                heading,
                roles,
                facets,
                prices,
                chosen && !titles.isEmpty() || chosen && !isBareList(sheet));
    }

    /** Where a row has the codes of a composition and of its part, its quantity is a coefficient. */
    private static void settleParts(Map<Role, Integer> roles, List<String> titles, List<Delimited.Line> rows) {
        if (!at(titles, roles.getOrDefault(Role.ID, -1)).matches(".*(composicao|cpu|servico)")) {
            roles.remove(Role.PART);
        }
        for (Role role : List.of(Role.PARENT, Role.PART)) {
            // These titles also head columns of descriptions.
            roles.computeIfPresent(
                    role,
                    (each, column) -> rows.stream()
                                    .anyMatch(
                                            row -> Sheet.text(row.cell(column)).matches("[^\\d\\s]*\\d\\S*"))
                            ? column
                            : null);
            if (roles.containsKey(role) && roles.containsKey(Role.QUANTITY)) {
                roles.putIfAbsent(Role.COEFFICIENT, roles.remove(Role.QUANTITY));
            }
        }
    }

    /** A title with other uses counts only where its cells bear it out. */
    private static boolean tells(Facet facet, String title, Stream<String> cells) {
        if (title.startsWith("desonerad")) {
            return cells.anyMatch(cell -> TextFiles.plain(cell).matches("sim|nao|s|n|true|false"));
        }
        return !title.matches("referencia|ref|origem|base|tabela|local|estado|data|periodo|encargos?( sociais)?")
                || cells.limit(2000)
                        .anyMatch(cell -> facet.in(TextFiles.plain(cell)).isPresent());
    }

    List<Delimited.Line> rows() {
        return sheet.lines().subList(first, sheet.lines().size());
    }

    String title(int column) {
        return at(titles, column);
    }

    String title(Role role) {
        return title(roles.getOrDefault(role, -1));
    }

    String cell(Delimited.Line row, Role role) {
        return Sheet.text(row.cell(roles.getOrDefault(role, -1)));
    }

    boolean isAnalytic() {
        return roles.containsKey(Role.COEFFICIENT) || roles.containsKey(Role.PART);
    }

    boolean isPart(Delimited.Line row) {
        return !cell(row, Role.COEFFICIENT).matches("-?")
                || !cell(row, Role.PART).matches("-?");
    }

    /** An analytic table that has its compositions only as a column beside their parts. */
    boolean listsOnlyParts() {
        return roles.containsKey(Role.PARENT)
                && roles.containsKey(Role.COEFFICIENT)
                && rows().stream()
                        .noneMatch(row -> cell(row, Role.COEFFICIENT).isEmpty()
                                && cell(row, Role.ID).equals(cell(row, Role.PARENT)));
    }
}
