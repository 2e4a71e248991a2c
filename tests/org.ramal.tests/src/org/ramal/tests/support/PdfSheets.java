package org.ramal.tests.support;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** Reads what a PDF of sheets really prints, with the widths of its embedded font. Places are in millimetres from the lower left. */
public final class PdfSheets {
    /** @param box from its baseline to the top of its capitals */
    public record Word(String text, Shape box, double height, boolean cutOff) {}

    /** A line or a filled figure, as x, y pairs. */
    public record Figure(double[] points, boolean filled, boolean dashed) {}

    public record Page(int number, double width, double height, List<Word> words, List<Figure> figures) {
        public List<String> texts() {
            return words.stream()
                    .map(word -> word.text().replace('\u00a0', ' '))
                    .toList();
        }
    }

    private static final double MILLIMETRES = 25.4 / 72;
    private static final double CAPITALS = 0.716;
    private static final Pattern TOKEN = Pattern.compile("\\((?:[^\\\\)]|\\\\.)*+\\)|[^\\s(]+", Pattern.DOTALL);

    private final String file;
    private final Map<String, Integer> objects = new LinkedHashMap<>();
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final Map<Integer, Character> letters = new HashMap<>();

    private PdfSheets(Path pdf) throws IOException {
        file = Files.readString(pdf, StandardCharsets.ISO_8859_1);
        Pattern.compile("\n(\\d+) 0 obj\n")
                .matcher(file)
                .results()
                .forEach(found -> objects.put(found.group(1), found.end()));
    }

    public static List<Page> read(Path pdf) throws IOException {
        return new PdfSheets(pdf).pages();
    }

    private String object(String number) {
        return file.substring(objects.get(number), file.indexOf("\nendobj", objects.get(number)));
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private String stream(String number) throws IOException {
        String object = object(number);
        byte[] packed = object.substring(object.indexOf("stream\n") + 7).getBytes(StandardCharsets.ISO_8859_1);
        try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private List<Page> pages() throws IOException {
        List<String> all = objects.keySet().stream()
                .map(this::object)
                .filter(object -> !object.contains("stream\n"))
                .toList();
        for (String font : all) {
            if (font.contains("LiberationSans") && font.contains("/ToUnicode")) {
                Pattern.compile("<(\\w{4})><\\w{4}><(\\w{4})>")
                        .matcher(stream(find("/ToUnicode (\\d+)", font)))
                        .results()
                        .forEach(found -> letters.put(
                                Integer.parseInt(found.group(1), 16), (char) Integer.parseInt(found.group(2), 16)));
                Pattern.compile("(\\d+)\\[([\\d ]+)]")
                        .matcher(object(find("/DescendantFonts ?\\[(\\d+)", font)))
                        .results()
                        .forEach(run -> {
                            String[] each = run.group(2).split(" ");
                            IntStream.range(0, each.length)
                                    .forEach(at -> widths.put(
                                            Integer.parseInt(run.group(1)) + at, Integer.parseInt(each[at])));
                        });
            }
        }
        List<Page> pages = new ArrayList<>();
        for (String object : all) {
            if (object.contains("/MediaBox") && object.contains("/Contents")) {
                String[] size = find("/MediaBox ?\\[0 0 ([^]]+)]", object).split(" ");
                Page page = new Page(
                        pages.size() + 1,
                        Double.parseDouble(size[0]) * MILLIMETRES,
                        Double.parseDouble(size[1]) * MILLIMETRES,
                        new ArrayList<>(),
                        new ArrayList<>());
                new Plotter(page).run(stream(find("/Contents (\\d+)", object)));
                pages.add(page);
            }
        }
        return pages;
    }

    /** Follows the few operators that the sheets use. */
    private final class Plotter {
        private final Page page;
        private final List<String> operands = new ArrayList<>();
        private final Deque<Rectangle2D> saved = new ArrayDeque<>();
        private DoubleStream.Builder path = DoubleStream.builder();
        private AffineTransform placing = new AffineTransform();
        private Rectangle2D clip;
        private Rectangle2D rectangle;
        private double size;
        private boolean dashed;

        Plotter(Page page) {
            this.page = page;
            clip = new Rectangle2D.Double(0, 0, page.width(), page.height());
        }

        void run(String content) {
            for (Matcher token = TOKEN.matcher(content); token.find(); ) {
                if (Character.isLetter(content.charAt(token.start()))) {
                    obey(token.group());
                    operands.clear();
                } else {
                    operands.add(token.group());
                }
            }
        }

        private double number(int at) {
            return Double.parseDouble(operands.get(at));
        }

        private double length(int at) {
            return number(at) * MILLIMETRES;
        }

        private void obey(String operator) {
            switch (operator) {
                case "q" -> saved.push(clip);
                case "Q" -> clip = saved.pop();
                case "re" -> rectangle = new Rectangle2D.Double(length(0), length(1), length(2), length(3));
                case "W" -> clip = rectangle;
                case "m" -> path = DoubleStream.builder().add(length(0)).add(length(1));
                case "l" -> path.add(length(0)).add(length(1));
                case "S", "f", "b" -> {
                    page.figures().add(new Figure(path.build().toArray(), !"S".equals(operator), dashed));
                    path = DoubleStream.builder();
                }
                case "d" -> dashed = !operands.get(0).startsWith("[]");
                case "Tf" -> size = length(1);
                case "Tm" ->
                    placing = new AffineTransform(number(0), number(1), number(2), number(3), length(4), length(5));
                case "Tj" -> write(operands.get(0));
                default -> {
                    // Colours and widths move nothing.
                }
            }
        }

        private void write(String literal) {
            String bytes = Pattern.compile("\\\\(.)", Pattern.DOTALL)
                    .matcher(literal.substring(1, literal.length() - 1))
                    .replaceAll(escape -> {
                        int known = "nrtbf".indexOf(escape.group(1));
                        return Matcher.quoteReplacement(
                                known < 0 ? escape.group(1) : "\n\r\t\b\f".substring(known, known + 1));
                    });
            StringBuilder text = new StringBuilder();
            double width = 0;
            for (int at = 0; at + 1 < bytes.length(); at += 2) {
                int glyph = bytes.charAt(at) << 8 | bytes.charAt(at + 1);
                text.append(letters.getOrDefault(glyph, '?'));
                width += widths.getOrDefault(glyph, 1000) * size / 1000;
            }
            if (!text.toString().isBlank()) {
                Shape box = new Path2D.Double(new Rectangle2D.Double(0, 0, width, size * CAPITALS), placing);
                page.words().add(new Word(text.toString(), box, size * CAPITALS, !clip.contains(box.getBounds2D())));
            }
        }
    }
}
