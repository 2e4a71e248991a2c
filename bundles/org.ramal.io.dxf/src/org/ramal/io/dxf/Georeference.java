package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Decides the unit and the coordinate system of a drawing, and brings it into the project's metres. */
final class Georeference {
    /** What a background keeps as its system when the drawing declares its own. */
    static final String FROM_FILE = "file";

    private static final String DEGREES = "EPSG:4674";
    private static final double METRES_PER_DEGREE = 111_000;

    private final DxfReader drawing;
    private final Importer.Request request;
    private final List<Finding> findings = new ArrayList<>();
    private UnitChoice choice = UnitChoice.ofSystem();
    private Optional<CoordinateSystem> system = Optional.empty();
    private Optional<GeoData> localGrid = Optional.empty();
    private String origin = FROM_FILE;
    private boolean moved;

    Georeference(DxfReader drawing, Importer.Request request) {
        this.drawing = drawing;
        this.request = request;
    }

    /** Repeats for a background what its import decided. */
    void repeat(double metresPerUnit, String kept) throws IOException, UserException {
        if (kept.isEmpty()) {
            scale(metresPerUnit);
            return;
        }
        system = FROM_FILE.equals(kept)
                ? CoordinateSystem.beside(request.file())
                : Optional.of(CoordinateSystem.parse(kept));
        if (system.isEmpty()) {
            GeoData data = drawing.geoData()
                    .orElseThrow(() -> new UserException(MESSAGES.text("system-gone", request.file())));
            system = Optional.of(data.system(request.file()));
            localGrid = Optional.of(data).filter(GeoData::isLocalGrid);
        }
        scale(metresPerUnit);
        convert(new Reprojection(request, system.get(), 0, 0));
    }

    void apply() throws IOException, UserException {
        Sketch sketch = drawing.sketch();
        Spread all = new Spread(sketch.features());
        Spread picked = new Spread(ChosenLayers.features(sketch, request, ChosenLayers.designRoles()));
        Spread chosen = picked.isEmpty() ? all : picked;
        Optional<Length> given = UnitChoice.given(request);
        choice = given.isPresent()
                ? UnitChoice.of(given.get())
                : UnitChoice.of(request.file(), Length.coded(drawing.units()), all, chosen);
        Spread utm = chosen.inUtm(choice.unit().metres());
        Spread degrees = given.isPresent() ? new Spread(Stream.empty()) : chosen.inBrazilianDegrees();
        findSystem(!utm.isEmpty(), !degrees.isEmpty() || chosen.mayBeDegrees());
        if (!degrees.isEmpty() && localGrid.isEmpty() && (system.isEmpty() || namesOnlyTheZone())) {
            if (system.isPresent()) {
                new Reprojection(request, system.get(), 0, 0).adopt();
            }
            system = Optional.of(CoordinateSystem.parse(DEGREES));
            origin = DEGREES;
            findings.add(DxfImporter.warning("degrees-assumed"));
        }
        if (given.isEmpty() && system.filter(known -> known.zone().isEmpty()).isPresent()) {
            choice = UnitChoice.ofSystem();
        }
        Spread core = !degrees.isEmpty() ? degrees : utm.isEmpty() ? chosen : utm;
        checkLevels();
        scale(choice.unit().metres());
        if (system.isPresent() && !chosen.isEmpty()) {
            place(core, !utm.isEmpty() || localGrid.isPresent());
        }
    }

    /** Whether the designer gave the project's own zone, which says nothing of a drawing in degrees. */
    private boolean namesOnlyTheZone() throws UserException {
        return !FROM_FILE.equals(origin)
                && system.get().zone().isPresent()
                && new Reprojection(request, system.get(), 0, 0).isIdentity();
    }

    /** A {@code .prj} comes first, then the drawing's own location, then the designer's word. */
    private void findSystem(boolean inUtm, boolean inDegrees) throws IOException, UserException {
        Optional<CoordinateSystem> given = Reprojection.given(request);
        try {
            system = CoordinateSystem.beside(request.file());
        } catch (UserException unreadable) {
            if (given.isEmpty()) {
                throw unreadable;
            }
        }
        if (system.isEmpty() && drawing.geoData().isPresent()) {
            useGeoData(drawing.geoData().get(), inUtm, inDegrees);
        }
        if (system.isEmpty()) {
            system = given;
            origin = Imports.last(request, "crs").orElse("");
        } else if (given.isPresent()) {
            findings.add(DxfImporter.warning("system-kept", system.get(), given.get()));
        } else {
            findings.add(DxfImporter.note("system-declared", system.get()));
        }
    }

    /** Templates carry a location from one job to the next, so it counts only where the coordinates agree with it. */
    private void useGeoData(GeoData data, boolean inUtm, boolean inDegrees) {
        try {
            CoordinateSystem named = data.system(request.file());
            boolean zoned = named.zone().isPresent();
            if (zoned ? inUtm || data.isLocalGrid() : named.isGeographic() ? inDegrees : data.isProjected()) {
                system = Optional.of(named);
                localGrid = Optional.of(data).filter(GeoData::isLocalGrid);
            } else {
                findings.add(DxfImporter.warning("location-unused", named));
            }
        } catch (UserException unknown) {
            findings.add(DxfImporter.warning("location-unknown", data.name()));
        }
    }

