package org.ramal.core.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ramal.core.internal.drawing.SchemeStop.Drive;
import org.ramal.core.result.Drawing;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;

/** Paints one drawing of a scheme: the ground, the axis, the lines between the stops, their words and the key. */
final class SchemePainter {
    private static final Messages MESSAGES = Messages.beside(SchemePainter.class);
    private static final int GRID = 0xDDDDDD;
    private static final int RULE = 0x999999;
    private static final int EARTH = 0x7A5C32;
    private static final int EARTH_FILL = 0xEFE6D6;

    private final SchemeFrame frame;
    private final Locale locale;
    private final double font;
    private final List<SchemeStop> stops;
    private final Canvas canvas = new Canvas();
    private final SchemeSymbols symbols;

    SchemePainter(SchemeFrame frame, Locale locale) {
        this.frame = frame;
        this.locale = locale;
        font = frame.font;
        stops = frame.stops().toList();
        symbols = new SchemeSymbols(canvas, frame);
    }

    List<Drawing.Shape> paint() {
        stops.forEach(this::ground);
        axis();
        stops.forEach(this::connections);
        stops.forEach(symbols::paint);
        frame.columns.forEach(this::words);
        key();
        return canvas.shapes();
    }

    /** It runs on to the next stop where the water does, and otherwise breaks off. */
    private void ground(SchemeStop stop) {
        double[] own = symbols.groundLine(stop);
        int at = stops.indexOf(stop);
        boolean joinedBefore = at > 0 && stops.get(at - 1).next.containsKey(stop);
        boolean joinedAfter = at + 1 < stops.size() && stop.next.containsKey(stops.get(at + 1));
        double[] surface = new double[own.length + 4];
        System.arraycopy(own, 0, surface, 2, own.length);
        surface[0] = joinedBefore ? own[0] : frame.leftOf(stop) + (at > 0 ? 0.2 * font : 0);
        surface[1] = own[1];
        // A little under the next stop's ground, so that no seam shows.
        surface[own.length + 2] = joinedAfter ? frame.entryOf(stops.get(at + 1)) + 0.4 : frame.rightOf(stop);
        surface[own.length + 3] = frame.y(joinedAfter ? stops.get(at + 1).entryGround() : stop.exitGround());
        double[] body = Arrays.copyOf(surface, surface.length + 4);
        System.arraycopy(
                new double[] {surface[own.length + 2], frame.wordsTop, surface[0], frame.wordsTop},
                0,
                body,
                surface.length,
                4);
        canvas.polygon(Drawing.NO_COLOUR, EARTH_FILL, body);
        canvas.line(EARTH, 0.6, surface);
    }

    private void axis() {
        if (!frame.hasAxis) {
            return;
        }
        for (double tick : frame.ticks()) {
            double y = frame.y(tick);
            canvas.line(GRID, 0.3, frame.left, y, frame.right, y);
            canvas.line(Canvas.INK, 0.6, frame.left - 0.3 * font, y, frame.left, y);
            canvas.text(Numbers.fixed(tick, 0, locale), frame.left - 0.5 * font, y + 0.35 * font, font, 1);
        }
        canvas.line(Canvas.INK, 0.6, frame.left, frame.top - font, frame.left, frame.wordsTop);
        canvas.text(MESSAGES.text("scheme.axis").in(locale), 0, 1.3 * font, font, 0);
    }

    private void connections(SchemeStop stop) {
        double x = frame.exitOf(stop);
        double y = frame.y(stop.exitGround());
        stop.next.forEach((next, drive) -> {
            if (frame.areNeighbours(stop, next)) {
                symbols.pipe(drive, x, y, frame.entryOf(next), frame.y(next.entryGround()));
                return;
            }
            double lane = frame.laneFrom(stop);
            double end = frame.holds(next) ? frame.entryOf(next) : frame.right - font / 2;
            symbols.leader(drive, x, y, x, lane, end, lane);
            symbols.joint(drive, x, y);
            if (frame.holds(next)) {
                rise(drive, next, lane);
            } else {
                symbols.arrow(drive, end, lane, 1, 0);
            }
        });
        stop.previous.stream().filter(feeder -> !frame.holds(feeder)).limit(1).forEach(feeder -> {
            double lane = frame.laneTo(stop);
            symbols.leader(feeder.next.get(stop), frame.left, lane, frame.entryOf(stop), lane);
            rise(feeder.next.get(stop), stop, lane);
        });
    }

    private void rise(Drive drive, SchemeStop stop, double lane) {
        double x = frame.entryOf(stop);
        double y = frame.y(stop.entryGround());
        symbols.leader(drive, x, lane, x, y);
        symbols.arrow(drive, x, y + 0.7 * font, 0, -1);
    }

    private void words(SchemeColumn column) {
        double left = frame.leftOf(column.stop());
        double right = frame.rightOf(column.stop());
        double top = frame.wordsTop;
        canvas.line(RULE, 0.4, left, top, right, top, right, frame.wordsBottom, left, frame.wordsBottom, left, top);
        for (int line = 0; line < column.lines().size(); line++) {
            canvas.text(
                    column.lines().get(line).in(locale),
                    (left + right) / 2,
                    top + ((line + 1) * SchemeFrame.LINE + (line == 0 ? 0.1 : 0.3)) * font,
                    line == 0 ? SchemeColumn.NAME_SIZE * font : font,
                    0.5);
        }
    }

    private void key() {
        double size = Math.min(font, frame.width / 50);
        double x = 0;
        double baseline = frame.wordsBottom + 1.6 * font;
        for (Drive drive : Drive.values()) {
            String words = MESSAGES.text("scheme.key." + drive.name().toLowerCase(Locale.ROOT))
                    .in(locale);
            symbols.pipe(drive, x + 1, baseline - 0.3 * size, x + 2.4 * size, baseline - 0.3 * size);
            canvas.text(words, x + 2.8 * size, baseline, size, 0);
            x += 3.6 * size + Canvas.width(words, size);
        }
        symbols.leader(Drive.PUMPED, x + 1, baseline - 0.3 * size, x + 2.4 * size, baseline - 0.3 * size);
        canvas.text(MESSAGES.text("scheme.key.leader").in(locale), x + 2.8 * size, baseline, size, 0);
        canvas.text(MESSAGES.text("scheme.key.levels").in(locale), 0, baseline + SchemeFrame.LINE * font, size, 0);
        canvas.text(MESSAGES.text("scheme.key.flows").in(locale), 0, baseline + 2 * SchemeFrame.LINE * font, size, 0);
    }
}
