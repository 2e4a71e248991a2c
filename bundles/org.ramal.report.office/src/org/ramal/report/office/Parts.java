package org.ramal.report.office;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the parts of an Office file, one after another, without holding any in memory. */
public final class Parts {
    public static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    public static final String TYPES = "[Content_Types].xml";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private final ZipOutputStream zip;
    private final Writer out;

    public Parts(OutputStream stream) {
        zip = new ZipOutputStream(stream);
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    }

    /** The list of content types, around its entries. */
    public static String types(String entries) {
        return "<Types xmlns='" + PACKAGE + "content-types'><Default Extension='xml' ContentType='application/xml'/>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + entries + "</Types>";
    }

    /** @param kind such as {@code spreadsheetml.worksheet} */
    public static String type(String part, String kind) {
        return "<Override PartName='/" + part + "' ContentType='application/vnd.openxmlformats-officedocument." + kind
                + "+xml'/>";
    }

    /** A list of relations, around its entries. */
    public static String relations(String entries) {
        return "<Relationships xmlns='" + PACKAGE + "relationships'>" + entries + "</Relationships>";
    }

    public static String relation(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='" + RELATIONS + "/" + kind + "' Target='" + target + "'/>";
    }

    private void open(String name) throws IOException {
        out.flush();
        zip.putNextEntry(new ZipEntry(name));
    }

    public Parts begin(String name) throws IOException {
        open(name);
        return raw("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    public void put(String name, byte[] content) throws IOException {
        open(name);
        zip.write(content);
    }

    public Parts raw(String xml) {
        try {
            out.write(xml);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    /** Anyone's words, as text. */
    public Parts text(String words) {
        return raw(escaped(words));
    }

    /** For an element's text or an attribute's value. */
    public static String escaped(String words) {
        return legible(words)
                .replace("&", "&#38;")
                .replace("<", "&#60;")
                .replace(">", "&#62;")
                .replace("'", "&#39;")
                .replace("\"", "&#34;");
    }

    /** What XML cannot hold becomes a space. */
    public static String legible(String words) {
        StringBuilder safe = new StringBuilder();
        words.codePoints()
                .forEach(each -> safe.appendCodePoint(
                        each < ' ' || each >= 0xD800 && each <= 0xDFFF || each == 0xFFFE || each == 0xFFFF
                                ? ' '
                                : each));
        return safe.toString();
    }

    public void finish() throws IOException {
        out.flush();
        zip.finish();
    }
}
