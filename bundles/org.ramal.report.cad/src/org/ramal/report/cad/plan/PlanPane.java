package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.model.House;
import org.ramal.model.Hydrant;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.field.Fields;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.LabelPlacer;
import org.ramal.report.cad.SymbolPainter;
import org.ramal.report.cad.View;

/**
 * The plan as it shows in one window, on a board of the window's size. Lines are cut off at its edges, and labels are placed
 * within it. For the strip over a profile:
 *
 * <pre>
 * Chain chain = Chain.of(system, main);
 * PlanWindow window = PlanWindow.along(chain.route(from, to), scale, width, height);
 * PlanPane pane = new PlanPane(content, window).withStations(List.of(chain)).withNorth().draw();
 * board.add(pane.board(), left, bottom);
 * </pre>
 */
public final class PlanPane {
    /** How much a window shows. */
    enum Detail {
        /** The units and the pipes, on a scale too small for the rest. */
        OVERVIEW,
        SHEET,
        /** For a CAD file: nothing is cut off, and the linked files stay apart. */
        MODEL
    }

    private static final Board.Pen PIPE_TEXT = new Board.Pen("TEXTO_TRECHOS", 0x1F4E79, 0.1);
    private static final Board.Pen NODE_TEXT = new Board.Pen("TEXTO_NOS", Board.INK, 0.1);
    private static final Board.Pen VALVE_TEXT = new Board.Pen("TEXTO_PECAS", 0xB00020, 0.1);
    private static final Board.Pen STEM = new Board.Pen("EQUIPAMENTOS", Board.INK, 0.25);
    private static final Board.Pen EXISTING = new Board.Pen("EQUIPAMENTOS", Board.INK, 0.2, true);
    /** From a pipe to the middle of the texts along it, which clears its arrow. */
    private static final double BESIDE = 2.5;
    /** Half the side of the dashed square around an existing unit. */
    private static final double AROUND = 3.2;

    private static final int RETRIES = 4;
    /** Between units that stand closer than this, a label without a leader could be taken for the other's. */
    private static final double NEIGHBOURS = 22;

    final PlanWindow window;
    final LabelPlacer room;
    /** The reaches and marks that got their whole label. */
    final Set<Object> labelled = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Object> crowdedOut = Collections.newSetFromMap(new IdentityHashMap<>());
    /** What is labelled before the rest. */
    private final Set<Object> favoured = Collections.newSetFromMap(new IdentityHashMap<>());

    private final PlanContent content;
    private final Board board = new Board();
    private final Extent sight;
    final Map<String, View.Entry> legend = new TreeMap<>();
    private final List<Runnable> overlays = new ArrayList<>();
    private Detail detail = Detail.SHEET;
    private BiPredicate<Double, Double> owned = (east, north) -> true;
    private List<Chain> stationed = List.of();
    private List<Mark> units = List.of();

    public PlanPane(PlanContent content, PlanWindow window) {
        this.content = content;
        this.window = window;
        sight = Extent.of(window.outline());
        room = new LabelPlacer(board, window.width(), window.height()).confined();
    }

    /** Marks the stations of some mains. A pipe that they share gets those of the first. */
    public PlanPane withStations(List<Chain> mains) {
        stationed = mains;
        return this;
    }

    /** Adds a north arrow, in a corner that the design leaves free. */
    public PlanPane withNorth() {
        return with(() -> NorthArrow.place(this));
    }

    /** Adds a line of the ground, which labels keep clear of. */
    public PlanPane withLine(Board.Pen pen, double... ground) {
        return with(() -> visible(Extent.of(ground), ground).forEach(piece -> {
            board.line(pen, piece);
            room.blockLine(piece);
        }));
    }

    /** Its denominator. */
    public double scale() {
        return window.scale();
    }

    /** @param overlay draws after the design's lines and symbols, and before its labels */
    PlanPane with(Runnable overlay) {
        overlays.add(overlay);
        return this;
    }

