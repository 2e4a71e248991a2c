package org.ramal.core.internal.drawing;

import java.util.Arrays;
import org.ramal.core.internal.drawing.SchemeStop.Drive;
import org.ramal.core.result.Drawing;

/** Paints the stops of a scheme at their levels. Sizes are in ems, so that they grow with the letters. */
final class SchemeSymbols {
    private static final int PUMPED = 0xD55E00;
    private static final int GRAVITY = 0x0072B2;
    private static final int NETWORK = 0x007A5A;
    private static final int WATER = 0xA9D6F2;
    private static final int CONCRETE = 0xD9D9D9;
    private static final int ROOF = 0xC98B6B;
    private static final int HOUSES = 3;
    private static final int MOST_TANKS = 3;

    private final Canvas canvas;
    private final SchemeFrame frame;
    private final double em;

    SchemeSymbols(Canvas canvas, SchemeFrame frame) {
        this.canvas = canvas;
        this.frame = frame;
        em = frame.font;
    }

    private static int colour(Drive drive) {
        return switch (drive) {
            case PUMPED -> PUMPED;
            case GRAVITY -> GRAVITY;
            case NETWORK -> NETWORK;
        };
    }

    /** The three drives differ in more than colour, for a print in grey. */
    void pipe(Drive drive, double... points) {
        double width = (drive == Drive.NETWORK ? 0.13 : 0.22) * em;
        canvas.add(new Drawing.Line(points, colour(drive), width, drive == Drive.GRAVITY, Drawing.NO_COLOUR));
    }

    /** Says only where the water goes on, and stands for no pipe. */
    void leader(Drive drive, double... points) {
        canvas.line(colour(drive), 0.07 * em, points);
    }

    void joint(Drive drive, double x, double y) {
        canvas.regular(colour(drive), colour(drive), x, y, 0.25 * em, 12);
    }

    /** An arrowhead about a point, in the direction of dx and dy. */
    void arrow(Drive drive, double x, double y, double dx, double dy) {
        double scale = 0.45 * em / Math.hypot(dx, dy);
        double alongX = dx * scale;
        double alongY = dy * scale;
        canvas.polygon(
                Drawing.NO_COLOUR,
                colour(drive),
                x + alongX,
                y + alongY,
                x - alongX - 0.8 * alongY,
                y - alongY + 0.8 * alongX,
                x - alongX + 0.8 * alongY,
                y - alongY - 0.8 * alongX);
    }

    /** From a stop's entry to its exit. */
    double[] groundLine(SchemeStop stop) {
        int steps = Math.max(1, stop.ground.length - 1);
        double entry = frame.entryOf(stop);
        double width = frame.exitOf(stop) - entry;
        double[] points = new double[2 * (steps + 1)];
        Arrays.setAll(
                points,
                at -> at % 2 == 0
                        ? entry + width * at / (2 * steps)
                        : frame.y(stop.ground[Math.min(at / 2, stop.ground.length - 1)]));
        return points;
    }

    void paint(SchemeStop stop) {
        double x = frame.middleOf(stop);
        double ground = frame.y(stop.entryGround());
        Runnable painter = switch (stop.symbol) {
            case WELL -> () -> well(stop, x, ground);
            case INTAKE -> () -> intake(stop, x, ground);
            case PLANT -> () -> plant(stop, x, ground);
            case TAPPING_POINT -> () -> tappingPoint(stop, x, ground);
            case PUMP -> () -> pumpingStation(stop, x, ground);
            case MAIN -> () -> main(stop);
            case BREAK_PRESSURE_TANK -> () -> breakPressureTank(stop, x, ground);
            case RESERVOIR -> () -> reservoir(stop, x, ground);
            case ZONE -> () -> zone(stop);
        };
        painter.run();
    }

