package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ramal.io.TextFiles;
import org.ramal.text.Text;

/** Says which columns were not read: with a warning when they may change the result, and otherwise with a note. */
final class UnreadColumns {
    /** Results that Ramal calculates again, and what only describes a row. */
    private static final Pattern HARMLESS = Pattern.compile(
            ".*\\b(press|perda|piez|veloc|carga|head|obs|descr|coment|remark|rua|logradouro|bairro|data|date|hora|time|folha|foto"
                + "|sigma|desvio|rms|precis|[phvg]dop|satel|ell?ip|geom|ondul|geoid|antena|antenna|acum|azimute|rumo|decliv|desnivel).*|(vazao|vazoes|q)"
                + " (.* )?(mont|jus|fict).*|v|j|hf|h f|cp.*|p[mj]|q[mjf]|item|ordem|system|sistema|re|vante|visada.*");

    /** Words, and not only numbers, that say what a pipe is or where a point lies. */
    private static final Pattern DECISIVE = Pattern.compile(
            ".*\\b(material|mat|classe|tubo|tubulacao|serie|situacao|status|existente|diam\\w*|dn|estacas?|datum|fuso|zona|zone|wkt)\\b.*");

    /** A node's flow is data, whatever hour or date its title goes on to name. */
    private static final Pattern DEMAND = Pattern.compile("(vazao|demanda|consumo|q) (?!.*acum).*");

    private static final Pattern OF_A_POINT =
            Pattern.compile("(cota|alt|elev|nivel|corre[cç]|offset|datum|fuso|zon[ae]).*|[zh]|");
    private static final Set<Meaning> DESCRIBING = Set.of(
            Meaning.ID,
            Meaning.DESCRIPTION,
            Meaning.UNIT,
            Meaning.PRICE,
            Meaning.ELLIPSOIDAL,
            Meaning.PARTIAL_DISTANCE,
            Meaning.OUTER_DIAMETER,
            Meaning.INNER_DIAMETER);
    private static final Set<Meaning> PLACING = Set.of(Meaning.X, Meaning.Y, Meaning.LONGITUDE, Meaning.LATITUDE);

    private UnreadColumns() {}

    /** @param told the meanings of all columns, also of those that this kind of table has no use for */
    static void report(Records records, Header.Kind kind, Map<Integer, Meaning> told) {
        Header header = records.header;
        int width = Math.max(
                header.titles().size(),
                records.rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        List<Text> harmless = new ArrayList<>();
        List<Text> weighty = new ArrayList<>();
        for (int column = 0; column < Math.min(width, Header.WIDEST); column++) {
            if (!header.meanings().containsKey(column) && !records.alsoRead.contains(column)) {
                String title = Sheet.text(header.title(column));
                Optional<Meaning> known = Optional.ofNullable(told.get(column)).or(() -> Meaning.of(title));
                if (mayMatter(records, kind, column, known)) {
                    weighty.add(
                            title.isEmpty()
                                    ? MESSAGES.text("column-untitled", column + 1)
                                    : MESSAGES.text("column-titled", column + 1, title));
                } else if (!title.isEmpty()) {
                    harmless.add(Text.of(title));
                }
            }
        }
        if (!weighty.isEmpty()) {
            records.warn("columns-weighty", Text.join("; ", weighty));
        }
        if (!harmless.isEmpty()) {
            records.note("columns-unused", Text.join(", ", harmless));
        }
    }

    private static boolean mayMatter(Records records, Header.Kind kind, int column, Optional<Meaning> known) {
        Header header = records.header;
        String name = TextFiles.plain(header.title(column));

        boolean placing = known.filter(PLACING::contains).isPresent() && kind != Header.Kind.REACHES;
        boolean demand = kind == Header.Kind.NODES && DEMAND.matcher(name).matches();
        if (placing
                || known.filter(DESCRIBING::contains).isPresent()
                || !demand
                        && (HARMLESS.matcher(name).matches()
                                || HARMLESS.matcher(header.name(column)).matches())) {
            return false;
        }
        List<String> cells = records.rows.stream()
                .map(row -> Sheet.text(row.cell(column)))
                .filter(cell -> !cell.matches("[-+–a]?|0([.,]0*)?"))
                .limit(200)
                .toList();
        boolean numbers = 2 * cells.stream().filter(Header::isNumeric).count() > cells.size();
        if (kind == Header.Kind.POINTS) {
            // Without a title, a point's name and code are whole numbers, and a second height is not.
            return name.isEmpty()
                    ? numbers
                            && cells.stream()
                                    .anyMatch(cell -> Math.abs(Records.roughly(cell)) > 1 && cell.matches(".*[.,].*"))
                    : !cells.isEmpty()
                            && OF_A_POINT.matcher(header.name(column)).matches();
        }
        return numbers || !cells.isEmpty() && DECISIVE.matcher(name).matches();
    }
}
