package org.ramal.report.cad.nodes;

import static org.ramal.report.cad.nodes.NodeSheets.MESSAGES;
import static org.ramal.report.cad.nodes.UnitParts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Table;
import org.ramal.model.Hydrant;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.TappingPoint;
import org.ramal.report.cad.Shown;

/** Gathers a system's joints from the tables that its budget is summed from. */
final class JointReader {
    /** A joint, with the words for its place. */
    private record Located(String place, Joint joint) {}

    private final Shown system;
    private final Locale locale;
    private final UnitParts units;
    /** The nodes whose pieces make one joint. At the others, each pipe has its own. */
    private final Map<String, Node> joining = new LinkedHashMap<>();

    private final Map<String, Located> joints = new LinkedHashMap<>();

    JointReader(Shown system, Project project, Locale locale) {
        this.system = system;
        this.locale = locale;
        units = new UnitParts(system.results(), project, locale);
        system.graph().all(Node.class).stream()
                .filter(node -> node instanceof Junction || node instanceof TappingPoint)
                .forEach(node -> joining.put(node.getId(), node));
    }

    /** Each different joint, with its places. */
    Map<Joint, List<String>> read() {
        system.results().table(MaterialsKeys.JOINTS, null).ifPresent(table -> {
            IntStream.range(0, table.rows()).forEach(row -> addPiece(table, row));
            joining.values().forEach(this::addUnits);
        });
        system.results()
                .table(MaterialsKeys.BLOCKS, null)
                .ifPresent(table -> IntStream.range(0, table.rows()).forEach(row -> addBlock(table, row)));
        Map<Joint, List<String>> alike = new LinkedHashMap<>();
        for (Located each : joints.values()) {
            each.joint().rings().sort(Comparator.comparing(Piece::item));
            each.joint().blocks().sort(Map.Entry.comparingByKey());
            alike.computeIfAbsent(each.joint(), joint -> new ArrayList<>()).add(each.place());
        }
        return alike;
    }

    private Joint at(String node) {
        return joints.computeIfAbsent("node " + node, key -> new Located(node, new Joint("plan")))
                .joint();
    }

    private Joint at(Table table, int row) {
        String node = text(table, "nodes", row);
        if (joining.containsKey(node)) {
            return at(node);
        }
        return joints.computeIfAbsent(text(table, "joint", row), key -> {
                    String id = node + text(table, "links", row);
                    double distance = table.findColumn(Columns.DISTANCE)
                            .map(column -> column.number(row))
                            .orElse(Double.NaN);
                    String place = Double.isNaN(distance)
                            ? id
                            : MESSAGES.text("along", id, Long.toString(Math.round(distance)))
                                    .in(locale);
                    return new Located(place, new Joint(text(table, "plane", row)));
                })
                .joint();
    }

    private void addPiece(Table table, int row) {
        ToIntFunction<String> whole = column -> (int) table.column(column).number(row);
        Piece piece = new Piece(
                text(table, "item", row),
                table.column(Columns.SPECIFICATION).text(row, locale),
                text(table, "kind", row),
                text(table, "unit", row),
                whole.applyAsInt("quantity"),
                whole.applyAsInt("dn"),
                whole.applyAsInt("other_dn"),
                whole.applyAsInt("end_dn"));
        Joint joint = at(table, row);
        String id = text(table, "nodes", row) + text(table, "links", row);
        String assembly = text(table, "group_key", row);
        String arm = text(table, "arm", row);
        List<Piece> parts = new ArrayList<>(units.of(assembly.isEmpty() ? piece.kind() : assembly, id, piece.dn()));
        if (assembly.isEmpty()) {
            parts.removeIf(
                    part -> !"surge-valve".equals(piece.kind()) || part.item().equals(piece.item()));
            parts.add(piece);
        }
        List<Piece> around =
                "reducing-valve".equals(piece.kind()) ? units.of("reducing-valve-set", id, piece.dn()) : List.of();
        if ("typed".equals(arm)) {
            joint.loose()
                    .addAll(withoutRings(
                            joint,
                            Stream.concat(parts.stream(), around.stream())
                                    .map(part -> part == piece ? part : part.times(piece.quantity()))
                                    .toList()));
            return;
        }
        List<Piece> drawn = withoutRings(joint, parts);
        if (!drawn.isEmpty()) {
            seat(joint, arm, drawn);
            surround(joint, withoutRings(joint, around));
        }
    }

