package org.ramal.core.internal.memorial;

import static org.ramal.core.internal.memorial.MemorialComposer.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The findings as a memorial prints them. */
final class FindingTables {
    private FindingTables() {}

    static Table summary(ProjectResults results) {
        List<SystemResults> systems = results.systems();
        Predicate<Finding> open = finding -> finding.acceptance().isEmpty();
        return new Table(
                "memorial.summary",
                MESSAGES.text("summary.table"),
                List.of(
                        Column.words(
                                "system",
                                MESSAGES.text("summary.system"),
                                systems.size(),
                                row -> Text.of(systems.get(row).system().getName())),
                        count(systems, "errors", open.and(finding -> finding.severity() == Finding.Severity.ERROR)),
                        count(systems, "accepted", open.negate()),
                        count(systems, "warnings", open.and(finding -> finding.severity() == Finding.Severity.WARNING)),
                        count(systems, "notes", open.and(finding -> finding.severity() == Finding.Severity.NOTE))));
    }

    private static Column count(List<SystemResults> systems, String key, Predicate<Finding> counted) {
        double[] counts = systems.stream()
                .mapToDouble(
                        system -> system.findings().stream().filter(counted).count())
                .toArray();
        return Column.numbers(key, MESSAGES.text("summary." + key + "-count"), Unit.COUNT, counts);
    }

    /** Findings of one kind follow each other, and a remedy or a reason that repeats is printed once. */
    static List<Block> of(List<Finding> findings, Locale locale) {
        if (findings.isEmpty()) {
            return List.of(new Paragraph(MESSAGES.text("findings.none")));
        }
        List<Block> blocks = new ArrayList<>();
        for (boolean accepted : new boolean[] {false, true}) {
            List<Finding> rows = findings.stream()
                    .filter(finding -> finding.acceptance().isPresent() == accepted)
                    .collect(Collectors.groupingBy(
                            finding -> finding.severity() + finding.code(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            if (!rows.isEmpty()) {
                blocks.add(table(accepted ? "accepted" : "open", rows, locale));
            }
        }
        return blocks;
    }

    private static Table table(String name, List<Finding> rows, Locale locale) {
        IntFunction<String> answer = row -> rows.get(row)
                .acceptance()
                .orElseGet(() -> rows.get(row).remedy().in(locale));
        IntPredicate repeats = row -> row > 0 && answer.apply(row).equals(answer.apply(row - 1));
        return new Table(
                "memorial.findings." + name,
                MESSAGES.text("findings." + name),
                List.of(
                        Column.words(
                                        "severity",
                                        MESSAGES.text("findings.severity"),
                                        rows.size(),
                                        row -> rows.get(row).severity().label())
                                .flagging(row -> rows.get(row).severity() == Finding.Severity.ERROR
                                        && rows.get(row).acceptance().isEmpty()),
                        Column.words(
                                "message",
                                MESSAGES.text("findings.message"),
                                rows.size(),
                                row -> rows.get(row).message()),
                        Column.words(
                                "answer",
                                MESSAGES.text("findings." + name + ".answer"),
                                rows.size(),
                                row -> repeats.test(row)
                                        ? MESSAGES.text("findings.same")
                                        : Text.of(answer.apply(row)))));
    }
}
