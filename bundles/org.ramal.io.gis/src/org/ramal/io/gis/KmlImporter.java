package org.ramal.io.gis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ramal.io.TextFiles;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.text.UserException;

/** Imports KML and KMZ. Each folder is a layer. Links to other files are never followed. */
public final class KmlImporter extends MapImporter {
    private static final int DEEPEST = 200;

    @Override
    void read(Request request, MapFile map) throws IOException, UserException {
        Path file = request.file();
        byte[] bytes = TextFiles.bytes(file);
        try {
            map.system = Optional.of(CoordinateSystem.DEGREES);
            new Reading(file, map, TextFiles.xml(bytes[0] == 'P' ? unpack(file) : bytes)).read(request);
        } catch (XMLStreamException damaged) {
            throw new UserException(
                    MESSAGES.text(
                            "bad-xml",
                            file,
                            damaged.getLocation() == null
                                    ? 1
                                    : damaged.getLocation().getLineNumber()),
                    damaged);
        }
    }

    private static byte[] unpack(Path file) throws IOException, UserException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = zip.stream()
                    .filter(each -> each.getName().toLowerCase(Locale.ROOT).endsWith(".kml"))
                    .findFirst()
                    .orElseThrow(ZipException::new);
            return TextFiles.bytes(file, zip, entry);
        } catch (ZipException | java.io.EOFException | IllegalArgumentException damaged) {
            throw new UserException(MESSAGES.text("bad-kmz", file), damaged);
        }
    }

    /** One pass over one file. */
    private static final class Reading {
        private final Path file;
        private final XMLStreamReader xml;
        private final MapFile map;
        private final StringBuilder track = new StringBuilder();
        private final Deque<String> open = new ArrayDeque<>();
        private final Deque<String> folders = new ArrayDeque<>(List.of("KML"));
        private Map<String, String> properties = new HashMap<>();
        private String dataName = "";
        private boolean relative;

        Reading(Path file, MapFile map, XMLStreamReader xml) {
            this.file = file;
            this.xml = xml;
            this.map = map;
        }

        void read(Request request) throws XMLStreamException, UserException {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    request.checkCancelled();
                    start(TextFiles.localName(xml));
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    end(open.pop());
                }
            }
        }

        private void end(String name) throws UserException {
            if (isFolder(name)) {
                folders.pop();
            } else if ("Placemark".equals(name)) {
                map.count(properties);
            } else if ("Track".equals(name)) {
                map.gps = true;
                geometry(track.toString());
                track.setLength(0);
            }
        }

        private static boolean isFolder(String element) {
            return "Folder".equals(element) || "Document".equals(element);
        }

        private void start(String name) throws XMLStreamException, UserException {
            if (open.size() > DEEPEST) {
                throw new XMLStreamException("Too deep", xml.getLocation());
            }
            switch (name) {
                case "name" -> name(xml.getElementText().strip());
                case "value" -> value(xml.getElementText());
                case "SimpleData" -> properties.put(attribute(), xml.getElementText());
                case "altitudeMode" -> relative = xml.getElementText().contains("relativeTo");
                case "coordinates" -> geometry(xml.getElementText());
                case "coord" ->
                    track.append(xml.getElementText().strip().replaceAll("\\s+", ","))
                            .append(' ');
                default -> enter(name);
            }
        }

        /** A track has a value for each of its points, which says nothing of the whole. */
        private void value(String text) {
            if ("Data".equals(open.peek())) {
                properties.put(dataName, text);
            }
        }

        private String attribute() {
            return Objects.toString(xml.getAttributeValue(null, "name"), "").toLowerCase(Locale.ROOT);
        }

        private void enter(String name) {
            open.push(name);
            if (isFolder(name)) {
                folders.push(folders.peek());
            } else if ("Placemark".equals(name)) {
                properties = new HashMap<>();
                relative = false;
            } else if ("Data".equals(name)) {
                dataName = attribute();
            } else if (Set.of("Model", "GroundOverlay", "NetworkLink").contains(name)) {
                map.sketch.skip(folders.peek(), name);
            }
        }

        private void name(String text) {
            if (isFolder(open.peek()) && !text.isEmpty()) {
                folders.pop();
                folders.push(text);
            } else if ("Placemark".equals(open.peek())) {
                properties.put("name", text);
            }
        }

        private void geometry(String text) throws UserException {
            if (!open.contains("Placemark") || open.contains("innerBoundaryIs") || text.isBlank()) {
                return;
            }
            String[] tuples = text.strip()
                    .replaceAll("\\s+", " ")
                    .replaceAll(" ?, ?", ",")
                    .split(" ");
            double[] points = new double[3 * tuples.length];
            for (int index = 0; index < tuples.length; index++) {
                String[] parts = tuples[index].split(",");
                if (parts.length < 2
                        || parts.length > 3
                        || !Stream.of(parts)
                                .allMatch(part -> part.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?"))) {
                    throw new UserException(MESSAGES.text(
                            "bad-tuple",
                            file,
                            xml.getLocation().getLineNumber(),
                            tuples[index].substring(0, Math.min(60, tuples[index].length()))));
                }
                // A height above the ground says nothing of the ground.
                for (int axis = 0; axis < (relative ? 2 : parts.length); axis++) {
                    points[3 * index + axis] = Double.parseDouble(parts[axis]);
                }
            }
            map.add(folders.peek() + (open.contains("Polygon") ? MapFile.AREAS : ""), points, properties);
        }
    }
}
