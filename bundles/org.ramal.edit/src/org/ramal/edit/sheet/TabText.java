package org.ramal.edit.sheet;

import java.util.List;
import java.util.stream.Collectors;
import org.ramal.text.UserException;

/** The text in which spreadsheets exchange cells on the clipboard. */
public final class TabText {
    private TabText() {}

    static String write(List<List<String>> block) {
        return block.stream()
                .map(line -> Delimited.write(line, '\t') + System.lineSeparator())
                .collect(Collectors.joining());
    }

    /** Also takes lines with semicolons, as they are copied from a CSV file. */
    public static List<List<String>> read(String text) throws UserException {
        char separator =
                text.indexOf('\t') < 0 && text.strip().lines().count() > 1 && text.indexOf(';') >= 0 ? ';' : '\t';
        List<List<String>> block = Delimited.read(text, separator).stream()
                .map(Delimited.Line::cells)
                .toList();
        boolean ended = block.size() > 1 && block.get(block.size() - 1).equals(List.of(""));
        return ended ? block.subList(0, block.size() - 1) : block;
    }
}
