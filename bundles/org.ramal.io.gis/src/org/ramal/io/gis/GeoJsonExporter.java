package org.ramal.io.gis;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** Writes the plan as GeoJSON, in degrees as its standard asks. */
public final class GeoJsonExporter implements Exporter {
    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws UserException {
        Optional<String> scenario = Scenarios.shown(results.project());
        MapContent content = new MapContent(results, locale);
        SafeFiles.write(target, stream -> {
            try (JsonWriter json = new JsonWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                json.beginObject().name("type").value("FeatureCollection");
                if (scenario.isPresent()) {
                    json.name("scenario").value(scenario.get());
                }
                json.name("features").beginArray();
                for (MapContent.Item item : content.items) {
                    feature(json, item);
                }
                json.endArray().endObject();
            }
        });
        return content.findings;
    }

    private static void feature(JsonWriter json, MapContent.Item item) throws IOException {
        json.beginObject()
                .name("type")
                .value("Feature")
                .name("properties")
                .beginObject()
                .name("layer")
                .value(item.layer());
        for (Map.Entry<String, Object> property : item.properties().entrySet()) {
            if (property.getValue() instanceof Double number) {
                json.name(property.getKey()).value(number);
            } else {
                json.name(property.getKey()).value((String) property.getValue());
            }
        }
        boolean line = item.degrees().length > 2;
        json.endObject()
                .name("geometry")
                .beginObject()
                .name("type")
                .value(line ? "LineString" : "Point")
                .name("coordinates");
        if (line) {
            json.beginArray();
        }
        for (int at = 0; at < item.degrees().length; at += 2) {
            json.beginArray()
                    .value(MapContent.degrees(item.degrees()[at]))
                    .value(MapContent.degrees(item.degrees()[at + 1]))
                    .endArray();
        }
        if (line) {
            json.endArray();
        }
        json.endObject().endObject();
    }
}