    PlanPane showing(Detail shown) {
        detail = shown;
        return this;
    }

    /** What lies on another sheet's ground is only named here, and only where there is room. */
    PlanPane owning(BiPredicate<Double, Double> ground) {
        owned = ground;
        return this;
    }

    public Board board() {
        return board;
    }

    /** What was drawn, with the pipes first. */
    public List<View.Entry> legend() {
        return List.copyOf(legend.values());
    }

    /** Draws a pane, and then anew a few times while labels find no room, with those first. Gives the best. */
    static PlanPane drawBest(Supplier<PlanPane> blank) {
        PlanPane last = blank.get().draw();
        PlanPane best = last;
        for (int tries = 0;
                tries < RETRIES && !last.crowdedOut.isEmpty() && last.crowdedOut.size() < last.labelled.size() / 5 + 5;
                tries++) {
            PlanPane next = blank.get();
            next.favoured.addAll(last.favoured);
            next.favoured.addAll(last.crowdedOut);
            last = next.draw();
            best = last.crowdedOut.size() < best.crowdedOut.size() ? last : best;
        }
        return best;
    }

    public PlanPane draw() {
        GroundPainter ground = new GroundPainter(this, content);
        if (!content.schematic) {
            ground.lines(detail != Detail.MODEL);
        }
        if (detail != Detail.OVERVIEW) {
            content.houses.forEach(this::drawHouse);
        }
        Map<Reach, double[]> pipes = new LinkedHashMap<>();
        content.reaches.forEach(reach -> drawReach(reach).ifPresent(longest -> pipes.put(reach, longest)));
        List<Mark> marks = content.marks.stream().filter(this::shows).toList();
        marks.forEach(this::drawMark);
        units = marks.stream().filter(Mark::isUnit).toList();
        Stations stations = new Stations(this, stationed, content.locale);
        stations.ticks();
        overlays.forEach(Runnable::run);
        if (detail == Detail.OVERVIEW) {
            marks.stream()
                    .filter(mark -> mark.valve() == null && !(mark.element() instanceof Hydrant))
                    .forEach(mark ->
                            label(mark, List.of(Fields.name(mark.element()).in(content.locale))));
        } else {
            label(pipes, marks, stations);
        }
        if (!content.schematic) {
            ground.names(detail != Detail.MODEL);
        }
        return this;
    }

    /** A pipe that has no room along itself waits until the nodes have theirs, and then gets a leader. */
    private void label(Map<Reach, double[]> pipes, List<Mark> marks, Stations stations) {
        Map<Boolean, List<Mark>> own = marks.stream()
                .collect(Collectors.partitioningBy(
                        mark -> owned.test(mark.spot().x(), mark.spot().y())));
        pipes.forEach((reach, piece) -> {
            if (favoured.contains(reach)) {
                labelAlong(reach, piece);
                labelApart(reach, piece);
            }
        });
        own.get(true).stream().filter(favoured::contains).forEach(this::labelWhole);
        pipes.forEach(this::labelAlong);
        own.get(true).stream().sorted(Comparator.comparing(Mark::isJunction)).forEachOrdered(this::labelWhole);
        pipes.forEach((reach, piece) -> {
            if (!labelled.contains(reach) && (ownsMiddle(reach.route()) || ownsMiddle(window.onGround(piece)))) {
                labelApart(reach, piece);
                if (!labelled.contains(reach)) {
                    crowdedOut.add(reach);
                }
            }
        });
        stations.numbers();
        own.get(false).stream()
                .filter(mark -> mark.valve() == null)
                .forEach(mark -> label(mark, mark.texts().subList(0, 1)));
        if (!marks.isEmpty()) {
            Stream.of("key.ground", "key.pressure").forEach(key -> explain("5", View.Entry.note(words(key))));
        }
    }

    private void labelWhole(Mark mark) {
        if (!labelled.contains(mark)) {
            (label(mark, mark.texts()) ? labelled : crowdedOut).add(mark);
        }
    }

