package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.DeviceSpot;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.Columns;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.model.scheme.LinkRole;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The plan of some systems at a standard scale, over as many sheets as it needs. */
final class PlanSheets {
    /** A scale is chosen at which the median pipe is this many millimetres long, which leaves room for its label. */
    private static final double PIPE_ROOM = 34;

    /** How far a pump stands from its inlet, in millimetres. */
    private static final double PUMP_STEP = 4.6;

    private static final double BORDER = 30;
    private static final int MOST_TILES = 400;

    private final List<Shown> systems;
    private final Paper paper;
    private final Locale locale;
    private final boolean schematic;
    private final DoubleSummaryStatistics east = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics north = new DoubleSummaryStatistics();
    private final Board board = new Board();
    private final LabelPlacer room;
    private final double scale;
    private final double[] origin;
    private final Map<String, View.Entry> legend = new TreeMap<>();
    private final Map<String, Board.Pen> pens = new HashMap<>();
    private final List<String> unlabelled = new ArrayList<>();
    /** The labels that get a leader, once the others have their places. */
    private final List<Runnable> crowded = new ArrayList<>();

    /** @param wantedScale NaN to choose one */
    PlanSheets(List<Shown> systems, Paper paper, double wantedScale, Locale locale) throws UserException {
        this.systems = systems;
        this.paper = paper;
        this.locale = locale;
        schematic = systems.get(0).layout().isSchematic();
        for (Shown system : systems) {
            IntStream.range(0, system.graph().nodeCount())
                    .forEach(node ->
                            include(system.layout().x(node), system.layout().y(node)));
            system.links().forEach(link -> include(system.layout().route(link)));
        }
        scale = Double.isNaN(wantedScale) ? chooseScale() : wantedScale;
        if (columns(scale) * rows(scale) > MOST_TILES) {
            throw new UserException(MESSAGES.text("too-many-sheets", Unit.COUNT.show(scale), paper.name(), MOST_TILES));
        }
        origin = new double[] {
            (east.getMin() + east.getMax() - columns(scale) * paper.windowWidth() * scale / 1000) / 2,
            (north.getMin() + north.getMax() - rows(scale) * paper.windowHeight() * scale / 1000) / 2
        };
        room = new LabelPlacer(board, paper.windowWidth(), paper.windowHeight());
    }

    private void include(double... points) {
        for (int at = 0; at < points.length; at += 2) {
            east.accept(points[at]);
            north.accept(points[at + 1]);
        }
    }

    private double columns(double denominator) {
        return Math.ceil(((east.getMax() - east.getMin()) * 1000 / denominator + 2 * BORDER) / paper.windowWidth());
    }

    private double rows(double denominator) {
        return Math.ceil(((north.getMax() - north.getMin()) * 1000 / denominator + 2 * BORDER) / paper.windowHeight());
    }

    private double chooseScale() {
        double[] lengths = systems.stream()
                .flatMapToDouble(system -> system.links()
                        .mapToDouble(link -> Routes.length(system.layout().route(link))))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        double whole = Math.max(
                Paper.scaleFitting(east.getMax() - east.getMin(), paper.windowWidth() - 2 * BORDER - 1),
                Paper.scaleFitting(north.getMax() - north.getMin(), paper.windowHeight() - 2 * BORDER - 1));
        double roomy = lengths.length == 0 ? whole : lengths[lengths.length / 2] * 1000 / PIPE_ROOM;
        double chosen = Math.max(
                schematic ? 1000 : 500,
                Math.min(
                        whole,
                        Arrays.stream(Paper.SCALES)
                                .filter(each -> each <= roomy)
                                .max()
                                .orElse(0)));
        return Arrays.stream(Paper.SCALES)
                .filter(each -> each >= chosen && columns(each) * rows(each) <= MOST_TILES)
                .asDoubleStream()
                .findFirst()
                .orElse(whole);
    }

    private double[] onPaper(double... ground) {
        double[] points = new double[ground.length];
        Arrays.setAll(points, at -> (ground[at] - origin[at % 2]) * 1000 / scale);
        return points;
    }

    /** The next larger standard scale, unless that takes too many sheets. */
    OptionalDouble largerScale() {
        return Arrays.stream(Paper.SCALES)
                .filter(each -> each < scale && each >= 500 && columns(each) * rows(each) <= MOST_TILES)
                .asDoubleStream()
                .max();
    }

    /** The elements whose label found no room. */
    List<String> unlabelled() {
        return unlabelled;
    }

