package org.ramal.core.internal.memorial;

import static org.ramal.core.internal.memorial.MemorialComposer.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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
                blocks.addAll(tables(accepted ? "accepted" : "open", rows, locale));
            }
        }
        return blocks;
    }

    /** The findings, each with the number of its remedy or reason, and then those by number. */
    private static List<Table> tables(String name, List<Finding> rows, Locale locale) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        double[] answerOf = rows.stream()
                .map(finding ->
                        finding.acceptance().orElseGet(() -> finding.remedy().in(locale)))
                .mapToDouble(answer -> numbers.computeIfAbsent(answer, unseen -> numbers.size() + 1))
                .toArray();
        Text answer = MESSAGES.text("findings." + name + ".answer");
        List<Column> columns = new ArrayList<>();
        columns.add(words("severity", rows, finding -> finding.severity().label())
                .flagging(row -> rows.get(row).severity() == Finding.Severity.ERROR
                        && rows.get(row).acceptance().isEmpty()));
        columns.add(words("message", rows, Finding::message));
        if (rows.stream().anyMatch(finding -> finding.breach().isPresent())) {
            columns.add(measure("value", rows, Finding.Breach::value));
            columns.add(measure("limit", rows, Finding.Breach::limit));
        }
        columns.add(Column.numbers("answer", MESSAGES.text("findings." + name + ".number"), Unit.COUNT, answerOf));
        List<Column> answers = List.of(
                Column.numbers(
                        "number",
                        MESSAGES.text("findings.number"),
                        Unit.COUNT,
                        numbers.values().stream().mapToDouble(number -> number).toArray()),
                Column.names("answer", answer, numbers.keySet().toArray(String[]::new)));
        return List.of(
                new Table("memorial.findings." + name, MESSAGES.text("findings." + name), columns),
                new Table("memorial.answers." + name, MESSAGES.text("findings." + name + ".answers"), answers));
    }

    private static Column measure(String key, List<Finding> rows, ToDoubleFunction<Finding.Breach> number) {
        return words(
                key,
                rows,
                finding -> finding.breach()
                        .map(breach -> breach.unit().show(number.applyAsDouble(breach)))
                        .orElse(Text.EMPTY));
    }

    private static Column words(String key, List<Finding> rows, Function<Finding, Text> cell) {
        return Column.words(key, MESSAGES.text("findings." + key), rows.size(), row -> cell.apply(rows.get(row)));
    }
}
