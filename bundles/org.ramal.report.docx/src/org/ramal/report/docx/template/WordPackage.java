package org.ramal.report.docx.template;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ramal.model.io.SafeFiles;
import org.ramal.report.office.Parts;
import org.ramal.text.Messages;
import org.ramal.text.UserException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A Word file, whose parts are found by their relationships. Only the parts that are asked for are unpacked. */
final class WordPackage implements Closeable {
    private static final Messages MESSAGES = Messages.beside(WordPackage.class);

    /** For all that is unpacked. */
    private static final int MOST_MEGABYTES = 64;

    /** For the parts that are held as trees, which take many times their size. */
    private static final int MOST_TREE_MEGABYTES = 16;

    /** @param target a part's name, or an address if it is external */
    record Relation(String type, String target, boolean external) {
        /** Such as {@code image}. */
        String kind() {
            return type.substring(type.lastIndexOf('/') + 1);
        }
    }

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final Map<String, Map<String, Relation>> relations = new HashMap<>();
    private final Map<String, String> types = new HashMap<>();
    private int unpacked;
    private int parsed;

    WordPackage(Path file) throws UserException {
        this.file = file;
        try {
            // Its failures tell a missing file from a forbidden one, which those of ZipFile do not.
            try (InputStream stream = Files.newInputStream(file)) {
                stream.readNBytes(1);
            }
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | java.io.EOFException | IllegalArgumentException foreign) {
            throw new UserException(MESSAGES.text("template.foreign", file), foreign);
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    /** Reads the lists of parts and of their types, and gives the name of the part that holds the text. */
    String open() throws UserException {
        try {
            zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
        } catch (IllegalArgumentException unreadableName) {
            throw new UserException(MESSAGES.text("template.foreign", file), unreadableName);
        }
        Relation main = relations("").values().stream()
                .filter(relation -> "officeDocument".equals(relation.kind()))
                .findFirst()
                .orElseThrow(this::foreign);
        if (main.type().startsWith("http://purl.oclc.org/")) {
            throw new UserException(MESSAGES.text("template.strict", file));
        }
        for (Element entry : WordXml.tree(xml(Parts.TYPES))) {
            types.put(
                    key(
                            entry.hasAttribute("PartName")
                                    ? entry.getAttribute("PartName")
                                    : "*." + entry.getAttribute("Extension")),
                    entry.getAttribute("ContentType"));
        }
        return main.target();
    }

    /** Names are the same in any case, and with or without their percent escapes. */
    private static String key(String name) {
        String path = name.replace('\\', '/').replaceFirst("^/", "");
        return URLDecoder.decode(
                        path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8)
                .toLowerCase(Locale.ROOT);
    }

    static String extension(String part) {
        return part.substring(part.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    String contentType(String part) throws UserException {
        String type = types.getOrDefault(key(part), types.getOrDefault(key("*." + extension(part)), ""));
        if (!type.matches("[\\w.+-]+/[\\w.+-]+")) {
            throw damaged(Parts.TYPES, null);
        }
        return type;
    }

    /** By their ids. The package's own are those of the part with an empty name. */
    Map<String, Relation> relations(String part) throws UserException {
        if (!relations.containsKey(part)) {
            String folder = part.substring(0, part.lastIndexOf('/') + 1);
            String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
            Map<String, Relation> found = new LinkedHashMap<>();
            if (entries.containsKey(key(list))) {
                for (Element entry : WordXml.tree(xml(list))) {
                    boolean external = "External".equals(entry.getAttribute("TargetMode"));
                    String target = entry.getAttribute("Target");
                    if ("Relationship".equals(entry.getLocalName())) {
                        found.put(
                                entry.getAttribute("Id"),
                                new Relation(
                                        entry.getAttribute("Type"),
                                        external ? target : resolve(folder, target.replace('\\', '/')),
                                        external));
                    }
                }
            }
            relations.put(part, found);
        }
        return relations.get(part);
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/")) {
            if ("..".equals(step)) {
                steps.pollLast();
            } else if (!step.isEmpty() && !".".equals(step)) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** The name of a part's only part of a kind, such as {@code styles}. */
    Optional<String> related(String part, String kind) throws UserException {
        return relations(part).values().stream()
                .filter(relation -> !relation.external() && kind.equals(relation.kind()))
                .map(Relation::target)
                .findFirst();
    }

    byte[] bytes(String part) throws UserException {
        return unpack(part, (MOST_MEGABYTES << 20) - unpacked, MOST_MEGABYTES);
    }

    /** The size that an entry declares may be false, so no more than that is read, and the checksum must agree. */
    private byte[] unpack(String part, int room, int limit) throws UserException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw damaged(part, null);
        }
        if (entry.getSize() > room) {
            throw new UserException(MESSAGES.text("template.too-large", file, limit, part));
        }
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] bytes = stream.readNBytes((int) Math.max(0, entry.getSize()));
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw damaged(part, null);
            }
            unpacked += bytes.length;
            return bytes;
        } catch (IOException failure) {
            throw damaged(part, failure);
        }
    }

    /** A new tree at each call. */
    Element xml(String part) throws UserException {
        int room = (MOST_TREE_MEGABYTES << 20) - parsed;
        byte[] bytes = room < (MOST_MEGABYTES << 20) - unpacked ? unpack(part, room, MOST_TREE_MEGABYTES) : bytes(part);
        parsed += bytes.length;
        try {
            return WordXml.parse(bytes);
        } catch (IOException | SAXException failure) {
            throw damaged(part, failure);
        }
    }

    /** @param root the name that its outermost element must have */
    Element xml(String part, String root) throws UserException {
        Element element = xml(part);
        if (!root.equals(element.getLocalName())) {
            throw damaged(part, null);
        }
        return element;
    }

    void scan(String part, DefaultHandler handler) throws UserException {
        try {
            WordXml.scan(bytes(part), handler);
        } catch (IOException | SAXException failure) {
            throw damaged(part, failure);
        }
    }

    UserException foreign() {
        return new UserException(MESSAGES.text("template.foreign", file));
    }

    /** @param cause may be null */
    UserException damaged(String part, Exception cause) {
        return new UserException(MESSAGES.text("template.damaged", file, part), cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
