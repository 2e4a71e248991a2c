package org.ramal.report.docx.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.report.office.Parts;
import org.ramal.text.UserException;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads how the pages of each section of a document are set up, and the words that it opens with. */
final class Sections extends DefaultHandler {
    private static final Pattern MEASURE = Pattern.compile("(-?\\d{1,9}(?:\\.\\d+)?)(mm|cm|in|pt|pc|pi|)");
    private static final Map<String, Double> TWIPS =
            Map.of("", 1.0, "mm", 1440 / 25.4, "cm", 1440 / 2.54, "in", 1440.0, "pt", 20.0, "pc", 240.0, "pi", 240.0);

    /** Enough for a cover's logo, kind, warning and title, and for a few lines that an office has added. */
    private static final int OPENING_PARAGRAPHS = 20;

    /** A stretch of pages that look alike. */
    static final class Section {
        /** The ids of the relations to its headers and footers, with those that it inherits. */
        final Map<Band, String> bands = new HashMap<>();

        /** In twips, by their side. */
        final Map<String, Integer> margins = new HashMap<>();

        boolean titlePage;
        boolean landscape;
        int paragraphs;

        /** The text of its first paragraphs. */
        final List<StringBuilder> opening = new ArrayList<>();
    }

    private final List<Section> sections = new ArrayList<>();
    private Section current = new Section();
    private boolean hasBody;
    private boolean inText;

    /** A tracked change holds a section's earlier properties within its present ones. */
    private int openProperties;

    private Sections() {}

    /** Never empty. */
    static List<Section> of(WordPackage file, String main) throws UserException {
        Sections reader = new Sections();
        file.scan(main, reader);
        if (!reader.hasBody) {
            throw file.foreign();
        }
        return reader.sections.isEmpty() ? List.of(reader.current) : reader.sections;
    }

    @Override
    public void startElement(String namespace, String name, String prefixed, Attributes attributes) {
        if (!WordXml.WORD.equals(namespace)) {
            return;
        }
        switch (name) {
            case "body" -> hasBody = true;
            case "p" -> {
                if (++current.paragraphs <= OPENING_PARAGRAPHS) {
                    current.opening.add(new StringBuilder());
                }
            }
            case "t" -> inText = current.paragraphs > 0;
            case "sectPr" -> openProperties++;
            default -> {
                if (openProperties == 1) {
                    property(name, attributes);
                }
            }
        }
    }

    private void property(String name, Attributes attributes) {
        switch (name) {
            case "headerReference", "footerReference" ->
                current.bands.put(
                        new Band(
                                name.replace("Reference", ""),
                                Objects.requireNonNullElse(attributes.getValue(WordXml.WORD, "type"), Band.USUAL)),
                        Objects.toString(attributes.getValue(Parts.RELATIONS, "id"), ""));
            case "titlePg" -> current.titlePage = WordXml.isOn(attributes.getValue(WordXml.WORD, "val"));
            case "pgSz" -> {
                Map<String, Integer> size = measures(attributes);
                current.landscape = size.getOrDefault("w", 0) > size.getOrDefault("h", 0);
            }
            case "pgMar" -> current.margins.putAll(measures(attributes));
            default -> {}
        }
    }

    private static Map<String, Integer> measures(Attributes attributes) {
        Map<String, Integer> twips = new HashMap<>();
        for (int index = 0; index < attributes.getLength(); index++) {
            Matcher measure = MEASURE.matcher(attributes.getValue(index));
            if (measure.matches()) {
                twips.put(attributes.getLocalName(index), (int)
                        Math.rint(Double.parseDouble(measure.group(1)) * TWIPS.get(measure.group(2))));
            }
        }
        return twips;
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (inText && current.paragraphs <= OPENING_PARAGRAPHS) {
            current.opening.get(current.paragraphs - 1).append(text, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String prefixed) {
        inText = false;
        if (WordXml.WORD.equals(namespace) && "sectPr".equals(name) && --openProperties == 0) {
            Section next = new Section();
            next.bands.putAll(current.bands);
            sections.add(current);
            current = next;
        }
    }
}
