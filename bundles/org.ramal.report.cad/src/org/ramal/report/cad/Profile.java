package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Table;
import org.ramal.model.Link;
import org.ramal.model.graph.Measures;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** A main's profile: the ground, the grade line and the envelopes, over bands with the stations' numbers and the pipes. */
final class Profile {
    private static final double LEFT = 50;
    private static final double RIGHT = 12;
    private static final double BOTTOM = 6;
    private static final double NUMBERS_BAND = 17;
    private static final double PIPES_BAND = 7;

    /** At a smaller scale the stations' numbers would not all fit. */
    private static final double SMALLEST_SCALE = 5000;

    private static final Board.Pen FRAME = new Board.Pen("PERFIL_QUADRO", Board.INK, 0.2);
    private static final Board.Pen GRID = new Board.Pen("PERFIL_MALHA", 0xCCCCCC, 0.1);
    private static final Board.Pen TEXT = new Board.Pen("PERFIL_TEXTO", Board.INK, 0.1);

    /** A line of levels against distances. */
    private record Line(String name, Board.Pen pen, double[] distances, double[] levels) {}

    private final Shown system;
    private final Alignment main;

    private final double numbersBottom;
    private final double chartBottom;
    private final Table stations;
    private final Paper paper;
    private final Locale locale;
    private final List<Line> lines = new ArrayList<>();
    private final double length;
    private final double scale;
    private final double verticalScale;
    private final double levelStep;
    private final double lowest;
    private final double highest;

