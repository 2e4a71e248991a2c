package org.ramal.ui.plan;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.edit.graph.Box;
import org.ramal.edit.graph.Place;
import org.ramal.io.Feature;
import org.ramal.io.backdrop.LinkedFile;
import org.ramal.io.dxf.DxfBackground;
import org.ramal.io.raster.WorldFile;
import org.ramal.terrain.Streets;
import org.ramal.terrain.Surface;
import org.ramal.terrain.Terrains;
import org.ramal.text.UserException;

/** What lies under a plan, read and ready to paint into pixels on any thread. */
final class BackgroundPainter {
    private static final int WHITE = 0xFFFFFF;
    private static final int LINE = 0xB9BEC4;
    private static final int CONTOUR = 0xDCC9AC;
    private static final int STREET = 0x9AA0A8;
    /** The height of a street's name, in metres. */
    private static final double STREET_NAME = 6;

    /** The terrain is sampled at every so many pixels, and its contours are about so many samples apart. */
    private static final int SAMPLE = 2;

    private static final int CONTOUR_GAP = 14;

    /** A background, as the project has it. */
    record Source(String path, String name, DxfBackground placing, List<Double> placement, List<String> layers) {}

    /** Everything that the ground is read from. */
    record Sources(List<Source> backdrops, List<String> terrains, List<String> terrainNames, List<String> streets) {
        static final Sources NONE = new Sources(List.of(), List.of(), List.of(), List.of());
    }

    /** A text of a drawing, in metres. */
    record Writing(String text, double x, double y, double height) {}

    private record Line(double[] points, Box box, int colour) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<LinkedFile> pictures = new ArrayList<>();
    private final List<Writing> writings = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();
    private Surface terrain;

    BackgroundPainter(Sources sources) {
        Set<String> drawn = new HashSet<>();
        for (Source source : sources.backdrops()) {
            try {
                add(source, LinkedFile.read(source.path(), source.placing(), source.placement()));
                drawn.add(source.name());
            } catch (UserException unreadable) {
                missing.add(source.name());
            }
        }
        try {
            // A drawing shows its own contours. Points and grids have none, so theirs are traced.
            terrain = drawn.containsAll(sources.terrainNames()) ? null : Terrains.of(sources.terrains());
        } catch (UserException damaged) {
            missing.addAll(sources.terrainNames());
        }
        if (terrain != null) {
            boxes.add(Box.around(terrain.bounds()));
        }
        try {
            Streets.decode(sources.streets()).forEach(this::add);
        } catch (UserException damaged) {
            missing.add(PlanEditor.MESSAGES.get("background.streets"));
        }
    }

    private void add(Streets.Street street) {
        double[] axis = street.points();
        Box box = Box.around(axis);
        boxes.add(box);
        lines.add(new Line(
                IntStream.range(0, axis.length / 2 * 3)
                        .mapToDouble(at -> at % 3 == 2 ? 0 : axis[at / 3 * 2 + at % 3])
                        .toArray(),
                box,
                STREET));
        if (!street.name().isEmpty()) {
            Routes.Spot middle = Routes.along(axis, 0.5);
            writings.add(new Writing(street.name(), middle.x() + STREET_NAME, middle.y() + STREET_NAME, STREET_NAME));
        }
    }

    private void add(Source source, LinkedFile file) {
        if (file.image() != null) {
            pictures.add(file);
            boxes.add(Box.between(
                    file.world().place(0, 0),
                    file.world().place(file.image().getWidth(), file.image().getHeight())));
        }

        for (String layer : source.layers()) {
            for (Feature feature : file.layers().getOrDefault(layer, List.of())) {
                double[] points = feature.points();
                Box box = Box.around(IntStream.range(0, 2 * feature.size())
                        .mapToDouble(at -> points[at / 2 * 3 + at % 2])
                        .toArray());
                boxes.add(box);
                if (feature.kind() == Feature.Kind.TEXT) {
                    writings.add(new Writing(feature.text(), box.minX(), box.minY(), feature.textHeight()));
                } else {
                    lines.add(new Line(points, box, feature.hasLevels() ? CONTOUR : LINE));
                }
            }
        }
    }

    Optional<Box> extent() {
        return boxes.stream().reduce(Box::union);
    }

