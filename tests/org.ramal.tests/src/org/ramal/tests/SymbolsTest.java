package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Derivation;
import org.ramal.core.result.Figure;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.model.Project;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** What the calculation chapters print, over the examples and the schemes. */
class SymbolsTest {
    private static final Locale PORTUGUESE = Languages.PORTUGUESE;
    private static final List<Section> SECTIONS = new ArrayList<>();

    /** The BDI and the social charges keep the letters of the official forms, which their own tables explain. */
    private static final Pattern OFFICIAL = Pattern.compile(
            "(?i)(Obras|Fornecimento|Tributos|Encargos|Horista|Mensalista|Do grupo|Grupo|PIS|BDI)\\b.*");

    @BeforeAll
    static void calculate() throws IOException, UserException {
        List<Project> projects = new ArrayList<>();
        for (String name : List.of("vila", "duas-vilas", "acude", "lagoa-do-ne", "sitio-araujo", "loteamento")) {
            projects.add(Fixtures.example(name));
        }
        for (String name : SchemeFiles.names()) {
            projects.add(Fixtures.project(SchemeFiles.load(name)));
        }
        for (Project project : projects) {
            ProjectResults results = Documents.calculate(project);
            SECTIONS.addAll(results.sections());
            results.systems().forEach(system -> SECTIONS.addAll(system.sections()));
        }
    }

    private static <T> Stream<T> printed(Class<T> kind) {
        return SECTIONS.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** A label's first two words of substance, before any element's id. */
    private static String gist(String label) {
        return Stream.of(label.replaceFirst("(,| \\S*\\d| \\p{Lu}{2}).*", "").split(" "))
                .filter(word -> word.length() > 3)
                .limit(2)
                .collect(Collectors.joining(" "));
    }

    /** Labels of one symbol begin alike, or all fit the one meaning that symbols.tsv gives it. */
    @Test
    void oneSymbolHasOneMeaning() throws IOException {
        Map<String, Set<String>> labels = new TreeMap<>();
        BiConsumer<String, Text> use = (symbol, label) -> {
            String words = label.in(PORTUGUESE);
            if (!symbol.isEmpty()
                    && !words.isEmpty()
                    && !OFFICIAL.matcher(words).matches()) {
                // As it is read, whatever is lowered.
                labels.computeIfAbsent(symbol.replace("_", ""), key -> new TreeSet<>())
                        .add(words);
            }
        };
        // The symbols of the quantities' assemblies are their own, and a table explains them.
        SECTIONS.stream()
                .filter(section -> !section.gives(MaterialsKeys.TOPIC))
                .forEach(section -> section.inputs().forEach(input -> use.accept(input.symbol(), input.label())));
        printed(Figure.class)
                .flatMap(figure -> Stream.concat(
                        Stream.of(figure), figure.derivation().stream().flatMap(own -> own.inputs().stream())))
                .forEach(figure -> use.accept(figure.symbol(), figure.label()));
        printed(Table.class)
                .flatMap(table -> table.columns().stream().filter(column -> table.rows() > 0))
                .filter(column ->
                        column.isNumeric() && column.label().in(PORTUGUESE).matches("[A-Z]|[a-zA-Z][a-df-z]"))
                .forEach(column -> use.accept(
                        column.label().in(PORTUGUESE),
                        Text.of("coluna em " + column.unit().symbol().in(PORTUGUESE))));
        Map<String, String> meanings =
                Fixtures.data("symbols.tsv", "\t").stream().collect(Collectors.toMap(row -> row[0], row -> row[1]));
        List<String> clashes = new ArrayList<>();
        labels.forEach((symbol, all) -> {
            // The numbered terms of a sum mean what the sum does.
            String meaning = meanings.getOrDefault(symbol, meanings.get(symbol.replaceFirst("(?<=...)\\d+$", "")));
            Set<String> others = all.stream()
                    .filter(label -> meaning == null || !label.matches("(?iu).*(" + meaning + ").*"))
                    .map(SymbolsTest::gist)
                    .collect(Collectors.toSet());
            if (others.size() > (meaning == null ? 1 : 0)) {
                clashes.add(symbol + others);
            }
        });
        assertTrue(labels.size() > 100);
        assertEquals(List.of(), clashes);
    }

    @Test
    void theNumbersAsPrintedGiveTheResultAsPrinted() {
        List<String> wrong = printed(Figure.class)
                .filter(figure -> figure.derivation().isPresent())
                .filter(figure -> {
                    Derivation derivation = figure.derivation().orElseThrow();
                    ToDoubleFunction<String> values = figure.substitutedValues();
                    double again = derivation
                            .formula()
                            .expression()
                            .evaluate(symbol ->
                                    Double.parseDouble(Notation.number(values.applyAsDouble(symbol), Languages.ENGLISH)
                                            .replace(",", "")));
                    double shown =
                            again * derivation.unit().siFactor() / figure.unit().siFactor();
                    // One in the last printed place, or the sixth digit of a sum of money.
                    return Math.abs(shown - figure.value())
                            > Math.max(Math.pow(10, -figure.unit().decimals()), 1e-5 * shown);
                })
                .map(Figure::key)
                .toList();
        assertEquals(List.of(), wrong);
    }

    @Test
    void peopleAreWholeAndNumbersAreNoLongerThanTheyMustBe() {
        Set<String> steps = printed(Figure.class)
                .map(figure -> figure.equalities(PORTUGUESE).stream()
                        .map(Span::plain)
                        .collect(Collectors.joining(" = "))
                        .replace('\u00a0', ' '))
                .collect(Collectors.toSet());
        Documents.assertHolds(
                String.join("\n", steps),
                " = 1.052 hab",
                "= 1.052 × 120 / 86400 = 1,461 L/s",
                "= 1,2 × 1,461 = 1,753 L/s");
        assertEquals("1\u00a0ano", Unit.YEAR.show(1).in(PORTUGUESE));
    }

    @Test
    void noLabelIsAPromptThatItsValueCompletes() {
        assertEquals(
                List.of(),
                SECTIONS.stream()
                        .flatMap(section -> section.inputs().stream())
                        .map(input -> input.label().in(PORTUGUESE))
                        .filter(label -> label.matches(".* (de|por|a|às|em|para|com|partir)"))
                        .filter(label -> !label.startsWith("Avisar"))
                        .distinct()
                        .toList());
    }
}
