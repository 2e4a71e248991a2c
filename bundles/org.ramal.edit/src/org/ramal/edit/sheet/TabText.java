package org.ramal.edit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The text in which spreadsheets exchange cells: tabs between them, and quotes around one that holds a tab or a line. */
public final class TabText {
    private TabText() {}

    /** A user's text, marked so that no spreadsheet takes it for a formula. */
    static String inert(String text) {
        return text.matches("(?s)[=+@-].*") ? "'" + text : text;
    }

    static String write(List<List<String>> block) {
        StringBuilder text = new StringBuilder();
        for (List<String> line : block) {
            text.append(line.stream()
                    .map(cell -> cell.matches("(?s).*[\t\n\r\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .collect(Collectors.joining("\t")));
            text.append(System.lineSeparator());
        }
        return text.toString();
    }

    /** Also takes lines with semicolons, as they are copied from a CSV file. */
    public static List<List<String>> read(String clipboard) {
        String text = clipboard.replace("\r\n", "\n").replace('\r', '\n');
        char separator = text.indexOf('\t') < 0 && text.strip().contains("\n") && text.indexOf(';') >= 0 ? ';' : '\t';
        List<List<String>> block = new ArrayList<>();
        List<String> line = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at <= text.length(); at++) {
            char next = at < text.length() ? text.charAt(at) : '\n';
            if (next == '"' && quoted && text.startsWith("\"\"", at)) {
                cell.append(text.charAt(at++));
            } else if (next == '"' && (quoted || cell.length() == 0)) {
                quoted = !quoted;
            } else if (quoted && at < text.length() || next != separator && next != '\n') {
                cell.append(next);
            } else {
                line.add(cell.toString().replaceFirst("^'(?=[=+@-])", ""));
                cell.setLength(0);
                if (next == '\n') {
                    block.add(line);
                    line = new ArrayList<>();
                }
            }
        }
        if (block.size() > 1 && block.get(block.size() - 1).equals(List.of(""))) {
            block.remove(block.size() - 1);
        }
        return block;
    }
}
