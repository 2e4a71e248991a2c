package org.ramal.io.epanet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Fits text into the lines that EPANET 2.0.12 reads. It would take the rest of a longer line for a new one. */
record FileLines(Charset charset) {
    static final int MOST_WORDS = 40;
    /** It reads 254 bytes at a time, and two of them may end the line. */
    private static final int MOST_BYTES = 252;

    boolean fits(String line) {
        return cut(line).length() == line.length();
    }

    /** As much of its start as a line holds, in whole characters. */
    String cut(String line) {
        int bytes = 0;
        int words = 0;
        for (int at = 0, next; at < line.length(); at = next) {
            next = line.offsetByCodePoints(at, 1);
            char letter = line.charAt(at);
            bytes += letter < 0x80 ? 1 : line.substring(at, next).getBytes(charset).length;
            words += letter > ' ' && (at == 0 || line.charAt(at - 1) <= ' ') ? 1 : 0;
            if (bytes > MOST_BYTES || words > MOST_WORDS) {
                return line.substring(0, at);
            }
        }
        return line;
    }

    /** Breaks a text between words where it can, and starts each line with a prefix. */
    List<String> wrap(String prefix, String text) {
        List<String> lines = new ArrayList<>();
        for (String rest = text.strip(); !rest.isEmpty(); ) {
            String part = cut(prefix + rest).substring(prefix.length());
            int end =
                    part.length() < rest.length() && part.lastIndexOf(' ') > 0 ? part.lastIndexOf(' ') : part.length();
            lines.add(prefix + rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** Free text, no line of which EPANET may take for a section's heading. */
    List<String> title(String text) {
        return wrap("", text.replaceAll("\\p{Cntrl}", " ")).stream()
                .map(line -> line.replaceFirst("^(\"?)\\[", "$1("))
                .toList();
    }
}
