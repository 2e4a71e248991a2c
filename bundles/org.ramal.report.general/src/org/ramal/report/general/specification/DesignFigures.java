package org.ramal.report.general.specification;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Project;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The values of the named figures, and what the design contains. The file {@code data/figures.txt} says where each figure comes from. */
final class DesignFigures {
    /** An element of a system, by the system's place in the project; the id is empty for the system as a whole. */
    record Place(int system, String id) {}

    /** @param present false for zero, which a condition takes for "none" */
    private record Value(Text shown, boolean present) {}

    static final Place WHOLE = new Place(-1, "");

    private static final Pattern STRENGTH = Pattern.compile("(?i)fck\\D{0,3}(\\d+)\\s*MPa");

    private final Project project;
    private final List<SystemResults> systems;
    private final List<WorkItem> items;
    private final Map<String, Map<Place, Value>> known = new HashMap<>();

    DesignFigures(ProjectResults results, List<WorkItem> items) {
        project = results.project();
        systems = results.systems();
        this.items = items;
    }

    private static List<String> source(String name) {
        return SpecificationFiles.FIGURES.get(name);
    }

    /** A paragraph that names a unit is written for each such unit, and any other once. */
    Collection<Place> placesFor(List<String> names) {
        return names.stream()
                .filter(name -> "units".equals(source(name).get(0)))
                .findFirst()
                .<Collection<Place>>map(name -> values(name).keySet())
                .orElse(List.of(WHOLE));
    }

    /** Whether the design, or one unit of it, has an item with that mark, or that figure above zero. */
    boolean has(String name, Place place) {
        if (source(name) != null) {
            return at(name, place).values().stream().anyMatch(Value::present);
        }
        return items.stream()
                .anyMatch(item -> item.marks().contains(name)
                        && (place == WHOLE
                                || item.system() == systems.get(place.system())
                                        && item.places().contains(place.id())));
    }

    /** Where units or systems differ, each value says whose it is. */
    Text show(String name, Place place) {
        Map<Place, Value> values = at(name, place);
        if (values.isEmpty()) {
            return Specification.MESSAGES.text("undefined");
        }
        if (values.values().stream()
                        .map(value -> value.shown().in(Locale.ROOT))
                        .distinct()
                        .count()
                == 1) {
            return values.values().iterator().next().shown();
        }
        List<Text> each = values.entrySet().stream()
                .map(entry -> Specification.MESSAGES.text("of", entry.getValue().shown(), label(entry.getKey())))
                .toList();
        return Specification.MESSAGES.text(
                "and", Text.join(", ", each.subList(0, each.size() - 1)), each.get(each.size() - 1));
    }

    /** Each system's table, where the name is that of one. */
    List<Table> tables(String name) {
        List<Table> tables = new ArrayList<>();
        if ("table".equals(source(name).get(0))) {
            for (SystemResults system : systems) {
                Optional.ofNullable(system.tables().get(source(name).get(1)))
                        .ifPresent(table -> tables.add(
                                systems.size() == 1
                                        ? table
                                        : table.titled(Specification.MESSAGES.text(
                                                "of",
                                                table.title(),
                                                system.system().getName()))));
            }
        }
        return tables;
    }

