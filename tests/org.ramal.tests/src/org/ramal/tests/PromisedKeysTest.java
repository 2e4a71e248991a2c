package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.SystemResults;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.model.Project;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** Projects store the parameters' keys and scripts read the results' keys, so none that was released may go. */
class PromisedKeysTest {
    @Test
    void everyRecordedKeyStillExistsAndEveryKeyIsRecorded() throws IOException, UserException {
        Set<String> keys = new TreeSet<>();
        for (Parameter<?> parameter : Engine.installed().parameters().values()) {
            keys.add("parameter " + parameter.key()
                    + (parameter instanceof ChoiceParameter<?> ? "" : defaultOf(parameter)));
            if (parameter instanceof ChoiceParameter<?> choice) {
                addChoices(choice, keys);
            }
        }
        List<Project> projects = new ArrayList<>();
        Stream.of("lagoa-do-ne", "sitio-araujo", "loteamento", "vila", "duas-vilas", "acude")
                .map(Fixtures::example)
                .forEach(projects::add);
        for (String scheme : SchemeFiles.names()) {
            projects.add(Fixtures.project(SchemeFiles.load(scheme)));
        }
        for (Project project : projects) {
            for (SystemResults system : Engine.installed().calculate(project).systems()) {
                system.values().keySet().forEach(key -> keys.add("value " + key));
                system.tables()
                        .forEach((key, table) ->
                                table.columns().forEach(column -> keys.add("column " + key + " " + column.key())));
            }
        }
        Path record = Fixtures.ROOT.resolve("tests/data/promised-keys.txt");
        Path now = Files.write(
                Files.createDirectories(Path.of(System.getProperty("ramal.cache")))
                        .resolve("promised-keys.txt"),
                keys);
        List<String> recorded = Files.readAllLines(record);
        assertEquals(
                List.of(), recorded.stream().filter(key -> !keys.contains(key)).toList(), "These promises are broken");
        assertEquals(
                keys.size(),
                recorded.size(),
                "There are new keys. If they are meant as promises, copy " + now + " to " + record);
    }

    /** A project that sets no value gets the default, so a changed default would change its results. */
    private static <T> String defaultOf(Parameter<T> parameter) {
        return parameter
                .defaultValue()
                .map(value -> " = " + parameter.store(value))
                .orElse("");
    }

    private static <E extends Enum<E>> void addChoices(ChoiceParameter<E> parameter, Set<String> keys) {
        parameter
                .choices()
                .forEach(choice -> keys.add("choice " + parameter.key() + " " + parameter.store(choice)
                        + (parameter.defaultValue().equals(Optional.of(choice)) ? " (default)" : "")));
    }
}