    Profile(Shown system, Alignment main, Paper paper, Locale locale) {
        this.system = system;
        this.main = main;
        stations = main.stations();
        numbersBottom = BOTTOM + PIPES_BAND;
        chartBottom = numbersBottom + 5 * NUMBERS_BAND;
        this.paper = paper;
        this.locale = locale;
        add(stations, "ground", "TERRENO", null, 0x7A5C32, false);
        add(stations, "working", "PIEZOMETRICA", Columns.WORKING_PRESSURE, Scales.category(0), false);
        add(stations, "static", "ESTATICO", Columns.STATIC_PRESSURE, Board.GREY, true);
        add(
                stations,
                main.hasEnvelopes() ? "max" : "highest",
                "ENVOLTORIAS",
                Columns.MAX_PRESSURE,
                Scales.category(1),
                false);
        if (main.hasEnvelopes()) {
            add(stations, "min", "ENVOLTORIAS", Columns.MIN_PRESSURE, Scales.category(2), false);
        }
        add(stations, "rating", "CLASSES", Columns.RATING, Scales.category(3), true);
        system.results().table(TransientKeys.STATIONS, main.subject()).ifPresent(simulated -> {
            add(simulated, "simulated-max", "TRANSIENTE", Columns.MAX_PRESSURE, Scales.category(1), true);
            add(simulated, "simulated-min", "TRANSIENTE", Columns.MIN_PRESSURE, Scales.category(2), true);
        });
        length = distance(stations.rows() - 1);
        addInlet();
        scale = Math.max(250, Math.min(SMALLEST_SCALE, Paper.scaleFitting(length, paper.windowWidth() - LEFT - RIGHT)));
        DoubleSummaryStatistics levels = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.levels()))
                .summaryStatistics();
        verticalScale = Paper.scaleFitting(levels.getMax() - levels.getMin(), paper.windowHeight() - chartBottom - 48);
        levelStep = Scales.roundStep(verticalScale / 110);
        lowest = levelStep * Math.floor(levels.getMin() / levelStep - 0.2);
        highest = levelStep * Math.ceil(levels.getMax() / levelStep);
    }

    private void add(Table table, String name, String layer, ColumnKey pressure, int colour, boolean dashed) {
        double[] levels = IntStream.range(0, table.rows())
                .mapToDouble(row -> table.column(Columns.GROUND).number(row)
                        + (pressure == null ? 0 : table.column(pressure).number(row)))
                .toArray();
        double[] distances = IntStream.range(0, table.rows())
                .mapToDouble(table.column(Columns.DISTANCE)::number)
                .toArray();
        add(name, new Board.Pen("PERFIL_" + layer, colour, pressure == null ? 0.5 : 0.35, dashed), distances, levels);
    }

    /** A line that is not known throughout, such as the class of a pipe that is in no catalogue, is left out. */
    private void add(String name, Board.Pen pen, double[] distances, double[] levels) {
        if (Arrays.stream(levels).allMatch(Double::isFinite)) {
            lines.add(new Line(name, pen, distances, levels));
        }
    }

    /** Over the last stations, so that a grade line that ends below the inlet is seen to. */
    private void addInlet() {
        if (!main.hasEnvelopes() && main.subject() instanceof Link link) {
            double[] all = lines.get(0).distances();
            double[] distances = Arrays.copyOfRange(all, Math.max(0, all.length - 4), all.length);
            double[] levels = new double[distances.length];
            Arrays.fill(levels, system.number(link, SchemeKeys.INLETS, Columns.INLET_LEVEL));
            add("inlet", new Board.Pen("PERFIL_CHEGADA", Board.INK, 0.5), distances, levels);
        }
    }

    private double distance(int row) {
        return stations.column(Columns.DISTANCE).number(row);
    }

    /** The whole main on one board. */
    View whole() {
        return draw(0, length);
    }

    /** A board for each sheet, cut at a station. */
    List<View> sheets() {
        double reach = 20 * Math.floor((paper.windowWidth() - LEFT - RIGHT) * scale / 1000 / 20);
        boolean fits = length * 1000 / scale <= paper.windowWidth() - LEFT - RIGHT;
        return fits
                ? List.of(whole())
                : IntStream.range(0, (int) Math.ceil(length / reach))
                        .mapToObj(sheet -> draw(sheet * reach, Math.min(length, (sheet + 1) * reach)))
                        .toList();
    }

    private View draw(double from, double to) {
        Board board = new Board();
        DoubleUnaryOperator x = distance -> LEFT + (distance - from) * 1000 / scale;
        DoubleUnaryOperator y = level -> chartBottom + (level - lowest) * 1000 / verticalScale;
        double right = x.applyAsDouble(to) + 3;
        for (double level = lowest + levelStep; level <= highest + levelStep / 2; level += levelStep) {
            board.line(GRID, LEFT - 3, y.applyAsDouble(level), right, y.applyAsDouble(level));
            board.text(
                    TEXT, Numbers.significant(level, 6, locale), LEFT - 4.5, y.applyAsDouble(level) - 1, Board.TEXT, 1);
        }
        board.upright(TEXT, MESSAGES.text("profile.level").in(locale), LEFT - 24, chartBottom + 20);
        board.box(FRAME, LEFT - 3, BOTTOM, right - LEFT + 3, y.applyAsDouble(highest) - BOTTOM);
        numberBands(board, from, to, x, y);
        pipeBands(board, from, to, x);
        for (Line line : lines) {
            double[] inside = IntStream.range(0, line.distances().length)
                    .filter(row -> line.distances()[row] >= from - 1e-6 && line.distances()[row] <= to + 1e-6)
                    .boxed()
                    .flatMapToDouble(row -> DoubleStream.of(
                            x.applyAsDouble(line.distances()[row]), y.applyAsDouble(line.levels()[row])))
                    .toArray();
            if (inside.length >= 4) {
                board.line(line.pen(), inside);
            }
        }
        Board centred = new Board();
        centred.add(
                board,
                (paper.windowWidth() - right - 4) / 2,
                (paper.windowHeight() - y.applyAsDouble(highest) - BOTTOM) / 2);
        Text title = MESSAGES.text(
                "profile",
                system.name(),
                main.from(),
                Numbers.station(from, locale),
                Numbers.station(to, locale),
                main.to());
        return View.single(
                title.in(locale),
                MESSAGES.text("scales", Unit.COUNT.show(scale), Unit.COUNT.show(verticalScale))
                        .in(locale),
                scale,
                centred,
                lines.stream()
                        .map(line -> View.Entry.line(
                                MESSAGES.text("profile." + line.name()).in(locale), line.pen()))
                        .toList());
    }

    private void band(Board board, String name, double bottom, double height, double right) {
        board.box(FRAME, 4, bottom, right - 4, height);
        board.fitted(
                TEXT, MESSAGES.text("band." + name).in(locale), 5.5, bottom + height / 2 - 1, Board.TEXT, LEFT - 10);
    }

    private void numberBands(Board board, double from, double to, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        List<String> bands = main.hasEnvelopes()
                ? List.of("min", "max", "working", "ground", "station")
                : List.of("dynamic", "highest", "working", "ground", "station");
        double bottom = numbersBottom;
        bands.forEach(name ->
                band(board, name, bottom + bands.indexOf(name) * NUMBERS_BAND, NUMBERS_BAND, x.applyAsDouble(to) + 3));
        // The ends come first, then the whole stations, and the surveyed points take the room that is left.
        TreeSet<Double> written = new TreeSet<>();
        IntStream.range(0, stations.rows())
                .filter(row -> distance(row) >= from - 1e-6 && distance(row) <= to + 1e-6)
                .boxed()
                .sorted(Comparator.comparingInt(row -> distance(row) > to - 1e-6
                        ? 0
                        : Math.abs(Math.IEEEremainder(distance(row), 20)) < 0.005 ? 1 : 2))
                .forEachOrdered(row -> {
                    double at = x.applyAsDouble(distance(row));
                    if (written.subSet(at - 3, at + 3).isEmpty()) {
                        written.add(at);
                        board.line(
                                GRID,
                                at,
                                chartBottom,
                                at,
                                y.applyAsDouble(lines.get(0).levels()[row]));
                        List<String> texts = List.of(
                                stations.column(main.hasEnvelopes() ? Columns.MIN_PRESSURE : Columns.WORKING_PRESSURE)
                                        .text(row, locale),
                                stations.column(Columns.MAX_PRESSURE).text(row, locale),
                                Numbers.fixed(lines.get(1).levels()[row], 2, locale),
                                stations.column(Columns.GROUND).text(row, locale),
                                stations.column(Columns.STATION).text(row, locale));
                        IntStream.range(0, texts.size())
                                .forEach(band ->
                                        board.upright(TEXT, texts.get(band), at, bottom + band * NUMBERS_BAND + 1.5));
                    }
                });
    }

    private void pipeBands(Board board, double from, double to, DoubleUnaryOperator x) {
        DoubleUnaryOperator within = distance -> x.applyAsDouble(Math.max(from, Math.min(to, distance)));
        double bottom = numbersBottom - PIPES_BAND;
        band(board, "adopted", bottom, PIPES_BAND, x.applyAsDouble(to) + 3);
        List<String> names = main.pipes().stream()
                .map(pipe -> system.typeName(pipe).isEmpty() ? system.sizeWords(pipe) : system.typeName(pipe))
                .toList();
        double start = 0;
        double end = 0;
        for (int at = 0; at < names.size(); at++) {
            end += Measures.length(main.pipes().get(at));
            if (at + 1 == names.size() || !names.get(at).equals(names.get(at + 1))) {
                stretch(
                        board,
                        names.get(at),
                        end - start,
                        within.applyAsDouble(start),
                        within.applyAsDouble(end),
                        bottom);
                start = end;
            }
        }
    }

    /** With as much of its name as fits. */
    private void stretch(Board board, String pipe, double metres, double left, double right, double bottom) {
        if (right > left) {
            board.line(FRAME, right, bottom, right, bottom + PIPES_BAND);
            Stream.of(
                            pipe + " - " + Unit.METRE.show(metres).in(locale),
                            pipe,
                            pipe.replaceAll(".*\\b(CL \\d+|SDR \\d+).*", "$1"))
                    .filter(words -> Board.width(words, Board.TEXT) < right - left - 1)
                    .findFirst()
                    .ifPresent(words ->
                            board.text(TEXT, words, (left + right) / 2, bottom + PIPES_BAND / 2 - 1, Board.TEXT, 0.5));
        }
    }
}
