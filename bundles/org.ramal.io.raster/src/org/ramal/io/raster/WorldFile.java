package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
        if (numbers.length != 6
                || !(Math.abs(numbers[0] * numbers[3] - numbers[1] * numbers[2]) > 0)
                || Double.isNaN(numbers[4] + numbers[5])) {
            throw new UserException(MESSAGES.text("world-invalid", file));
        }
        if (Math.hypot(numbers[0], numbers[1]) < 0.005 && Math.abs(numbers[4]) <= 180 && Math.abs(numbers[5]) <= 90) {
            throw new UserException(MESSAGES.text("world-degrees", file));
        }
        return new WorldFile(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    }

    /** The place of a point of the image, where whole numbers are the corners of pixels. */
    public Place place(double column, double row) {
        return new Place(
                originX + (column - 0.5) * xPerColumn + (row - 0.5) * xPerRow,
                originY + (column - 0.5) * yPerColumn + (row - 0.5) * yPerRow);
    }
}
