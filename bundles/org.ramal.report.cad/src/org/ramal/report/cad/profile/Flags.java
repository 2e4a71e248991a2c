package org.ramal.report.cad.profile;

import static org.ramal.report.cad.profile.MainSheets.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Table;
import org.ramal.model.Node;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Shown;
import org.ramal.report.cad.View;
import org.ramal.report.cad.plan.ValveSign;
import org.ramal.text.Numbers;

/** What stands on a main, each with its station: the nodes, and the valves and bends that the budget counts. */
final class Flags {
    /** From one flag's two lines to the next one's, in millimetres. */
    static final double PITCH = 5.8;

    private static final Board.Pen LEADER = new Board.Pen("PERFIL_CHAMADAS", 0x666666, 0.13);
    private static final Board.Pen PIECE = new Board.Pen("PERFIL_PECAS", 0xB00020, 0.25);
    private static final double KINK = 3;
    private static final int LONGEST_NAME = 12;
    private static final Map<String, Double> BENDS = Map.of("bend-90", 90.0, "bend-45", 45.0, "bend-22", 22.5);

    /** @param valve null for anything else */
    private record Flag(double station, String words, ValveSign valve, String bend) {}

    private final MainLine line;
    private final Locale locale;
    private final List<Flag> flags = new ArrayList<>();

    Flags(Shown system, MainLine line, Locale locale) {
        this.line = line;
        this.locale = locale;
        line.places.forEach((place, station) -> {
            String id = Objects.toString(place.getId(), "").replaceAll("\\s", " ");
            flags.add(new Flag(
                    station, id.length() > LONGEST_NAME ? id.substring(0, LONGEST_NAME - 1) + "…" : id, null, null));
        });
        system.results().table(MaterialsKeys.JOINTS, null).ifPresent(this::addPieces);
        flags.sort(Comparator.comparingDouble(Flag::station));
    }

    private void addPieces(Table joints) {
        Map<String, DoubleUnaryOperator> nodes = new HashMap<>();
        Map<String, DoubleUnaryOperator> links = new HashMap<>();
        line.places.forEach(
                (place, station) -> (place instanceof Node ? nodes : links).put(place.getId(), own -> station));
        // A pipe's check valve has no distance, and the plan shows it half way.
        line.legs.forEach(leg -> links.put(
                leg.pipe().getId(), own -> Double.isNaN(own) ? (leg.start() + leg.end()) / 2 : leg.station(own)));
        Map<Double, Integer> bends = new HashMap<>();
        for (int row = 0; row < joints.rows(); row++) {
            DoubleUnaryOperator place = nodes.getOrDefault(
                    joints.column(Columns.NODES).text(row, Locale.ROOT),
                    links.get(joints.column(Columns.LINKS).text(row, Locale.ROOT)));
            if (place == null) {
                continue;
            }
            double station = Math.min(
                    line.length,
                    place.applyAsDouble(joints.column(Columns.DISTANCE).number(row)));
            String kind = joints.column(Columns.KIND).text(row, Locale.ROOT);
            String arm = joints.column("arm").text(row, Locale.ROOT);
            int count = (int) joints.column(Columns.QUANTITY).number(row);
            String size = " DN " + Math.round(joints.column(Columns.DN).number(row));
            ValveSign.of(kind)
                    .ifPresent(valve -> flags.add(new Flag(
                            station, (count > 1 ? count + " × " : "") + valve.tag(locale) + size, valve, null)));
            if ("surge-valve".equals(kind)) {
                flags.add(new Flag(
                        station,
                        MESSAGES.text("flag.surge", ValveSign.AIR.tag(locale)).in(locale),
                        ValveSign.AIR,
                        null));
            } else if (BENDS.containsKey(kind) && ("line".equals(arm) || "ahead".equals(arm))) {
                String angle = Numbers.plain(BENDS.get(kind), locale) + "°";
                String bend = "plan".equals(joints.column("plane").text(row, Locale.ROOT)) ? "horizontal" : "vertical";
                Integer earlier = bends.putIfAbsent(joints.column("joint").number(row), flags.size());
                if (earlier == null) {
                    flags.add(new Flag(
                            station, MESSAGES.text("flag." + bend, angle).in(locale), null, bend));
                } else {
                    flags.set(earlier, new Flag(station, flags.get(earlier).words() + "+" + angle, null, bend));
                }
            }
        }
    }

