package org.ramal.report.general.specification;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Heading;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.model.Project;
import org.ramal.model.ReportPart;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The sections that a design calls for, in the designer's words or in Ramal's, each with the budget's items that it governs. */
public final class SpecificationChapter {
    /** A section as it is printed, with its heading at level 1. */
    public record Printed(Specification specification, List<Block> blocks) {}

    /** The mark of the items that no other section governs. */
    private static final String UNLISTED = "unlisted";

    private final Project project;
    private final Locale locale;
    private final List<WorkItem> items;
    private final DesignFigures design;
    private final Map<List<String>, List<String>> numbers = new HashMap<>();

    private SpecificationChapter(ProjectResults results, Locale locale) {
        project = results.project();
        this.locale = locale;
        items = results.systems().stream()
                .flatMap(system -> WorkItem.of(project, system).stream())
                .toList();
        design = new DesignFigures(results, items);
        Optional.ofNullable(results.tables().get(BudgetKeys.SHEET.name())).ifPresent(sheet -> {
            for (int row = 0; row < sheet.rows(); row++) {
                List<String> line = List.of(
                        sheet.column(Columns.DESCRIPTION).text(row, locale),
                        sheet.column(Columns.UNIT).text(row, locale));
                numbers.computeIfAbsent(line, key -> new ArrayList<>())
                        .add(sheet.column(Columns.NUMBER).text(row, locale));
            }
        });
    }

    /** @throws UserException when a printed text names a figure or a condition that does not exist */
    public static List<Printed> of(ProjectResults results, Locale locale) throws UserException {
        return new SpecificationChapter(results, locale).sections();
    }

    private Optional<ReportPart> part(Specification section) {
        return project.getReportParts().stream()
                .filter(part -> section.key().equals(part.getKey()))
                .findFirst();
    }

    private List<Printed> sections() throws UserException {
        List<Specification> written = Specification.of(project).stream()
                .filter(each -> !each.isOwn()
                        || part(each)
                                .filter(own -> own.getText() != null && !own.isOmitted())
                                .isPresent())
                .toList();
        List<WorkItem> unlisted = items.stream()
                .filter(item -> written.stream().noneMatch(each -> item.hasAny(each.items())))
                .toList();
        List<Printed> printed = new ArrayList<>();
        for (Specification each : written) {
            List<WorkItem> governed = each.items().contains(UNLISTED)
                    ? unlisted
                    : items.stream().filter(item -> item.hasAny(each.items())).toList();
            if ((!governed.isEmpty() || isCalledFor(each))
                    && part(each).filter(ReportPart::isOmitted).isEmpty()) {
                printed.add(new Printed(each, blocks(each, governed)));
            }
        }
        return printed;
    }

    /** One that names nothing holds for any works. */
    private boolean isCalledFor(Specification section) {
        if (Stream.of(section.items(), section.assemblies(), section.triggers()).allMatch(Set::isEmpty)) {
            return !items.isEmpty();
        }
        return Stream.concat(section.assemblies().stream(), section.triggers().stream())
                .anyMatch(name -> design.has(name, DesignFigures.WHOLE));
    }

    private List<Block> blocks(Specification section, List<WorkItem> governed) throws UserException {
        Optional<String> own = part(section).map(ReportPart::getText);
        Optional<Text> problem = own.flatMap(words -> section.problem(words, project));
        if (problem.isPresent()) {
            throw new UserException(problem.get());
        }
        List<Block> blocks = new ArrayList<>(List.of(new Heading(1, section.title())));
        blocks.addAll(new Wording(own.orElseGet(() -> section.text().in(locale))).blocks(design, locale));
        if (!governed.isEmpty()) {
            blocks.add(table(section, governed));
        }
        return blocks;
    }

    private Table table(Specification section, List<WorkItem> governed) {
        List<List<String>> lines = governed.stream()
                .map(item -> List.of(item.description().in(locale), item.unit()))
                .distinct()
                .toList();
        List<Column> columns = new ArrayList<>();
        if (!numbers.isEmpty()) {
            columns.add(column("number", lines, line -> String.join(", ", numbers.getOrDefault(line, List.of()))));
        }
        columns.add(column("description", lines, line -> line.get(0)));
        columns.add(column("unit", lines, line -> line.get(1)));
        return new Table("specification.items", Specification.MESSAGES.text("items", section.title()), columns);
    }

    private static Column column(String key, List<List<String>> lines, Function<List<String>, String> cell) {
        return Column.names(
                key,
                Specification.MESSAGES.text("column." + key),
                lines.stream().map(cell).toArray(String[]::new));
    }
}
