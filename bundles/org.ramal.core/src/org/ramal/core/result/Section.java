package org.ramal.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.Key;
import org.ramal.core.key.PartKey;
import org.ramal.core.key.TableKey;
import org.ramal.text.Text;

/**
 * What one solver gave for a system, or for one element of it.
 *
 * @param subject the element, such as one pump of several; empty for the whole system
 * @param inputs the parameters and typed values that the solver read, in the order in which it read them
 * @param blocks what reports print, in order
 * @param figures the values of {@code calc}
 * @param tables the tables of {@code calc}, printed or not
 */
public record Section(
        String solverId,
        Text title,
        Optional<ElementId> subject,
        List<Input> inputs,
        List<Block> blocks,
        List<Figure> figures,
        List<Table> tables) {
    /**
     * A value that was read, with where it came from. The symbol may be empty.
     *
     * @param assumed whether it is the solver's default, which nobody chose
     * @param setting whether it steers the program and is no value of the design, so that no report prints it
     */
    public record Input(
            String key, Text label, String symbol, Text value, Text origin, boolean assumed, boolean setting) {
        public Input(String key, Text label, String symbol, Text value, Text origin) {
            this(key, label, symbol, value, origin, false, false);
        }
    }

    public Section {
        inputs = List.copyOf(inputs);
        blocks = List.copyOf(blocks);
        figures = List.copyOf(figures);
        tables = List.copyOf(tables);
    }

    /** Whether it has a figure or a table of a topic. */
    public boolean gives(String topic) {
        return Stream.concat(figures.stream().map(Figure::key), tables.stream().map(Table::key))
                .anyMatch(key -> Key.topicOf(key).equals(topic));
    }

    public Optional<Table> table(TableKey key) {
        return tables.stream().filter(table -> table.is(key)).findFirst();
    }

    /** The blocks from the heading that begins a part up to the next that begins one; none when it has no such part. */
    public List<Block> part(PartKey key) {
        List<Block> part = new ArrayList<>();
        boolean inside = false;
        for (Block block : blocks) {
            if (block instanceof Heading heading && heading.part().isPresent()) {
                inside = heading.part().get().equals(key);
            }
            if (inside) {
                part.add(block);
            }
        }
        return part;
    }
}