    /** @param contours x, y, z triples */
    View draw(List<double[]> contours) {
        systems.forEach(this::drawLinks);
        systems.forEach(this::drawNodes);
        systems.forEach(this::labelPipesAlong);
        systems.forEach(this::labelNodes);
        crowded.forEach(Runnable::run);
        List<int[]> tiles = usedTiles();
        if (!schematic) {
            drawGround(contours, tiles);
        }
        List<View.Entry> entries = new ArrayList<>(legend.values());
        Stream.of("key.ground", "key.pressure")
                .forEach(key -> entries.add(View.Entry.note(MESSAGES.text(key).in(locale))));
        String names = systems.stream().map(Shown::name).collect(Collectors.joining(", "));
        return new View(
                MESSAGES.text(schematic ? "plan.schematic" : "plan", names).in(locale),
                (schematic ? MESSAGES.text("no-scale") : MESSAGES.text("scale", Unit.COUNT.show(scale))).in(locale),
                scale,
                schematic ? null : origin,
                board,
                tiles,
                entries);
    }

    private void drawLinks(Shown system) {
        system.links().forEach(link -> {
            double[] route = onPaper(system.layout().route(link));
            Link element = system.graph().link(link);
            if (Routes.length(route) > 0) {
                board.line(
                        element instanceof Pipe pipe
                                ? pen(system, pipe)
                                : new Board.Pen("EQUIPAMENTOS", Board.INK, 0.25),
                        route);
                room.blockLine(route);
            }
            DeviceSpot.of(system.graph(), system.layout(), link).ifPresent(spot -> {
                double step = PUMP_STEP * scale / 1000;
                double[] at = onPaper(spot.x(step), spot.y(step));
                symbol(element, at[0], at[1], spot.dx(), spot.dy());
                crowded.add(() -> label(element, List.of(element.getId()), at[0], at[1], true));
            });
        });
    }

    private static String layer(LinkRole role) {
        return switch (role) {
            case NETWORK -> "REDE";
            case RISING_MAIN -> "ADUTORA";
            case GRAVITY_MAIN -> "ADUTORA_GRAVIDADE";
            case SUCTION -> "SUCCAO";
            case TIE -> "INTERLIGACAO";
        };
    }

    private Board.Pen pen(Shown system, Pipe pipe) {
        LinkRole role = system.role(pipe);
        boolean main = role != LinkRole.NETWORK;
        double size = system.size(pipe);
        String layer = layer(role)
                + (pipe.isExisting() ? "_EXISTENTE" : "")
                + (Double.isNaN(size) ? "" : "_DN" + Math.round(size));
        String name = system.typeName(pipe).isEmpty() ? system.sizeWords(pipe) : system.typeName(pipe);
        return pens.computeIfAbsent(layer + name, key -> {
            Board.Pen pen = new Board.Pen(
                    layer,
                    Scales.category(pens.size()),
                    Double.isNaN(size) ? 0.3 : Math.min(1, 0.2 + size / 200),
                    pipe.isExisting());
            String words = MESSAGES.text(pipe.isExisting() ? "legend.existing" : "legend." + role.key(), name)
                    .in(locale);
            legend.put((main ? "0" : "1") + (1_000_000 + Math.round(size)) + words, View.Entry.line(words, pen));
            return pen;
        });
    }

    private void symbol(Element element, double x, double y, double dx, double dy) {
        SymbolPainter.draw(board, element, x, y, dx, dy);
        ElementKind.Legend shown = ElementKind.legend(element);
        String name = shown.name().in(locale);
        legend.computeIfAbsent(
                "2" + ElementKind.of(element).ordinal() + name,
                key -> new View.Entry(name, (sheet, left, up) -> SymbolPainter.draw(sheet, element, left, up)));
        if (!ElementRole.CONSUMER.includes(element)) {
            room.blockSymbol(x, y, shown.symbol().radius());
        }
    }

    private void drawNodes(Shown system) {
        for (int node = 0; node < system.graph().nodeCount(); node++) {
            double[] at = onPaper(system.layout().x(node), system.layout().y(node));
            symbol(system.graph().node(node), at[0], at[1], 1, 0);
        }
    }

