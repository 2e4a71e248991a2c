package org.ramal.report.general.place;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.FederalState;
import org.ramal.core.internal.memorial.Whereabouts;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.io.crs.UtmZone;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Where the works are on the earth. Without a coordinate system and surveyed points, only the state is known. */
public final class Site {
    static final Messages MESSAGES = Messages.beside(Site.class);

    /** In degrees. The outlines are coarse, so a site this near to its state may well be in it. */
    private static final double BORDER_DOUBT = 0.3;

    private final Whereabouts place;
    private final boolean severalSystems;
    private final Optional<UtmZone> zone;
    private final List<Graph> graphs;
    private final List<Node> units;

    public Site(Project project) {
        place = Whereabouts.of(project);
        severalSystems = project.getSystems().size() > 1;
        zone = zoneOf(project);
        graphs = project.getSystems().stream()
                .filter(system -> zone.isPresent()
                        && !system.getNodes().isEmpty()
                        && system.getNodes().stream().allMatch(Site::isSurveyed))
                .map(Graph::new)
                .toList();
        units = project.getSystems().stream()
                .flatMap(system -> system.getNodes().stream())
                .filter(node -> zone.isPresent() && !(node instanceof Junction) && isSurveyed(node))
                .toList();
    }

    private static Optional<UtmZone> zoneOf(Project project) {
        try {
            return UtmZone.of(project);
        } catch (UserException unknown) {
            return Optional.empty();
        }
    }

    /** Eastings outside this band are local coordinates, whatever system the project names. */
    private static boolean isSurveyed(Node node) {
        return node.getX() != null
                && node.getY() != null
                && !node.isSketched()
                && UtmZone.holds(node.getX(), node.getY())
                && Math.abs(node.getX() - 500_000) < 450_000;
    }

    private Point2D degrees(Node node) {
        double[] point = {node.getX(), node.getY()};
        zone.orElseThrow().unproject(point, 0);
        return new Point2D.Double(point[0], point[1]);
    }

    private Optional<Point2D> point() {
        return Stream.concat(units.stream(), graphs.stream().map(graph -> graph.node(0)))
                .findFirst()
                .map(this::degrees);
    }

    /** Why the report has no coordinates, or why those that it has are to be doubted. */
    public Optional<Text> doubt() {
        if (isOutsideState()) {
            return Optional.of(MESSAGES.text(
                    "doubt.outside", place.state(), zone.orElseThrow().name()));
        }
        return point().isPresent()
                ? Optional.empty()
                : Optional.of(MESSAGES.text(zone.isPresent() ? "doubt.no-points" : "doubt.no-zone"));
    }

    private boolean isOutsideState() {
        return place.federalState()
                .flatMap(state -> point().map(point -> StateOutline.of(state).stream()
                        .noneMatch(outline -> outline.shape()
                                .intersects(
                                        point.getX() - BORDER_DOUBT,
                                        point.getY() - BORDER_DOUBT,
                                        2 * BORDER_DOUBT,
                                        2 * BORDER_DOUBT))))
                .orElse(false);
    }

    /** The maps and the table of coordinates, as far as the project has what they need. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        place.federalState()
                .or(() -> point().filter(point -> place.state().isEmpty()).flatMap(Site::stateAround))
                .ifPresent(state -> blocks.add(new LocationMap(state, point(), place.locality()).draw()));
        if (!graphs.isEmpty()) {
            blocks.add(new GridMap(graphs, units, zone.orElseThrow()).draw());
        }
        if (!units.isEmpty()) {
            blocks.add(coordinates(zone.orElseThrow()));
        }
        return blocks;
    }

    /** Empty near a border, where the outlines cannot tell. */
    private static Optional<FederalState> stateAround(Point2D point) {
        double doubt = BORDER_DOUBT / 2;
        List<FederalState> near = StateOutline.ALL.stream()
                .filter(outline ->
                        outline.shape().intersects(point.getX() - doubt, point.getY() - doubt, 2 * doubt, 2 * doubt))
                .map(StateOutline::state)
                .distinct()
                .toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    private Table coordinates(UtmZone utm) {
        List<Column> columns = new ArrayList<>();
        if (severalSystems) {
            columns.add(words("system", unit -> Text.of(((WaterSystem) unit.eContainer()).getName())));
        }
        columns.addAll(List.of(
                words("unit", Fields::name),
                metres("east", Node::getX),
                metres("north", Node::getY),
                words("latitude", unit -> angle(degrees(unit).getY(), "north", "south")),
                words("longitude", unit -> angle(degrees(unit).getX(), "east", "west")),
                metres("ground", Measures::ground)));
        return new Table("report.coordinates", MESSAGES.text("coordinates", utm.datum(), utm.name()), columns);
    }

    private Column words(String key, Function<Node, Text> cell) {
        return Column.words(key, MESSAGES.text("column." + key), units.size(), row -> cell.apply(units.get(row)));
    }

    private Column metres(String key, ToDoubleFunction<Node> cell) {
        return Column.numbers(
                        key,
                        MESSAGES.text("column." + key),
                        Unit.METRE,
                        units.stream().mapToDouble(cell).toArray())
                .withGaps();
    }

    /** Rounded before it is split, so that no angle ends in 60 seconds. */
    private static Text angle(double degrees, String positive, String negative) {
        long tenths = Math.round(Math.abs(degrees) * 36_000);
        return locale -> String.format(
                Locale.ROOT,
                "%d°%02d'%s%s\"\u00a0%s",
                tenths / 36_000,
                tenths / 600 % 60,
                tenths % 600 < 100 ? "0" : "",
                Numbers.fixed(tenths % 600 / 10.0, 1, locale),
                MESSAGES.text(degrees < 0 ? negative : positive).in(locale));
    }
}
