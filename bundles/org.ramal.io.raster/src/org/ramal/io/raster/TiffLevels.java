package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.text.UserException;

/** Turns a GeoTIFF's numbers into metres, by the mark for no data, the scale, the offset and the unit that it declares. */
final class TiffLevels implements ElevationModel.Levels {
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;

    /** The units of the vertical systems in feet, for files that give only the system's code. */
    private static final Map<Integer, Integer> SYSTEM_UNITS = Map.of(8228, 9002, 6360, 9003, 5702, 9003);

    private static final Map<String, Double> UNITS = Map.of(
            "m|met(er|re|ro)s?",
            1.0,
            "dm|decimet(er|re|ro)s?",
            0.1,
            "cm|centimet(er|re|ro)s?",
            0.01,
            "mm|mill?imet(er|re|ro)s?",
            0.001,
            "ft|foot|feet",
            0.3048,
            "us survey (foot|feet)|ftus|us ft|foot us",
            1200 / 3937.0);

    private final TiffDirectory tags;
    private final Importer.Request request;
    private final String metadata;

    /** The first band's part of the {@code .aux.xml} in which GIS programs keep what was changed after the file was written. */
    private final String sidecar;

    private final float noData;
    private final double scale;
    private final double offset;

    TiffLevels(TiffDirectory tags, GeoKeys keys, Importer.Request request) throws IOException, UserException {
        this.tags = tags;
        this.request = request;
        metadata = tags.text(TiffTag.GDAL_METADATA);
        Path aux = request.file().resolveSibling(request.file().getFileName() + ".aux.xml");
        sidecar = Files.isRegularFile(aux) && Files.size(aux) > 0
                ? TextFiles.decode(TextFiles.bytes(aux)).replaceFirst("(?s)</PAMRasterBand>.*", "")
                : "";
        noData = (float) number(item("NoDataValue").orElse(tags.text(TiffTag.GDAL_NO_DATA)), Double.NaN);
        double[] pixel = tags.numbers(TiffTag.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTag.TIE_POINTS);
        // A file with a vertical system keeps its scale and offset with those of the plan.
        boolean spatial = keys.number(VERTICAL_SYSTEM, VERTICAL_UNIT).isPresent()
                && pixel.length > 2
                && pixel[2] != 0
                && tie.length > 5;
        double unit = unit(keys);
        scale = unit * number(item("Scale").orElse(""), spatial ? pixel[2] : 1);
        offset = unit * number(item("Offset").orElse(""), spatial ? tie[5] - tie[2] * pixel[2] : 0);
        if (scale == 0 || !Double.isFinite(scale + offset)) {
            throw tags.file().damaged();
        }
    }

    private Optional<String> item(String name) {
        return Stream.of(
                        Pattern.compile("<" + name + "\\b[^<>]*>([^<]*)<").matcher(sidecar),
                        Pattern.compile("(?i)<Item(?=[^<>]*sample=\"0\")[^<>]*role=\"" + name + "\"[^<>]*>([^<]*)<")
                                .matcher(metadata))
                .filter(Matcher::find)
                .map(found -> found.group(1).strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private double number(String text, double absent) throws UserException {
        if (text.isBlank() || text.toLowerCase(Locale.ROOT).matches(".*(nan|inf|#).*")) {
            return absent;
        }
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException broken) {
            throw new UserException(tags.file().damaged().text(), broken);
        }
    }

    private double unit(GeoKeys keys) throws UserException {
        Optional<String> named =
                item("UnitType").map(TextFiles::plain).filter(name -> !name.matches("|unknown|unspecified"));
        int code = keys.code(VERTICAL_UNIT) != 0
                ? keys.code(VERTICAL_UNIT)
                : SYSTEM_UNITS.getOrDefault(keys.code(VERTICAL_SYSTEM), 9001);
        Optional<Double> metres = named.isEmpty()
                ? Optional.ofNullable(GeoKeySystem.METRES.get(code))
                : UNITS.entrySet().stream()
                        .filter(unit -> named.get().matches(unit.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst();
        return metres.orElseThrow(
                () -> new UserException(MESSAGES.text("tiff-unit", request.file(), named.orElse("EPSG:" + code))));
    }

    List<Finding> findings() {
        return scale == 1 && offset == 0
                ? List.of()
                : List.of(Imports.finding(Finding.Severity.NOTE, MESSAGES, "levels-scaled", scale, offset));
    }

    @Override
    public float[] read(CellWindow window) throws IOException, UserException {
        float[] levels = new TiffBand(tags, 0)
                .read(window, value -> (float) value == noData ? Double.NaN : value * scale + offset, request);
        Optional<TiffDirectory> mask = tags.mask();
        if (mask.isPresent() || tags.number(TiffTag.BANDS, 1) > 1) {
            float[] shown =
                    new TiffBand(mask.orElse(tags), mask.isPresent() ? 0 : 1).read(window, value -> value, request);
            for (int at = 0; at < levels.length; at++) {
                levels[at] = shown[at] > 0 ? levels[at] : Float.NaN;
            }
        }
        return levels;
    }
}