    /** Levels are often typed in metres on a plan that is drawn in millimetres. */
    private void checkLevels() {
        double highest = new Spread(ChosenLayers.features(drawing.sketch(), request, ChosenLayers.designRoles()))
                .along(2)
                .getMax();
        if (choice.unit().metres() < 1 && highest > 0 && highest < 3000) {
            findings.add(DxfImporter.warning(
                    "levels-scaled",
                    choice.unit().symbol(),
                    Unit.METRE.show(highest * choice.unit().metres())));
        }
    }

    private void scale(double metres) {
        double letters = system.filter(CoordinateSystem::isGeographic).isPresent() ? METRES_PER_DEGREE : metres;
        Placement placement = localGrid
                .map(grid -> grid.toSystem(metres))
                .orElse(Placement.SAME)
                .after(Placement.scale(metres, metres, metres));
        for (Sketch.Layer layer : drawing.sketch().layers()) {
            layer.features().forEach(feature -> placement.apply(feature.points()));
            layer.features()
                    .replaceAll(feature -> feature.kind() == Feature.Kind.TEXT
                            ? new Feature(
                                    feature.kind(),
                                    feature.points(),
                                    null,
                                    feature.text(),
                                    feature.textHeight() * letters,
                                    Map.of())
                            : feature);
        }
    }

    private void place(Spread core, boolean inUtm) throws UserException {
        double[] middle = {core.x(), core.y(), 0};
        Reprojection way = new Reprojection(request, system.get(), middle[0], middle[1]);
        if (!inUtm && system.get().zone().isPresent()) {
            if (!way.isIdentity()) {
                throw new UserException(MESSAGES.text("not-in-system", request.file(), system.get()));
            }
            findings.add(DxfImporter.warning("not-utm", system.get()));
        }
        way.forward(middle, 0);
        convert(way);
        moved = !way.isIdentity() || localGrid.isPresent();
        if (localGrid.isPresent()) {
            findings.add(DxfImporter.note("local-grid"));
        }
        findings.addAll(way.adopt());
    }

    /** A title block at the origin is in no place on Earth, and must not stop the rest. */
    private void convert(Reprojection way) {
        List<String> chosen = ChosenLayers.names(drawing.sketch(), request, LayerRole.values());
        for (Sketch.Layer layer :
                way.isIdentity() ? List.<Sketch.Layer>of() : drawing.sketch().layers()) {
            int before = layer.features().size();
            layer.features().removeIf(feature -> !converts(way, feature));
            if (layer.features().size() < before && chosen.contains(layer.name())) {
                findings.add(DxfImporter.warning(
                        "off-the-map", layer.name(), before - layer.features().size()));
            }
        }
    }

    private boolean converts(Reprojection way, Feature feature) {
        request.checkCancelled();
        try {
            for (int index = 0; index < feature.size(); index++) {
                way.forward(feature.points(), 3 * index);
            }
            return true;
        } catch (UserException outside) {
            return false;
        }
    }

    UnitChoice unit() {
        return choice;
    }

    List<Finding> findings() {
        return Stream.concat(choice.findings().stream(), findings.stream()).toList();
    }

    /** What a background must keep to be placed again; empty when its unit is enough. */
    Optional<String> kept() {
        return moved ? Optional.of(origin) : Optional.empty();
    }

    Importer.Question question() {
        List<String> names = new ArrayList<>();
        for (String datum : List.of("SIRGAS 2000", "SAD69", "Córrego Alegre")) {
            IntStream.rangeClosed(18, 25).forEach(zone -> names.add(datum + " " + zone + "S"));
            IntStream.rangeClosed(19, 22).forEach(zone -> names.add(datum + " " + zone + "N"));
        }
        List<Importer.Answer> answers =
                new ArrayList<>(List.of(new Importer.Answer(MESSAGES.text("system.auto"), "crs", "")));
        names.forEach(name -> answers.add(new Importer.Answer(Text.of(name), "crs", name)));
        Stream.of("SIRGAS 2000", "SAD69", "Córrego Alegre")
                .forEach(datum ->
                        answers.add(new Importer.Answer(MESSAGES.text("system.degrees", datum), "crs", datum)));
        String given = Imports.last(request, "crs").orElse("");
        if (answers.stream().noneMatch(answer -> answer.value().equals(given))) {
            answers.add(new Importer.Answer(Text.of(given), "crs", given));
        }
        return new Importer.Question(
                MESSAGES.text("system"),
                system.map(known -> MESSAGES.text("system.detail", known)).orElse(MESSAGES.text("system.none")),
                answers,
                answers.stream().map(Importer.Answer::value).toList().indexOf(given));
    }
}
