package org.ramal.ui.plan;

import org.ramal.edit.graph.Box;
import org.ramal.edit.graph.Place;

/** Which part of the plan is in sight. The plan stays in metres and doubles, and only what is painted becomes pixels. */
public final class Viewport {
    private static final double LEAST_SCALE = 1e-4;
    private static final double GREATEST_SCALE = 200;
    private static final int FIT_MARGIN = 46;

    private double centreX;
    private double centreY;
    private double scale = 1;
    private int width = 1;
    private int height = 1;

    void resize(int newWidth, int newHeight) {
        width = Math.max(1, newWidth);
        height = Math.max(1, newHeight);
    }

    Viewport copy() {
        Viewport copy = new Viewport();
        copy.resize(width, height);
        copy.centreX = centreX;
        copy.centreY = centreY;
        copy.scale = scale;
        return copy;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Pixels to a metre. */
    public double scale() {
        return scale;
    }

    public double screenX(double x) {
        return width / 2.0 + (x - centreX) * scale;
    }

    public double screenY(double y) {
        return height / 2.0 - (y - centreY) * scale;
    }

    public Place place(double screenX, double screenY) {
        return new Place(centreX + (screenX - width / 2.0) / scale, centreY - (screenY - height / 2.0) / scale);
    }

    Box sight() {
        return Box.between(place(0, 0), place(width, height));
    }

    void pan(int pixelsX, int pixelsY) {
        centreX -= pixelsX / scale;
        centreY += pixelsY / scale;
    }

    /** Keeps the place under a pixel where it is. */
    void zoom(double factor, int screenX, int screenY) {
        Place before = place(screenX, screenY);
        scale = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, scale * factor));
        Place after = place(screenX, screenY);
        centreX += before.x() - after.x();
        centreY += before.y() - after.y();
    }

    void centre(Place place) {
        centreX = place.x();
        centreY = place.y();
    }

    void fit(Box box) {
        centre(box.centre());
        double across = Math.max(20, width - 2 * FIT_MARGIN) / Math.max(100, box.maxX() - box.minX());
        double down = Math.max(20, height - 2 * FIT_MARGIN) / Math.max(100, box.maxY() - box.minY());
        scale = Math.max(LEAST_SCALE, Math.min(across, down));
    }

    /** Gives the part of a segment that is in or near sight, in pixels, or says that there is none. */
    boolean clip(double[] route, int at, double[] pixels) {
        double x = screenX(route[at - 2]);
        double y = screenY(route[at - 1]);
        double dx = screenX(route[at]) - x;
        double dy = screenY(route[at + 1]) - y;
        double enter = Math.max(0, Math.max(crossing(x, dx, width, true), crossing(y, dy, height, true)));
        double leave = Math.min(1, Math.min(crossing(x, dx, width, false), crossing(y, dy, height, false)));
        pixels[0] = x + enter * dx;
        pixels[1] = y + enter * dy;
        pixels[2] = x + leave * dx;
        pixels[3] = y + leave * dy;
        return enter <= leave;
    }

    /** How far along a segment it enters or leaves the screen in one direction. */
    private static double crossing(double start, double change, int size, boolean entering) {
        int margin = 10;
        if (change == 0) {
            boolean inside = start >= -margin && start <= size + margin;
            return inside == entering ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return ((change > 0 == entering ? -margin : size + margin) - start) / change;
    }
}
