package org.ramal.report.general.place;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ramal.core.internal.memorial.FederalState;
import org.ramal.core.result.Drawing;
import org.ramal.text.Numbers;

/** The state within Brazil, and beside it the site within the state. */
record LocationMap(FederalState state, Optional<Point2D> site, String siteName) {
    private static final double HEIGHT = 236;
    private static final double KILOMETRES_PER_DEGREE = 111;
    private static final int LAND = 0xF1F3F5;
    private static final int CHOSEN = 0xBFD8EE;
    private static final int LONGEST_NAME = 26;

    Drawing draw() {
        return new Drawing(
                Site.MESSAGES.text(site.isPresent() ? "map.site" : "map.state"),
                Drawing.PORTRAIT_WIDTH,
                HEIGHT + 26,
                this::paint);
    }

    private List<Drawing.Shape> paint(Locale locale) {
        List<Drawing.Shape> shapes = new ArrayList<>();
        MapFrame country = frame(shapes, 12, StateOutline.ALL, locale);
        country.text(Site.MESSAGES.text("map.country").in(locale), 18, 14, 8, 0);
        site.ifPresent(point -> country.dot(point.getX(), point.getY(), 2.2));
        MapFrame own = frame(shapes, 255, StateOutline.of(state), locale);
        own.text(state.title(), 261, 14, 8, 0);
        own.northArrow();
        own.scaleBar(KILOMETRES_PER_DEGREE, length -> Numbers.plain(length, locale) + " km");
        site.ifPresent(point -> {
            own.dot(point.getX(), point.getY(), 3.5);
            double x = own.pageX(point.getX());
            boolean west = x < 368;
            String name = siteName.isEmpty() || siteName.length() > LONGEST_NAME
                    ? Site.MESSAGES.text("map.works").in(locale)
                    : siteName;
            own.text(name, x + (west ? 6 : -6), own.pageY(point.getY()) + 2.5, 7.5, west ? 0 : 1);
        });
        shapes.add(new Drawing.Label(
                Site.MESSAGES.text("map.credit").in(locale), 12, HEIGHT + 22, 6.5, MapFrame.GREY, 0, 0));
        return shapes;
    }

    private MapFrame frame(List<Drawing.Shape> shapes, double left, List<StateOutline> outlines, Locale locale) {
        Rectangle2D ground = outlines.get(0).shape().getBounds2D();
        outlines.forEach(outline -> ground.add(outline.shape().getBounds2D()));
        site.ifPresent(ground::add);
        MapFrame frame = new MapFrame(
                shapes,
                new Rectangle2D.Double(left, 2, 226, HEIGHT),
                ground,
                Math.cos(Math.toRadians(ground.getCenterY())));
        frame.grid(
                longitude -> degrees(longitude, "east", "west", locale),
                latitude -> degrees(latitude, "north", "south", locale));
        // The Federal District comes last, since it lies inside Goiás.
        outlines.stream()
                .sorted(Comparator.comparing((StateOutline outline) -> outline.state() == FederalState.DF))
                .forEach(outline ->
                        frame.trace(outline.points(), MapFrame.GREY, 0.4, outline.state() == state ? CHOSEN : LAND));
        return frame;
    }

    private static String degrees(double angle, String positive, String negative, Locale locale) {
        if (angle == 0) {
            return "0°";
        }
        return Numbers.plain(Math.abs(Math.rint(angle * 100) / 100), locale) + "° "
                + Site.MESSAGES.text(angle < 0 ? negative : positive).in(locale);
    }
}
