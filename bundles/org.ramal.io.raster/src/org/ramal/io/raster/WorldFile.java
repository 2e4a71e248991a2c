package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.edit.graph.Place;
import org.ramal.io.TextFiles;
import org.ramal.text.Languages;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** Where an image lies: the six numbers of the file beside it. The origin is the middle of its top left pixel. */
public record WorldFile(
        double xPerColumn, double yPerColumn, double xPerRow, double yPerRow, double originX, double originY) {
    public static WorldFile beside(Path image) throws IOException, UserException {
        String name = image.getFileName().toString();
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        String type = name.substring(stem.length()).toLowerCase(Locale.ROOT);
        List<String> endings = List.of(type.replaceFirst("^(.).*(.)$", "$1$2w"), type + "w", "wld");
        Path file = endings.stream()
                .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                .map(ending -> image.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new UserException(MESSAGES.text("world-missing", image, stem + endings.get(0))));
        double[] numbers = Stream.of(
                        TextFiles.decode(TextFiles.bytes(file)).strip().split("\\s+", 8))
                .mapToDouble(word -> TypedNumber.readings(word, Languages.ENGLISH).stream()
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
        if (numbers.length != 6 || !of(numbers).isValid()) {
            throw new UserException(MESSAGES.text("world-invalid", file));
        }
        return of(numbers);
    }

    private static WorldFile of(double[] numbers) {
        return new WorldFile(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    }

    /** Where a background lies: by the numbers that its import worked out, or else by the file beside it. */
    public static WorldFile of(Path image, List<Double> placement) throws IOException, UserException {
        return placement.size() == 6
                ? of(placement.stream().mapToDouble(Double::doubleValue).toArray())
                : beside(image);
    }

    private double area() {
        return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }

    /** Whether the cells have a size, and lie within the reach of any coordinates on Earth. */
    boolean isValid() {
        return Math.abs(area()) > 1e-18
                && DoubleStream.of(xPerColumn, yPerColumn, xPerRow, yPerRow, originX, originY)
                        .allMatch(value -> Math.abs(value) < 1e9);
    }

    boolean isUprightSquare() {
        return xPerRow == 0 && yPerColumn == 0 && xPerColumn > 0 && Math.abs(xPerColumn + yPerRow) < 1e-9 * xPerColumn;
    }

    /** Cells of millimetres by the origin are degrees, and so are larger ones at Brazil's longitudes and latitudes. */
    boolean looksLikeDegrees() {
        boolean brazil = originX > -75 && originX < -28 && originY > -35 && originY < 6;
        return Math.hypot(xPerColumn, yPerColumn) < (brazil ? 0.2 : 0.01)
                && Math.abs(originX) <= 180
                && Math.abs(originY) <= 90;
    }

    /** The column and row at a place, as {@link #place} counts them. */
    double[] cellAt(double x, double y) {
        return new double[] {
            ((x - originX) * yPerRow - (y - originY) * xPerRow) / area() + 0.5,
            ((y - originY) * xPerColumn - (x - originX) * yPerColumn) / area() + 0.5
        };
    }

    /** The place of a point of the image, where whole numbers are the corners of pixels. */
    public Place place(double column, double row) {
        return new Place(
                originX + (column - 0.5) * xPerColumn + (row - 0.5) * xPerRow,
                originY + (column - 0.5) * yPerColumn + (row - 0.5) * yPerRow);
    }
}
