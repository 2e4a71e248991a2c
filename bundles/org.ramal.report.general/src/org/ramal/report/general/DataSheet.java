package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.internal.memorial.Whereabouts;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.RunningKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.LinkRole;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The ficha técnica: what an approver looks up first, on one page. */
record DataSheet(ProjectResults results, List<Facts> systems) {
    private static final int SYSTEMS_SIDE_BY_SIDE = 3;

    /** Beyond this many units of a kind, the sheet counts them, and their chapter has the rest. */
    private static final int MOST_UNITS = 4;

    private record Row(Text label, Text value) {}

    /** @param withCost false where the budget is left out of the report */
    List<Block> blocks(boolean withCost) {
        List<Row> cost = withCost ? cost() : List.of();
        List<Table> tables = new ArrayList<>();
        if (systems.size() == 1) {
            tables.add(whole(cost));
        } else {
            tables.add(table("identity", identity()));
            for (int first = 0; first < systems.size(); first += SYSTEMS_SIDE_BY_SIDE) {
                tables.add(sideBySide(systems.subList(first, Math.min(systems.size(), first + SYSTEMS_SIDE_BY_SIDE))));
            }
            tables.add(table("cost", cost));
        }
        return tables.stream()
                .filter(table -> table.rows() > 0)
                .map(Block.class::cast)
                .toList();
    }

