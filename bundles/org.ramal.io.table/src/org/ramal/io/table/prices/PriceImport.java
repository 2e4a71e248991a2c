package org.ramal.io.table.prices;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.catalog.PriceBook;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.io.table.Sheet;
import org.ramal.model.PriceKind;
import org.ramal.model.PriceTable;
import org.ramal.model.RamalFactory;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Imports the prices of one source, state, month and regime from a file's sheets: a table of inputs, of compositions, or one of each. */
public final class PriceImport {
    static final Messages MESSAGES = Messages.beside(PriceImport.class);
    private static final Pattern CHOICE = Pattern.compile("([1-9]\\d{0,3})=(id|description|unit|price|none)");

    private final Importer.Request request;
    private final List<Sheet> sheets;
    private final List<PriceLayout> layouts;
    private final Map<Integer, String> choices;
    private final Selection selection;

    private PriceImport(
            Importer.Request request, List<Sheet> sheets, List<PriceLayout> layouts, Map<Integer, String> choices) {
        this.request = request;
        this.sheets = sheets;
        this.layouts = layouts;
        this.choices = choices;
        selection = new Selection(request, layouts);
    }

    /**
     * Nothing when the file is not one of prices.
     *
     * @param isOther tells a table of another kind, which is the one read when its sheet comes first
     */
    public static Optional<PriceImport> of(Importer.Request request, List<Sheet> all, Predicate<Sheet> isOther) {
        Map<Integer, String> choices = new TreeMap<>();
        for (String choice : request.option("column")) {
            Matcher parts = CHOICE.matcher(choice);
            if (!parts.matches()) {
                return Optional.empty();
            }
            choices.put(Integer.parseInt(parts.group(1)) - 1, parts.group(2));
        }
        List<Sheet> sheets = all.stream()
                .filter(sheet -> !sheet.hidden() && !sheet.lines().isEmpty())
                .toList();
        Optional<String> asked = Imports.last(request, "sheet");
        boolean national = sheets.stream().anyMatch(sheet -> Headings.isNational(sheet.name()));
        List<PriceLayout> layouts = new ArrayList<>();
        for (Sheet sheet : sheets) {
            boolean wanted = sheet.name().isEmpty()
                    || asked.map(sheet.name()::equals).orElse(!national || Headings.isNational(sheet.name()));
            if (wanted) {
                // Columns are chosen in one sheet, and mean nothing in a sheet with other titles.
                PriceLayout.of(sheet, choices)
                        .filter(layout -> choices.isEmpty()
                                || layouts.isEmpty()
                                || !layout.titles().isEmpty()
                                        && layout.titles().equals(layouts.get(0).titles()))
                        .ifPresent(layouts::add);
                if (layouts.isEmpty() && isOther.test(sheet)) {
                    break;
                }
            }
        }
        return layouts.isEmpty() ? Optional.empty() : Optional.of(new PriceImport(request, sheets, layouts, choices));
    }

    static String name(Importer.Request request) {
        return request.file().getFileName().toString().replaceFirst("\\.\\w+$", "");
    }

    public List<Importer.Question> questions() {
        return new PriceQuestions(request).about(sheets, layouts, choices, selection);
    }

