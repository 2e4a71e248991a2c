package org.ramal.cli.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ramal.edit.sheet.CsvStyle;
import org.ramal.text.UserException;

/** A table of results, gathered row by row. */
final class CsvFile {
    private final List<List<?>> rows = new ArrayList<>();

    CsvFile(String header) {
        rows.add(List.of(header.split(",")));
    }

    void add(Object... cells) {
        rows.add(List.of(cells));
    }

    void write(Path file, CsvStyle style) throws UserException {
        style.write(file, rows);
    }
}
