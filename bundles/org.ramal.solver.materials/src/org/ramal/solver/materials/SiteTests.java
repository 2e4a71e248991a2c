package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.PipeType;
import org.ramal.model.Stage;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The figures by which the works are accepted, and the pressure at which each kind of new pipe is tested. The specifications print them. */
final class SiteTests {
    private static final NumberParameter LIMIT =
            number("test_limit", "k_PN", Unit.NONE, "[1,3]").withDefault(1.5);
    private static final NumberParameter HOURS =
            number("test_hours", "t_e", Unit.HOUR, "(0,168]").withDefault(2);
    private static final NumberParameter LEAK = number(
                    "leak_allowance", "a_e", Unit.of("L/(mm·km·d)", "leak allowance", 1, 2), "[0,10]")
            .withDefault(1);
    private static final List<NumberParameter> OF_PIPES = List.of(
            LIMIT,
            HOURS,
            LEAK,
            number("compaction_pct", "GC", Unit.PERCENT, "[80,100]").withDefault(95),
            number("layer_m", "e_ca", Unit.METRE, "[0.05,0.5]").withDefault(0.2));
    private static final List<NumberParameter> OF_ALL = List.of(
            number("disinfection_hours", "t_de", Unit.HOUR, "(0,168]").withDefault(24),
            number("disinfection_residual_mg_l", "c_de", Unit.MILLIGRAM_PER_LITRE, "(0,100]")
                    .withDefault(10),
            number("residual_mg_l", "c_re", Unit.MILLIGRAM_PER_LITRE, "[0.2,5]").withDefault(0.2),
            number("tank_test_hours", "t_es", Unit.HOUR, "(0,720]").withDefault(72),
            number("pump_tolerance_pct", "δ_Q", Unit.PERCENT, "(0,20]").withDefault(5),
            number("trial_days", "t_op", Unit.DAY, "(0,180]").withDefault(7));
    private static final Unit HEAD = Unit.METRE_OF_WATER.withDecimals(0);

    /** Pipes of one type in one main or zone. */
    private record Batch(Stage stage, Object part, PipeType type) {}

    private record Row(Batch batch, Text place, double service, double peak) {}

    private final SolverContext context;
    private final Layout layout;

    SiteTests(SolverContext context, Layout layout) {
        this.context = context;
        this.layout = layout;
    }

    static Stream<NumberParameter> parameters() {
        return Stream.concat(OF_PIPES.stream(), OF_ALL.stream());
    }

    void publish() throws InputException {
        for (NumberParameter each : OF_ALL) {
            context.given(each);
        }
        List<Row> all = rows();
        if (all.isEmpty()) {
            return;
        }
        // Reading a parameter makes it an input of the section, where the specifications find it.
        for (NumberParameter each : Stream.concat(OF_PIPES.stream(), Stream.of(Trenches.UNSHORED, ThrustBlocks.SOIL))
                .toList()) {
            context.given(each);
        }
        context.publish(table(all));
    }

    private List<Row> rows() throws InputException {
        Map<Link, Integer> mains = new HashMap<>();
        List<Main> drawn = context.scheme().mains();
        IntStream.range(0, drawn.size())
                .forEach(main -> drawn.get(main).links().forEach(link -> mains.put(link, main)));
        Map<Batch, List<Link>> batches = new LinkedHashMap<>();
        for (int index = 0; index < layout.graph.linkCount(); index++) {
            if (layout.isNew(index) && layout.type(index) != null) {
                Link link = layout.graph.link(index);
                Object part = layout.stage(index) == Stage.NETWORK
                        ? context.scheme().zoneOf(index).map(Zone::id).orElse("")
                        : mains.get(link);
                batches.computeIfAbsent(
                                new Batch(layout.stage(index), part, layout.type(index)), key -> new ArrayList<>())
                        .add(link);
            }
        }
        BlockPressures pressures = new BlockPressures(context, layout);
        List<Row> rows = new ArrayList<>();
        batches.forEach((batch, links) -> links.stream()
                .flatMap(link -> pressures.heads(link).stream())
                .reduce(BlockPressures.Heads::worst)
                .ifPresent(heads -> rows.add(new Row(batch, place(batch, links), heads.service(), heads.peak()))));
        rows.sort(Comparator.comparing(row -> row.batch().stage()));
        return rows;
    }

    private Text place(Batch batch, List<Link> links) {
        Text stage = Fields.label(batch.stage());
        if (batch.stage() == Stage.NETWORK && context.scheme().zones().size() < 2) {
            return stage;
        }
        Text which = batch.stage() == Stage.NETWORK
                ? Text.of(String.valueOf(batch.part()))
                : Text.listing(links.stream().map(Link::getId).toList());
        return Text.join(": ", List.of(stage, which));
    }

    private Table table(List<Row> all) throws InputException {
        Rows rows = new Rows(MESSAGES, MaterialsKeys.TESTS.name(), all.size(), String::valueOf);
        Figure factor = context.given(BlockPressures.TEST);
        Figure limit = context.given(LIMIT);
        Figure hours = context.given(HOURS);
        Figure leak = context.given(LEAK);
        IntToDoubleFunction rating =
                row -> Measures.orNaN(all.get(row).batch().type().getRating());
        IntFunction<Figure> pressure = row -> {
            Figure peak = rows.input(row, "peak_m", "p_m", all.get(row).peak(), HEAD);
            Figure service =
                    rows.input(row, "service_pressure_m", "p_s", all.get(row).service(), HEAD);
            Unit unit = HEAD.withDecimals(1);
            return Double.isNaN(rating.applyAsDouble(row))
                    ? rows.derive(row, "test_pressure_m", "p_e = max(p_m, k_t * p_s)", unit, peak, factor, service)
                    : rows.derive(
                            row,
                            "test_pressure_m",
                            "p_e = min(max(p_m, k_t * p_s), k_PN * PN)",
                            unit,
                            peak,
                            factor,
                            service,
                            limit,
                            rows.input(row, "rating_m", "PN", rating.applyAsDouble(row), HEAD));
        };
        Unit perKilometre = Unit.of("L/km", "volume per length", 1e-6, 1);
        return rows.table(List.of(
                rows.words("tested", row -> all.get(row).place()),
                rows.names("pipe", row -> PipeTypes.name(all.get(row).batch().type())),
                rows.numbers("service_pressure_m", HEAD, row -> all.get(row).service()),
                rows.numbers("peak_m", HEAD, row -> all.get(row).peak()),
                rows.numbers("rating_m", HEAD, rating).withGaps(),
                rows.figures("test_pressure_m", HEAD.withDecimals(1), pressure),
                rows.figures(
                        "leak_l_km",
                        perKilometre,
                        row -> rows.derive(
                                row,
                                "leak_l_km",
                                "V_e = a_e * DN * t_e / 24",
                                perKilometre,
                                leak,
                                rows.input(
                                        row,
                                        "test_dn",
                                        "DN",
                                        all.get(row).batch().type().getDn(),
                                        Unit.COUNT),
                                hours))));
    }
}