    /** A lone system takes one table, with a heading row for each part. */
    private Table whole(List<Row> cost) {
        List<Row> technical = new ArrayList<>();
        cells(systems.get(0))
                .forEach((key, cell) ->
                        cell.ifPresent(value -> technical.add(new Row(MESSAGES.text("sheet." + key), value))));
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<String, List<Row>> part : List.of(
                Map.entry("identity", identity()), Map.entry("technical", technical), Map.entry("cost", cost))) {
            if (!part.getValue().isEmpty()) {
                rows.add(new Row(MESSAGES.text("sheet." + part.getKey()), Text.EMPTY));
                rows.addAll(part.getValue());
            }
        }
        return table("whole", rows)
                .emphasising(row -> rows.get(row).value == Text.EMPTY ? Table.Emphasis.MINOR : Table.Emphasis.NONE);
    }

    private static Table table(String key, List<Row> rows) {
        return new Table(
                "report.sheet." + key,
                MESSAGES.text("sheet." + key),
                List.of(
                        Column.words("item", MESSAGES.text("sheet.item"), rows.size(), row -> rows.get(row).label),
                        Column.words(
                                "value",
                                MESSAGES.text("cost".equals(key) ? "sheet.amount" : "sheet.description"),
                                rows.size(),
                                row -> rows.get(row).value)));
    }

    private List<Row> identity() {
        Project project = results.project();
        return Stream.of(
                        typed(Fields.label(RamalPackage.Literals.PROJECT__TITLE), project.getTitle()),
                        typed(
                                MESSAGES.text("sheet.place"),
                                Whereabouts.of(project).line()),
                        typed(Fields.label(RamalPackage.Literals.PROJECT__CLIENT), project.getClient()),
                        typed(Fields.label(RamalPackage.Literals.PROJECT__OFFICE), project.getOffice()),
                        typed(Fields.label(RamalPackage.Literals.PROJECT__ENGINEER), project.getEngineer()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Row> typed(Text label, String value) {
        return Optional.ofNullable(value).filter(Covers::isFilled).map(words -> new Row(label, Text.of(words)));
    }

    private static Table sideBySide(List<Facts> some) {
        List<Map<String, Optional<Text>>> cells =
                some.stream().map(DataSheet::cells).toList();
        List<String> keys = cells.get(0).keySet().stream()
                .filter(key -> cells.stream().anyMatch(own -> own.get(key).isPresent()))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.words(
                "item", MESSAGES.text("sheet.item"), keys.size(), row -> MESSAGES.text("sheet." + keys.get(row)))));
        for (int index = 0; index < some.size(); index++) {
            Map<String, Optional<Text>> own = cells.get(index);
            Text heading = Text.of(some.get(index).results.system().getName());
            columns.add(Column.words(
                    "system_" + index,
                    heading,
                    keys.size(),
                    row -> own.get(keys.get(row)).orElse(Text.of("–"))));
        }
        return new Table("report.sheet.technical", MESSAGES.text("sheet.technical"), columns);
    }

    private static Map<String, Optional<Text>> cells(Facts facts) {
        Map<String, Optional<Text>> cells = new LinkedHashMap<>();
        cells.put("present", Counts.of(facts.results.figure(DemandKeys.PRESENT_POPULATION), "people"));
        cells.put("design", Counts.of(facts.results.figure(DemandKeys.DESIGN_POPULATION), "people"));
        cells.put("horizon", Counts.span(facts.input(DemandKeys.HORIZON_YEARS), "year"));
        cells.put("per-capita", facts.input(DemandKeys.PER_CAPITA));
        cells.put("mean", facts.shown(DemandKeys.MEAN_FLOW));
        cells.put("max-day", facts.shown(DemandKeys.MAX_DAY));
        cells.put("max-hour", facts.shown(DemandKeys.MAX_HOUR));
        cells.put(
                "source",
                each(
                        facts.results.system().getNodes().stream()
                                .filter(node ->
                                        node instanceof Well || node instanceof Intake || node instanceof TappingPoint)
                                .toList(),
                        DataSheet::source));
        cells.put("pumps", each(facts.graph.all(Pump.class), pump -> pump(facts, pump)));
        cells.put("rising-main", mains(facts, LinkRole.RISING_MAIN));
        cells.put("gravity-main", mains(facts, LinkRole.GRAVITY_MAIN));
        cells.put(
                "plant",
                each(
                        facts.graph.all(TreatmentPlant.class),
                        plant -> unit(
                                plant,
                                plant.isExisting(),
                                new Prose().say("sheet.flow", facts.shown(PlantKeys.FLOW, plant)))));
        cells.put("disinfection", disinfection(facts));
        cells.put("storage", each(facts.graph.all(Reservoir.class), tank -> reservoir(facts, tank)));
        Optional<PipeLengths> network = PipeLengths.ofNetwork(facts);
        cells.put("network", network.map(PipeLengths::total));
        cells.put("network-pipes", network.flatMap(PipeLengths::byKind));
        double existing = facts.graph.all(Pipe.class).stream()
                .filter(Pipe::isExisting)
                .mapToDouble(Measures::length)
                .sum();
        cells.put(
                "existing-pipes",
                Optional.of(existing).filter(metres -> metres > 0).map(Unit.METRE::show));
        cells.put("connections", facts.shown(MaterialsKeys.CONNECTIONS));
        return cells;
    }

    private static <T> Optional<Text> each(List<T> units, Function<T, Text> words) {
        if (units.size() > MOST_UNITS) {
            return Optional.of(Counts.of(units.size(), "units"));
        }
        return Optional.of(Text.join("; ", units.stream().map(words).toList())).filter(text -> !units.isEmpty());
    }

    private static Text unit(Element unit, boolean existing, Prose data) {
        Text name = existing ? MESSAGES.text("sheet.existing", Fields.name(unit)) : Fields.name(unit);
        return data.enumerated()
                .map(known -> Text.join(": ", List.of(name, known)))
                .orElse(name);
    }

    private static Text source(Node node) {
        if (node instanceof Well well) {
            return unit(
                    well,
                    well.isExisting(),
                    new Prose()
                            .say("sheet.depth", Facts.typed(well, RamalPackage.Literals.WELL__DEPTH))
                            .say("sheet.yield", Facts.typed(well, RamalPackage.Literals.WELL__SAFE_YIELD)));
        }
        if (node instanceof Intake intake) {
            return unit(
                    intake,
                    intake.isExisting(),
                    new Prose().say("sheet.intake." + intake.getKind().getLiteral()));
        }
        return unit(
                node,
                false,
                new Prose()
                        .say("sheet.pressure", Facts.typed(node, RamalPackage.Literals.TAPPING_POINT__PRESSURE))
                        .say("sheet.head", Facts.typed(node, RamalPackage.Literals.TAPPING_POINT__HEAD)));
    }

    private static Text pump(Facts facts, Pump pump) {
        return unit(
                pump,
                pump.isExisting(),
                new Prose()
                        .say("sheet.duty", facts.shown(PumpingKeys.FLOW, pump), facts.shown(PumpingKeys.HEAD, pump))
                        .say("sheet.motor", facts.shown(PumpingKeys.MOTOR, pump))
                        .sayIf(
                                pump.getDuty() + pump.getStandby() > 1,
                                "sheet.sets",
                                pump.getDuty(),
                                pump.getStandby()));
    }

    private static Optional<Text> mains(Facts facts, LinkRole role) {
        return PipeLengths.of(facts, new ConceptDescription(facts).mainLinks(role))
                .flatMap(PipeLengths::byKind);
    }

    private static Optional<Text> disinfection(Facts facts) {
        return facts.input(TreatmentKeys.DOSE)
                .filter(dose -> facts.shown(TreatmentKeys.PRODUCT).isPresent())
                .map(dose -> MESSAGES.text(facts.dosesSolution() ? "sheet.dosing-pump" : "sheet.tablets", dose));
    }

    private static Text reservoir(Facts facts, Reservoir tank) {
        Optional<Figure> shaft = facts.results.figure(ReservoirKeys.SHAFT, tank);
        return unit(
                tank,
                tank.isExisting(),
                new Prose()
                        .say("sheet.volume", facts.shown(ReservoirKeys.VOLUME, tank))
                        .say(
                                shaft.filter(height -> height.value() > 0).isPresent()
                                        ? "sheet.elevated"
                                        : "sheet.on-ground",
                                shaft.map(Figure::shown)));
    }

    /** The total keeps its own label, which says when it is partial or illustrative. A partial one is shared among nobody. */
    private List<Row> cost() {
        Map<String, Figure> values = results.values();
        Figure total = values.get(BudgetKeys.TOTAL.name());
        List<Row> rows = new ArrayList<>();
        Stream.ofNullable(total == null ? values.get(BudgetKeys.PRICED.name()) : total)
                .forEach(sum -> rows.add(new Row(sum.label(), sum.shown())));
        if (total != null) {
            String mark =
                    values.containsKey(BudgetKeys.ILLUSTRATIVE.name()) ? "sheet.share.illustrative" : "sheet.share";
            Map.of("connections", MaterialsKeys.CONNECTIONS, "people", DemandKeys.PRESENT_POPULATION)
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(by -> count(by.getValue())
                            .ifPresent(count -> rows.add(new Row(
                                    MESSAGES.text(
                                            mark,
                                            MESSAGES.text("sheet.per-" + by.getKey()),
                                            Counts.of(count, by.getKey())),
                                    Unit.REAIS.show(total.value() / count)))));
        }
        if (systems.size() == 1) {
            systems.get(0)
                    .results
                    .figure(RunningKeys.START_MONTH)
                    .ifPresent(month -> rows.add(new Row(month.label(), month.shown())));
        }
        return rows;
    }

    /** Empty unless every system has it, and none can be a part of another, whose people would count twice. */
    private Optional<Long> count(FigureKey key) {
        boolean apart = systems.size() == 1
                || systems.stream()
                        .allMatch(system -> system.graph.all(TappingPoint.class).isEmpty());
        double sum = systems.stream()
                .mapToDouble(
                        system -> system.results.figure(key).map(Figure::value).orElse(Double.NaN))
                .sum();
        return Optional.of(Math.round(sum)).filter(count -> apart && count > 0);
    }
}