    DoubleStream stations() {
        return flags.stream().mapToDouble(Flag::station);
    }

    /** Whether a span's frame has room for its flags, and for those of its match lines. */
    boolean fit(Span span) {
        return (stations().filter(span::holds).count() + 2) * PITCH <= span.right() - Span.NAMES;
    }

    private String station(double distance) {
        return MESSAGES.text("flag.station", Numbers.station(distance, locale)).in(locale);
    }

    private Flag matchLine(double station) {
        return new Flag(station, MESSAGES.text("flag.match").in(locale), null, null);
    }

    double height() {
        return KINK
                + 2
                + Stream.concat(flags.stream(), Stream.of(matchLine(line.length)))
                        .flatMap(flag -> Stream.of(flag.words(), station(flag.station())))
                        .mapToDouble(text -> Board.width(text, Span.SMALL))
                        .max()
                        .orElse(0);
    }

    /** Over a chart, with the symbols on its pipe. Gives the legend of what it drew. */
    List<View.Entry> draw(Board board, Span span, Chart chart, double[] matchLines) {
        List<Flag> shown = Stream.concat(
                        flags.stream().filter(flag -> span.holds(flag.station())),
                        Arrays.stream(matchLines).mapToObj(this::matchLine))
                .sorted(Comparator.comparingDouble(Flag::station))
                .toList();
        double[] places = Spread.of(
                shown.stream().mapToDouble(flag -> span.x(flag.station())).toArray(),
                PITCH,
                Span.NAMES + PITCH / 2,
                span.right() - PITCH / 2);
        Map<String, View.Entry> legend = new LinkedHashMap<>();
        double base = chart.top() + KINK;
        double top = chart.top() + height() - 1;
        for (int at = 0; at < shown.size(); at++) {
            Flag flag = shown.get(at);
            double x = span.x(flag.station());
            double level = Double.isNaN(line.invert(flag.station()))
                    ? line.ground.levels().at(flag.station())
                    : line.invert(flag.station());
            double y = Double.isNaN(level) ? chart.top() - 8 : chart.y(level);
            Board.Pen pen = flag.valve() == null && flag.bend() == null ? Span.TEXT : PIECE;
            board.line(LEADER, x, y, x, chart.top(), places[at], base, places[at], top);
            Span.upright(board, pen, flag.words(), places[at] - 1.5, base + 0.6);
            Span.upright(board, pen, station(flag.station()), places[at] + 1.4, base + 0.6);
            symbol(board, flag, x, y).ifPresent(entry -> legend.putIfAbsent(entry.words(), entry));
        }
        return List.copyOf(legend.values());
    }

    private Optional<View.Entry> symbol(Board board, Flag flag, double x, double y) {
        ValveSign valve = flag.valve();
        if (valve != null) {
            int side = Map.of(ValveSign.AIR, 1, ValveSign.WASHOUT, -1).getOrDefault(valve, 0);
            board.line(LEADER, x, y, x, y + 1.4 * side);
            valve.draw(board, x, y + 3.2 * side, side == 0 ? 1 : 0, side);
            return Optional.of(
                    new View.Entry(valve.legend(locale), (sheet, east, north) -> valve.draw(sheet, east, north, 1, 0)));
        }
        if (flag.bend() == null) {
            return Optional.empty();
        }
        View.Sample mark = "vertical".equals(flag.bend())
                ? (sheet, east, north) ->
                        sheet.solid(PIECE, east - 0.9, north, east, north + 0.9, east + 0.9, north, east, north - 0.9)
                : (sheet, east, north) -> sheet.box(PIECE, east - 0.6, north - 0.6, 1.2, 1.2);
        mark.draw(board, x, y);
        return Optional.of(new View.Entry(MESSAGES.text("legend." + flag.bend()).in(locale), mark));
    }
}
