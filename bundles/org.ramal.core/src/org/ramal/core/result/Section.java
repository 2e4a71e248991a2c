package org.ramal.core.result;

import java.util.List;
import java.util.Optional;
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
    /** A value that was read, with where it came from. The symbol may be empty. */
    public record Input(String key, Text label, String symbol, Text value, Text origin) {}

    public Section {
        inputs = List.copyOf(inputs);
        blocks = List.copyOf(blocks);
        figures = List.copyOf(figures);
        tables = List.copyOf(tables);
    }
}