    private boolean ownsMiddle(double[] route) {
        Routes.Spot middle = Routes.along(route, 0.5);
        return owned.test(middle.x(), middle.y());
    }

    private String words(String key) {
        return MESSAGES.text(key).in(content.locale);
    }

    /** @param rank orders the legend */
    void explain(String rank, View.Entry entry) {
        legend.putIfAbsent(rank + entry.words(), entry);
    }

    /** The stretches of a line of the ground that show, on the paper. */
    List<double[]> visible(Extent extent, double[] line) {
        if (detail == Detail.MODEL) {
            return List.of(window.onPaper(line));
        }
        return sight.meets(extent) ? window.paper().clip(window.onPaper(line)) : List.of();
    }

    private void drawHouse(House house) {
        double x = house.getX();
        double y = house.getY();
        if (detail == Detail.MODEL || sight.holds(x, y) && window.holds(1, x, y)) {
            drawMark(new Mark(house, null, new Routes.Spot(x, y, 1, 0), 0, List.of()));
        }
    }

    /** Gives the longest stretch that shows of a pipe. */
    private Optional<double[]> drawReach(Reach reach) {
        List<double[]> pieces = visible(reach.extent(), reach.route());
        for (double[] piece : pieces) {
            if (Routes.length(piece) > 0) {
                board.line(reach.pen(), piece);
                room.blockLine(piece);
            }
        }
        if (pieces.isEmpty() || !(reach.link() instanceof Pipe)) {
            return Optional.empty();
        }
        explain(
                (reach.main() ? "0" : "1") + "%6s".formatted(reach.pen().layer().replaceAll("\\D", "")),
                View.Entry.line(reach.legend(), reach.pen()));
        double[] longest = Collections.max(pieces, Comparator.comparingDouble(Routes::length));
        if (reach.flow() != 0 && Routes.length(longest) > (detail == Detail.OVERVIEW ? 30 : 8)) {
            Routes.Spot at = Routes.along(longest, 0.5);
            // A main is too thick for an arrow of its own colour to show.
            arrow(
                    board,
                    reach.main() ? Board.INK : reach.pen().colour(),
                    at.x(),
                    at.y(),
                    reach.flow() * at.dx(),
                    reach.flow() * at.dy());
            room.block(new LabelPlacer.Patch(at.x(), at.y(), at.dx(), at.dy(), 1.5, 0.95));
            explain("3", new View.Entry(words("legend.flow"), (sheet, x, y) -> arrow(sheet, Board.INK, x, y, 1, 0)));
        }
        return Optional.of(longest);
    }

    private static void arrow(Board target, int colour, double x, double y, double dx, double dy) {
        target.solid(
                new Board.Pen("SENTIDO_DO_FLUXO", colour, 0.1),
                x + 1.5 * dx,
                y + 1.5 * dy,
                x - 1.5 * dx - 0.95 * dy,
                y - 1.5 * dy + 0.95 * dx,
                x - 1.5 * dx + 0.95 * dy,
                y - 1.5 * dy - 0.95 * dx);
    }

    /** A symbol that the edge would cut is left to the next sheet. */
    private boolean shows(Mark mark) {
        return sight.holds(mark.spot().x(), mark.spot().y())
                && !(detail == Detail.OVERVIEW
                        && (mark.isJunction() || mark.valve() != null && mark.valve() != ValveSign.REDUCING))
                && window.holds(
                        mark.step() + AROUND + 1, mark.spot().x(), mark.spot().y());
    }