    /** @param decimal the decimal separator where the kind of file tells it, and otherwise 0 */
    public List<Finding> read(char decimal) throws UserException {
        char separator = switch (Imports.last(request, "decimal").orElse("")) {
            case "comma" -> ',';
            case "point" -> '.';
            default -> decimal;
        };
        Map<PriceKind, Entries> kinds = new EnumMap<>(PriceKind.class);
        for (Offer offer : selection.offers()) {
            kinds.computeIfAbsent(offer.kind(), kind -> new Entries(request, separator))
                    .add(offer);
        }
        List<String> codes = kinds.values().stream()
                .flatMap(entries -> entries.list().stream())
                .map(entry -> PriceBook.plainCode(entry.code()))
                .toList();
        // One file makes one table, unless a code would then mean two items.
        if (kinds.size() > 1 && Set.copyOf(codes).size() == codes.size()) {
            Entries both = new Entries(request, separator);
            for (Offer offer : selection.offers()) {
                both.add(offer);
            }
            kinds = Map.of(PriceKind.ANY, both);
        }
        if (codes.isEmpty()) {
            boolean zeros = kinds.values().stream().anyMatch(Entries::hasZeroCodes);
            throw new UserException(MESSAGES.text(zeros ? "codes-zero" : "no-prices", request.file()));
        }
        List<Finding> findings = new ArrayList<>();
        new TablePlacement(request, findings).updateCatalogues();
        Coefficients coefficients = coefficients(separator);
        for (Map.Entry<PriceKind, Entries> kind : kinds.entrySet()) {
            if (!kind.getValue().list().isEmpty()) {
                add(kind.getKey(), kind.getValue(), coefficients, findings);
            }
            findings.addAll(kind.getValue().findings());
        }
        findings.addAll(selection.findings());
        if (sheets.size() > 1) {
            findings.add(Imports.finding(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "sheet-read",
                    Text.listing(selection.offers().stream()
                            .map(Offer::sheet)
                            .distinct()
                            .toList())));
        }
        List<Text> unknown = Stream.of(Facet.STATE, Facet.MONTH, Facet.REGIME)
                .filter(facet -> selection.value(facet) == null)
                .map(Facet::label)
                .toList();
        if (!unknown.isEmpty()) {
            findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-undated", Text.join(", ", unknown)));
        }
        return findings;
    }

    private Coefficients coefficients(char separator) throws UserException {
        Coefficients coefficients = new Coefficients(separator);
        selection.offers().forEach(coefficients::add);
        if (selection.offers().stream().map(Offer::sheet).anyMatch(Headings::isNational)) {
            sheets.stream()
                    .filter(sheet -> "analitico".equals(TextFiles.plain(sheet.name())))
                    .forEach(coefficients::addNational);
        }
        return coefficients;
    }

    private void add(PriceKind kind, Entries entries, Coefficients coefficients, List<Finding> findings)
            throws UserException {
        PriceTable table = RamalFactory.eINSTANCE.createPriceTable();
        String source = Objects.requireNonNullElse(selection.value(Facet.SOURCE), name(request));
        table.setSource(Imports.last(request, "source")
                .filter(own -> !own.equalsIgnoreCase(source))
                .orElse(source));
        table.setState(selection.value(Facet.STATE));
        table.setMonth(selection.value(Facet.MONTH));
        table.setRegime(selection.value(Facet.REGIME));
        table.setKind(kind);
        List<PriceBook.Entry> list = entries.list();
        table.setData(PriceBook.data(list));
        findings.add(Imports.finding(
                Finding.Severity.NOTE,
                MESSAGES,
                "prices-added",
                Unit.COUNT.show(list.size()),
                Stream.of(table.getSource(), table.getState(), table.getMonth(), table.getRegime())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", ")),
                (list.get(0).code() + ", " + list.get(0).description()).replaceFirst(", $", ""),
                Unit.NONE.show(list.get(0).cost().doubleValue())));
        if (kind != PriceKind.INPUTS) {
            coefficients.addTo(table, findings);
        }
        new TablePlacement(request, findings).add(table, entries.isSummed());
        Set<String> shared = new TreeSet<>();
        for (PriceTable other : request.project().getPriceTables()) {
            if (table.getSource().equals(other.getSource()) && PriceBook.areOpposite(kind, other.getKind())) {
                PriceBook.entries(other).keySet().stream()
                        .filter(PriceBook.entries(table)::containsKey)
                        .forEach(shared::add);
            }
        }
        if (!shared.isEmpty()) {
            findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-shared-codes", Text.listing(shared)));
        }
    }
}
