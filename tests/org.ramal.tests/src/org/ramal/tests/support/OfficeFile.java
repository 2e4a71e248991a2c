package org.ramal.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The parts of a Word or Excel file, to look into or to change. */
public final class OfficeFile {
    private final Map<String, byte[]> parts = new TreeMap<>();

    public static OfficeFile read(Path file) throws IOException {
        OfficeFile read = new OfficeFile();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                read.put(entry.getName(), zip.readAllBytes());
            }
        }
        return read;
    }

    public List<String> names() {
        return List.copyOf(parts.keySet());
    }

    public String text(String part) {
        assertTrue(parts.containsKey(part), () -> part + " is not among " + names());
        return new String(parts.get(part), StandardCharsets.UTF_8);
    }

    /** The names and the content of all the parts. */
    public String everything() {
        return String.join(
                "\n", names().stream().map(name -> name + "\n" + text(name)).toList());
    }

    public OfficeFile put(String part, byte[] content) {
        parts.put(part, content);
        return this;
    }

    public OfficeFile put(String part, String content) {
        return put(part, content.getBytes(StandardCharsets.UTF_8));
    }

    public OfficeFile remove(String part) {
        parts.remove(part);
        return this;
    }

    public OfficeFile replace(String part, String old, String replacement) {
        assertTrue(text(part).contains(old), () -> part + " lacks " + old);
        return put(part, text(part).replace(old, replacement));
    }

    public Path save(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file;
    }
}
