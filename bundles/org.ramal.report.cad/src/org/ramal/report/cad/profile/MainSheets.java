package org.ramal.report.cad.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.report.cad.Alignment;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Drawings;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.Shown;
import org.ramal.report.cad.View;
import org.ramal.report.cad.plan.Chain;
import org.ramal.report.cad.plan.PlanContent;
import org.ramal.report.cad.plan.PlanPane;
import org.ramal.report.cad.plan.PlanWindow;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** A main's sheets. From the top down they have its plan, its heads, its pipe under the ground, and the bands. */
public final class MainSheets {
    static final Messages MESSAGES = Messages.beside(MainSheets.class);

    private static final Board.Pen MATCH = new Board.Pen("ARTICULACAO", Board.INK, 0.5, true);
    private static final double MARGIN = 3;
    private static final double WORKS_MARGIN = 6;
    private static final double HEADS_MARGIN = 2;
    private static final double LEAST_CHART = 20;
    /** A main is cut into sheets at this scale, unless it would take more than so many; at the smallest, every station still has its numbers. */
    private static final double USUAL_SCALE = 2000;

    private static final int MOST_SHEETS = 12;
    private static final double SMALLEST_SCALE = 5000;
    private static final double LARGEST_SCALE = 250;

    private final Shown system;
    private final Paper paper;
    private final Locale locale;
    private final MainLine line;
    private final Bands bands;
    private final Flags flags;
    private final double scale;
    private final double worksScale;
    private final double headsScale;

    public MainSheets(Shown system, Alignment main, Paper paper, Locale locale) {
        this.system = system;
        this.paper = paper;
        this.locale = locale;
        line = new MainLine(system, main);
        bands = new Bands(line, locale);
        flags = new Flags(system, line, locale);
        scale = chooseScale();
        double charts = freeHeight() * (system.layout().isSchematic() ? 1 : 0.68);
        worksScale = Math.max(Math.min(scale / 10, 200), verticalScale(line.works(), 0.6 * charts - 2 * WORKS_MARGIN));
        headsScale = Math.max(2 * worksScale, verticalScale(line.heads, 0.4 * charts - 2 * HEADS_MARGIN));
    }

    /** For the plan and the two charts. */
    private double freeHeight() {
        return paper.windowHeight() - bands.height() - flags.height() - 3 * MARGIN;
    }

    private double verticalScale(List<Curve> curves, double millimetres) {
        return Paper.scaleFitting(
                spans(scale).stream()
                        .mapToDouble(span -> Chart.range(curves, span))
                        .max()
                        .orElse(0),
                Math.max(8, millimetres));
    }

    /** The millimetres that the stations may take. */
    private double room() {
        return paper.windowWidth() - 2 * MARGIN - Span.NAMES - 2 * Span.EDGE;
    }

    private double chooseScale() {
        double fitting = Math.max(LARGEST_SCALE, Paper.scaleFitting(line.length, room()));
        double cut = cuts(USUAL_SCALE).length - 1 > MOST_SHEETS ? SMALLEST_SCALE : USUAL_SCALE;
        double wanted = fitting <= 1.25 * USUAL_SCALE ? fitting : cut;
        return Arrays.stream(Paper.SCALES)
                .asDoubleStream()
                .filter(each -> each <= wanted
                        && each >= LARGEST_SCALE / 2
                        && spans(each).stream().allMatch(flags::fit))
                .max()
                .orElse(LARGEST_SCALE);
    }

    /** The ends, and the whole stations between them at which one sheet gives way to the next. */
    private double[] cuts(double at) {
        double metres = room() * at / 1000;
        int reach = (int) Math.max(1, (metres - 2 * overlap(at)) / Span.STATION);
        int stations = (int) Math.ceil(line.length / Span.STATION - 1e-9);
        int sheets = line.length <= metres ? 1 : (stations + reach - 1) / reach;
        return IntStream.rangeClosed(0, sheets)
                .mapToDouble(sheet ->
                        sheet == sheets ? line.length : Span.STATION * Math.rint((double) sheet * stations / sheets))
                .toArray();
    }

    /** What a sheet shows beyond each of its match lines, in metres. */
    private static double overlap(double at) {
        return at / 100;
    }

    private List<Span> spans(double at) {
        double[] cuts = cuts(at);
        return IntStream.range(1, cuts.length)
                .mapToObj(sheet -> new Span(
                        Math.max(0, cuts[sheet - 1] - overlap(at)),
                        Math.min(line.length, cuts[sheet] + overlap(at)),
                        at))
                .toList();
    }

    /** The whole profile on one board, for a CAD file, which has the plan at its coordinates. */
    public View whole() {
        Board board = new Board();
        List<View.Entry> legend =
                profile(board, new Span(0, line.length, scale), new double[0]).legend();
        return view(board, 0, line.length, legend);
    }

