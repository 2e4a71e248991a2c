package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.report.general.Delivery;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.EpanetProof;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.tests.support.SchemeValues;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The sixteen ordinary supply schemes, from their values to their delivery. */
class SchemesTest {
    private static final double TOLERANCE = 1e-4;
    private static final Pattern UNWORDED = Pattern.compile("![a-z][\\w.-]+!|\\{\\d}|\\bnull\\b|NaN");

    @TempDir
    Path folder;

    static List<String> names() throws IOException {
        List<String> names = SchemeFiles.names();
        assertEquals(16, names.size());
        return names;
    }

    @ParameterizedTest
    @MethodSource("names")
    void givesTheValuesWorkedOutApart(String name) throws IOException, UserException {
        SchemeValues values =
                new SchemeValues(Outcome.of(SchemeFiles.load(name)).results());
        List<String> wrong = new ArrayList<>();
        for (String[] row : SchemeFiles.expected()) {
            if (row[0].equals(name)) {
                difference(values, row[1], row[2])
                        .ifPresent(found -> wrong.add(row[1] + " is " + found + ", not " + row[2]));
            }
        }
        assertEquals(List.of(), wrong, name);
    }

    /** What was found, where it is not what is expected. */
    private static Optional<?> difference(SchemeValues values, String key, String expected) {
        if ("finding".equals(key)) {
            return Optional.of(values.errors().stream().map(Finding::code).toList())
                    .filter(codes -> !codes.contains(expected));
        }
        if (key.endsWith(".type")) {
            return Optional.of(values.text(key)).filter(type -> !type.equals(expected));
        }
        return Optional.of(values.number(key))
                .filter(found -> !(Math.abs(found / Double.parseDouble(expected) - 1) <= TOLERANCE));
    }

    @ParameterizedTest
    @MethodSource("names")
    void passesStrictlyUnlessItCannotWork(String name) throws UserException {
        List<Finding> errors =
                new SchemeValues(Outcome.of(SchemeFiles.load(name)).results()).errors();
        String said = name + ": " + errors.stream().map(SchemeValues::brief).toList();
        assertEquals(!SchemeFiles.UPHILL.equals(name), errors.isEmpty(), said);
        assertTrue(errors.stream().noneMatch(Finding::isBlocking), said);
    }

    @ParameterizedTest
    @MethodSource("names")
    void isDeliveredWhole(String name) throws IOException, UserException {
        Project project = Fixtures.project(SchemeFiles.load(name));
        ProjectResults results = Documents.calculate(project);
        assertTrue(results.isComplete(), name + " is not calculated");
        Delivery delivery = new Delivery(results, Languages.PORTUGUESE, Optional.empty(), () -> false);
        List<Delivery.Item> items = Delivery.Item.usual(project);
        assertEquals(7, items.size());
        for (Delivery.Item item : items) {
            Path file = item.file(folder, name, Languages.PORTUGUESE);
            delivery.write(item, file);
            assertTrue(Files.size(file) > 500, file.toString());
            if (file.toString().endsWith(".pdf")) {
                assertEquals(
                        List.of(),
                        UNWORDED.matcher(Documents.text(file))
                                .results()
                                .map(MatchResult::group)
                                .toList(),
                        file.toString());
            }
        }
    }

    @Test
    void eachThatCanWorkHoldsInEpanet() throws IOException, UserException {
        EpanetProof proof = new EpanetProof(folder);
        for (String name : names()) {
            if (!SchemeFiles.UPHILL.equals(name)) {
                proof.add(name, calculateAsEpanet(SchemeFiles.load(name)));
            }
        }
        assertEquals("", String.join("\n", proof.faults()));
    }

    private static ProjectResults calculateAsEpanet(WaterSystem system) {
        return Documents.calculate(Fixtures.project(EpanetProof.withEpanetsFormula(system)));
    }
}
