package org.ramal.core.internal.scenario;

import static org.ramal.core.internal.scenario.Scenarios.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.ScenarioKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.ChangeKind;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The comparison of a system's base design with its scenarios. */
final class SideBySide {
    private final SystemResults base;
    /** The base design, and then each scenario. */
    private final List<SystemResults> all = new ArrayList<>();

    SideBySide(SystemResults base, List<SystemResults> scenarios) {
        this.base = base;
        all.add(base);
        all.addAll(scenarios);
    }

    SystemResults addedToBase() {
        List<Table> tables = Stream.of(
                        summary(),
                        byElement(ScenarioKeys.PRESSURES, NetworkKeys.NODES, Columns.PRESSURE, ElementId.Kind.NODE),
                        byElement(ScenarioKeys.SIZES, SchemeKeys.PIPES, Columns.DN, ElementId.Kind.LINK),
                        findings())
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Paragraph(MESSAGES.text("comparison.text"))));
        boolean resized =
                all.stream().skip(1).anyMatch(each -> each.system().getApplied().isAlternative());
        tables.stream()
                .filter(table -> table.rows() > 0 && (resized || !table.is(ScenarioKeys.SIZES)))
                .forEach(blocks::add);
        List<Section> sections = new ArrayList<>(base.sections());
        sections.add(new Section(
                Scenarios.SECTION,
                MESSAGES.text("comparison"),
                Optional.empty(),
                List.of(),
                blocks,
                List.of(),
                tables));
        List<Finding> findings = new ArrayList<>(base.findings());
        for (SystemResults each : all.subList(1, all.size())) {
            ownFindings(each)
                    .filter(fault -> isError(fault) && !"scenario-without-base".equals(fault.code()))
                    .findFirst()
                    .ifPresent(first -> findings.add(Finding.design(
                            Finding.Severity.WARNING, MESSAGES, "scenario-fails", name(each), first.message())));
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return new SystemResults(base.system(), sections, findings);
    }

    /** Those that the base design does not have too. */
    private Stream<Finding> ownFindings(SystemResults scenario) {
        Set<String> known = base.findings().stream()
                .map(finding -> finding.message().in(Locale.ROOT))
                .collect(Collectors.toSet());
        return scenario.findings().stream()
                .filter(finding -> !known.contains(finding.message().in(Locale.ROOT)));
    }

    private static boolean isError(Finding finding) {
        return finding.isBlocking() || finding.breaksCriteria();
    }

    private static boolean isWarning(Finding finding) {
        return finding.severity() == Finding.Severity.WARNING
                && finding.acceptance().isEmpty();
    }

    private Text name(SystemResults each) {
        return each == base
                ? MESSAGES.text("base")
                : Text.of(each.system().getApplied().getId());
    }

    private static Text label(String key) {
        return MESSAGES.text("column." + key);
    }

    private Table summary() {
        boolean madeUp = all.stream()
                .anyMatch(each -> each.figure(BudgetKeys.ILLUSTRATIVE).isPresent());
        return new Table(
                ScenarioKeys.SUMMARY.name(),
                MESSAGES.text(ScenarioKeys.SUMMARY.name()),
                List.of(
                        Column.words("scenario", label("scenario"), all.size(), row -> name(all.get(row))),
                        numbers(
                                "flow_lps",
                                Unit.LITRE_PER_SECOND,
                                each -> values(each, NetworkKeys.TOTAL_FLOW).max()),
                        numbers(
                                "min_pressure_m",
                                Unit.METRE_OF_WATER,
                                each -> values(each, NetworkKeys.MIN_PRESSURE).min()),
                        numbers(
                                "max_static_pressure_m",
                                Unit.METRE_OF_WATER,
                                each -> values(each, NetworkKeys.MAX_STATIC_PRESSURE)
                                        .max()),
                        numbers(
                                "max_dn",
                                Unit.COUNT,
                                each -> cells(each, SchemeKeys.PIPES, Columns.DN).values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .filter(Double::isFinite)
                                        .max()),
                        numbers(
                                "volume_m3",
                                Unit.CUBIC_METRE,
                                each -> values(each, ReservoirKeys.VOLUME).reduce(Double::sum)),
                        numbers(
                                "shaft_m",
                                Unit.METRE,
                                each -> values(each, ReservoirKeys.SHAFT).max()),
                        numbers(
                                "power_cv",
                                Fields.of(RamalPackage.Literals.PUMP__MOTOR_CV).unit(),
                                SideBySide::power),
                        numbers(
                                        "cost_brl",
                                        base.figure(BudgetKeys.TOTAL)
                                                .map(Figure::unit)
                                                .orElse(Unit.NONE),
                                        SideBySide::cost)
                                .labelled(label(madeUp ? "cost_brl.made-up" : "cost_brl")),
                        count("errors", SideBySide::isError),
                        count("warnings", SideBySide::isWarning)));
    }

    /** A stopped pump is missing from its scenario's budget, which is therefore not the cost of any works. */
    private static OptionalDouble cost(SystemResults each) {
        boolean stopsPump = Stream.ofNullable(each.system().getApplied())
                .flatMap(scenario -> scenario.getChanges().stream())
                .anyMatch(change -> change.getKind() == ChangeKind.SHUT && change.getLink() instanceof Pump);
        return stopsPump
                ? OptionalDouble.empty()
                : values(each, BudgetKeys.TOTAL).max();
    }

    /** That of the motors which run at once. */
    private static OptionalDouble power(SystemResults each) {
        return new Graph(each.system())
                .all(Pump.class).stream()
                        .flatMap(pump ->
                                each
                                        .figure(PumpingKeys.MOTOR, pump)
                                        .map(motor -> motor.value() * pump.getDuty())
                                        .stream())
                        .mapToDouble(Double::doubleValue)
                        .reduce(Double::sum);
    }

    private static boolean isWhole(SystemResults each) {
        return each.findings().stream().noneMatch(Finding::isBlocking);
    }

    /** A calculation that stopped halfway has no totals that could be compared. */
    private Column numbers(String key, Unit unit, Function<SystemResults, OptionalDouble> value) {
        return Column.numbers(
                        key,
                        label(key),
                        unit,
                        all.stream()
                                .mapToDouble(each ->
                                        isWhole(each) ? value.apply(each).orElse(Double.NaN) : Double.NaN)
                                .toArray())
                .withGaps();
    }

    private Column count(String key, Predicate<Finding> counted) {
        return Column.numbers(
                key,
                label(key),
                Unit.COUNT,
                all.stream()
                        .mapToDouble(
                                each -> each.findings().stream().filter(counted).count())
                        .toArray());
    }

    private static DoubleStream values(SystemResults each, FigureKey key) {
        return each.sections().stream()
                .flatMap(section -> section.figures().stream())
                .filter(figure -> figure.key().equals(key.name()))
                .mapToDouble(Figure::value);
    }

    private static Map<String, Double> cells(SystemResults each, TableKey key, ColumnKey column) {
        Map<String, Double> cells = new LinkedHashMap<>();
        each.table(key).filter(table -> table.findColumn(column).isPresent()).ifPresent(table -> {
            for (int row = 0; row < table.rows(); row++) {
                cells.put(
                        table.column(Columns.ID).text(row, Locale.ROOT),
                        table.column(column).number(row));
            }
        });
        return cells;
    }

    /** A row for each element, with a column for the base design and one for each scenario. */
    private Table byElement(TableKey key, TableKey source, ColumnKey column, ElementId.Kind kind) {
        List<Map<String, Double>> cells =
                all.stream().map(each -> cells(each, source, column)).toList();
        String[] ids = cells.stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .toArray(String[]::new);
        Unit unit = kind == ElementId.Kind.NODE ? Unit.METRE_OF_WATER : Unit.COUNT;
        List<Column> columns = new ArrayList<>(
                List.of(Column.names(Columns.ID.name(), label(kind == ElementId.Kind.NODE ? "node" : "pipe"), ids)));
        for (int index = 0; index < all.size(); index++) {
            Map<String, Double> own = cells.get(index);
            columns.add(Column.numbers(
                            index == 0 ? "base" : "scenario_" + index,
                            name(all.get(index)),
                            unit,
                            Stream.of(ids)
                                    .mapToDouble(id -> own.getOrDefault(id, Double.NaN))
                                    .toArray())
                    .withGaps());
        }
        return new Table(key.name(), MESSAGES.text(key.name()), columns).ofElements(kind);
    }

    /** The errors and warnings of each scenario that the base design does not have. */
    private Table findings() {

        List<Map.Entry<SystemResults, Finding>> rows = all.stream()
                .skip(1)
                .flatMap(each -> ownFindings(each)
                        .filter(finding -> isError(finding) || isWarning(finding))
                        .map(finding -> Map.entry(each, finding)))
                .toList();
        return new Table(
                ScenarioKeys.FINDINGS.name(),
                MESSAGES.text(ScenarioKeys.FINDINGS.name()),
                List.of(
                        Column.words(
                                "scenario",
                                label("scenario"),
                                rows.size(),
                                row -> name(rows.get(row).getKey())),
                        Column.words(
                                "severity",
                                label("severity"),
                                rows.size(),
                                row -> rows.get(row).getValue().severity().label()),
                        Column.words(
                                "message",
                                label("message"),
                                rows.size(),
                                row -> rows.get(row).getValue().message())));
    }
}
