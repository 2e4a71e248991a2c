package org.ramal.io.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.SketchImport;
import org.ramal.text.Messages;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Links an image that has a world file as a background. */
public final class ImageImporter implements Importer {
    static final Messages MESSAGES = Messages.beside(ImageImporter.class);

    /** Four bytes each, and the screen keeps a copy. */
    private static final long MOST_PIXELS = 64_000_000;

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        int[] size = size(request.file());
        WorldFile world = WorldFile.beside(request.file());
        SketchImport.link(request);
        Unit metres = Unit.METRE.withDecimals(0);
        return List.of(Imports.finding(
                Finding.Severity.NOTE,
                MESSAGES,
                "image-added",
                metres.show(world.place(0, 0).distanceTo(world.place(size[0], 0))),
                metres.show(world.place(0, 0).distanceTo(world.place(0, size[1])))));
    }

    /** The width and height, from the header alone, so that an image too large for the memory is refused unread. */
    public static int[] size(Path file) throws IOException, UserException {
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream stream = new javax.imageio.stream.MemoryCacheImageInputStream(bytes)) {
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
        }
    }
}
