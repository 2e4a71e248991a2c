package org.ramal.report.cad.plan;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ramal.io.backdrop.LinkedFile;

/**
 * The linked images as they lie in one window, made into one picture when a sheet is written.
 *
 * @param part of the window's paper that they cover
 */
record Photograph(List<LinkedFile> images, PlanWindow window, Extent part) {
    /** About 150 dots to the inch. */
    private static final double MOST_PIXELS_A_MILLIMETRE = 6;
    /** Pale, so that the design reads over it. */
    private static final float STRENGTH = 0.5f;

    static {
        // AWT must not open a display, of which a command has none and the window has SWT's.
        System.setProperty("java.awt.headless", "true");
    }

    /** Empty where none of them shows. */
    static Optional<Photograph> of(List<LinkedFile> all, PlanWindow window) {
        List<LinkedFile> seen = all.stream()
                .filter(image ->
                        Extent.of(corners(image, window)).meets(window.paper().grown(-1)))
                .toList();
        return Optional.of(seen)
                .filter(images -> !images.isEmpty())
                .map(images -> new Photograph(
                        images,
                        window,
                        Extent.of(images.stream()
                                        .flatMapToDouble(image -> Arrays.stream(corners(image, window)))
                                        .toArray())
                                .within(window.paper())));
    }

    /** On the paper: the top left, the top right, the bottom left and the bottom right. */
    private static double[] corners(LinkedFile file, PlanWindow window) {
        return window.onPaper(IntStream.range(0, 4)
                .mapToObj(corner -> file.world()
                        .place(
                                corner % 2 * file.image().getWidth(),
                                corner / 2 * file.image().getHeight()))
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .toArray());
    }

    /** From an image's pixels to the paper. */
    private AffineTransform placing(LinkedFile file) {
        double[] at = corners(file, window);
        int width = file.image().getWidth();
        int height = file.image().getHeight();
        return new AffineTransform(
                (at[2] - at[0]) / width,
                (at[3] - at[1]) / width,
                (at[4] - at[0]) / height,
                (at[5] - at[1]) / height,
                at[0],
                at[1]);
    }

    byte[] jpeg() {
        double finest = images.stream()
                .mapToDouble(file -> 1 / Math.sqrt(Math.abs(placing(file).getDeterminant())))
                .max()
                .orElseThrow();
        double density = Math.max(1, Math.min(MOST_PIXELS_A_MILLIMETRE, 1.5 * finest));
        BufferedImage picture = new BufferedImage(
                (int) Math.max(1, part.width() * density),
                (int) Math.max(1, part.height() * density),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.fillRect(0, 0, picture.getWidth(), picture.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, STRENGTH));
        graphics.scale(picture.getWidth() / part.width(), -picture.getHeight() / part.height());
        graphics.translate(-part.left(), -part.top());
        images.forEach(file -> graphics.drawImage(file.image(), placing(file), null));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "jpeg", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
