package org.ramal.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ramal.io.TextFiles;
import org.ramal.text.UserException;

/** Reads an XLSX file's sheets, as a stream: a whole-workbook library takes seconds just to start. */
final class XlsxReader {
    private final Path file;
    private final ZipFile zip;
    private final SheetBuilder builder;
    private final List<String> strings = new ArrayList<>();
    private final List<SheetBuilder.Format> styles = new ArrayList<>();

    private XlsxReader(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        this.builder = new SheetBuilder(file);
    }

    static List<Sheet> read(Path file) throws IOException, UserException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new XlsxReader(file, zip).sheets();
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

    /** The parts that one part refers to, by id, of the types that end as given. */
    private Map<String, String> related(String name, String type)
            throws IOException, UserException, XMLStreamException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
        Map<String, String> targets = new LinkedHashMap<>();
        if (zip.getEntry(list) != null) {
            for (XMLStreamReader xml = part(list); seek(xml, "Relationship"); ) {
                String target = attribute(xml, "Target");
                if (attribute(xml, "Type").endsWith(type)) {
                    targets.put(
                            attribute(xml, "Id"),
                            target.startsWith("/")
                                    ? target.substring(1)
                                    : (folder + target).replaceFirst("[^/]+/\\.\\./", ""));
                }
            }
        }
        return targets;
    }

    private List<Sheet> sheets() throws IOException, UserException, XMLStreamException {
        Map<String, String> targets = related("xl/workbook.xml", "");
        if (zip.getEntry("xl/sharedStrings.xml") != null) {
            for (XMLStreamReader xml = part("xl/sharedStrings.xml"); seek(xml, "si"); builder.count(1)) {
                strings.add(content(xml, new StringBuilder()));
            }
        }
        if (zip.getEntry("xl/styles.xml") != null) {
            readStyles(part("xl/styles.xml"));
        }
        List<Sheet> sheets = new ArrayList<>();
        for (XMLStreamReader xml = part("xl/workbook.xml"); xml.hasNext(); ) {
            String name = next(xml);
            if ("workbookPr".equals(name) && attribute(xml, "date1904").matches("1|true")) {
                builder.countFrom1904();
            } else if ("sheet".equals(name) && targets.containsKey(attribute(xml, "id"))) {
                String target = targets.remove(attribute(xml, "id"));
                readCells(part(target));
                sheets.add(builder.finish(
                        attribute(xml, "name"),
                        attribute(xml, "state").toLowerCase(Locale.ROOT).contains("hidden"),
                        captions(target)));
            }
        }
        return sheets;
    }

    /** The name of the element that the next event starts, or nothing. */
    private static String next(XMLStreamReader xml) throws XMLStreamException {
        return xml.next() == XMLStreamConstants.START_ELEMENT ? TextFiles.localName(xml) : "";
    }

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean ofCells = false;
        while (xml.hasNext()) {
            String name = next(xml);
            ofCells = "cellXfs".equals(name) || ofCells && !"cellStyleXfs".equals(name);
            if ("numFmt".equals(name)) {
                codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            } else if (ofCells && "xf".equals(name)) {
                String id = attribute(xml, "numFmtId");
                styles.add(SheetBuilder.Format.of(id.isEmpty() ? 0 : Integer.parseInt(id), codes.get(id)));
            }
        }
    }

    private List<String> captions(String sheet) throws IOException, UserException, XMLStreamException {
        List<String> captions = new ArrayList<>();
        for (String drawing : new LinkedHashSet<>(related(sheet, "/drawing").values())) {
            if (zip.getEntry(drawing) != null) {
                for (XMLStreamReader xml = part(drawing); seek(xml, "p"); builder.count(1)) {
                    captions.add(content(xml, new StringBuilder()));
                }
            }
        }
        return captions;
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

    private static int column(String address) {
        return address.chars()
                        .takeWhile(Character::isLetter)
                        .limit(3)
                        .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
                - 1;
    }

    private static int row(String address) {
        return Integer.parseInt(address.replaceAll("\\D", ""));
    }

    private void readCells(XMLStreamReader xml) throws XMLStreamException, UserException {
        int row = 0;
        int column = -1;
        while (xml.hasNext()) {
            String name = next(xml);
            if ("row".equals(name)) {
                row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
                column = -1;
                if (attribute(xml, "hidden").matches("1|true")) {
                    builder.hide(row);
                }
            } else if ("c".equals(name)) {
                String address = attribute(xml, "r");
                column = address.isEmpty() ? column + 1 : column(address);
                readCell(xml, row, column);
            } else if ("mergeCell".equals(name) && attribute(xml, "ref").matches("[A-Z]+\\d+:[A-Z]+\\d+")) {
                String[] ends = attribute(xml, "ref").split(":");
                builder.merge(row(ends[0]), row(ends[1]), column(ends[0]), column(ends[1]));
            }
        }
    }

    private void readCell(XMLStreamReader xml, int row, int column) throws XMLStreamException, UserException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        StringBuilder formula = new StringBuilder();
        String content = content(xml, formula);
        Optional<String> label = SheetBuilder.linkLabel(formula);
        if (label.isPresent() || content.isEmpty()) {
            builder.text(row, column, label.orElse(""));
        } else if (type.isEmpty() || "n".equals(type)) {
            int index = style.isEmpty() ? 0 : Integer.parseInt(style);
            builder.number(
                    row,
                    column,
                    Double.parseDouble(content),
                    index < styles.size() ? styles.get(index) : SheetBuilder.Format.PLAIN);
        } else {
            builder.text(row, column, "s".equals(type) ? strings.get(Integer.parseInt(content.strip())) : content);
        }
    }
}