    private String label(Place place) {
        return Stream.of(
                        place.id(),
                        systems.size() > 1
                                ? systems.get(place.system()).system().getName()
                                : "")
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private Map<Place, Value> at(String name, Place place) {
        Map<Place, Value> all = values(name);
        if (place == WHOLE) {
            return all;
        }
        return Stream.of(place, new Place(place.system(), ""))
                .filter(all::containsKey)
                .findFirst()
                .map(found -> Map.of(found, all.get(found)))
                .orElse(Map.of());
    }

    private Map<Place, Value> values(String name) {
        return known.computeIfAbsent(name, wanted -> {
            Map<Place, Value> values = new LinkedHashMap<>();
            for (int index = 0; index < systems.size(); index++) {
                int system = index;
                read(source(name), system, (id, value) -> values.putIfAbsent(new Place(system, id), value));
            }
            return values;
        });
    }

    private void read(List<String> source, int index, BiConsumer<String, Value> found) {
        SystemResults system = systems.get(index);
        String key = source.get(1);
        List<String> rest = source.subList(2, source.size());
        switch (source.get(0)) {
            case "units" ->
                elements(system, key)
                        .map(Element::getId)
                        .filter(id -> rest.stream().anyMatch(mark -> has(mark, new Place(index, id))))
                        .forEach(id -> found.accept(
                                id,
                                new Value(
                                        Text.of(
                                                systems.size() > 1
                                                        ? id + " ("
                                                                + system.system()
                                                                        .getName() + ")"
                                                        : id),
                                        true)));
            case "field" -> elements(system, key).forEach(element -> field(element, rest.get(0), found));
            case "input" ->
                system.sections().stream()
                        .flatMap(section -> section.inputs().stream())
                        .filter(input -> input.key().equals(key))
                        .forEach(input -> found.accept(
                                "",
                                new Value(
                                        locale -> withCentimetres(input.value().in(locale), locale), true)));
            case "result" -> system.sections().forEach(section -> result(section, key, found));
            case "symbol" -> system.table(MaterialsKeys.DIMENSIONS).ifPresent(table -> symbol(table, key, rest, found));
            case "range" -> table(system, key).ifPresent(table -> found.accept("", range(table.column(rest.get(0)))));
            case "table" -> table(system, key).ifPresent(table -> found.accept("", new Value(Text.EMPTY, true)));
            case "strength" -> strength(key).ifPresent(value -> found.accept("", value));
            default -> throw new IllegalStateException("No such source of a figure: " + source);
        }
    }

    private static Optional<Table> table(SystemResults system, String key) {
        return Optional.ofNullable(system.tables().get(key)).filter(table -> table.rows() > 0);
    }

    private static Stream<Element> elements(SystemResults system, String kind) {
        return Stream.<Element>concat(system.system().getNodes().stream(), system.system().getLinks().stream())
                .filter(element -> element.eClass().getName().equals(kind));
    }

    private static void field(Element element, String attribute, BiConsumer<String, Value> found) {
        Field field = Fields.of((EAttribute) element.eClass().getEStructuralFeature(attribute));
        Optional.ofNullable(field.shown(element))
                .ifPresent(value ->
                        found.accept(element.getId(), new Value(field.unit().show(value), value != 0)));
    }

    private static void result(Section section, String key, BiConsumer<String, Value> found) {
        section.figures().stream()
                .filter(figure -> figure.key().equals(key))
                .forEach(figure -> found.accept(
                        section.subject().map(ElementId::id).orElse(""),
                        new Value(figure.shown(), figure.value() != 0)));
    }

    /** The first value of a symbol in a unit is the unit's own; later ones are those of its parts. */
    private static void symbol(Table table, String symbol, List<String> groups, BiConsumer<String, Value> found) {
        IntStream.range(0, table.rows())
                .filter(row -> symbol.equals(table.column("symbol").text(row, Locale.ROOT))
                        && groups.contains(table.column(Columns.GROUP_KEY).text(row, Locale.ROOT)))
                .forEach(row -> found.accept(
                        table.column("place").text(row, Locale.ROOT),
                        new Value(
                                locale -> asInProse(table.column("value").text(row, locale)),
                                table.column("number").number(row) != 0)));
    }

    /** "150 mm" and "3" for "150,00 mm" and "3,00 un". Metres keep their centimetres. */
    private static String asInProse(String value) {
        return value.replaceFirst("\\u00a0un$", "").replaceFirst("[.,]00(?=$|\\u00a0(?!m$))", "");
    }

    /** "0,90 m" for "0,9 m", as drawings write it. */
    private static String withCentimetres(String value, Locale locale) {
        String point = Languages.isPortuguese(locale) ? "," : ".";
        return value.replaceFirst("^(\\d+)(?=\\u00a0m$)", "$1" + point + "0")
                .replaceFirst("^\\d+[.,]\\d(?=\\u00a0m$)", "$0\\0");
    }

    private static Value range(Column metres) {
        DoubleSummaryStatistics all =
                IntStream.range(0, metres.size()).mapToDouble(metres::number).summaryStatistics();
        Text least = Unit.METRE.show(all.getMin());
        Text most = Unit.METRE.show(all.getMax());
        boolean same = least.in(Locale.ROOT).equals(most.in(Locale.ROOT));
        return new Value(same ? least : Specification.MESSAGES.text("range", least, most), true);
    }

    /** A concrete's class is in the name of the article that the budget buys. */
    private Optional<Value> strength(String id) {
        return project.getArticles().stream()
                .filter(article -> id.equals(article.getId()))
                .flatMap(article ->
                        STRENGTH.matcher(String.valueOf(article.getName())).results())
                .findFirst()
                .map(match -> new Value(Text.of(match.group(1) + "\u00a0MPa"), true));
    }
}
