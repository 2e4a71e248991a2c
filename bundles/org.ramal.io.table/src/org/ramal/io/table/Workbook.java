package org.ramal.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Reads the values of an XLSX file's sheets, as a stream: a whole-workbook library takes seconds just to start. */
final class Workbook {
    /** Marks a cell that the spreadsheet holds as a number, so that its point is never taken for a thousands one. */
    static final char EXACT = '\uFFFF';

    private static final int MOST_CELLS = 6_000_000;
    private static final int MOST_COLUMNS = 256;

    private static final Pattern LINK = Pattern.compile("(?s)=?HYPERLINK\\(.*,\\s*\"?(\\w+)\"?\\s*\\)");

    private final Path file;
    private final ZipFile zip;
    private final List<String> strings = new ArrayList<>();
    private int cells;

    private Workbook(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    /** The visible sheets by name, in the workbook's order. */
    static Map<String, List<Delimited.Line>> read(Path file) throws IOException, UserException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new Workbook(file, zip).sheets();
        } catch (ZipException
                | java.io.EOFException
                | XMLStreamException
                | IndexOutOfBoundsException
                | IllegalArgumentException damaged) {
            throw new UserException(TableImporter.MESSAGES.text("not-xlsx", file), damaged);
        }
    }

    private XMLStreamReader part(String name) throws IOException, UserException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name);
        }
        return TextFiles.xml(TextFiles.bytes(file, zip, entry));
    }

    private static boolean seek(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && TextFiles.localName(xml).equals(element)) {
                return true;
            }
        }
        return false;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            String own = xml.getAttributeLocalName(index);
            if (own.substring(own.indexOf(':') + 1).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    private Map<String, List<Delimited.Line>> sheets() throws IOException, UserException, XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        for (XMLStreamReader xml = part("xl/_rels/workbook.xml.rels"); seek(xml, "Relationship"); ) {
            String target = attribute(xml, "Target");
            targets.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        }
        if (zip.getEntry("xl/sharedStrings.xml") != null) {
            for (XMLStreamReader xml = part("xl/sharedStrings.xml"); seek(xml, "si"); count(1)) {
                strings.add(content(xml, new StringBuilder()));
            }
        }
        Map<String, List<Delimited.Line>> sheets = new LinkedHashMap<>();
        for (XMLStreamReader xml = part("xl/workbook.xml"); seek(xml, "sheet"); ) {
            String target = targets.remove(attribute(xml, "id"));
            if (target != null
                    && !attribute(xml, "state").toLowerCase(Locale.ROOT).contains("hidden")) {
                sheets.put(attribute(xml, "name"), lines(part(target)));
            }
        }
        return sheets;
    }

    /** The text of the current element's values, without its phonetic hints. Its formula goes to the builder. */
    private static String content(XMLStreamReader xml, StringBuilder formula) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Deque<String> open = new ArrayDeque<>(List.of(TextFiles.localName(xml)));
        while (!open.isEmpty()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(TextFiles.localName(xml));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (xml.hasText() && Set.of("t", "v").contains(open.peek()) && !open.contains("rPh")) {
                text.append(xml.getText());
            } else if (xml.hasText() && "f".equals(open.peek())) {
                formula.append(xml.getText());
            }
        }
        return text.toString();
    }

    private void count(int more) throws UserException {
        cells += more;
        if (cells > MOST_CELLS) {
            throw new UserException(TableImporter.MESSAGES.text("too-many-cells", file, Unit.COUNT.show(MOST_CELLS)));
        }
    }

    private List<Delimited.Line> lines(XMLStreamReader xml) throws XMLStreamException, UserException {
        List<Delimited.Line> lines = new ArrayList<>();
        Delimited.Line line = new Delimited.Line(0, new ArrayList<>());
        int column = -1;
        while (xml.hasNext()) {
            String name = xml.next() == XMLStreamConstants.START_ELEMENT ? TextFiles.localName(xml) : "";
            if ("row".equals(name)) {
                line = new Delimited.Line(
                        attribute(xml, "r").isEmpty() ? line.number() + 1 : Integer.parseInt(attribute(xml, "r")),
                        new ArrayList<>());
                column = -1;
            } else if ("c".equals(name)) {
                column = attribute(xml, "r").isEmpty()
                        ? column + 1
                        : attribute(xml, "r")
                                        .chars()
                                        .takeWhile(Character::isLetter)
                                        .limit(3)
                                        .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
                                - 1;
                String value = value(xml);
                if (!value.isEmpty()
                        && column < MOST_COLUMNS
                        && column >= line.cells().size()) {
                    if (line.cells().isEmpty()) {
                        lines.add(line);
                    }
                    count(column + 1 - line.cells().size());
                    line.cells()
                            .addAll(Collections.nCopies(column - line.cells().size(), ""));
                    line.cells().add(value);
                }
            }
        }
        return lines;
    }

    private String value(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        StringBuilder formula = new StringBuilder();
        String content = content(xml, formula);
        // SINAPI writes its codes as the labels of links, and saves no value for them.
        Matcher link = formula.isEmpty() ? null : LINK.matcher(formula);
        if (link != null && link.matches()) {
            return link.group(1);
        }
        if ("s".equals(type)) {
            return strings.get(Integer.parseInt(content.strip()));
        }
        return !content.isEmpty() && (type.isEmpty() || "n".equals(type))
                ? EXACT + Numbers.plain(Double.parseDouble(content), Locale.ROOT)
                : content;
    }
}
