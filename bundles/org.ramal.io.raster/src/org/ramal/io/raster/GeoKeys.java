package org.ramal.io.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.text.UserException;

/** What a GeoTIFF says of its place: the keys that describe its coordinate system, and where its cells lie. */
final class GeoKeys {
    static final int USER_DEFINED = 32_767;

    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_POINT = 2;
    private static final int KEY_LENGTH = 4;
    private static final int TIE_LENGTH = 6;
    private static final int MATRIX_LENGTH = 16;

    private final TiffDirectory tags;
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final StringBuilder citations = new StringBuilder();

    GeoKeys(TiffDirectory tags) throws IOException, UserException {
        this.tags = tags;
        double[] keys = tags.numbers(TiffTag.GEO_KEYS);
        double[] doubles = tags.numbers(TiffTag.GEO_NUMBERS);
        String texts = tags.text(TiffTag.GEO_TEXTS);
        for (int at = KEY_LENGTH; at + KEY_LENGTH <= keys.length && at <= KEY_LENGTH * keys[3]; at += KEY_LENGTH) {
            int start = (int) keys[at + 3];
            int end = (int) (start + keys[at + 2]);
            if (keys[at + 1] == 0) {
                numbers.put((int) keys[at], new double[] {start});
            } else if (keys[at + 1] == TiffTag.GEO_NUMBERS.code && start >= 0 && start < end && end <= doubles.length) {
                numbers.put((int) keys[at], Arrays.copyOfRange(doubles, start, end));
            } else if (keys[at + 1] == TiffTag.GEO_TEXTS.code && start >= 0 && start <= Math.min(end, texts.length())) {
                citations.append(texts, start, Math.min(end, texts.length())).append('|');
            } else {
                throw tags.file().damaged();
            }
        }
    }

    Optional<double[]> all(int key) {
        return Optional.ofNullable(numbers.get(key));
    }

    /** The value of the first of these keys that the file has. */
    Optional<Double> number(int... keys) {
        return IntStream.of(keys)
                .filter(numbers::containsKey)
                .mapToObj(key -> numbers.get(key)[0])
                .findFirst();
    }

    /** A key's code in EPSG's register, or 0 where it is absent or user-defined. */
    int code(int key) {
        return number(key)
                .map(Double::intValue)
                .filter(code -> code < USER_DEFINED)
                .orElse(0);
    }

    /** The names that the file gives to its system and the system's parts, each ended by a bar. */
    String citations() {
        return citations.toString();
    }

    Optional<WorldFile> place() throws IOException, UserException {
        double[] scale = tags.numbers(TiffTag.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTag.TIE_POINTS);
        double[] matrix = tags.numbers(TiffTag.TRANSFORMATION);
        double centre = code(RASTER_TYPE) == PIXEL_IS_POINT ? 0 : 0.5;
        if (scale.length >= 2 && tie.length >= TIE_LENGTH) {
            // Rows go south whatever the scale's sign, as GDAL reads them.
            double down = -Math.abs(scale[1]);
            return Optional.of(new WorldFile(
                    scale[0], 0, 0, down, tie[3] + (centre - tie[0]) * scale[0], tie[4] + (centre - tie[1]) * down));
        }
        return matrix.length == MATRIX_LENGTH
                ? Optional.of(new WorldFile(
                        matrix[0],
                        matrix[4],
                        matrix[1],
                        matrix[5],
                        matrix[3] + centre * (matrix[0] + matrix[1]),
                        matrix[7] + centre * (matrix[4] + matrix[5])))
                : Optional.empty();
    }
}
