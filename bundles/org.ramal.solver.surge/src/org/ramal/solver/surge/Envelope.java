package org.ramal.solver.surge;

import static org.ramal.solver.surge.SurgeSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.Rows;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The pressures at each station of a main, and the lowest pipe class that holds them. */
final class Envelope {
    static final String TABLE = "surge.stations";

    /**
     * @param working the pressure while the pump runs, which on a long main can pass the surge's maximum
     * @param needed the lowest class that holds, or null when the catalogue has none
     */
    record Point(
            MainPipe pipe,
            Figure place,
            Figure ground,
            Figure still,
            Figure change,
            Figure working,
            Figure max,
            Figure min,
            PipeType needed) {
        double distance() {
            return place.value();
        }

        double highest() {
            return Math.max(max.value(), working.value());
        }
    }

    /** A length of the main in one class; the type is null where no class holds. */
    record Stretch(double from, double to, double highest, PipeType type) {}

    private final Project project;
    private final Wave wave;
    private final List<Point> points = new ArrayList<>();

    private final Optional<Figure> onwardHead;
    private final Optional<Figure> ceiling;

    /**
     * @param onwardHead what the last pipe has to spare above the inlet, where it has any
     * @param ceiling on a branched main, the highest head of all of it, which a shut float valve lets reach to its very end
     */
    Envelope(
            Project project,
            List<MainPipe> pipes,
            MainProfile profile,
            Wave wave,
            Figure inlet,
            Optional<Figure> onwardHead,
            Optional<Figure> ceiling)
            throws InputException {
        this.onwardHead = onwardHead;
        this.ceiling = ceiling;
        this.project = project;
        this.wave = wave;
        Map<Integer, List<MainProfile.Place>> byPipe = profile.places().stream()
                .collect(Collectors.groupingBy(MainProfile.Place::pipe, TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<MainProfile.Place>> own : byPipe.entrySet()) {
            List<MainPipe> later = pipes.subList(own.getKey() + 1, pipes.size());
            Onward onward = new Onward(
                    pipes.get(own.getKey()),
                    later.isEmpty(),
                    MainPipe.sum(later, "length-after", "L_s", MainPipe::length),
                    MainPipe.sum(later, "friction-after", "h_s", MainPipe::friction),
                    MainPipe.sum(later, "minor-after", "h_s", MainPipe::minorLoss));
            for (MainProfile.Place place : own.getValue()) {
                points.add(point(onward, place, inlet));
            }
        }
    }

    /** A pipe, with the sums of those that follow it. */
    private record Onward(MainPipe pipe, boolean last, Figure length, Figure friction, Figure minor) {
        /** The loss from a station to the reservoir. A pipe's fittings have no stations, so their loss is spread along it. */
        Figure left(Rows rows, String key, String symbol, Figure remaining, Figure own, Figure after) {
            String equation = symbol + (last ? " = h_t * s / L" : " = h_s + h_t * max(0, s - L_s) / L");
            return rows.derive(0, key, equation, Unit.METRE, own, after, remaining, length, pipe.length());
        }
    }

    private Point point(Onward onward, MainProfile.Place place, Figure inlet) throws InputException {
        MainPipe pipe = onward.pipe();
        Rows rows = new Rows(MESSAGES, TABLE, 1, row -> "distance_m=" + Numbers.plain(place.distance(), Locale.ROOT));
        Unit unit = Unit.METRE_OF_WATER;
        Figure distance = rows.input(0, "distance_m", "x", place.distance(), Unit.METRE);
        Figure remaining = rows.derive(0, "remaining", "s = max(0, L - x)", Unit.METRE, wave.length(), distance);
        Figure ground = rows.input(0, "ground_m", "z", place.ground(), Unit.METRE);
        Figure frictionLeft = onward.left(rows, "friction_left", "h_f", remaining, pipe.friction(), onward.friction());
        Figure still = rows.derive(0, "static_pressure_m", "p_e = z_ch - z", unit, inlet, ground);
        Figure local = rows.derive(0, "local_head", "H_t = p_e + h_f", unit, still, frictionLeft);
        Figure change = wave.at(rows.cellKey(0, "surge_m"), remaining, local);
        Figure working = rows.derive(
                0,
                "working_pressure_m",
                "p = p_e + h_f + h_l" + (onwardHead.isPresent() ? " + h_ex" : ""),
                unit,
                onwardHead.orElse(distance),
                still,
                frictionLeft,
                onward.left(rows, "minor_left", "h_l", remaining, pipe.minorLoss(), onward.minor()));
        Figure max = ceiling.isPresent()
                ? rows.derive(0, "max_pressure_m", "p_max = H_max - z", unit, ceiling.get(), ground)
                : rows.derive(0, "max_pressure_m", "p_max = p_e + ΔH", unit, still, change);
        Figure min = rows.derive(0, "min_pressure_m", "p_min = p_e - ΔH", unit, still, change);
        return new Point(
                pipe,
                distance,
                ground,
                still,
                change,
                working,
                max,
                min,
                lowestClass(pipe, Math.max(max.value(), working.value())));
    }

    PipeType lowestClass(MainPipe pipe, double pressure) {
        return PipeTypes.classes(project, pipe.type()).stream()
                .filter(type -> !Limits.exceeds(pressure, type.getRating()))
                .findFirst()
                .orElse(null);
    }

    /** Every pipe's own stations, so that a node between two pipes stands twice. */
    List<Point> points() {
        return points;
    }

    /** One point for each distance. At a node it is that of the pipe which starts there. */
    List<Point> stations() {
        return IntStream.range(0, points.size())
                .filter(index -> index == points.size() - 1
                        || points.get(index + 1).distance() - points.get(index).distance() > 1e-6)
                .mapToObj(points::get)
                .toList();
    }

    /** Between two stations the pipe takes the class that the worse of them needs. */
    List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            if (from.pipe() != to.pipe()) {
                continue;
            }
            Point worse = from.highest() >= to.highest() ? from : to;
            Stretch stretch = new Stretch(from.distance(), to.distance(), worse.highest(), worse.needed());
            Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last != null && last.type() == stretch.type() && Math.abs(last.to() - stretch.from()) < 1e-6) {
                stretches.set(
                        stretches.size() - 1,
                        new Stretch(
                                last.from(), stretch.to(), Math.max(last.highest(), stretch.highest()), last.type()));
            } else {
                stretches.add(stretch);
            }
        }
        return stretches;
    }

    Wave wave() {
        return wave;
    }
}
