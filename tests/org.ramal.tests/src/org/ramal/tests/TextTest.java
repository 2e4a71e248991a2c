package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.formula.Span;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.Unit;

/** Numbers, formulas and messages as users see them. */
class TextTest {
    private static final Locale PT = Languages.PORTUGUESE;

    @Test
    void numbersAreWrittenAsAPersonRoundsThem() {
        assertEquals("1.834,05", Numbers.fixed(1834.045, 2, PT));
        assertEquals("-1,234,567.0", Numbers.fixed(-1234567, 1, Languages.ENGLISH));
        assertEquals("0,00", Numbers.fixed(-0.001, 2, PT));
        assertEquals("0,00258139", Numbers.significant(0.002581394, 6, PT));
        assertEquals("53,4", Numbers.plain(0.0534 * 1000, PT));
        assertEquals("28+2,37", Numbers.station(562.37, PT));
        assertEquals("1", Numbers.station(19.999, PT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.834,05|[1834.05]",
                "1834.05|[1834.05]",
                "1,834.05|[1834.05]",
                "1,834|[1.834]",
                "1.834|[1.834, 1834.0]",
                "0.834|[0.834]",
                "1.234.567|[1234567.0]",
                "1.23.4|[]",
                "12a|[]",
                "NaN|[]",
                "1e999|[]"
            })
    void typedNumbersHaveEveryReading(String typed, String readings) {
        assertEquals(readings, TypedNumber.readings(typed, PT).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = a - (b - 1)|a − (b − 1)|5 − ((−2) − 1)|8",
                "x = a / (b * 2.5)|a / (b × 2,5)|5 / ((−2) × 2,5)|-1",
                "x = a / b * 2|(a / b) × 2|(5 / (−2)) × 2|-5",
                "x = -a^2|−a^2|−5^2|-25",
                "x = sqrt(a + b^2)|√(a + b^2)|√(5 + (−2)^2)|3"
            })
    void aFormulaPrintsAsItComputes(String equation, String symbolic, String substituted, double value) {
        Figure figure = Figure.derive(
                "x",
                Text.EMPTY,
                equation,
                Unit.NONE,
                Figure.of("a", Text.EMPTY, "a", 5, Unit.NONE),
                Figure.of("b", Text.EMPTY, "b", -2, Unit.NONE));
        assertEquals(symbolic, Span.plain(figure.derivation().orElseThrow().symbolic(PT)));
        assertEquals(substituted, Span.plain(figure.derivation().orElseThrow().substituted(PT)));
        assertEquals(value, figure.value());
    }

    @Test
    void everyMessageExistsInBothLanguagesWithTheSameArguments() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve("bundles"))) {
            List<Path> english = files.filter(
                            file -> file.toString().matches(".*/(src/.*messages|l10n/bundle)\\.properties")
                                    && !file.toString().contains("/target/"))
                    .toList();
            assertTrue(english.size() > 10);
            for (Path file : english) {
                assertEquals(
                        arguments(file),
                        arguments(Path.of(file.toString().replace(".properties", "_pt.properties"))),
                        file.toString());
            }
        }
    }

    private static Map<String, Set<String>> arguments(Path file) throws IOException {
        Properties messages = new Properties();
        messages.load(new StringReader(Files.readString(file)));
        Map<String, Set<String>> arguments = new TreeMap<>();
        messages.forEach((key, text) -> arguments.put(
                (String) key,
                Pattern.compile("\\{\\d}")
                        .matcher((String) text)
                        .results()
                        .map(match -> match.group())
                        .collect(Collectors.toSet())));
        return arguments;
    }

    @Test
    void everyParameterAndFieldHasALabel() {
        List<Text> labels = new ArrayList<>();
        for (Parameter<?> parameter : Engine.installed().parameters().values()) {
            labels.add(parameter.label());
            if (parameter instanceof ChoiceParameter<?> choice) {
                labels.addAll(choices(choice));
            }
        }
        RamalPackage.eINSTANCE.eAllContents().forEachRemaining(part -> {
            if (part instanceof EClass type) {
                labels.add(Fields.label(type));
            } else if (part instanceof EStructuralFeature feature) {
                labels.add(Fields.label(feature));
            }
        });
        assertEquals(
                List.of(),
                labels.stream()
                        .map(label -> label.in(PT))
                        .filter(label -> label.startsWith("!"))
                        .toList());
    }

    private static <E extends Enum<E>> List<Text> choices(ChoiceParameter<E> parameter) {
        return parameter.choices().stream().map(parameter::show).toList();
    }
}
