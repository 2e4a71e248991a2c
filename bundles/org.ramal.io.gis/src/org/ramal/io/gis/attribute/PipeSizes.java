package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.core.engine.Engine;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.property.NetworkSeries;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Finds in the project's catalogue the pipe that a line's size, material and class describe. */
final class PipeSizes {
    /** Catalogues round a bore to a tenth of a millimetre. */
    private static final double SAME_MM = 0.051;

    /** What offices write, and the word of the catalogue's family for it. The first that matches counts. */
    private static final List<List<String>> MATERIALS = List.of(
            List.of("defofo", "defofo"),
            List.of("pba", "pba"),
            List.of("soldav", "soldav"),
            List.of("pead|hdpe|polietileno|^pe\\d*$", "pead"),
            List.of("galv|^fg$|^ag$", "galv"),
            List.of("fofo|^ffd?$|^fd$|fundido|ductil|castiron", "ductil|fundido"),
            List.of("pvc", "pvc"));

    private record Stated(Attribute measure, double millimetres, String material, String pressureClass) {
        Text text() {
            Text size = MESSAGES.text("size", measure.label(), millimetres, material + " " + pressureClass);
            return locale -> size.in(locale).strip().replace("  ", " ");
        }
    }

    private final List<PipeType> usual;
    private final List<PipeType> catalogue;
    private final Map<Stated, Optional<PipeType>> found = new HashMap<>();
    private final List<Text> assumed = new ArrayList<>();
    private final List<Text> unknown = new ArrayList<>();
    private final Set<String> unsized = new TreeSet<>();

    PipeSizes(Importer.Request request) throws UserException {
        usual = PipeTypes.ladder(request.project(), NetworkSeries.networkSeries(Engine.installed(), request.system()));
        // A street's pipe is no well's riser for having the same DN.
        catalogue = Stream.concat(
                        usual.stream(),
                        request.project().getPipeTypes().stream()
                                .filter(type -> !PipeTypes.STEEL_RISERS.equals(type.getSeries())))
                .distinct()
                .toList();
    }

    private static Optional<Double> millimetres(LayerFields fields, Feature line, Attribute measure)
            throws UserException {
        // No pipe is narrower than 2 mm or wider than 2 m, and between 2 and 12 it would be inches.
        Optional<Double> size = fields.positive(line, measure).map(value -> value < 2 ? value * 1000 : value);
        if (size.isPresent()) {
            fields.allowed(line, measure, size.get() > 12 ? size.get() / 1000 : -1, RamalPackage.Literals.PIPE__BORE);
        }
        return size;
    }

    void apply(LayerFields fields, Feature line, List<Pipe> pipes) throws UserException {
        String material = fields.text(line, Attribute.MATERIAL).orElse("");
        Optional<Double> bore = millimetres(fields, line, Attribute.BORE);
        for (Attribute measure : List.of(Attribute.DN, Attribute.OUTER, Attribute.BORE)) {
            Optional<Double> size = millimetres(fields, line, measure);
            if (size.isPresent()) {
                Optional<PipeType> type = found.computeIfAbsent(
                        new Stated(
                                measure,
                                size.get(),
                                material,
                                fields.text(line, Attribute.CLASS).orElse("")),
                        this::find);
                if (type.isEmpty() && bore.isEmpty() && measure == Attribute.OUTER) {
                    throw fields.refusal(line, measure);
                }
                Optional<Double> own = type.isEmpty()
                        ? bore.or(() -> size)
                        : bore.filter(value -> !measures(type.get(), Attribute.BORE, value));
                for (Pipe pipe : pipes) {
                    pipe.setType(type.orElse(null));
                    pipe.setBore(own.map(value -> value / 1000).orElse(null));
                }
                return;
            }
        }
        if (!material.isEmpty()
                || Stream.of(Attribute.DN, Attribute.OUTER, Attribute.BORE).anyMatch(fields::has)) {
            unsized.add(fields.name(line));
        }
    }

    private static boolean measures(PipeType type, Attribute measure, double millimetres) {
        double own = switch (measure) {
            case DN -> type.getDn();
            case OUTER -> 1000 * Measures.orNaN(type.getOuterDiameter());
            default -> 1000 * Measures.bore(type);
        };
        return Math.abs(own - millimetres) < SAME_MM;
    }

    private Optional<PipeType> find(Stated stated) {
        String material = LayerFields.key(stated.material());
        String family = MATERIALS.stream()
                .filter(words -> Pattern.compile(words.get(0)).matcher(material).find())
                .map(words -> words.get(1))
                .findFirst()
                .orElse(Pattern.quote(material));
        Matcher grade = Pattern.compile("(?:cl|classe|sdr|pn|k)(\\d+)|^(\\d+)$")
                .matcher(stated.pressureClass().isEmpty() ? material : LayerFields.key(stated.pressureClass()));
        String digits = grade.find() ? grade.group().replaceAll("\\D", "") : "";
        List<PipeType> exact = catalogue.stream()
                .filter(type -> LayerFields.key(PipeTypes.line(type)).equals(material))
                .toList();
        List<PipeType> made = !exact.isEmpty()
                ? exact
                : catalogue.stream()
                        .filter(type -> LayerFields.key(PipeTypes.line(type)).matches(".*(" + family + ").*"))
                        .toList();
        List<PipeType> sized = made.stream()
                .filter(type -> measures(type, stated.measure(), stated.millimetres()))
                // A bore that happens to be that of another material says nothing of this one.
                .filter(type -> stated.measure() != Attribute.BORE || !material.isEmpty() || usual.contains(type))
                .toList();
        Optional<PipeType> graded = sized.stream()
                .filter(type -> Objects.toString(type.getPressureClass(), "")
                        .replaceAll("\\D", "")
                        .equals(digits))
                .filter(type -> !digits.isEmpty())
                .findFirst();
        Optional<PipeType> type = graded.or(() -> sized.stream().findFirst());
        boolean sure = graded.isPresent()
                || digits.isEmpty()
                        && type.isPresent()
                        && (usual.contains(type.get()) || sized.size() == 1 && !material.isEmpty());
        if (type.isEmpty()) {
            unknown.add(stated.text());
        } else if (!sure) {
            assumed.add(MESSAGES.text("field-as", stated.text(), PipeTypes.name(type.get())));
        }
        return type;
    }

    void report(List<Finding> findings) {
        if (!assumed.isEmpty()) {
            findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, "sizes-assumed", Text.join("; ", assumed)));
        }
        if (!unknown.isEmpty()) {
            findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, "sizes-unknown", Text.join("; ", unknown)));
        }
        if (!unsized.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "sizes-missing", Text.listing(unsized)));
        }
    }
}
