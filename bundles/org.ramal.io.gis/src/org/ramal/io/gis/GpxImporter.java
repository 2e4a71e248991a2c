package org.ramal.io.gis;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ramal.io.TextFiles;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.text.Languages;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** Imports the waypoints, routes and tracks of a GPS receiver, as three layers. */
public final class GpxImporter extends MapImporter {
    private static final int DEEPEST = 200;

    @Override
    void read(Request request, MapFile map) throws IOException, UserException {
        map.system = Optional.of(CoordinateSystem.DEGREES);
        map.gps = true;
        try {
            new Reading(request, map, TextFiles.xml(TextFiles.bytes(request.file()))).read();
        } catch (XMLStreamException damaged) {
            throw new UserException(
                    MESSAGES.text(
                            "bad-gpx",
                            request.file(),
                            damaged.getLocation() == null
                                    ? 1
                                    : damaged.getLocation().getLineNumber()),
                    damaged);
        }
    }

    /** One pass over one file. */
    private static final class Reading {
        private final Request request;
        private final MapFile map;
        private final XMLStreamReader xml;
        private final Deque<String> open = new ArrayDeque<>();
        private DoubleStream.Builder line = DoubleStream.builder();
        private Map<String, String> properties = new HashMap<>();
        private double[] point = new double[3];

        Reading(Request request, MapFile map, XMLStreamReader xml) {
            this.request = request;
            this.map = map;
            this.xml = xml;
        }

        void read() throws XMLStreamException, UserException {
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

        private void start(String name) throws XMLStreamException {
            String parent = Objects.toString(open.peek(), "");
            if (open.size() > DEEPEST) {
                throw new XMLStreamException("Too deep", xml.getLocation());
            } else if ("ele".equals(name) && parent.endsWith("pt")) {
                String text = xml.getElementText();
                point[2] = text.isBlank() ? 0 : number(text);
            } else if (Set.of("name", "desc", "cmt", "sym", "type").contains(name)
                    && Set.of("wpt", "rte", "trk").contains(parent)) {
                properties.put(name, xml.getElementText().strip());
            } else {
                // Makers' extensions use the same names for other things.
                boolean extension = open.contains("extensions");
                open.push(extension ? "" : name);
                if (!extension && Set.of("wpt", "rte", "trk").contains(name)) {
                    properties = new HashMap<>();
                }
                if (!extension && Set.of("wpt", "rtept", "trkpt").contains(name)) {
                    point = new double[] {
                        number(xml.getAttributeValue(null, "lon")), number(xml.getAttributeValue(null, "lat")), 0
                    };
                }
            }
        }

        private double number(String text) throws XMLStreamException {
            return TypedNumber.readings(Objects.toString(text, ""), Languages.ENGLISH).stream()
                    .findFirst()
                    .orElseThrow(() -> new XMLStreamException("No number", xml.getLocation()));
        }

        private void end(String name) throws UserException {
            if ("wpt".equals(name)) {
                map.count(properties);
                map.add("waypoints", point.clone(), properties);
            } else if ("rtept".equals(name) || "trkpt".equals(name)) {
                DoubleStream.of(point).forEach(line);
            } else if ("rte".equals(name) || "trkseg".equals(name)) {
                map.count(properties);
                map.add("rte".equals(name) ? "routes" : "tracks", line.build().toArray(), properties);
                line = DoubleStream.builder();
            }
        }
    }
}
