package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ramal.report.cad.Board;
import org.ramal.text.Numbers;

/** One detail: its sketches, the list of its units' parts, and its notes. */
final class Detail {
    private static final int[] SCALES = {10, 20, 25, 50, 75, 100, 125, 200, 250, 500, 1000, 2000, 5000, 10_000, 100_000
    };
    private static final int FIRST_TRIED = 250;
    private static final double LIST_WIDTH = 122;

    /** What the balloons, the dimensions and the caption may add to the height of a sketch. */
    private static final double WRITING = 52;

    /** @param scale that of a sketch whose lengths are schematic; zero for one that takes the largest that fits its room */
    private record Drawn(String caption, double width, double height, int scale, Consumer<Sketch> drawing) {}

    /** A sketch at one scale, and what its lines take before anything is written around them. */
    private record Attempt(Sketch sketch, double[] extent) {}

    final String title;
    final List<String> places = new ArrayList<>();

    /** The symbols for want of which sketches were left out, each with its assembly. */
    final Set<List<String>> missing = new LinkedHashSet<>();

    /** How many of it are built. */
    double count = 1;

    private final Locale locale;
    private final List<Drawn> sketches = new ArrayList<>();
    private final List<Schedule> tables = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<WorkUnit, Map<String, Integer>> numbers = new HashMap<>();
    private final Schedule list;
    private final Map<List<Object>, Attempt> attempts = new HashMap<>();
    private final Map<Sketch, Panel> finished = new HashMap<>();
    private int listed;

    Detail(String key, Locale locale, Object... arguments) {
        this.locale = locale;
        title = words("title." + key, arguments);
        list = new Schedule(words("heads.parts"), 8, 90, 10, 14);
    }

    String words(String key, Object... arguments) {
        return Details.MESSAGES.text(key, arguments).in(locale);
    }

    String fixed(double value, int decimals) {
        return Numbers.fixed(value, decimals, locale);
    }

    /** @param times how many of the unit one detail holds */
    void list(WorkUnit unit, double times) {
        list.rows.add(List.of(times == 1 ? unit.name : unit.name + " (" + fixed(times, 0) + " ×)"));
        Map<String, List<WorkUnit.Part>> items = unit.parts.stream()
                .collect(Collectors.groupingBy(WorkUnit.Part::item, LinkedHashMap::new, Collectors.toList()));
        items.forEach((item, parts) -> {
            listed++;
            numbers.computeIfAbsent(unit, each -> new HashMap<>()).put(item, listed);
            double quantity =
                    times * parts.stream().mapToDouble(WorkUnit.Part::quantity).sum();
            // Rounded as the budget rounds.
            String shown = quantity == Math.rint(quantity)
                    ? fixed(quantity, 0)
                    : fixed(Math.floor(100 * quantity + 0.5) / 100, 2);
            list.rows.add(List.of(
                    String.valueOf(listed),
                    parts.get(0).description(),
                    parts.get(0).unit(),
                    shown));
        });
    }

    void table(Schedule table) {
        tables.add(table);
    }

    void note(String key, Object... arguments) {
        notes.add(words("note." + key, arguments));
    }

    /** At the largest standard scale at which its lines fit some millimetres. */
    void sketch(String caption, double width, double height, Consumer<Sketch> drawing) {
        sketches.add(new Drawn(caption, width, height, 0, drawing));
    }

    /** For pieces whose lengths the design does not set. It is captioned as having no scale. */
    void diagram(String caption, int scale, Consumer<Sketch> drawing) {
        sketches.add(new Drawn(caption, 260, 150, scale, drawing));
    }

    /** @param zoom by which the sketches' rooms grow or shrink */
    List<Panel> panels(double zoom, double height) {
        List<Panel> panels = new ArrayList<>();
        for (Drawn each : sketches) {
            try {
                // The first sketch is the main one, and shrinks half as much.
                double own = panels.isEmpty() ? Math.max(zoom, (1 + zoom) / 2) : zoom;
                draw(each, each.scale() > 0 ? 1 : own, height - WRITING).ifPresent(panels::add);
            } catch (Scope.MissingSymbol lacking) {
                missing.add(List.of(lacking.getMessage(), lacking.assembly));
                note("missing", lacking.getMessage());
            }
        }
        panels.addAll(list.panels(height));
        tables.forEach(table -> panels.addAll(table.panels(height)));
        Board board = new Board();
        notes.stream()
                .flatMap(note -> Schedule.lines(note, 1.8, LIST_WIDTH - 1, 6).stream())
                .forEach(line -> board.text(Pens.LIST, line, 0, -3.0 * board.words.size(), 1.8, 0));
        if (!notes.isEmpty()) {
            panels.add(Panel.around(board));
        }
        return panels;
    }

    /** From a small scale to the larger ones, so that nothing huge is ever hatched. */
    private Optional<Panel> draw(Drawn drawn, double zoom, double tallest) {
        IntPredicate fits = index -> {
            double[] box = attempt(drawn, SCALES[index]).extent();
            return box[2] - box[0] <= drawn.width() * zoom
                    && box[3] - box[1] <= Math.min(tallest, drawn.height() * zoom);
        };
        int index = Arrays.binarySearch(SCALES, drawn.scale() > 0 ? drawn.scale() : FIRST_TRIED);
        while (index < SCALES.length - 1 && !fits.test(index)) {
            index++;
        }
        while (drawn.scale() == 0 && index > 0 && fits.test(index - 1)) {
            index--;
        }
        String scale = drawn.scale() > 0 ? words("no-scale") : words("scale", String.valueOf(SCALES[index]));
        return Optional.of(attempt(drawn, SCALES[index]).sketch())
                .filter(sketch -> !sketch.board.strokes.isEmpty())
                .map(sketch ->
                        finished.computeIfAbsent(sketch, each -> each.finish(words("view." + drawn.caption()), scale)));
    }

    private Attempt attempt(Drawn drawn, int scale) {
        return attempts.computeIfAbsent(List.of(drawn, scale), key -> {
            Sketch sketch = new Sketch(
                    scale,
                    locale,
                    part -> numbers.getOrDefault(part.owner(), Map.of()).getOrDefault(part.item(), 0));
            drawn.drawing().accept(sketch);
            return new Attempt(sketch, Panel.extent(sketch.board));
        });
    }
}