    private void box(int stroke, int fill, double x, double halfWidth, double top, double bottom) {
        canvas.polygon(
                stroke, fill, x - halfWidth, top, x + halfWidth, top, x + halfWidth, bottom, x - halfWidth, bottom);
    }

    /** The surveyor's sign for a water level. */
    private void levelMark(double x, double y) {
        canvas.line(GRAVITY, 0.6, x - 0.7 * em, y, x + 0.7 * em, y);
        canvas.polygon(GRAVITY, Canvas.WHITE, x, y, x - 0.35 * em, y - 0.55 * em, x + 0.35 * em, y - 0.55 * em);
    }

    private void pump(double x, double y, double radius) {
        canvas.regular(Canvas.INK, Canvas.WHITE, x, y, radius, 24);
        canvas.polygon(
                Drawing.NO_COLOUR,
                PUMPED,
                x + 0.85 * radius,
                y,
                x - 0.5 * radius,
                y - 0.7 * radius,
                x - 0.5 * radius,
                y + 0.7 * radius);
    }

    private void inflow(SchemeStop stop, double... points) {
        if (!stop.previous.isEmpty()) {
            pipe(stop.previous.get(0).next.get(stop), points);
        }
    }

    private void outflow(SchemeStop stop, double... points) {
        stop.next.values().stream().limit(1).forEach(drive -> pipe(drive, points));
    }

    private void well(SchemeStop stop, double x, double ground) {
        double water = SchemeStop.isKnown(stop.low) ? frame.y(stop.low) : ground + em;
        double foot = Math.min(frame.wordsTop, Math.max(ground, water) + 1.8 * em);
        box(Canvas.INK, Canvas.WHITE, x, 0.7 * em, ground - 0.4 * em, foot);
        if (SchemeStop.isKnown(stop.low)) {
            box(Canvas.INK, WATER, x, 0.7 * em, water, foot);
            levelMark(x - 1.4 * em, water);
        }
        if (stop.count > 0) {
            pipe(Drive.PUMPED, x, foot - 0.8 * em, x, ground, frame.exitOf(stop), ground);
            pump(x, foot - 0.8 * em, 0.55 * em);
        }
    }

    /** The water between its two levels, in a basin. */
    private void intake(SchemeStop stop, double x, double ground) {
        double low = SchemeStop.isKnown(stop.low) ? frame.y(stop.low) : ground;
        double high = SchemeStop.isKnown(stop.high) ? frame.y(stop.high) : low;
        double bed = Math.min(frame.wordsTop, low + 0.8 * em);
        canvas.polygon(GRAVITY, WATER, x - 1.8 * em, high, x + 1.8 * em, high, x + em, bed, x - em, bed);
        levelMark(x - 0.6 * em, high);
        canvas.line(GRAVITY, 0.6, x - em, low, x + em, low);
        outflow(stop, x + 0.5 * em, low, x + 0.5 * em, ground, frame.exitOf(stop), ground);
    }

    /** A filter with its bed, as tall as the level that the main must reach. */
    private void plant(SchemeStop stop, double x, double ground) {
        double top = Math.min(ground - 1.2 * em, SchemeStop.isKnown(stop.high) ? frame.y(stop.high) : ground);
        inflow(stop, frame.entryOf(stop), ground, x, ground);
        outflow(stop, x, ground, frame.exitOf(stop), ground);
        box(Canvas.INK, WATER, x, 0.9 * em, top, ground);
        box(Canvas.INK, CONCRETE, x, 0.9 * em, (top + ground) / 2, ground);
    }

    private void tappingPoint(SchemeStop stop, double x, double ground) {
        if (SchemeStop.isKnown(stop.high)) {
            double head = frame.y(stop.high);
            canvas.add(new Drawing.Line(new double[] {x, ground, x, head}, GRAVITY, 0.5, true, Drawing.NO_COLOUR));
            levelMark(x, head);
        }
        inflow(stop, frame.entryOf(stop), ground, x, ground);
        outflow(stop, x, ground, frame.exitOf(stop), ground);
        canvas.regular(Canvas.INK, WATER, x, ground, 0.8 * em, 4);
    }

