package org.ramal.io.gis;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Numbers;
import org.ramal.text.UserException;

/** Writes the plan as KML, or as KMZ when the file is so named. Lines lie on the ground of the viewer's own terrain. */
public final class KmlExporter implements Exporter {
    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws UserException {
        MapContent content = new MapContent(results, locale);
        String title = Objects.requireNonNullElse(results.project().getTitle(), "Ramal");
        SafeFiles.write(target, stream -> {
            if (target.toString().toLowerCase(Locale.ROOT).endsWith(".kmz")) {
                try (ZipOutputStream zip = new ZipOutputStream(stream)) {
                    zip.putNextEntry(new ZipEntry("doc.kml"));
                    zip.write(document(title, content));
                }
            } else {
                stream.write(document(title, content));
            }
        });
        return content.findings;
    }

    private static byte[] document(String title, MapContent content) throws IOException {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("kml");
            xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
            xml.writeStartElement("Document");
            element(xml, "name", title);
            styles(xml);
            for (List<MapContent.Item> layer : content.items.stream()
                    .collect(Collectors.groupingBy(MapContent.Item::layer, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                xml.writeStartElement("Folder");
                element(xml, "name", layer.get(0).layer());
                for (MapContent.Item item : layer) {
                    placemark(xml, item);
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void styles(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("Style");
        xml.writeAttribute("id", "ramal");
        for (String[] style : new String[][] {{"IconStyle", "scale", "0.5"}, {"LabelStyle", "scale", "0.6"}}) {
            xml.writeStartElement(style[0]);
            element(xml, style[1], style[2]);
            xml.writeEndElement();
        }
        xml.writeStartElement("LineStyle");
        element(xml, "color", "ffe9b456");
        element(xml, "width", "3");
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void placemark(XMLStreamWriter xml, MapContent.Item item) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("Placemark");
        element(xml, "name", (String) item.properties().get("id"));
        element(xml, "styleUrl", "#ramal");
        xml.writeStartElement("ExtendedData");
        for (Map.Entry<String, Object> property : item.properties().entrySet()) {
            xml.writeStartElement("Data");
            xml.writeAttribute("name", property.getKey());
            element(
                    xml,
                    "value",
                    property.getValue() instanceof Double number
                            ? Numbers.plain(number, Locale.ROOT)
                            : (String) property.getValue());
            xml.writeEndElement();
        }
        xml.writeEndElement();
        double[] degrees = item.degrees();
        xml.writeStartElement(degrees.length > 2 ? "LineString" : "Point");
        if (degrees.length > 2) {
            element(xml, "tessellate", "1");
        }
        element(
                xml,
                "coordinates",
                IntStream.range(0, degrees.length / 2)
                        .mapToObj(index -> MapContent.degrees(degrees[2 * index])
                                        .toPlainString() + ","
                                + MapContent.degrees(degrees[2 * index + 1]).toPlainString())
                        .collect(Collectors.joining(" ")));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }
}
