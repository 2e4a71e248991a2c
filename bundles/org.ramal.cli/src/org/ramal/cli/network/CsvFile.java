package org.ramal.cli.network;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.edit.sheet.Delimited;
import org.ramal.edit.store.UserFolders;
import org.ramal.text.UserException;

/** A table for scripts: UTF-8, with decimal points and every digit. */
final class CsvFile {
    private final List<String> lines = new ArrayList<>();

    CsvFile(String header) {
        lines.add(header);
    }

    /** A number that is not known is an empty cell. */
    void add(Object... cells) {
        lines.add(Delimited.write(
                Stream.of(cells)
                        .map(cell -> cell instanceof Double number
                                ? Delimited.number(number)
                                : Delimited.inert(cell.toString()))
                        .toList(),
                ','));
    }

    void write(Path file) throws UserException {
        UserFolders.write(file.toAbsolutePath(), stream -> {
            for (String line : lines) {
                stream.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
