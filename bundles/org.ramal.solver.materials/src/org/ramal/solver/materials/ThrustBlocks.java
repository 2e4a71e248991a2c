package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.catalog.Articles.Offer;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Sizes a concrete block for each piece that the water would push off its joints. The soil behind it takes the whole thrust. */
final class ThrustBlocks {
    static final NumberParameter SOIL = number("soil_stress_kpa", "σ", Unit.of("kPa", "stress", 1000, 0), "[5,2000]")
            .withDefault(50);
    static final NumberParameter LEAST =
            number("least_block_m", "d_0", Unit.METRE, "[0.1,2]").withDefault(0.3);

    static final Unit KILONEWTON = Unit.of("kN", "force", 1000, 2);
    static final Unit AREA = Unit.SQUARE_METRE.withDecimals(3);
    static final Unit VOLUME = Unit.CUBIC_METRE.withDecimals(3);

    private static final String ASSEMBLY = "thrust-block";

    /** Families whose joints are welded, threaded, flanged or locked take the thrust themselves. */
    private static final Pattern RESTRAINED =
            Pattern.compile("sold|weld|pead|hdpe|poliet|polyeth|rosc|flang|travad", Pattern.CASE_INSENSITIVE);

    /** Of plain concrete, in kN/m³. */
    private static final int CONCRETE_WEIGHT = 23;

    /** A wider block is no longer a typical detail. */
    private static final double WIDEST = 3;

    private static final String WHOLE_SECTION = "E = 9.81 * p * pi * DE^2 / 4";

    /** The equation of the thrust by the kind of piece. DE_2 is the branch or the smaller end. A cross is in balance. */
    private static final Map<String, String> THRUSTS = Map.of(
            "bend-90",
            bend("90"),
            "bend-45",
            bend("45"),
            "bend-22",
            bend("22.5"),
            "tee",
            "E = 9.81 * p * pi * DE_2^2 / 4",
            "reducer",
            "E = 9.81 * p * pi * abs(DE^2 - DE_2^2) / 4",
            "cap",
            WHOLE_SECTION,
            "gate-valve",
            WHOLE_SECTION,
            "check-valve",
            WHOLE_SECTION,
            "reducing-valve",
            WHOLE_SECTION);

    /** @param depth of its base, under the ground */
    record Design(
            Figure pressure,
            Figure force,
            Figure area,
            Figure width,
            Figure height,
            Figure thickness,
            Figure depth,
            Figure volume) {}

    /** Like blocks at one place. */
    record Block(Stage stage, Site site, int joint, Offer piece, int count, Design design) {
        Element place() {
            return site.place();
        }
    }

    private final SolverContext context;
    private final Layout layout;
    private final Takeoff takeoff;
    private final Map<Size, PipeType> types = new HashMap<>();
    private final Map<List<Object>, Design> designs = new HashMap<>();

    ThrustBlocks(SolverContext context, Layout layout, Takeoff takeoff) {
        this.context = context;
        this.layout = layout;
        this.takeoff = takeoff;
        context.project().getPipeTypes().stream()
                .filter(type -> TrenchSection.outer(type) > 0)
                .forEach(type -> types.putIfAbsent(Size.of(type), type));
    }

    private static String bend(String degrees) {
        return "E = 2 * 9.81 * p * pi * DE^2 / 4 * sin(" + degrees + " * pi / 360)";
    }

    /** @param pieces with those that assemblies will add, such as the tee of a washout */
    List<Block> count(List<Takeoff.Placed> pieces) throws InputException {
        List<Takeoff.Placed> pushed = pieces.stream()
                .filter(each -> THRUSTS.containsKey(each.piece().kind()) && each.count() > 0)
                .filter(each ->
                        !RESTRAINED.matcher(Size.main(each.piece()).family()).find())
                .toList();
        if (pushed.isEmpty()) {
            return List.of();
        }
        if (!takeoff.assemblies.has(ASSEMBLY)) {
            takeoff.assemblies.absent.add(ASSEMBLY);
            return List.of();
        }
        BlockPressures pressures = new BlockPressures(context, layout);
        List<Block> blocks = new ArrayList<>();
        for (Takeoff.Placed each : pushed) {
            context.checkCancelled();
            Offer piece = each.piece();
            Optional<Figure> pressure = pressures.at(each.place());
            if (pressure.isEmpty() || !types.containsKey(Size.main(piece)) || !types.containsKey(Size.other(piece))) {
                takeoff.lack(MESSAGES.text("lack.block", piece.description()), List.of(each.place()));
                continue;
            }
            List<Object> key = List.of(piece, pressure.get(), each.site().plane());
            if (!designs.containsKey(key)) {
                designs.put(key, design(piece, pressure.get(), each.site().plane()));
            }
            blocks.add(new Block(
                    each.stage(), each.site(), takeoff.number(each.site()), piece, each.count(), designs.get(key)));
        }
        build(blocks);
        warnOfLarge(blocks);
        return blocks;
    }

