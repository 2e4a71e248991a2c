package org.ramal.report.general;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ramal.core.internal.memorial.Bearing;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.InputKey;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What the prose of the general report may say about one system. All of it comes from the results, or from the model that they were calculated from. */
final class Facts {
    final SystemResults results;
    final Graph graph;
    final Scheme scheme;

    private final Map<String, Table> tables;
    private final Map<TableKey, Map<String, Integer>> rows = new HashMap<>();
    private final Set<String> boughtKinds = new HashSet<>();

    Facts(Project project, SystemResults results) {
        this.results = results;
        graph = new Graph(results.system());
        scheme = graph.scheme();
        tables = results.tables();
        Set<String> items = new HashSet<>(table(MaterialsKeys.ITEMS)
                .map(table -> words(table, Columns.ITEM))
                .orElse(List.of()));
        Set<String> articles =
                items.stream().map(item -> item.replaceFirst(":.*", "")).collect(Collectors.toSet());
        project.getArticles().stream()
                .filter(article -> articles.contains(article.getId()))
                .forEach(article -> boughtKinds.add(article.getKind()));
        // A unit that is budgeted by its parts is known by its assembly.
        table(MaterialsKeys.QUANTITIES).ifPresent(table -> boughtKinds.addAll(words(table, Columns.GROUP_KEY)));
    }

    static List<String> words(Table table, ColumnKey column) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(column).text(row, Locale.ROOT))
                .toList();
    }

    boolean buys(String kind) {
        return boughtKinds.contains(kind);
    }

    /** Whether the scheme says what feeds what. That of a simulated system is empty, and one with obstacles may mislead. */
    boolean hasScheme() {
        return !graph.isSimulated() && scheme.obstacles().isEmpty();
    }

    List<Main> mains() {
        return hasScheme() ? scheme.mains() : List.of();
    }

    List<Zone> zones() {
        return hasScheme() ? scheme.zones() : List.of();
    }

    List<Storage> storages() {
        return hasScheme() ? scheme.storages() : List.of();
    }

    List<Pump> pumps() {
        return hasScheme() ? scheme.pumps() : List.of();
    }

    /** The zones that supply somebody. */
    List<Zone> servedZones() {
        return zones().stream().filter(Zone::hasConsumers).toList();
    }

    /** Whether the chlorine is pumped from a tank, and not dissolved from tablets. */
    boolean dosesSolution() {
        return results.sections().stream()
                .flatMap(section -> section.figures().stream())
                .anyMatch(figure -> figure.key().equals(TreatmentKeys.TANK.name()));
    }

    boolean hasFloatValves() {
        return mains().stream()
                        .anyMatch(
                                main -> main.hasFloatValves() && !main.inlets().isEmpty())
                || zones().stream().anyMatch(zone -> !zone.inlets().isEmpty());
    }

    boolean hasOrificePlates() {
        return table(SchemeKeys.INLETS).stream()
                .anyMatch(inlets -> IntStream.range(0, inlets.rows())
                        .anyMatch(row ->
                                !Double.isNaN(inlets.column(Columns.ORIFICE).number(row))));
    }

    boolean hasErrorAt(Collection<? extends Element> elements) {
        Set<ElementId> ids = elements.stream().map(ElementId::of).collect(Collectors.toSet());
        return results.findings().stream()
                .anyMatch(finding ->
                        (finding.severity() == Finding.Severity.ERROR || Bearing.of(finding) == Bearing.UNMET)
                                && finding.element().filter(ids::contains).isPresent());
    }

    Optional<Table> table(TableKey key) {
        return Optional.ofNullable(tables.get(key.name()));
    }

    /** The row that has an id. */
    Optional<Integer> row(TableKey key, String id) {
        return Optional.ofNullable(rows.computeIfAbsent(key, this::rowsById).get(id));
    }

    private Map<String, Integer> rowsById(TableKey key) {
        Map<String, Integer> byId = new HashMap<>();
        List<String> ids = table(key).map(table -> words(table, Columns.ID)).orElse(List.of());
        IntStream.range(0, ids.size()).forEach(row -> byId.put(ids.get(row), row));
        return byId;
    }

    /** Empty for a gap too. */
    Optional<Double> number(TableKey key, String id, ColumnKey column) {
        return row(key, id)
                .map(row -> table(key).orElseThrow().column(column).number(row))
                .filter(Double::isFinite);
    }

    /** A number of a table, in its column's unit. */
    Optional<Text> cell(TableKey key, String id, ColumnKey column) {
        return number(key, id, column)
                .map(value -> table(key).orElseThrow().column(column).unit().show(value));
    }

    Optional<Text> shown(FigureKey key) {
        return shown(key, null);
    }

    Optional<Text> shown(FigureKey key, Element subject) {
        return results.figure(key, subject).map(Figure::shown);
    }

    /** A parameter as a solver read it. */
    Optional<Text> input(InputKey key) {
        return results.sections().stream()
                .flatMap(section -> section.inputs().stream())
                .filter(input -> input.key().equals(key.name()))
                .map(Section.Input::value)
                .findFirst();
    }

    static Optional<Text> typed(EObject owner, EAttribute attribute) {
        Field field = Fields.of(attribute);
        return Optional.ofNullable(field.shown(owner)).map(field.unit()::show);
    }

    static Optional<Text> ground(Node node) {
        return Optional.of(Measures.ground(node)).filter(Double::isFinite).map(Unit.METRE::show);
    }

    List<Section> sections(Predicate<Section> wanted) {
        return results.sections().stream().filter(wanted).toList();
    }
}
