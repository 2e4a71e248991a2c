package org.ramal.tests.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One detail as its sheets print it, in Portuguese.
 *
 * @param texts all that is written in its frames
 * @param list the quantity of each description in its list
 * @param balloons the descriptions of the numbers that its sketches point at
 */
public record PrintedDetail(
        String title, double count, List<String> texts, Map<String, Double> list, Set<String> balloons) {
    private static final Pattern TITLE = Pattern.compile("(D\\d+ - .*?)( \\(continuação\\))?");
    private static final Pattern COUNT = Pattern.compile("Quantidade: ([\\d.]+)\\. .*");

    /** A frame's content is printed before its title, and its places after it. */
    public static List<PrintedDetail> all(Path pdf) throws IOException {
        Map<String, List<PdfSheets.Word>> frames = new LinkedHashMap<>();
        Map<String, Double> counts = new HashMap<>();
        for (PdfSheets.Page page : PdfSheets.read(pdf)) {
            List<PdfSheets.Word> words = page.words();
            for (int start = 0, at = 0; at < words.size() - 1; at++) {
                Matcher title = TITLE.matcher(words.get(at).text());
                if (title.matches()) {
                    frames.computeIfAbsent(title.group(1), key -> new ArrayList<>())
                            .addAll(words.subList(start, at + 1));
                    Matcher count = COUNT.matcher(words.get(at + 1).text());
                    counts.put(title.group(1), count.matches() ? number(count.group(1)) : 1);
                    start = at + 1;
                }
            }
        }
        return frames.entrySet().stream()
                .map(frame -> of(frame.getKey(), counts.get(frame.getKey()), frame.getValue()))
                .toList();
    }

    private static PrintedDetail of(String title, double count, List<PdfSheets.Word> words) {
        Map<String, Double> list = new LinkedHashMap<>();
        Map<String, String> numbered = new HashMap<>();
        List<String> loose = new ArrayList<>();
        double column = Double.NaN;
        for (int at = 0; at < words.size(); at++) {
            String text = words.get(at).text();
            column = "Discriminação".equals(text) ? left(words.get(at)) : column;
            int end = at + 1;
            while (end < words.size() && Math.abs(left(words.get(end)) - column) < 0.01) {
                end++;
            }
            if (text.matches("\\d+") && end > at + 1) {
                String description = words.subList(at + 1, end).stream()
                        .map(PdfSheets.Word::text)
                        .collect(Collectors.joining(" "));
                numbered.put(text, description);
                list.merge(description, number(words.get(end + 1).text()), Double::sum);
                at = end + 1;
            } else {
                loose.add(text);
            }
        }
        Set<String> balloons =
                loose.stream().map(numbered::get).filter(Objects::nonNull).collect(Collectors.toSet());
        return new PrintedDetail(title, count, loose, list, balloons);
    }

    private static double left(PdfSheets.Word word) {
        return word.box().getBounds2D().getMinX();
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(".", "").replace(',', '.'));
    }
}
