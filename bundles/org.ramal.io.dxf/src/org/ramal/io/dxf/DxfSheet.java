package org.ramal.io.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.text.UserException;

/**
 * What the model of a drawing shows, to be plotted: in its own units, with its dimensions drawn.
 *
 * @param features its lines and texts. A text has the attribute {@link #DEGREES}, and a paragraph also the other two.
 * @param leftOut the types of the entities that are not among them
 */
public record DxfSheet(List<Feature> features, List<String> leftOut) {
    public static final String DEGREES = "degrees";
    /** The corner of a paragraph that is at its place, from 1 at the top left to 9 at the bottom right. */
    public static final String CORNER = "corner";
    /** A paragraph's width, or zero where it is not wrapped. */
    public static final String WIDTH = "width";

    public static DxfSheet read(Path file) throws IOException, UserException {
        DxfReader drawing = new DxfReader(file, () -> {}, true);
        List<Sketch.Layer> shown = drawing.sketch().layers().stream()
                .filter(layer ->
                        !drawing.unseen().isHidden(layer.name()) && !"DEFPOINTS".equalsIgnoreCase(layer.name()))
                .toList();
        List<Feature> features = shown.stream()
                .flatMap(layer -> layer.features().stream())
                .filter(feature -> feature.kind() == Feature.Kind.TEXT || feature.size() > 1)
                .toList();
        if (features.isEmpty()) {
            throw new UserException(drawing.unseen().whyEmpty(file));
        }
        return new DxfSheet(features, List.copyOf(drawing.unseen().unplotted));
    }

    static Map<String, String> lettering(Entity text, Placement placement) {
        boolean paragraph = "MTEXT".equals(text.type);
        double angle = paragraph && text.all(11).length > 0
                ? Math.atan2(text.get(21, 0), text.get(11, 1))
                : Math.toRadians(text.get(50, 0));
        double[] way = placement.apply(new double[] {0, 0, 0, Math.cos(angle), Math.sin(angle), 0});
        String degrees = Double.toString(Math.toDegrees(Math.atan2(way[4] - way[1], way[3] - way[0])));
        return paragraph
                ? Map.of(
                        DEGREES,
                        degrees,
                        CORNER,
                        Integer.toString((int) text.get(71, 1)),
                        WIDTH,
                        Double.toString(text.get(41, 0) * placement.enlargement()))
                : Map.of(DEGREES, degrees);
    }
}
