package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.result.Finding;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.Shown;
import org.ramal.report.cad.View;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** A project's plans: one of all the systems that have coordinates, and a diagram of each of the others. */
public final class Plans {
    public static final String SCALE = "drawings.scale";

    /** A scale is chosen at which the median pipe is this many millimetres long, which leaves room for its label. */
    private static final double PIPE_ROOM = 34;
    /** Nothing is set out from a smaller scale. */
    private static final double SMALLEST_USUAL = 5000;
    /** How many times an automatic scale gives way to a larger one while labels find no room. */
    private static final int RETRIES = 2;

    /**
     * The sheets over the ground, for a window in which the user moves them.
     *
     * @param windows those that can be moved, in the order of their sheets
     * @param strips those that follow the mains by themselves
     * @param pipes the routes on the ground
     */
    public record Arrangement(
            List<PlanWindow> windows, List<PlanWindow> strips, List<double[]> pipes, PlanWindow size, int firstSheet) {}

    public final List<View> views = new ArrayList<>();
    public final List<Finding> findings = new ArrayList<>();

    private final Project project;
    private final Paper paper;
    private final Locale locale;
    private final List<PlanSet> sets = new ArrayList<>();
    private Arrangement arrangement;
    private PlanContent mappedContent;

    public Plans(Project project, List<Shown> systems, Paper paper, Locale locale) throws UserException {
        this.project = project;
        this.paper = paper;
        this.locale = locale;

        List<Shown> mapped = systems.stream()
                .filter(system -> !system.layout().isSchematic())
                .toList();
        if (!mapped.isEmpty()) {
            add(mapped, askedScale(), Placement.of(project));
        }
        for (Shown system : systems) {
            if (system.layout().isSchematic()) {
                add(List.of(system), Double.NaN, List.of());
            }
        }
    }

    /** Empty where no system has coordinates. */
    public Optional<Arrangement> arrangement() {
        return Optional.ofNullable(arrangement);
    }

    /** What the systems with coordinates show; null where there are none. */
    public PlanContent mapped() {
        return mappedContent;
    }

    /** NaN when none is asked for. */
    private double askedScale() throws UserException {
        String typed =
                Settings.get(project.getParameters(), SCALE).orElse("").strip().replaceFirst("^1[:/]", "");
        List<String> standard =
                Arrays.stream(Paper.SCALES).mapToObj(Integer::toString).toList();
        if (!typed.isEmpty() && !standard.contains(typed)) {
            throw new UserException(MESSAGES.text("scale-unknown", typed, String.join(", ", standard)));
        }
        return typed.isEmpty() ? Double.NaN : Integer.parseInt(typed);
    }

    private PlanWindow size(double scale) {
        return new PlanWindow(0, 0, 0, scale, paper.windowWidth() - SidePanel.WIDTH, paper.windowHeight());
    }

    private void add(List<Shown> systems, double asked, List<Placement> placements) throws UserException {
        PlanContent content = new PlanContent(systems, project, locale);
        String names = systems.stream().map(Shown::name).collect(Collectors.joining(", "));
        SheetLayout layout = Double.isNaN(asked)
                ? chooseScale(content)
                : at(content, asked, placements).orElseThrow(() -> tooMany(asked));
        if (!placements.isEmpty() && Double.isNaN(asked)) {
            double scale = scaleOf(layout);
            layout = at(content, scale, placements).orElseThrow(() -> tooMany(scale));
        }
        PlanSet set = new PlanSet(content, layout, paper, names, views.size() + 1);
        for (int tries = 0;
                Double.isNaN(asked) && placements.isEmpty() && !set.unlabelled.isEmpty() && tries < RETRIES;
                tries++) {
            Optional<SheetLayout> larger = larger(content, set.layout);
            if (larger.isPresent()) {
                set = new PlanSet(content, larger.get(), paper, names, views.size() + 1);
            }
        }
        if (!content.schematic) {
            mappedContent = content;
            List<Tile> tiles = set.layout.tiles;
            arrangement = new Arrangement(
                    tiles.stream()
                            .filter(tile -> !tile.strip())
                            .map(Tile::window)
                            .toList(),
                    tiles.stream().filter(Tile::strip).map(Tile::window).toList(),
                    content.reaches.stream().map(Reach::route).toList(),
                    size(scaleOf(set.layout)),
                    1 + set.views.size() - set.layout.sheets().size());
        }
        sets.add(set);
        views.addAll(set.views);
        warn(findings, "labels-left-out", set.unlabelled);
        warn(findings, "sheets-leave-out", List.copyOf(set.shares.leftOut));
        warn(findings, "background-left-out", content.ground.missing);
    }

