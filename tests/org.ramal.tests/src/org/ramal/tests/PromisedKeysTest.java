package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.SystemResults;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.tests.support.Fixtures;

/** Projects store the parameters' keys and scripts read the results' keys, so none that was released may go. */
class PromisedKeysTest {
    @Test
    void everyRecordedKeyStillExistsAndEveryKeyIsRecorded() throws IOException {
        Set<String> keys = new TreeSet<>();
        for (Parameter<?> parameter : Engine.installed().parameters().values()) {
            keys.add("parameter " + parameter.key()
                    + (parameter instanceof ChoiceParameter<?> ? "" : defaultOf(parameter)));
            if (parameter instanceof ChoiceParameter<?> choice) {
                addChoices(choice, keys);
            }
        }
        for (String example : List.of("lagoa-do-ne", "sitio-araujo", "loteamento", "vila", "duas-vilas")) {
            for (SystemResults system :
                    Engine.installed().calculate(Fixtures.example(example)).systems()) {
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
