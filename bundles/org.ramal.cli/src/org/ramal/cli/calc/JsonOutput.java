package org.ramal.cli.calc;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;

/** The results as JSON: unrounded, with decimal points in any locale, and null for a gap. */
final class JsonOutput {
    private final JsonWriter json;
    private final Locale locale = Locale.getDefault();

    private JsonOutput(JsonWriter json) {
        this.json = json;
    }

    static void write(ProjectResults results, PrintWriter out) {
        JsonWriter json = new JsonWriter(new BufferedWriter(out));
        json.setIndent(" ");
        try {
            json.beginObject().name("systems").beginArray();
            for (SystemResults system : results.systems()) {
                new JsonOutput(json).system(system);
            }
            json.endArray().name("project").beginObject();
            new JsonOutput(json).results(results.values(), results.tables());
            json.endObject().endObject().flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.println();
    }

    private void system(SystemResults system) throws IOException {
        json.beginObject().name("name").value(Objects.toString(system.system().getName(), ""));
        if (system.system().getApplied() != null) {
            json.name("scenario").value(system.system().getApplied().getId());
        }
        results(system.values(), system.tables());
        json.name("findings").beginArray();
        for (Finding finding : system.findings()) {
            finding(finding);
        }
        json.endArray().endObject();
    }

    private void results(Map<String, Figure> values, Map<String, Table> tables) throws IOException {
        json.name("values").beginObject();
        for (Map.Entry<String, Figure> entry : values.entrySet()) {
            number(entry.getKey(), entry.getValue().value());
        }
        json.endObject().name("tables").beginObject();
        for (Map.Entry<String, Table> entry : tables.entrySet()) {
            json.name(entry.getKey());
            table(entry.getValue());
        }
        json.endObject();
    }

    private void table(Table table) throws IOException {
        json.beginArray();
        for (int row = 0; row < table.rows(); row++) {
            json.beginObject();
            for (Column column : table.columns()) {
                if (column.isNumeric()) {
                    number(column.key(), column.number(row));
                } else {
                    json.name(column.key()).value(column.text(row, locale));
                }
            }
            json.endObject();
        }
        json.endArray();
    }

    private void finding(Finding finding) throws IOException {
        json.beginObject().name("code").value(finding.code());
        json.name("severity").value(finding.severity().name().toLowerCase(Locale.ROOT));
        json.name("kind").value(finding.kind().name().toLowerCase(Locale.ROOT));
        json.name("element").value(finding.element().map(ElementId::id).orElse(null));
        number("value", finding.breach().map(Finding.Breach::value).orElse(Double.NaN));
        number("limit", finding.breach().map(Finding.Breach::limit).orElse(Double.NaN));
        json.name("message").value(finding.message().in(locale));
        json.name("remedy").value(finding.remedy().in(locale));
        json.name("accepted").value(finding.acceptance().orElse(null));
        json.endObject();
    }

    private void number(String name, double value) throws IOException {
        json.name(name);
        if (Double.isNaN(value)) {
            json.nullValue();
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            json.value((long) value);
        } else {
            json.value(value);
        }
    }
}
