package org.ramal.io.table.prices;

import static org.ramal.io.table.prices.PriceImport.MESSAGES;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.Articles;
import org.ramal.catalog.CodeBook;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.office.Office;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Puts an imported table among a project's others, and tells what follows from it. */
final class TablePlacement {
    private final Importer.Request request;
    private final Project project;
    private final List<Finding> findings;

    TablePlacement(Importer.Request request, List<Finding> findings) {
        this.request = request;
        this.findings = findings;
        project = request.project();
    }

    /** One of an option's two values, or empty words. */
    private String option(String name, String one, String other) throws UserException {
        String value = Imports.last(request, name).orElse("");
        if (!List.of("", one, other).contains(value)) {
            throw new UserException(MESSAGES.text("bad-choice", request.file(), name, value, one, other));
        }
        return value;
    }

    /** Without the assemblies and the codes, a table would price next to nothing in a project of an earlier release. */
    void updateCatalogues() throws UserException {
        if (!Office.predatesAssemblies(project)) {
            return;
        }
        if (project.getSystems().stream()
                .allMatch(system -> system.getBudgetLines().isEmpty())) {
            Office.addBudgetCatalogues(project);
            note("catalogues-updated");
        } else {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "catalogues-outdated"));
        }
    }

    /** @param summed whether its costs are sums, which must not win over those that its source published */
    void add(PriceTable table, boolean summed) throws UserException {
        String priority = option("priority", "first", "last");
        number(table);
        List<PriceTable> tables = project.getPriceTables();
        tables.removeIf(other -> table.getData().equals(other.getData()));
        CodeBook codes = new CodeBook(project);
        Optional<PriceTable> published = tables.stream()
                .filter(other -> summed
                        && !other.isIllustrative()
                        && codes.source(other.getSource()).equals(codes.source(table.getSource())))
                .findFirst();
        if (published.isPresent()) {
            tables.add(tables.indexOf(published.get()), table);
        } else {
            TableOrder.add(project, table);
        }
        if (!priority.isEmpty() && published.isEmpty()) {
            TableOrder.move(project, table, "first".equals(priority) ? 0 : tables.size());
        }
        List<PriceTable> order = TableOrder.ranked(project).stream()
                .filter(each -> !each.isIllustrative())
                .toList();
        if (order.size() > 1) {
            note(
                    "prices-placed",
                    order.indexOf(table) + 1,
                    Text.join(
                            "; ",
                            IntStream.range(0, order.size())
                                    .mapToObj(at -> MESSAGES.text(
                                            "ranked",
                                            at + 1,
                                            TableOrder.name(order.get(at)),
                                            Fields.label(order.get(at).getKind())))
                                    .toList()));
        }
    }

    /** Another body's numbers are not SINAPI's, while an office's own list often goes by SINAPI's. */
    private void number(PriceTable table) throws UserException {
        String asked = option("numbering", "own", "sinapi");
        String source = new CodeBook(project).source(table.getSource());
        if (CodeBook.SINAPI.equals(source)) {
            return;
        }
        boolean official = Facet.SOURCE.in(TextFiles.plain(source)).isPresent();
        table.setOwnNumbering(asked.isEmpty() ? official || contradictsCatalogue(table) : "own".equals(asked));
        if (table.isOwnNumbering() && !new CodeBook(project).knows(source)) {
            note("prices-own-numbering", source);
        }
    }

    /** Whether most of the catalogue's numbers that the table has stand for other things in it. */
    private boolean contradictsCatalogue(PriceTable table) throws UserException {
        Map<String, String> names = new HashMap<>();
        new Articles(project).all().forEach(offer -> names.put(offer.code(), offer.description()));
        project.getPipeTypes().forEach(type -> names.put(type.getCode(), "tubo cano " + type.getFamily()));
        int balance = 0;
        for (PriceBook.Entry entry : PriceBook.entries(table).values()) {
            String name = names.get(PriceBook.plainCode(entry.code()));
            if (name != null && !entry.description().isBlank()) {
                balance += Collections.disjoint(stems(name), stems(entry.description())) ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private static List<String> stems(String description) {
        return Stream.of(TextFiles.plain(description).split(" "))
                .filter(word -> word.matches("[a-z]{2,}") && !word.matches("d[aeon]|em|com|para|mm"))
                .map(word -> word.substring(0, Math.min(4, word.length())))
                .toList();
    }

    private void note(String code, Object... arguments) {
        findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments));
    }
}
