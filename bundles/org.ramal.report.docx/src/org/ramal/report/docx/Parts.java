package org.ramal.report.docx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the XML parts of an Office file, one after another, without holding any in memory. */
final class Parts {
    static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    /** A part that the main one refers to, by a name in its folder. Its place in the list is its id: r0, r1 and so on. */
    record Related(String name, String kind) {}

    private final ZipOutputStream zip;
    private final Writer out;

    Parts(OutputStream stream) {
        zip = new ZipOutputStream(stream);
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    }

    /** Writes the lists by which a reader finds the main part and the others. */
    void describe(String folder, Related main, List<Related> related) throws IOException {
        begin("[Content_Types].xml")
                .raw("<Types xmlns='" + PACKAGE
                        + "content-types'><Default Extension='xml' ContentType='application/xml'/><Default"
                        + " Extension='rels'"
                        + " ContentType='application/vnd.openxmlformats-package.relationships+xml'/>");
        Stream.concat(Stream.of(main), related.stream())
                .forEach(part -> raw("<Override PartName='/" + folder + "/" + part.name()
                        + "' ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml." + part.kind()
                        + "+xml'/>"));
        raw("</Types>");
        relate("_rels/.rels", List.of(new Related(folder + "/" + main.name(), "officeDocument")));
        relate(folder + "/_rels/" + main.name() + ".rels", related);
    }

    private void relate(String name, List<Related> related) throws IOException {
        begin(name).raw("<Relationships xmlns='" + PACKAGE + "relationships'>");
        for (int index = 0; index < related.size(); index++) {
            raw("<Relationship Id='r" + index + "' Type='" + RELATIONS + "/"
                    + related.get(index).kind() + "' Target='"
                    + related.get(index).name() + "'/>");
        }
        raw("</Relationships>");
    }

    private void open(String name) throws IOException {
        out.flush();
        zip.putNextEntry(new ZipEntry(name));
    }

    Parts begin(String name) throws IOException {
        open(name);
        return raw("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    void copy(String name, String resource) throws IOException {
        open(name);
        try (InputStream stream = Parts.class.getResourceAsStream(resource)) {
            stream.transferTo(zip);
        }
    }

    Parts raw(String xml) {
        try {
            out.write(xml);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    /** Anyone's words, as text. What XML cannot hold becomes a space. */
    Parts text(String words) {
        StringBuilder safe = new StringBuilder();
        words.codePoints().forEach(each -> {
            if ("<>&'\"".indexOf(each) >= 0) {
                safe.append("&#").append(each).append(';');
            } else {
                safe.appendCodePoint(
                        each < ' ' || each >= 0xD800 && each <= 0xDFFF || each == 0xFFFE || each == 0xFFFF
                                ? ' '
                                : each);
            }
        });
        return raw(safe.toString());
    }

    void finish() throws IOException {
        out.flush();
        zip.finish();
    }
}