    /** @param pieces one, or the parts of a unit */
    private static void seat(Joint joint, String arm, List<Piece> pieces) {
        Piece first = pieces.get(0);
        switch (arm) {
            case "back" -> joint.back().addAll(pieces);
            case "ahead" -> joint.ahead().addAll(pieces);
            case "branch" -> joint.line().get(joint.line().size() - 1).branch().addAll(pieces);
            case "opposite" ->
                joint.line().get(joint.line().size() - 1).opposite().addAll(pieces);
            default -> {
                if (first.isBend() || "cap".equals(first.kind())) {
                    joint.ahead().addAll(pieces);
                } else {
                    addToLine(joint, pieces);
                }
            }
        }
    }

    /** What follows a tee stands on its branch. */
    private static void addToLine(Joint joint, List<Piece> pieces) {
        if ("tee".equals(pieces.get(0).kind())) {
            joint.line()
                    .add(new Joint.Body(
                            pieces.get(0), new ArrayList<>(pieces.subList(1, pieces.size())), new ArrayList<>()));
        } else {
            pieces.forEach(piece -> joint.line().add(new Joint.Body(piece)));
        }
    }

    private static List<Piece> withoutRings(Joint joint, List<Piece> pieces) {
        Map<Boolean, List<Piece>> rings = pieces.stream()
                .collect(Collectors.partitioningBy(
                        piece -> "ring".equals(piece.kind()), Collectors.toCollection(ArrayList::new)));
        joint.rings().addAll(rings.get(true));
        return rings.get(false);
    }

    /** Pairs go on both sides of the line, the first outermost. */
    private static void surround(Joint joint, List<Piece> parts) {
        for (int at = parts.size() - 1; at >= 0; at--) {
            Piece part = parts.get(at);
            if (part.quantity() == 2) {
                joint.line().add(0, new Joint.Body(part.times(0.5)));
                joint.line().add(new Joint.Body(part.times(0.5)));
            } else {
                joint.loose().add(part);
            }
        }
    }

    private void addUnits(Node node) {
        if (node instanceof Hydrant) {
            List<Piece> parts = withoutRings(at(node.getId()), units.at("hydrant-set", node.getId()));
            parts.add(hydrant());
            addToLine(at(node.getId()), parts);
        }
        List<Piece> tieIn = units.at("tie-in", node.getId());
        if (!tieIn.isEmpty()) {
            Joint joint = at(node.getId());
            List<Piece> parts = withoutRings(joint, tieIn);
            // At a tapping point the line is the live main, and the new pipe leaves by the tee's branch.
            parts.stream().filter(part -> "tee".equals(part.kind())).findFirst().ifPresent(tee -> {
                List<Piece> branch =
                        joint.line().stream().flatMap(Joint.Body::pieces).toList();
                joint.line().clear();
                joint.line().add(new Joint.Body(tee, branch, List.of()));
                parts.remove(tee);
            });
            surround(joint, parts);
        }
    }

    private Piece hydrant() {
        Table items = system.results().table(MaterialsKeys.ITEMS, null).orElseThrow();
        String words = IntStream.range(0, items.rows())
                .filter(row -> "hydrant".equals(text(items, "item", row)))
                .mapToObj(row -> items.column("description").text(row, locale))
                .findFirst()
                .orElse(MESSAGES.text("symbol.hydrant").in(locale));
        return new Piece("hydrant", words, "hydrant", "un", 1, 0, 0, 0);
    }

    private void addBlock(Table table, int row) {
        String words = MESSAGES.text(
                        "block",
                        table.column("block_width_m").text(row, locale),
                        table.column("block_height_m").text(row, locale),
                        table.column("block_thickness_m").text(row, locale))
                .in(locale);
        at(table, row)
                .blocks()
                .add(Map.entry(
                        text(table, "item", row),
                        new Piece(
                                words,
                                words,
                                "block",
                                "un",
                                table.column("blocks").number(row),
                                0,
                                0,
                                0)));
    }
}
