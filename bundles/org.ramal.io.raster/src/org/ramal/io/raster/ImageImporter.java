package org.ramal.io.raster;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.io.Imports;
import org.ramal.io.SketchImport;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.Messages;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Links a georeferenced image as a background. */
public final class ImageImporter implements Importer {
    static final Messages MESSAGES = Messages.beside(ImageImporter.class);

    /** Four bytes each, and the screen keeps a copy. */
    private static final long MOST_PIXELS = 64_000_000;

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        size(request.file());
        return link(request, WorldFile.beside(request.file()), Reprojection.declared(request), false);
    }

    /** @param embedded whether the place comes from the image itself, so that no world file will give it again */
    static List<Finding> link(Request request, WorldFile world, Optional<CoordinateSystem> system, boolean embedded)
            throws IOException, UserException {
        int[] size = size(request.file());
        CellPlacement placement = new CellPlacement(request, world, system, size[0], size[1]);
        Place middle = placement.place(size[0] / 2.0, size[1] / 2.0);
        Place left = placement.place(0, size[1] / 2.0);
        Place right = placement.place(size[0], size[1] / 2.0);
        Place top = placement.place(size[0] / 2.0, 0);
        Place bottom = placement.place(size[0] / 2.0, size[1]);
        List<Double> numbers = SketchImport.link(request).getPlacement();
        numbers.clear();
        if (embedded || placement.isConverted()) {
            // Over a town, one projection differs from another by a turn and a scale.
            WorldFile aroundMiddle = new WorldFile(
                    (right.x() - left.x()) / size[0],
                    (right.y() - left.y()) / size[0],
                    (bottom.x() - top.x()) / size[1],
                    (bottom.y() - top.y()) / size[1],
                    middle.x(),
                    middle.y());
            Place first = aroundMiddle.place(1 - size[0] / 2.0, 1 - size[1] / 2.0);
            numbers.addAll(List.of(
                    aroundMiddle.xPerColumn(),
                    aroundMiddle.yPerColumn(),
                    aroundMiddle.xPerRow(),
                    aroundMiddle.yPerRow(),
                    first.x(),
                    first.y()));
        }
        Unit metres = Unit.METRE.withDecimals(0);
        List<Finding> findings = new ArrayList<>(placement.adopt());
        findings.add(
                0,
                Imports.finding(
                        Finding.Severity.NOTE,
                        MESSAGES,
                        "image-added",
                        metres.show(left.distanceTo(right)),
                        metres.show(top.distanceTo(bottom))));
        return findings;
    }

    /** The width and height, from the header alone, so that an image too large for the memory is refused unread. */
    public static int[] size(Path file) throws IOException, UserException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r");
                ImageInputStream stream = new FileImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new UserException(MESSAGES.text("not-an-image", file));
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            int[] size = {reader.getWidth(0), reader.getHeight(0)};
            reader.dispose();
            if ((long) size[0] * size[1] > MOST_PIXELS) {
                throw new UserException(MESSAGES.text("image-too-large", file, MOST_PIXELS / 1_000_000));
            }
            return size;
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ClassCastException broken) {
            throw new UserException(MESSAGES.text("file-damaged", file), broken);
        }
    }
}