    private void drawMark(Mark mark) {
        Routes.Spot at = mark.on(window);
        ValveSign valve = mark.valve();
        content.blocks().place(board, mark, at);
        if (valve == null) {
            explain(
                    "2" + ElementKind.of(mark.element()).ordinal(),
                    new View.Entry(
                            ElementKind.legend(mark.element()).name().in(content.locale),
                            (sheet, x, y) -> SymbolPainter.draw(sheet, mark.element(), x, y)));
        } else {
            explain(
                    "2v" + valve.ordinal(),
                    new View.Entry(valve.legend(content.locale), (sheet, x, y) -> valve.draw(sheet, x, y, 1, 0)));
            if (valve.beside || mark.element() instanceof Node) {
                double[] foot = window.onPaper(mark.spot().x(), mark.spot().y());
                double[] stem = {foot[0], foot[1], at.x() - mark.radius() * at.dx(), at.y() - mark.radius() * at.dy()};
                board.line(STEM, stem);
                room.blockLine(stem);
            }
        }
        room.block(new LabelPlacer.Patch(at.x(), at.y(), at.dx(), at.dy(), mark.radius(), mark.radius()));
        if (mark.isExisting()) {
            board.box(EXISTING, at.x() - AROUND, at.y() - AROUND, 2 * AROUND, 2 * AROUND);
            room.block(LabelPlacer.Patch.upright(at.x(), at.y(), 2 * AROUND, 2 * AROUND));
            explain(
                    "2x",
                    new View.Entry(
                            words("legend.existing-unit"),
                            (sheet, x, y) -> sheet.box(EXISTING, x - 1.8, y - 1.8, 3.6, 3.6)));
        }
    }

    private boolean label(Mark mark, List<String> texts) {
        Routes.Spot at = mark.on(window);
        Board.Pen pen = mark.valve() == null ? NODE_TEXT : VALVE_TEXT;
        double gap = 1.5 * (mark.isExisting() ? AROUND : mark.radius()) + 0.8;
        boolean crowded = mark.isUnit()
                && units.stream()
                        .filter(other -> other != mark)
                        .map(other -> other.on(window))
                        .anyMatch(other -> Math.hypot(other.x() - at.x(), other.y() - at.y()) < NEIGHBOURS);
        return crowded && room.label(pen, texts, at.x(), at.y(), gap + 3, true)
                || room.label(pen, texts, at.x(), at.y(), gap, false);
    }

    /** One text above the pipe and one below. */
    private void labelAlong(Reach reach, double[] piece) {
        List<String> texts = reach.texts();
        if (!labelled.contains(reach)
                && Routes.length(piece) > 0.85 * Board.width(texts.get(0), Board.TEXT)
                && DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
                        .mapToObj(share -> Routes.along(piece, share))
                        .anyMatch(spot -> DoubleStream.of(BESIDE, -BESIDE)
                                .anyMatch(side -> room.write(
                                        PIPE_TEXT,
                                        texts,
                                        List.of(patch(texts.get(0), spot, side), patch(texts.get(1), spot, -side)))))) {
            labelled.add(reach);
        }
    }

    private void labelApart(Reach reach, double[] piece) {
        List<String> texts = List.of(reach.texts().get(1), reach.texts().get(0));
        // A short leader from anywhere on the pipe is better than a long one from its middle.
        if (!labelled.contains(reach)
                && DoubleStream.of(NEIGHBOURS, LabelPlacer.FURTHEST)
                        .anyMatch(furthest -> DoubleStream.of(0.5, 0.3, 0.7, 0.15, 0.85)
                                .mapToObj(share -> Routes.along(piece, share))
                                .anyMatch(
                                        spot -> room.label(PIPE_TEXT, texts, spot.x(), spot.y(), 4, furthest, true)))) {
            labelled.add(reach);
        }
    }

    /** Along a direction and never upside down, some millimetres above a place. */
    private static LabelPlacer.Patch patch(String text, Routes.Spot spot, double above) {
        double sign = spot.dx() < -1e-9 || spot.dx() < 1e-9 && spot.dy() < 0 ? -1 : 1;
        double dx = sign * spot.dx();
        double dy = sign * spot.dy();
        return LabelPlacer.patch(text, spot.x() - dy * above, spot.y() + dx * above, dx, dy);
    }

    /** Says whether there was room. */
    boolean write(Board.Pen pen, String text, Routes.Spot spot, double above) {
        return room.write(pen, List.of(text), List.of(patch(text, spot, above)));
    }
}
