package org.ramal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.UserException;

/** Reads files as offices save them, within a size limit. */
public final class TextFiles {
    public static final Charset WINDOWS = Charset.forName("windows-1252");

    /** For a file, and for what a part of a zip file unpacks to. */
    private static final int MOST_MEGABYTES = 256;

    private TextFiles() {}

    public static byte[] bytes(Path file) throws IOException, UserException {
        if (Files.size(file) > (long) MOST_MEGABYTES << 20) {
            throw tooLarge(file);
        }
        byte[] bytes = Files.readAllBytes(file);
        if (bytes.length == 0) {
            throw new UserException(Imports.MESSAGES.text("empty", file));
        }
        return bytes;
    }

    /** A part of a zip file. The size that it declares may be a lie, so what comes out is counted. */
    public static byte[] bytes(Path file, ZipFile zip, ZipEntry entry) throws IOException, UserException {
        try (InputStream stream = zip.getInputStream(entry)) {
            if (entry.getSize() <= (long) MOST_MEGABYTES << 20) {
                byte[] bytes = stream.readNBytes(entry.getSize() < 0 ? MOST_MEGABYTES << 20 : (int) entry.getSize());
                if (stream.read() < 0) {
                    return bytes;
                }
            }
            throw tooLarge(file);
        }
    }

    private static UserException tooLarge(Path file) {
        return new UserException(Imports.MESSAGES.text("too-large", file, MOST_MEGABYTES));
    }

    /** By its byte-order mark; else as UTF-16 if every other byte is zero; else as UTF-8 if it is that; else as Windows-1252. */
    public static String decode(byte[] bytes) {
        int first = bytes.length > 1 ? bytes[0] & 0xFF : 1;
        int second = bytes.length > 1 ? bytes[1] & 0xFF : 1;
        Charset charset = first == 0xFF && second == 0xFE || first != 0 && second == 0
                ? StandardCharsets.UTF_16LE
                : first == 0xFE && second == 0xFF || first == 0 && second != 0
                        ? StandardCharsets.UTF_16BE
                        : isUtf8(ByteBuffer.wrap(bytes)) ? StandardCharsets.UTF_8 : WINDOWS;
        String text = new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static boolean isUtf8(ByteBuffer bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(bytes);
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    /** In lower case, without accents, and with single spaces for all that is no letter or digit: for comparing names. */
    public static String plain(String text) {
        return Naming.folded(text).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }

    /** A streaming XML reader that resolves no entity and opens no other file. */
    public static javax.xml.stream.XMLStreamReader xml(byte[] bytes) throws javax.xml.stream.XMLStreamException {
        javax.xml.stream.XMLInputFactory factory = javax.xml.stream.XMLInputFactory.newDefaultFactory();
        factory.setProperty(javax.xml.stream.XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(javax.xml.stream.XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Map programs write prefixes that they never declare.
        factory.setProperty(javax.xml.stream.XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory.createXMLStreamReader(new StringReader(decode(bytes).stripLeading()));
    }

    /** The current element's name without its prefix. */
    public static String localName(javax.xml.stream.XMLStreamReader xml) {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }
}