    /** A pipe that has no room along itself waits until the nodes have theirs, and then gets a leader. */
    private void labelPipesAlong(Shown system) {
        Board.Pen pen = new Board.Pen("TEXTO_TRECHOS", 0x1F4E79, 0.1);
        system.links().filter(link -> system.graph().link(link) instanceof Pipe).forEach(link -> {
            Pipe pipe = (Pipe) system.graph().link(link);
            double[] route = onPaper(system.layout().route(link));
            String length = Unit.METRE.show(Measures.length(pipe)).in(locale).replace('\u00a0', ' ');
            List<String> texts =
                    List.of((system.sizeWords(pipe) + " - " + length).replaceFirst("^ - ", ""), pipe.getId());
            boolean placed = Routes.length(route) > 0.85 * Board.width(texts.get(0), Board.TEXT)
                    && DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
                            .anyMatch(share -> room.write(pen, texts, beside(texts, Routes.along(route, share))));
            if (!placed) {
                crowded.add(() -> {
                    if (DoubleStream.of(0.5, 0.3, 0.7, 0.15, 0.85)
                            .mapToObj(share -> Routes.along(route, share))
                            .noneMatch(spot -> room.label(
                                    pen, List.of(texts.get(1), texts.get(0)), spot.x(), spot.y(), 4, true))) {
                        unlabelled.add(pipe.getId());
                    }
                });
            }
        });
    }

    /** One text above the pipe and one below, neither upside down. */
    private static List<LabelPlacer.Patch> beside(List<String> texts, Routes.Spot spot) {
        double sign = spot.dx() < 0 || spot.dx() == 0 && spot.dy() < 0 ? -1 : 1;
        double dx = sign * spot.dx();
        double dy = sign * spot.dy();
        double gap = 2.2;
        return List.of(
                LabelPlacer.patch(texts.get(0), spot.x() - dy * gap, spot.y() + dx * gap, dx, dy),
                LabelPlacer.patch(texts.get(1), spot.x() + dy * gap, spot.y() - dx * gap, dx, dy));
    }

    private void labelNodes(Shown system) {
        for (int index = 0; index < system.graph().nodeCount(); index++) {
            Node node = system.graph().node(index);
            List<String> texts = new ArrayList<>(List.of(node.getId()));
            if (!Double.isNaN(Measures.ground(node))) {
                texts.add(MESSAGES.text("label.ground", Numbers.fixed(Measures.ground(node), 2, locale))
                        .in(locale));
            }
            double pressure = system.numbers().number(node, Columns.PRESSURE);
            double still = system.numbers().number(node, Columns.STATIC_PRESSURE);
            if (!Double.isNaN(pressure)) {
                texts.add("P " + Numbers.fixed(pressure, 2, locale)
                        + (Double.isNaN(still) ? "" : " / " + Numbers.fixed(still, 2, locale)));
            }
            double[] at = onPaper(system.layout().x(index), system.layout().y(index));
            label(node, texts, at[0], at[1], false);
        }
    }

    private void label(Element element, List<String> texts, double x, double y, boolean lead) {
        if (!room.label(
                new Board.Pen("TEXTO_NOS", Board.INK, 0.1),
                texts,
                x,
                y,
                1.5 * ElementKind.legend(element).symbol().radius() + 0.8,
                lead)) {
            unlabelled.add(element.getId());
        }
    }

    /** The sheets that have something of the design on them, in reading order. */
    private List<int[]> usedTiles() {
        Set<List<Integer>> used = new HashSet<>();
        BiConsumer<Double, Double> mark = (x, y) -> used.add(
                List.of((int) Math.floor(x / paper.windowWidth()), (int) Math.floor(y / paper.windowHeight())));
        for (Board.Stroke stroke : board.strokes) {
            int steps = 1 + (int) (Routes.length(stroke.points()) / 5);
            IntStream.rangeClosed(0, steps)
                    .mapToObj(step -> Routes.along(stroke.points(), (double) step / steps))
                    .forEach(spot -> mark.accept(spot.x(), spot.y()));
        }
        board.words.forEach(words -> mark.accept(words.x(), words.y()));
        return used.stream()
                .map(tile -> new int[] {tile.get(0), tile.get(1)})
                .sorted(Comparator.<int[]>comparingInt(tile -> -tile[1]).thenComparingInt(tile -> tile[0]))
                .toList();
    }

    /** Under the design, and labelled only where that has left room. */
    private void drawGround(List<double[]> contours, List<int[]> tiles) {
        int design = board.strokes.size();
        GridAndContours ground = new GridAndContours(board, room, paper, scale, origin, locale);
        tiles.forEach(ground::grid);
        ground.contours(contours)
                .ifPresent(pen -> legend.put(
                        "3", View.Entry.line(MESSAGES.text("legend.contour").in(locale), pen)));
        systems.stream()
                .flatMap(system -> system.results().system().getHouses().stream())
                .filter(Measures::isMeasurable)
                .forEach(house -> {
                    double[] at = onPaper(house.getX(), house.getY());
                    symbol(house, at[0], at[1], 1, 0);
                });
        Collections.rotate(board.strokes, -design);
    }
}
