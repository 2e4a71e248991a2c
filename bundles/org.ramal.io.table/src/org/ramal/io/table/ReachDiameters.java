package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ramal.core.engine.Engine;
import org.ramal.core.exchange.Importer;
import org.ramal.edit.property.NetworkSeries;
import org.ramal.edit.sheet.Delimited;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Finds each reach's pipe from its diameter, which offices give as the DN, the outer diameter or the bore. */
final class ReachDiameters {
    /** In millimetres: tables round a bore to the tenth, or to the whole. */
    private static final double ROUNDING = 0.51;

    private static final List<Meaning> MEASURES = List.of(Meaning.DN, Meaning.OUTER_DIAMETER, Meaning.INNER_DIAMETER);

    private final Records records;
    private final Meaning column;
    private final List<PipeType> sizes;
    private final Map<Double, PipeType> types = new TreeMap<>();

    ReachDiameters(Records records, Importer.Request request) throws UserException {
        this.records = records;
        column = MEASURES.stream().filter(records.header::has).findFirst().orElse(Meaning.DN);
        sizes = records.header.has(column)
                ? PipeTypes.ladder(request.project(), NetworkSeries.networkSeries(Engine.installed(), request.system()))
                : List.of();
        Map<Double, Delimited.Line> values = new LinkedHashMap<>();
        for (Delimited.Line row : records.rows) {
            Double value = given(row);
            if (value != null) {
                values.putIfAbsent(value, row);
            }
        }
        List<Meaning> possible = column == Meaning.DN ? MEASURES : List.of(column);
        // One measure for the whole column comes first. A register may also mix DE 60 of one line with DN 150 of
        // another.
        List<Meaning> measures = possible.stream()
                .filter(measure -> values.keySet().stream()
                        .allMatch(value -> find(measure, value).isPresent()))
                .findFirst()
                .map(List::of)
                .orElse(column == Meaning.DN ? MEASURES.subList(0, 2) : possible);
        for (Map.Entry<Double, Delimited.Line> value : values.entrySet()) {
            List<PipeType> found = measures.stream()
                    .flatMap(measure -> find(measure, value.getKey()).stream())
                    .distinct()
                    .toList();
            if (found.size() == 1) {
                types.put(value.getKey(), found.get(0));
            } else if (found.isEmpty()) {
                throw unknown(value.getValue(), value.getKey());
            }
        }
        for (Map.Entry<Double, Delimited.Line> value : values.entrySet()) {
            if (!types.containsKey(value.getKey())) {
                throw records.refusal(value.getValue(), column, MESSAGES.text("diameter-two-ways", value.getKey()));
            }
        }
        report(measures.contains(Meaning.INNER_DIAMETER) ? "diameters-inner" : "diameters-outer");
    }

    /** In millimetres. */
    private Double given(Delimited.Line row) throws UserException {
        Double metres = records.number(row, column, PIPE_TYPE__OUTER_DIAMETER);
        return metres == null ? null : Double.valueOf(Math.rint(metres * 1e6) / 1e3);
    }

    private static double millimetres(Meaning measure, PipeType type) {
        return switch (measure) {
            case OUTER_DIAMETER -> 1000 * Measures.orNaN(type.getOuterDiameter());
            case INNER_DIAMETER -> 1000 * Measures.bore(type);
            default -> type.getDn();
        };
    }

    private Optional<PipeType> find(Meaning measure, double value) {
        return sizes.stream()
                .filter(type ->
                        Math.abs(millimetres(measure, type) - value) < (measure == Meaning.DN ? 1e-6 : ROUNDING))
                .findFirst();
    }

    private UserException unknown(Delimited.Line row, double value) {
        Text known = Text.listing(sizes.stream()
                .map(type -> Long.toString(Math.round(millimetres(column, type))))
                .toList());
        return records.refusal(
                row, column, MESSAGES.text(column == Meaning.DN ? "dn-unknown" : "diameter-unknown", value, known));
    }

    private void report(String code) {
        List<Text> changed = types.entrySet().stream()
                .filter(entry -> entry.getKey() != entry.getValue().getDn())
                .map(entry -> MESSAGES.text("diameter-as", entry.getKey(), PipeTypes.name(entry.getValue())))
                .toList();
        if (!changed.isEmpty() && column == Meaning.DN) {
            records.warn(code, Text.join("; ", changed));
        } else if (!changed.isEmpty()) {
            records.note(code, Text.join("; ", changed));
        }
    }

    /** Null for an empty cell, which leaves the size to Ramal. */
    PipeType of(Delimited.Line row) throws UserException {
        Double value = given(row);
        return value == null ? null : types.get(value);
    }
}
