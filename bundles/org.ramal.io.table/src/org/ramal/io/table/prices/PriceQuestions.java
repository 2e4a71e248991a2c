package org.ramal.io.table.prices;

import static org.ramal.io.table.prices.PriceImport.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.io.Imports;
import org.ramal.io.table.Sheet;
import org.ramal.text.Text;

/** What the window asks about a file of prices. Each question suggests the answer that it was last given. */
final class PriceQuestions {
    private static final int MOST_COLUMNS = 40;
    private final Importer.Request request;
    private final List<Importer.Question> questions = new ArrayList<>();

    PriceQuestions(Importer.Request request) {
        this.request = request;
    }

    List<Importer.Question> about(
            List<Sheet> sheets, List<PriceLayout> layouts, Map<Integer, String> choices, Selection selection) {
        if (sheets.size() > 1) {
            ask(
                    MESSAGES.text("sheet"),
                    Text.EMPTY,
                    MESSAGES.text("sheet.any"),
                    answers("sheet", sheets.stream().map(Sheet::name).toList()),
                    given("sheet"));
        }
        for (Facet facet : Facet.values()) {
            List<String> held = selection.held(facet);
            Text open = held.size() == 1
                    ? MESSAGES.text("as-told", held.get(0))
                    : MESSAGES.text(held.isEmpty() ? "unknown" : "undecided");
            ask(
                    facet.label(),
                    Text.EMPTY,
                    open,
                    answers(facet.option(), held.isEmpty() ? facet.usualValues() : held),
                    selection.asked(facet).orElse(""));
        }
        ask(
                MESSAGES.text("decimal"),
                Text.EMPTY,
                MESSAGES.text("as-found"),
                Stream.of("comma", "point")
                        .map(word -> new Importer.Answer(MESSAGES.text("decimal." + word), "decimal", word))
                        .toList(),
                given("decimal"));
        if (request.project().getPriceTables().stream().anyMatch(table -> !table.isIllustrative())) {
            ask(
                    MESSAGES.text("priority"),
                    Text.EMPTY,
                    MESSAGES.text("priority.usual"),
                    Stream.of("first", "last")
                            .map(word -> new Importer.Answer(MESSAGES.text("priority." + word), "priority", word))
                            .toList(),
                    given("priority"));
        }
        PriceLayout layout = layouts.get(0);
        if (layouts.stream().anyMatch(other -> !other.titles().equals(layout.titles()))) {
            return questions;
        }
        List<PriceColumn> ofStates = layout.prices().stream()
                .filter(column -> column.basis().containsKey(Facet.STATE))
                .toList();
        int width = layout.rows().stream()
                .limit(5)
                .mapToInt(row -> row.cells().size())
                .reduce(layout.titles().size(), Math::max);
        // With a column for each state, only the chosen state's are of interest.
        IntStream columns = ofStates.size() > 1 && choices.isEmpty()
                ? ofStates.stream()
                        .filter(column -> column.basis().get(Facet.STATE).equals(selection.value(Facet.STATE)))
                        .mapToInt(PriceColumn::index)
                : IntStream.range(0, width).filter(column -> column < MOST_COLUMNS || choices.containsKey(column));
        columns.forEach(column -> askColumn(layout, column, choices.get(column)));
        return questions;
    }

    private void askColumn(PriceLayout layout, int column, String choice) {
        String start = column + 1 + "=";
        ask(
                MESSAGES.text("column", column + 1, layout.title(column)),
                Text.of(layout.rows().stream()
                        .limit(3)
                        .map(row -> Sheet.text(row.cell(column)).replaceFirst("(?s)(.{30}).+", "$1…"))
                        .collect(Collectors.joining("; "))),
                MESSAGES.text("as-found"),
                Stream.of("none", "id", "description", "unit", "price")
                        .map(word -> new Importer.Answer(MESSAGES.text("column." + word), "column", start + word))
                        .toList(),
                start + choice);
    }

    private String given(String option) {
        return Imports.last(request, option).orElse("");
    }

    private static List<Importer.Answer> answers(String option, List<String> values) {
        return values.stream()
                .map(value -> new Importer.Answer(Text.of(value), option, value))
                .toList();
    }

    /** @param open the label of the first answer, which adds no option */
    private void ask(Text label, Text detail, Text open, List<Importer.Answer> others, String given) {
        List<Importer.Answer> answers = new ArrayList<>(List.of(new Importer.Answer(open, "", "")));
        answers.addAll(others);
        questions.add(new Importer.Question(
                label,
                detail,
                answers,
                others.stream().map(Importer.Answer::value).toList().indexOf(given) + 1));
    }
}
