package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.catalog.PriceBook;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.model.PriceTable;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Reads tables of prices: SINAPI's, with one state or a column for each, and any other whose columns are chosen. */
final class PriceSheets {
    static final String PLAIN = "Não desonerado";
    static final String RELIEVED = "Desonerado";

    /** Each state, and the capital by which the sheets up to 2024 name it. */
    private static final Map<String, String> CAPITALS = Stream.of(
                    ("AC rio branco,AL maceio,AM manaus,AP macapa,BA salvador,CE fortaleza,DF brasilia,ES vitoria,GO"
                        + " goiania,MA sao luis,MG belo horizonte,MS campo grande,MT cuiaba,PA belem,PB joao pessoa,PE"
                        + " recife,PI teresina,PR curitiba,RJ rio de janeiro,RN natal,RO porto velho,RR boa vista,RS"
                        + " porto alegre,SC florianopolis,SE aracaju,SP sao paulo,TO palmas")
                            .split(","))
            .collect(Collectors.toMap(
                    entry -> entry.substring(0, 2), entry -> entry.substring(3), (one, other) -> one, TreeMap::new));

    private static final Pattern MONTH =
            Pattern.compile("(?:coleta|referencia|data de preco|data base) (\\d\\d) (20\\d\\d)\\b");

    private final Importer.Request request;
    private final Map<String, PriceBook.Entry> entries = new LinkedHashMap<>();
    private final Set<String> doubled = new LinkedHashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final StringBuilder titles = new StringBuilder();
    private int unpriced;

    PriceSheets(Importer.Request request) {
        this.request = request;
    }

    /** The column of each state, where the header or a row above it lists states. */
    static Map<String, Integer> states(Header header, List<Delimited.Line> lines) {
        Map<String, Integer> most = Map.of();
        for (Delimited.Line line : lines.subList(0, header.row() + 1)) {
            Map<String, Integer> found = new TreeMap<>();
            for (int column = 0; column < line.cells().size(); column++) {
                found.putIfAbsent(line.cell(column).strip().toUpperCase(Locale.ROOT), column);
            }
            found.keySet().retainAll(CAPITALS.keySet());
            most = found.size() > Math.max(1, most.size()) ? found : most;
        }
        return header.has(Meaning.ID) && header.has(Meaning.DESCRIPTION) ? most : Map.of();
    }

    /** The regime that was chosen, or that the file's name tells. */
    static Optional<String> regime(Importer.Request request) {
        String words = TextFiles.plain(Imports.last(request, "regime")
                .orElse(request.file().getFileName().toString()));
        return words.matches(".*(nao|sem) ?deson.*")
                ? Optional.of(PLAIN)
                : words.contains("deson") ? Optional.of(RELIEVED) : Imports.last(request, "regime");
    }

    /** The sheets of inputs and of compositions, in the workbook that SINAPI has published since 2025. */
    static List<String> nationalSheets(Collection<String> names, Importer.Request request) {
        List<String> own =
                regime(request).filter(RELIEVED::equals).isPresent() ? List.of("ICD", "CCD") : List.of("ISD", "CSD");
        return own.stream().filter(names::contains).toList();
    }

    /** Makes the chosen state's column the price. */
    void layOut(Header header, List<Delimited.Line> lines) throws UserException {
        Map<String, Integer> states = states(header, lines);
        if (!states.isEmpty()) {
            Integer column =
                    states.get(Imports.last(request, "state").orElse("").toUpperCase(Locale.ROOT));
            if (column == null) {
                throw new Importer.Undecided(
                        MESSAGES.text("which-state", request.file(), String.join(", ", states.keySet())));
            }
            header.meanings().values().removeIf(Meaning.PRICE::equals);
            header.meanings().put(column, Meaning.PRICE);
        }
        lines.subList(0, Math.max(0, header.row()))
                .forEach(line -> titles.append(String.join(" ", line.cells())).append(' '));
    }

    void add(Records records) throws UserException {
        for (Delimited.Line row : records.rows) {
            request.checkCancelled();
            String code = records.words(row, Meaning.ID);
            // A zero, a dash and a blank all mean that the item was not surveyed.
            Double cost = records.words(row, Meaning.PRICE).matches("(R\\$)?[\\s0.,-]*")
                    ? null
                    : records.number(row, Meaning.PRICE, RamalPackage.Literals.QUOTE__PRICE);
            if (cost == null || code.isEmpty() || cost < 1e-6) {
                unpriced++;
                continue;
            }
            // Workbooks hold binary fractions, such as 2484.7800000000002.
            PriceBook.Entry entry = new PriceBook.Entry(
                    code,
                    BigDecimal.valueOf(cost).setScale(6, java.math.RoundingMode.HALF_UP),
                    records.words(row, Meaning.UNIT),
                    records.words(row, Meaning.DESCRIPTION));
            PriceBook.Entry earlier = entries.putIfAbsent(PriceBook.plainCode(code), entry);
            if (earlier != null && earlier.cost().compareTo(entry.cost()) != 0) {
                doubled.add(PriceBook.plainCode(code));
            }
        }
    }

    /** @param national whether the sheets were chosen by their regime, which is then known */
    List<Finding> finish(boolean national) throws UserException {
        entries.keySet().removeAll(doubled);
        if (entries.isEmpty()) {
            throw new UserException(MESSAGES.text("no-prices", request.file()));
        }
        String heading = TextFiles.plain(titles.toString());
        Matcher month = MONTH.matcher(heading);
        PriceTable table = RamalFactory.eINSTANCE.createPriceTable();
        String name = request.file().getFileName().toString().replaceFirst("\\.\\w+$", "");
        boolean sinapi = national || heading.contains("sinapi") || heading.contains("banco nacional");
        table.setSource(Imports.last(request, "source").orElse(sinapi ? "SINAPI" : name));
        table.setMonth(
                Imports.last(request, "month").orElse(month.find() ? month.group(1) + "/" + month.group(2) : null));
        table.setState(Imports.last(request, "state")
                .map(state -> state.toUpperCase(Locale.ROOT))
                .or(() -> CAPITALS.keySet().stream()
                        .filter(state ->
                                heading.matches(".*(localidade|abrangencia) (\\d+ )?" + CAPITALS.get(state) + "\\b.*"))
                        .findFirst())
                .orElse(null));
        table.setRegime(regime(request).orElse(national ? PLAIN : null));
        table.setData(PriceBook.data(entries.values()));
        request.project().getPriceTables().removeIf(other -> table.getData().equals(other.getData()));
        request.project().getPriceTables().add(table);
        PriceBook.Entry first = entries.values().iterator().next();
        findings.add(Imports.finding(
                Finding.Severity.NOTE,
                MESSAGES,
                "prices-added",
                Unit.COUNT.show(entries.size()),
                Stream.of(table.getSource(), table.getState(), table.getMonth(), table.getRegime())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", ")),
                first.code(),
                first.description(),
                Unit.NONE.show(first.cost().doubleValue())));
        if (unpriced > 0) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "prices-blank", unpriced));
        }
        if (!doubled.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-doubled", Text.listing(doubled)));
        }
        if (Stream.of(table.getState(), table.getMonth(), table.getRegime()).anyMatch(Objects::isNull)) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-undated"));
        }
        return findings;
    }
}
