package org.ramal.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.document.Document;

/** The lines of a PDF's pages, without the running head and foot, as poppler finds them. */
public final class PrintedPages {
    private static final double MARGIN = 52;

    /** Of the height between the margins. */
    private static final double LEAST_FILLED = 0.18;

    private static final Pattern WORD = Pattern.compile("<word xMin=\"([\\d.]+)\" [^>]*yMax=\"([\\d.]+)\">([^<]*)<");

    private record Word(double left, double bottom, String text) {}

    private record Page(List<String> lines, double filled) {}

    private final List<Page> pages = new ArrayList<>();

    public PrintedPages(Path pdf) {
        String[] parts = Run.of("pdftotext", "-bbox", "-enc", "UTF-8", pdf.toString(), "-")
                .expect(0)
                .out()
                .split("<page width=\"[\\d.]+\" height=\"");
        for (int index = 1; index < parts.length; index++) {
            pages.add(page(parts[index]));
        }
    }

    private static Page page(String xml) {
        double height = Double.parseDouble(xml.substring(0, xml.indexOf('"')));
        List<Word> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(xml); word.find(); ) {
            words.add(new Word(Double.parseDouble(word.group(1)), Double.parseDouble(word.group(2)), word.group(3)));
        }
        words.removeIf(word -> word.bottom() < MARGIN + 4 || word.bottom() > height - MARGIN + 4);
        words.sort(Comparator.comparingDouble(Word::bottom));
        List<String> lines = new ArrayList<>();
        for (int start = 0, end = 0; start < words.size(); start = end) {
            while (end < words.size()
                    && words.get(end).bottom() < words.get(start).bottom() + 3) {
                end++;
            }
            lines.add(words.subList(start, end).stream()
                    .sorted(Comparator.comparingDouble(Word::left))
                    .map(Word::text)
                    .collect(Collectors.joining(" ")));
        }
        double bottom = words.isEmpty() ? MARGIN : words.get(words.size() - 1).bottom();
        return new Page(lines, (bottom - MARGIN) / (height - 2 * MARGIN));
    }

    /** From 1, of the last page with a line that starts so. */
    public int lastPageWith(String start) {
        return 1
                + IntStream.range(0, pages.size())
                        .filter(index -> pages.get(index).lines().stream().anyMatch(line -> line.startsWith(start)))
                        .max()
                        .orElseThrow();
    }

    /** Thin pages, headings and captions at a page's foot, and tables that end at a page's head. */
    public List<String> faults(Document document) {
        Set<String> headings = document.headings().stream()
                .map(heading -> heading.text().in(document.locale()))
                .collect(Collectors.toSet());
        List<String> faults = new ArrayList<>();
        for (int index = 1; index < pages.size(); index++) {
            List<String> lines = pages.get(index).lines();
            String place = "page " + (index + 1) + ": ";
            if (pages.get(index).filled() < LEAST_FILLED) {
                faults.add(place + "nearly empty, " + lines);
                continue;
            }
            String last = lines.get(lines.size() - 1);
            // A line of the lists ends in a page's number.
            if (headings.contains(last) || last.matches("(Tabela|Figura) \\d+ – .*\\D")) {
                faults.add(place + "ends in " + last);
            }
            int total = IntStream.range(0, lines.size())
                    .filter(line -> lines.get(line).matches("Total [\\d.,% ]+"))
                    .findFirst()
                    .orElse(0);
            List<String> above = lines.subList(0, total);
            boolean whole = above.stream().anyMatch(line -> line.matches("Tabela \\d+ – .*(?<!continuação\\))"));
            if (total > 0
                    && !whole
                    && above.stream()
                                    .filter(line -> line.matches(".*\\d,\\d.*"))
                                    .count()
                            < 2) {
                faults.add(place + "a total with fewer than two rows, " + above);
            }
        }
        return faults;
    }
}