    /** @param content null for a system without coordinates, which gets no plan */
    public List<View> sheets(PlanContent content) {
        double[] cuts = cuts(scale);
        List<Span> spans = spans(scale);
        List<View> views = new ArrayList<>();
        for (int sheet = 0; sheet < spans.size(); sheet++) {
            Span span = spans.get(sheet);
            double[] matchLines = DoubleStream.of(cuts[sheet], cuts[sheet + 1])
                    .filter(cut -> cut > 0 && cut < line.length)
                    .toArray();
            Board board = new Board();
            Drawn drawn = profile(board, span, matchLines);
            List<View.Entry> legend = new ArrayList<>(drawn.legend());
            Board page = new Board();
            double height = drawn.top();
            double strip = Math.min(0.45 * paper.windowHeight(), paper.windowHeight() - height - 3 * MARGIN);
            if (content != null) {
                height += MARGIN + strip;
                PlanPane pane = plan(content, span, matchLines, strip);
                page.add(pane.board(), MARGIN + Span.NAMES, (paper.windowHeight() + height) / 2 - strip);
                caption(page, pane, (paper.windowHeight() + height) / 2);
                legend.addAll(pane.legend());
            }
            page.add(board, (paper.windowWidth() - span.right()) / 2, (paper.windowHeight() - height) / 2);
            views.add(view(page, cuts[sheet], cuts[sheet + 1], legend));
        }
        return views;
    }

    private record Drawn(double top, List<View.Entry> legend) {}

    private Drawn profile(Board board, Span span, double[] matchLines) {
        bands.draw(board, span, flags.stations());
        Chart works = new Chart(line.works(), span, worksScale, bands.height(), WORKS_MARGIN, LEAST_CHART);
        Chart heads = new Chart(line.heads, span, headsScale, works.top() + flags.height(), HEADS_MARGIN, LEAST_CHART);
        works.draw(board, caption("works", worksScale), locale);
        heads.draw(board, caption("heads", headsScale), locale);
        List<View.Entry> legend = new ArrayList<>();
        Stream.concat(line.works().stream(), line.heads.stream())
                .forEach(curve -> legend.add(View.Entry.line(words("profile." + curve.name()), curve.pen())));
        legend.addAll(flags.draw(board, span, works, matchLines));
        for (double cut : matchLines) {
            Stream.of(works, heads)
                    .forEach(chart ->
                            board.line(MATCH, span.x(cut), chart.top() - chart.height, span.x(cut), chart.top()));
            legend.add(View.Entry.line(words("legend.match"), MATCH));
        }
        return new Drawn(heads.top(), legend);
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    private List<String> caption(String chart, double vertical) {
        return List.of(
                words("chart." + chart),
                words("chart.level"),
                MESSAGES.text("chart.scale", Unit.COUNT.show(vertical)).in(locale));
    }

    private void caption(Board page, PlanPane pane, double top) {
        page.text(Span.TEXT, words("chart.plan"), MARGIN + 1.5, top - 3, Board.TEXT, 0);
        page.text(
                Span.TEXT,
                Drawings.MESSAGES.text("scale", Unit.COUNT.show(pane.scale())).in(locale),
                MARGIN + 1.5,
                top - 6.4,
                Board.TEXT,
                0);
    }

    /** At the profile's scale, or at the next ones where the main winds too far for the strip. */
    private PlanPane plan(PlanContent content, Span span, double[] matchLines, double height) {
        Chain chain = Chain.of(system, line.main);
        double[] route = chain.route(span.from(), span.to());
        double width = paper.windowWidth() - 2 * MARGIN - Span.NAMES;
        PlanWindow window = Arrays.stream(Paper.SCALES)
                .filter(each -> each >= scale)
                .mapToObj(each -> PlanWindow.along(route, each, width, height))
                .filter(each -> each.holds(Math.min(9, height / 4), route))
                .findFirst()
                .orElseGet(() -> PlanWindow.along(route, Paper.SCALES[Paper.SCALES.length - 1], width, height));
        PlanPane pane = new PlanPane(content, window).withStations(List.of(chain));
        for (double cut : matchLines) {
            Routes.Spot at = chain.at(cut);
            double reach = 0.015 * window.scale();
            pane.withLine(
                    MATCH,
                    at.x() - reach * at.dy(),
                    at.y() + reach * at.dx(),
                    at.x() + reach * at.dy(),
                    at.y() - reach * at.dx());
        }
        pane.withNorth().draw().board().box(Span.FRAME, 0, 0, width, height);
        return pane;
    }

    private View view(Board board, double from, double to, List<View.Entry> legend) {
        Set<String> seen = new HashSet<>();
        return View.single(
                MESSAGES.text(
                                "title",
                                system.name(),
                                line.main.from(),
                                Numbers.station(from, locale),
                                Numbers.station(to, locale),
                                line.main.to())
                        .in(locale),
                MESSAGES.text("scales", Unit.COUNT.show(scale), Unit.COUNT.show(worksScale))
                        .in(locale),
                scale,
                board,
                legend.stream().filter(entry -> seen.add(entry.words())).toList());
    }
}