    private Figure outer(Size size, String symbol) {
        PipeType type = types.get(size);
        return Givens.of(type, RamalPackage.Literals.PIPE_TYPE__OUTER_DIAMETER, symbol, TrenchSection.outer(type))
                .in(Unit.METRE);
    }

    private static Figure derive(String column, String equation, Unit unit, Figure... inputs) {
        return Figure.derive("block " + column, MESSAGES.text("column." + column), equation, unit, inputs);
    }

    /** In steps of 5 cm. The face is square until it would rise above half the depth of the pipe's axis. */
    private Design design(Offer piece, Figure pressure, Site.Plane plane) throws InputException {
        Figure outer = outer(Size.main(piece), "DE");
        Figure cover = context.given(Shared.COVER);
        Figure least = context.given(LEAST);
        Figure force = derive(
                "force_kn", THRUSTS.get(piece.kind()), KILONEWTON, pressure, outer, outer(Size.other(piece), "DE_2"));
        if (plane != Site.Plane.PLAN) {
            return underneath(pressure, force, outer, plane);
        }
        Figure area = derive("bearing_m2", "S = E / σ", AREA, force, context.given(SOIL));
        Figure height = derive(
                "block_height_m",
                "h_b = ceil(20 * max(max(d_0, DE + 0.1), min(sqrt(S), r + DE / 2))) / 20",
                Unit.METRE,
                least,
                outer,
                area,
                cover);
        Figure width =
                derive("block_width_m", "b_b = ceil(20 * max(d_0, S / h_b)) / 20", Unit.METRE, least, area, height);
        Figure thickness =
                derive("block_thickness_m", "t_b = ceil(20 * max(d_0, b_b / 2)) / 20", Unit.METRE, least, width);
        Figure depth = derive(
                "block_depth_m",
                "z_b = ceil(20 * max(h_b, r + DE / 2 + h_b / 2)) / 20",
                Unit.METRE,
                cover,
                outer,
                height);
        return new Design(
                pressure,
                force,
                area,
                width,
                height,
                thickness,
                depth,
                derive("concrete_m3", "V = b_b * h_b * t_b", VOLUME, width, height, thickness));
    }

    /** A vertical bend's block is square on the plan, and lies under it. In a sag it bears on the soil, and on a crest its weight holds the bend down. */
    private Design underneath(Figure pressure, Figure force, Figure outer, Site.Plane plane) throws InputException {
        Figure least = context.given(LEAST);
        Figure soil = context.given(SOIL);
        boolean crest = plane == Site.Plane.CREST;
        // Under a crest, the soil bears the block's weight while the main is empty.
        Figure area = derive("bearing_m2", "S = E / σ", AREA, force, soil);
        String volume = "(E / " + CONCRETE_WEIGHT + ")";
        Figure width = derive(
                "block_width_m",
                "b_b = ceil(20 * max(max(d_0, DE + 0.1), "
                        + (crest ? "max(sqrt(S), " + volume + "^(1 / 3))" : "sqrt(S)") + ")) / 20",
                Unit.METRE,
                least,
                outer,
                area,
                force);
        Figure thickness = derive("block_thickness_m", "t_b = b_b", Unit.METRE, width);
        Figure height = derive(
                "block_height_m",
                "h_b = ceil(20 * max(d_0, " + (crest ? volume + " / b_b^2" : "b_b / 2") + ")) / 20",
                Unit.METRE,
                least,
                width,
                force);
        Figure depth = derive(
                "block_depth_m",
                "z_b = ceil(20 * (r + DE + h_b)) / 20",
                Unit.METRE,
                context.given(Shared.COVER),
                outer,
                height);
        return new Design(
                pressure,
                force,
                area,
                width,
                height,
                thickness,
                depth,
                derive("concrete_m3", "V = b_b * h_b * t_b", VOLUME, width, height, thickness));
    }

    /** Blocks of one shape in one stage are one term of the quantities. */
    private void build(List<Block> blocks) throws InputException {
        Map<List<Object>, List<Block>> shapes = blocks.stream()
                .collect(Collectors.groupingBy(
                        block -> List.of(
                                block.stage(),
                                shape(block.design()).stream()
                                        .map(Figure::value)
                                        .toList()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Block> like : shapes.values()) {
            takeoff.assemblies.build(new Work(
                    like.get(0).stage(),
                    ASSEMBLY,
                    Takeoff.count(like.stream().mapToInt(Block::count).sum()),
                    like.stream().map(Block::place).toList(),
                    "",
                    shape(like.get(0).design())));
        }
    }

    private static List<Figure> shape(Design design) {
        return List.of(design.width(), design.height(), design.thickness(), design.depth());
    }

    private void warnOfLarge(List<Block> blocks) {
        List<Element> places = blocks.stream()
                .filter(block -> block.design().width().value() > WIDEST)
                .map(Block::place)
                .distinct()
                .toList();
        if (!places.isEmpty()) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "block-large",
                            Unit.METRE.showPlain(WIDEST),
                            Text.listing(places.stream().map(Element::getId).toList()))
                    .at(places.get(0)));
        }
    }
}
