package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.SketchImport;
import org.ramal.model.Backdrop;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Imports the layers of a DXF drawing. */
public final class DxfImporter implements Importer {
    /** A unit of length, with the number that {@code $INSUNITS} gives it. */
    private record Length(int code, String symbol, double metres) {}

    private static final List<Length> UNITS = List.of(
            new Length(6, "m", 1),
            new Length(4, "mm", 0.001),
            new Length(5, "cm", 0.01),
            new Length(14, "dm", 0.1),
            new Length(7, "km", 1000),
            new Length(1, "in", 0.0254),
            new Length(2, "ft", 0.3048),
            new Length(21, "us-ft", 1200.0 / 3937),
            new Length(10, "yd", 0.9144));

    /** A drawing in metres, and how it got there. */
    private record Drawn(Sketch sketch, Length unit, List<Finding> findings) {}

    @Override
    public List<Question> questions(Request request) throws IOException, UserException {
        Drawn drawn = load(request);
        List<Question> questions = new ArrayList<>(new SketchImport(drawn.sketch(), request)
                .questions(
                        List.of(
                                LayerRole.PIPES,
                                LayerRole.MAIN,
                                LayerRole.CONTOURS,
                                LayerRole.HOUSES,
                                LayerRole.BACKGROUND),
                        layer -> Optional.empty()));
        Text detail = drawn.findings().isEmpty()
                ? MESSAGES.text("units.detail")
                : drawn.findings().get(0).message();
        questions.add(new Question(
                MESSAGES.text("units"),
                detail,
                UNITS.stream()
                        .map(unit -> new Answer(Text.of(unit.symbol()), "units", unit.symbol()))
                        .toList(),
                UNITS.indexOf(drawn.unit())));
        return questions;
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        Drawn drawn = load(request);
        SketchImport work = new SketchImport(drawn.sketch(), request);
        if (!work.hasRoles()) {
            throw new Undecided(MESSAGES.text(
                    drawn.sketch().features().findAny().isPresent() ? "choose-layers" : "nothing-readable",
                    request.file()));
        }
        List<Finding> findings = new ArrayList<>(drawn.findings());
        findings.addAll(work.run());
        // Contours help to read a plan, so they show under it too.
        List<String> shown = Stream.concat(
                        work.layers(LayerRole.BACKGROUND).stream(), work.layers(LayerRole.CONTOURS).stream())
                .map(Sketch.Layer::name)
                .distinct()
                .toList();
        if (!shown.isEmpty()) {
            Backdrop backdrop = SketchImport.link(request);
            backdrop.setMetresPerUnit(drawn.unit().metres());
            backdrop.getLayers().removeAll(shown);
            backdrop.getLayers().addAll(shown);
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "background-added", Text.listing(shown)));
        }
        return findings;
    }

    private static Drawn load(Request request) throws IOException, UserException {
        if (request.file().toString().toLowerCase(Locale.ROOT).endsWith(".dwg") && Files.exists(request.file())) {
            throw new UserException(MESSAGES.text("dwg", request.file()));
        }
        DxfReader reader = new DxfReader(request.file(), request::checkCancelled);
        List<Finding> findings = new ArrayList<>();
        Length unit = unit(request, reader, findings);
        reader.sketch()
                .transform((points, at) -> IntStream.range(at, at + 3).forEach(axis -> points[axis] *= unit.metres()));
        return new Drawn(reader.sketch(), unit, findings);
    }

    private static Length unit(Request request, DxfReader reader, List<Finding> findings) throws UserException {
        Optional<String> chosen = Imports.last(request, "units");
        if (chosen.isPresent()) {
            return UNITS.stream()
                    .filter(unit -> unit.symbol().equalsIgnoreCase(chosen.get()))
                    .findFirst()
                    .orElseThrow(() -> new UserException(MESSAGES.text(
                            "units.unknown",
                            chosen.get(),
                            Text.listing(UNITS.stream().map(Length::symbol).toList()))));
        }
        Length metre = UNITS.get(0);
        Length declared = UNITS.stream()
                .filter(unit -> unit.code() == reader.units())
                .findFirst()
                .orElse(null);
        if (declared == null) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "units-absent"));
        } else if (declared != metre) {
            boolean utm = looksLikeUtm(reader.sketch());
            findings.add(Imports.finding(
                    Finding.Severity.WARNING, MESSAGES, utm ? "units-ignored" : "units-converted", declared.symbol()));
            return utm ? metre : declared;
        }
        return metre;
    }

    /** CAD templates say inches or millimetres, and surveyors draw in UTM metres on them without changing that. */
    private static boolean looksLikeUtm(Sketch sketch) {
        double[] east = sketch.features()
                .mapToDouble(feature -> feature.points()[0])
                .sorted()
                .toArray();
        double[] north = sketch.features()
                .mapToDouble(feature -> feature.points()[1])
                .sorted()
                .toArray();
        // The outer tenths are left out: title blocks and stray marks often lie at the origin.
        int low = east.length / 10;
        int high = east.length - 1 - low;
        return east.length > 0
                && east[low] > 100_000
                && east[high] < 900_000
                && east[high] - east[low] < 50_000
                && north[low] > 0
                && north[high] <= 10_100_000
                && north[high] - north[low] < 50_000;
    }
}
