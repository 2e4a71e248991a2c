package org.ramal.report.general.specification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Article;
import org.ramal.model.BudgetLine;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.text.Text;

/**
 * A line of a system's quantities, or one of the designer's own.
 *
 * @param marks what sections and conditions know it by: its article's id and kind, "@" and its assembly, and for pipes and their
 *     fittings the family
 * @param places the ids of the elements that it is for
 */
record WorkItem(SystemResults system, Text description, String unit, Set<String> marks, Set<String> places) {
    static final String ASSEMBLY = "@";
    static final String OWN = "own.";

    private static final Pattern PIPEWORK =
            Pattern.compile("tee|cross|bend-\\d+|reducer|adapter|cap|coupling|connection|ring|laying");

    static List<WorkItem> of(Project project, SystemResults system) {
        List<WorkItem> items = new ArrayList<>();
        system.table(MaterialsKeys.QUANTITIES)
                .ifPresent(table ->
                        IntStream.range(0, table.rows()).forEach(row -> items.add(of(project, system, table, row))));
        for (BudgetLine line : system.system().getBudgetLines()) {
            items.add(new WorkItem(
                    system,
                    Text.of(line.getDescription()),
                    Objects.toString(line.getUnit(), ""),
                    Set.of(OWN + name(line)),
                    Set.of()));
        }
        return items;
    }

    private static WorkItem of(Project project, SystemResults system, Table table, int row) {
        Function<String, String> cell = key -> table.column(key).text(row, Locale.ROOT);
        String key = cell.apply(Columns.ITEM.name());
        String id = key.replaceFirst(":.*", "");
        Set<String> marks = new HashSet<>(List.of(key, id, OWN + id, ASSEMBLY + cell.apply(Columns.GROUP_KEY.name())));
        project.getArticles().stream()
                .filter(article -> id.equals(article.getId()))
                .forEach(article -> marks.addAll(marks(article)));
        project.getPipeTypes().stream()
                .filter(type -> key.equals("pipe:" + type.getId()))
                .forEach(type -> marks.add(family(type.getFamily())));
        Set<String> places = Stream.of("nodes", "links")
                .flatMap(column -> cell.apply(column).lines())
                .collect(Collectors.toSet());
        // A pump that is one line does not say where it stands.
        if (marks.contains("pump") || marks.contains(ASSEMBLY + "pump")) {
            system.system().getLinks().stream()
                    .filter(link -> link instanceof Pump && places.contains(link.getId()))
                    .forEach(pump -> marks.add(isInWell((Pump) pump) ? "well-pump" : "surface-pump"));
        }
        return new WorkItem(
                system,
                locale -> table.column(Columns.DESCRIPTION).text(row, locale),
                cell.apply(Columns.UNIT.name()),
                marks,
                places);
    }

    private static boolean isInWell(Pump pump) {
        return pump.getFrom() instanceof Well && (pump.getDepth() == null || pump.getDepth() > 0);
    }

    static String name(BudgetLine line) {
        return Objects.toString(line.getDescription(), "").strip();
    }

    static Set<String> marks(Article article) {
        String kind = Objects.toString(article.getKind(), "");
        Set<String> marks = new HashSet<>(List.of(Objects.toString(article.getId(), ""), kind));
        if (PIPEWORK.matcher(kind).matches()) {
            marks.add(family(article.getFamily()));
        }
        return marks;
    }

    /** Offices name their families freely, so each is known by a word in its name. */
    static String family(String name) {
        String words = Objects.toString(name, "").toLowerCase(Locale.ROOT);
        if (words.contains("pead") || words.contains("polietileno")) {
            return "family-pead";
        }
        if (words.contains("galvaniz")) {
            return "family-galvanised";
        }
        if (words.contains("pvc") && words.contains("sold")) {
            return "family-soldavel";
        }
        return "family-"
                + Stream.of("pba", "defofo").filter(words::contains).findFirst().orElse("other");
    }

    boolean hasAny(Set<String> wanted) {
        return !Collections.disjoint(marks, wanted);
    }
}
