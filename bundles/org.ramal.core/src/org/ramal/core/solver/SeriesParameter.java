package org.ramal.core.solver;

import java.util.List;
import java.util.stream.Stream;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/**
 * The series of the project's pipe catalogue from which a solver picks, stored with commas between them. Each series
 * adds only the sizes above those before it.
 */
public final class SeriesParameter extends Parameter<List<String>> {
    public SeriesParameter(Messages messages, String key, String... defaultValue) {
        super(messages, key, List.of(defaultValue));
    }

    @Override
    public List<String> parse(String stored) {
        return Stream.of(stored.split(","))
                .map(String::strip)
                .filter(series -> !series.isEmpty())
                .toList();
    }

    @Override
    public String store(List<String> value) {
        return String.join(",", value);
    }

    @Override
    public Text show(List<String> value) {
        return Text.of(String.join(", ", value));
    }
}
