package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.internal.plan.Scales;
import org.ramal.model.Pipe;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.View;

/** The stations of the mains in one window: a tick at each, and a number at every fifth. */
final class Stations {
    private static final Board.Pen PEN = new Board.Pen("ESTACAS", Board.INK, 0.15);
    private static final double METRES = 20;

    /** On the paper, facing across the pipe. */
    private record Station(long number, Routes.Spot spot) {}

    private final PlanPane pane;
    private final Locale locale;
    private final List<Station> shown = new ArrayList<>();
    private final long numberedEvery;

    Stations(PlanPane pane, List<Chain> mains, Locale locale) {
        this.pane = pane;
        this.locale = locale;
        PlanWindow window = pane.window;
        long every = (long) Math.max(1, Scales.roundStep(3.5 * window.scale() / 1000 / METRES));
        numberedEvery = window.scale() <= 500 ? 1 : 5 * every;
        Extent sight = Extent.of(window.outline());
        Set<Pipe> done = new HashSet<>();
        for (Chain.Leg leg :
                mains.stream().flatMap(main -> main.legs().stream()).toList()) {
            if (done.add(leg.pipe()) && sight.meets(Extent.of(leg.route()))) {
                for (long number = every * (long) Math.ceil(leg.start() / METRES / every);
                        number * METRES < leg.start() + leg.length();
                        number += every) {
                    Routes.Spot spot = leg.at(number * METRES);
                    if (window.holds(2, spot.x(), spot.y())) {
                        double[] at = window.onPaper(spot.x(), spot.y());
                        double[] across = window.turned(-spot.dy(), spot.dx());
                        shown.add(new Station(number, new Routes.Spot(at[0], at[1], across[0], across[1])));
                    }
                }
            }
        }
    }

    /** They are short enough to pass under the texts along the pipe. */
    void ticks() {
        for (Station station : shown) {
            Routes.Spot at = station.spot();
            double half = station.number() % numberedEvery == 0 ? 1.3 : 1;
            pane.board()
                    .line(
                            PEN,
                            at.x() - half * at.dx(),
                            at.y() - half * at.dy(),
                            at.x() + half * at.dx(),
                            at.y() + half * at.dy());
        }
        if (!shown.isEmpty()) {
            pane.explain(
                    "3",
                    new View.Entry(
                            MESSAGES.text("legend.station").in(locale),
                            (sheet, x, y) -> sheet.line(PEN, x, y - 1.3, x, y + 1.3)));
        }
    }

    void numbers() {
        for (Station station : shown) {
            if (station.number() % numberedEvery == 0) {
                String text = MESSAGES.text("label.station", Long.toString(station.number()))
                        .in(locale);
                Routes.Spot at = station.spot();
                double middle = Board.width(text, Board.TEXT) / 2 + 2.2;
                DoubleStream.of(middle, -middle, middle + 2.6, -middle - 2.6)
                        .anyMatch(away -> pane.write(
                                PEN,
                                text,
                                new Routes.Spot(at.x() + away * at.dx(), at.y() + away * at.dy(), at.dx(), at.dy()),
                                0));
            }
        }
    }
}
