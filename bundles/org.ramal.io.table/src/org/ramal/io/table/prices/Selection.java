package org.ramal.io.table.prices;

import static org.ramal.io.table.prices.PriceImport.MESSAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Narrows a file's prices to those of one source, state, month and regime, without BDI. */
final class Selection {
    private final Importer.Request request;
    private final Map<Facet, List<String>> held = new EnumMap<>(Facet.class);
    private final Map<Facet, String> basis = new EnumMap<>(Facet.class);
    private final List<Finding> findings = new ArrayList<>();
    private List<Offer> offers;
    private UserException obstacle;

    Selection(Importer.Request request, List<PriceLayout> layouts) {
        this.request = request;
        List<Offer> all = layouts.stream()
                .flatMap(layout -> Offer.of(layout, PriceImport.name(request)).stream())
                .toList();
        offers = all.stream().filter(Offer::hasNumbers).toList();
        List<Offer> prices = offers.stream()
                .filter(offer -> !offer.isShares(PriceImport.name(request)))
                .toList();
        if (prices.isEmpty()) {
            String lack = layouts.stream().allMatch(PriceLayout::isAnalytic) ? "only-parts" : "no-prices";
            stop(new UserException(MESSAGES.text(offers.isEmpty() ? lack : "shares", request.file())));
        }
        offers = prices;
        Map<Facet, String> named = Headings.ofName(PriceImport.name(request));
        for (Facet facet : Facet.values()) {
            boolean silent = all.stream().noneMatch(offer -> offer.basis().containsKey(facet));
            narrow(facet, silent ? named.get(facet) : null);
        }
        placeSeinfra();
        offers = offers.stream()
                .collect(Collectors.groupingBy(Offer::sheet, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(this::ofOneColumn)
                .toList();
    }

    /** The first obstacle is the one reported, but the rest still runs, so that every question can be asked at once. */
    private void stop(UserException reason) {
        obstacle = obstacle == null ? reason : obstacle;
    }

    /** What the user asked for, in the form that a file's values have. */
    Optional<String> asked(Facet facet) {
        return Imports.last(request, facet.option()).map(value -> facet.ofCell(value.strip(), ""));
    }

    /** @param named what the file's name tells, or null */
    private void narrow(Facet facet, String named) {
        List<String> values = named != null
                ? List.of(named)
                : offers.stream()
                        .map(offer -> offer.basis().get(facet))
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList();
        held.put(facet, values);
        String asked = asked(facet).orElse(null);
        boolean understood = asked != null
                && (values.contains(asked) || facet.in(TextFiles.plain(asked)).isPresent());
        // A source that is no official one's name is the user's own name for the table.
        if (asked != null && !understood && facet != Facet.SOURCE) {
            stop(new UserException(MESSAGES.text("bad-" + facet.option(), request.file(), asked)));
        } else if (understood && !values.isEmpty() && !values.contains(asked)) {
            stop(new UserException(MESSAGES.text(
                    named == null ? "contradicted" : "contradicted-name",
                    request.file(),
                    facet.option(),
                    asked,
                    String.join(", ", values))));
        } else if (!understood && values.size() > 1) {
            stop(new Importer.Undecided(
                    MESSAGES.text("which-" + facet.option(), request.file(), String.join(", ", values))));
        } else if (understood || !values.isEmpty()) {
            String value = understood ? asked : values.get(0);
            basis.put(facet, value);
            if (named != null || values.isEmpty()) {
                findings.add(note(named != null ? "prices-by-name" : "prices-by-option", facet.label(), value));
            } else {
                keep(facet, value);
            }
        }
    }

    private void keep(Facet facet, String value) {
        List<Offer> kept = offers.stream()
                .filter(offer -> value.equals(offer.basis().get(facet)) || sharesMonth(offer, facet))
                .toList();
        if (offers.stream()
                .anyMatch(offer ->
                        !offer.basis().containsKey(facet) && !offer.column().total() && !sharesMonth(offer, facet))) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-untold", facet.label(), value));
        }
        offers = kept;
    }

    /** The national workbook is of one month, whichever of its sheets tell it. */
    private boolean sharesMonth(Offer offer, Facet facet) {
        return facet == Facet.MONTH && held.get(facet).size() == 1 && Headings.isNational(offer.sheet());
    }

    /** The table known as SEINFRA is Ceará's, and never says so. Other states' are named with their initials. */
    private void placeSeinfra() {
        if ("SEINFRA".equals(basis.get(Facet.SOURCE)) && held.get(Facet.STATE).isEmpty()) {
            String state = Imports.last(request, "source")
                    .map(TextFiles::plain)
                    .flatMap(Facet.STATE::in)
                    .orElse("CE");
            if (!state.equals(basis.getOrDefault(Facet.STATE, state))) {
                stop(new UserException(
                        MESSAGES.text("seinfra-elsewhere", request.file(), state, basis.get(Facet.STATE))));
            }
            if (!basis.containsKey(Facet.STATE) && "CE".equals(state)) {
                findings.add(note("prices-of-ceara"));
            }
            basis.put(Facet.STATE, state);
            held.put(Facet.STATE, List.of(state));
        }
    }

    /** The offers of a sheet's one column of unit costs. */
    private Stream<Offer> ofOneColumn(List<Offer> ofSheet) {
        PriceLayout layout = ofSheet.get(0).layout();
        List<PriceColumn> all = ofSheet.stream().map(Offer::column).distinct().toList();
        // Beside a quantity, and with no other total, a budget's "Valor" is the item's amount.
        boolean amounts =
                layout.roles().containsKey(Role.QUANTITY) && all.stream().noneMatch(PriceColumn::total);
        List<PriceColumn> totals = all.stream()
                .filter(column -> column.total() || amounts && column.isBareValue())
                .toList();
        List<PriceColumn> units =
                all.stream().filter(column -> !totals.contains(column)).toList();
        boolean summed = layout.listsOnlyParts();
        List<PriceColumn> columns = layout.chosen()
                ? all
                : summed ? totals : units.isEmpty() && !layout.roles().containsKey(Role.QUANTITY) ? totals : units;
        if (columns.isEmpty()) {
            stop(new Importer.Undecided(MESSAGES.text(summed ? "only-parts" : "only-totals", request.file())));
        } else if (layout.chosen()) {
            columns.stream()
                    .filter(column -> column.bdi() == PriceColumn.Bdi.WITH)
                    .forEach(column -> findings.add(
                            Imports.finding(Finding.Severity.WARNING, MESSAGES, "prices-with-bdi", column.title())));
        } else {
            PriceColumn first = columns.get(0);
            columns =
                    columns.stream().filter(column -> lacksBdi(layout, column)).toList();
            if (columns.isEmpty()) {
                stop(new Importer.Undecided(
                        MESSAGES.text("bdi-included", request.file(), first.title(), first.index() + 1)));
            }
        }
        List<PriceColumn> sure = columns.stream()
                .filter(column -> column.bdi() == PriceColumn.Bdi.WITHOUT)
                .toList();
        List<PriceColumn> left = sure.isEmpty() ? columns : sure;
        if (left.size() > 1) {
            stop(new Importer.Undecided(MESSAGES.text(
                    "which-price",
                    request.file(),
                    left.get(0).index() + 1,
                    Text.listing(left.stream()
                            .map(column -> column.index() + 1 + " (" + column.title() + ")")
                            .toList()))));
        }
        return ofSheet.stream().filter(offer -> left.contains(offer.column()));
    }

    /** Where a sheet has a BDI, a price is known to lack it when it says so, is called a cost, or stands beside one that has it. */
    private boolean lacksBdi(PriceLayout layout, PriceColumn column) {
        if (column.bdi() != PriceColumn.Bdi.UNTOLD) {
            return column.bdi() == PriceColumn.Bdi.WITHOUT;
        }
        String heading = TextFiles.plain(layout.sheet().name() + " " + String.join(" ", layout.heading()));
        PriceColumn.Bdi inHeading = PriceColumn.Bdi.in(heading);
        PriceColumn.Bdi told = inHeading == PriceColumn.Bdi.UNTOLD
                ? PriceColumn.Bdi.in(TextFiles.plain(PriceImport.name(request)))
                : inHeading;
        boolean hasRate = layout.roles().containsKey(Role.BDI) || heading.matches(".*\\bbdi( [a-z]+){0,2} 0*[1-9].*");
        return told == PriceColumn.Bdi.WITHOUT
                || layout.prices().stream().anyMatch(other -> other.bdi() == PriceColumn.Bdi.WITH && !other.total())
                || told == PriceColumn.Bdi.UNTOLD
                        && (!hasRate || TextFiles.plain(column.title()).contains("custo"));
    }

    private static Finding note(String code, Object... arguments) {
        return Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments);
    }

    /** @throws UserException when the file has no such prices, or it is not known which they are */
    List<Offer> offers() throws UserException {
        if (obstacle != null) {
            throw obstacle;
        }
        return offers;
    }

    /** The values that the file has, given the facets before this one. */
    List<String> held(Facet facet) {
        return held.get(facet);
    }

    /** Null when it is not known. */
    String value(Facet facet) {
        return basis.get(facet);
    }

    List<Finding> findings() {
        return findings;
    }
}