    List<Writing> writings() {
        return writings;
    }

    /** The names of the files that could not be read. */
    List<String> missing() {
        return missing;
    }

    /** The view's pixels, by rows, as RGB. */
    int[] paint(Viewport view) {
        int[] pixels = pictures.isEmpty() ? new int[view.width() * view.height()] : paintPictures(view);
        if (pictures.isEmpty()) {
            Arrays.fill(pixels, WHITE);
        }
        if (terrain != null) {
            traceContours(view, pixels);
        }
        Box sight = view.sight();
        double[] segment = new double[4];
        double[] ends = new double[4];
        for (Line line : lines) {
            double[] points = line.points();
            for (int at = Math.min(3, points.length - 3);
                    at < points.length && line.box().meets(sight);
                    at += 3) {
                int before = Math.max(0, at - 3);
                segment[0] = points[before];
                segment[1] = points[before + 1];
                segment[2] = points[at];
                segment[3] = points[at + 1];
                if (view.clip(segment, 2, ends)) {
                    stroke(view, pixels, ends, line.colour());
                }
            }
        }
        return pixels;
    }

    /** Plain pixels: a general rasteriser takes a second over the half million segments of a survey. */
    private static void stroke(Viewport view, int[] pixels, double[] ends, int colour) {
        int steps = (int) Math.max(Math.abs(ends[2] - ends[0]), Math.abs(ends[3] - ends[1])) + 1;
        for (int step = 0; step <= steps; step++) {
            int x = (int) Math.floor(ends[0] + (ends[2] - ends[0]) * step / steps);
            int y = (int) Math.floor(ends[1] + (ends[3] - ends[1]) * step / steps);
            if (x >= 0 && x < view.width() && y >= 0 && y < view.height()) {
                pixels[y * view.width() + x] = colour;
            }
        }
    }

    private int[] paintPictures(Viewport view) {
        BufferedImage sheet = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) sheet.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, WHITE);
        Graphics2D graphics = sheet.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        // Pale, so that the network reads over it.
        graphics.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, 0.6f));
        for (LinkedFile picture : pictures) {
            WorldFile world = picture.world();
            Place corner = world.place(0, 0);
            double scale = view.scale();
            graphics.drawImage(
                    picture.image(),
                    new AffineTransform(
                            world.xPerColumn() * scale,
                            -world.yPerColumn() * scale,
                            world.xPerRow() * scale,
                            -world.yPerRow() * scale,
                            view.screenX(corner.x()),
                            view.screenY(corner.y())),
                    null);
        }
        graphics.dispose();
        return pixels;
    }

    /** Marks the samples between which the ground passes a round level, or ends. */
    private void traceContours(Viewport view, int[] pixels) {
        int columns = view.width() / SAMPLE;
        int rows = view.height() / SAMPLE;
        double[] levels = new double[columns * rows];
        for (int at = 0; at < levels.length; at++) {
            // To and fro, since a triangulation is searched from the last place asked for.
            int row = at / columns;
            int column = row % 2 == 0 ? at % columns : columns - 1 - at % columns;
            Place place = view.place((double) column * SAMPLE, (double) row * SAMPLE);
            levels[row * columns + column] = terrain.level(place.x(), place.y());
        }
        double fall = IntStream.range(columns + 1, levels.length)
                .mapToDouble(at -> Math.hypot(levels[at] - levels[at - 1], levels[at] - levels[at - columns]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double interval = DoubleStream.of(0.5, 1, 2, 5, 10, 20, 50)
                .filter(round -> round >= fall * CONTOUR_GAP)
                .findFirst()
                .orElse(100);
        Arrays.setAll(levels, at -> Math.floor(levels[at] / interval));
        for (int at = columns; at < levels.length; at++) {
            if (at % columns > 0
                    && (Double.compare(levels[at], levels[at - 1]) != 0
                            || Double.compare(levels[at], levels[at - columns]) != 0)) {
                int pixel = (at / columns * view.width() + at % columns) * SAMPLE;
                Arrays.fill(pixels, pixel - SAMPLE, pixel, CONTOUR);
                Arrays.fill(pixels, pixel - view.width() - SAMPLE, pixel - view.width(), CONTOUR);
            }
        }
    }
}