    /** Each plan whole on one board, and not cut into sheets. */
    public List<View> whole(List<Finding> warnings) {
        List<View> whole = new ArrayList<>();
        for (PlanSet set : sets) {
            List<String> unlabelled = new ArrayList<>();
            whole.add(set.model(unlabelled));
            warn(warnings, "labels-left-out", unlabelled);
        }
        return whole;
    }

    private static void warn(List<Finding> findings, String code, List<String> names) {
        if (!names.isEmpty()) {
            findings.add(Finding.design(Finding.Severity.WARNING, MESSAGES, code, names.size(), Text.listing(names)));
        }
    }

    private UserException tooMany(double scale) {
        return new UserException(
                MESSAGES.text("too-many-sheets", Unit.COUNT.show(scale), paper.name(), SheetLayout.MOST_SHEETS));
    }

    private static double scaleOf(SheetLayout layout) {
        return layout.tiles.get(0).window().scale();
    }

    /** Empty where it would take too many sheets. */
    private Optional<SheetLayout> at(PlanContent content, double scale, List<Placement> placements) {
        if (SheetLayout.isHopeless(content, size(scale)) || placements.size() > SheetLayout.MOST_SHEETS) {
            return Optional.empty();
        }
        return Optional.of(
                        placements.isEmpty()
                                ? SheetLayout.automatic(content, size(scale))
                                : SheetLayout.placed(content, size(scale), placements))
                .filter(layout -> layout.sheets().size() <= SheetLayout.MOST_SHEETS);
    }

    private static int largest(PlanContent content) {
        return content.schematic ? 1000 : 500;
    }

    private Optional<SheetLayout> larger(PlanContent content, SheetLayout layout) {
        return Arrays.stream(Paper.SCALES)
                .filter(each -> each < scaleOf(layout) && each >= 500)
                .boxed()
                .max(Comparator.naturalOrder())
                .flatMap(scale -> at(content, scale, List.of()));
    }

    /** The smallest scale at which the labels have room, or a larger one that takes no more sheets. */
    private SheetLayout chooseScale(PlanContent content) throws UserException {
        double[] lengths = content.reaches.stream()
                .mapToDouble(reach -> Routes.length(reach.route()))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        double roomy =
                Math.min(SMALLEST_USUAL, lengths.length == 0 ? 0 : lengths[lengths.length / 2] * 1000 / PIPE_ROOM);
        int first = Arrays.stream(Paper.SCALES).filter(each -> each <= roomy).reduce(largest(content), Math::max);
        for (int scale :
                Arrays.stream(Paper.SCALES).filter(each -> each >= first).toArray()) {
            Optional<SheetLayout> found = at(content, scale, List.of());
            if (found.isPresent()) {
                int sheets = found.get().sheets().size();
                return Stream.iterate(
                                found,
                                Optional::isPresent,
                                last -> larger(content, last.orElseThrow())
                                        .filter(next ->
                                                next.sheets().size() <= sheets && scaleOf(next) >= largest(content)))
                        .reduce((one, next) -> next)
                        .orElseThrow()
                        .orElseThrow();
            }
        }
        throw tooMany(Paper.SCALES[Paper.SCALES.length - 1]);
    }
}