    private void pumpingStation(SchemeStop stop, double x, double ground) {
        inflow(stop, frame.entryOf(stop), ground, x, ground);
        outflow(stop, x, ground, frame.exitOf(stop), ground);
        pump(x, ground, 0.9 * em);
    }

    private void main(SchemeStop stop) {
        double[] points = groundLine(stop);
        pipe(stop.drive, points);
        int before = 2 * ((points.length / 2 - 1) / 2);
        arrow(
                stop.drive,
                (points[before] + points[before + 2]) / 2,
                (points[before + 1] + points[before + 3]) / 2,
                points[before + 2] - points[before],
                points[before + 3] - points[before + 1]);
    }

    private void breakPressureTank(SchemeStop stop, double x, double ground) {
        inflow(stop, frame.entryOf(stop), ground, x, ground);
        outflow(stop, x, ground, frame.exitOf(stop), ground);
        double water = Math.min(ground, SchemeStop.isKnown(stop.high) ? frame.y(stop.high) : ground);
        box(Canvas.INK, Canvas.WHITE, x, 0.9 * em, water - 0.5 * em, ground + 0.5 * em);
        box(Canvas.INK, WATER, x, 0.9 * em, water, ground + 0.5 * em);
    }

    /** One whose levels are not known stands empty on the ground. */
    private void reservoir(SchemeStop stop, double middle, double ground) {
        int tanks = Math.min(MOST_TANKS, stop.count);
        double pitch = Math.min(3.6 * em, (frame.exitOf(stop) - frame.entryOf(stop) - em) / tanks);
        double half = 0.42 * pitch;
        double floor = SchemeStop.isKnown(stop.low) ? frame.y(stop.low) : ground;
        boolean filled = SchemeStop.isKnown(stop.high);
        double water = Math.min(floor - 0.3 * em, filled ? frame.y(stop.high) : floor - em);
        double roof = water - 0.4 * em;
        double first = middle - pitch * (tanks - 1) / 2;
        double last = first + pitch * (tanks - 1);
        double riser = first - half - 0.5 * em;
        inflow(stop, frame.entryOf(stop), ground, riser, ground, riser, water, first - half, water);
        if (tanks > 1) {
            pipe(Drive.NETWORK, first, floor - 0.1 * em, last, floor - 0.1 * em);
        }
        for (int tank = 0; tank < tanks; tank++) {
            double x = first + tank * pitch;
            box(Canvas.INK, CONCRETE, x, 0.45 * half, floor, ground);
            box(Canvas.INK, Canvas.WHITE, x, half, roof, floor);
            if (filled) {
                box(Canvas.INK, WATER, x, half, water, floor);
            }
        }
        outflow(stop, last, floor, last, ground, frame.exitOf(stop), ground);
    }

    private void zone(SchemeStop stop) {
        double[] line = groundLine(stop);
        double half = Math.min(0.6 * em, (line[2] - line[0]) / (3 * HOUSES));
        double drop = Math.abs(line[3] - line[1]) * half / (line[2] - line[0]);
        for (int house = 0; house < HOUSES; house++) {
            double share = (house + 0.5) / HOUSES;
            double x = line[0] + share * (line[2] - line[0]);
            double y = line[1] + share * (line[3] - line[1]);
            double eaves = y - drop - 1.2 * half;
            double lean = Math.signum(line[3] - line[1]) * drop;
            canvas.polygon(
                    Canvas.INK, Canvas.WHITE, x - half, eaves, x + half, eaves, x + half, y + lean, x - half, y - lean);
            canvas.polygon(Canvas.INK, ROOF, x - 1.3 * half, eaves, x, eaves - 1.1 * half, x + 1.3 * half, eaves);
        }
        pipe(Drive.NETWORK, line);
    }
}
