package org.ramal.report.general;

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
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.InputKey;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What the prose of the general report may say about one system. All of it comes from the results, or from the model that they were calculated from. */
final class Facts {
    final SystemResults results;
    final Graph graph;

    private final Map<String, Table> tables;
    private final Set<String> boughtKinds = new HashSet<>();
    private final Set<String> laidFamilies = new HashSet<>();

    Facts(Project project, SystemResults results) {
        this.results = results;
        graph = new Graph(results.system());
        tables = results.tables();
        Set<String> items = new HashSet<>(table(MaterialsKeys.ITEMS)
                .map(table -> words(table, Columns.ITEM))
                .orElse(List.of()));
        Set<String> articles =
                items.stream().map(item -> item.replaceFirst(":.*", "")).collect(Collectors.toSet());
        project.getArticles().stream()
                .filter(article -> articles.contains(article.getId()))
                .forEach(article -> boughtKinds.add(article.getKind()));
        project.getPipeTypes().stream()
                .filter(type -> items.contains("pipe:" + type.getId()))
                .forEach(type ->
                        laidFamilies.add(String.valueOf(type.getFamily()).toLowerCase(Locale.ROOT)));
    }

    static List<String> words(Table table, ColumnKey column) {
        return words(table, column.name());
    }

    static List<String> words(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(column).text(row, Locale.ROOT))
                .toList();
    }

    boolean buys(String kind) {
        return boughtKinds.contains(kind);
    }

    boolean laysFamily(String part) {
        return laidFamilies.stream().anyMatch(family -> family.contains(part));
    }

    Optional<Table> table(String key) {
        return Optional.ofNullable(tables.get(key));
    }

    Optional<Text> shown(String key) {
        return results.figure(key, null).map(Figure::shown);
    }

    Optional<Text> shown(String key, Element subject) {
        return results.figure(key, subject).map(Figure::shown);
    }

    Optional<Table> table(TableKey key) {
        return table(key.name());
    }

    Optional<Text> shown(FigureKey key) {
        return shown(key.name());
    }

    Optional<Text> shown(FigureKey key, Element subject) {
        return shown(key.name(), subject);
    }

    Optional<Text> input(InputKey key) {
        return input(key.name());
    }

    /** A parameter as a solver read it. */
    Optional<Text> input(String key) {
        return results.sections().stream()
                .flatMap(section -> section.inputs().stream())
                .filter(input -> input.key().equals(key))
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
