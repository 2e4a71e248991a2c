package org.ramal.core.internal.memorial;

import static org.ramal.core.internal.memorial.MemorialComposer.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The findings as a report prints them: what was found and the designer's reasons, and never a remedy. */
final class FindingTables {
    private FindingTables() {}

    static Table summary(ProjectResults results) {
        List<SystemResults> systems = results.systems();
        List<Column> columns = new ArrayList<>();
        columns.add(Column.words(
                "system",
                MESSAGES.text("summary.system"),
                systems.size(),
                row -> Text.of(systems.get(row).system().getName())));
        Stream.of(Bearing.values())
                .filter(bearing -> bearing.qualifies() && (bearing != Bearing.INCOMPLETE || !results.isComplete()))
                .forEach(bearing -> columns.add(count(systems, bearing)));
        return new Table("memorial.summary", MESSAGES.text("summary.table"), columns);
    }

    private static Column count(List<SystemResults> systems, Bearing bearing) {
        double[] counts = systems.stream()
                .mapToDouble(system -> system.findings().stream()
                        .filter(finding -> Bearing.of(finding) == bearing)
                        .count())
                .toArray();
        return Column.numbers(bearing.key(), bearing.label(), Unit.COUNT, counts);
    }

    /** Findings of one kind follow each other, and a reason that repeats is printed once. */
    static List<Block> of(List<Finding> findings) {
        List<Finding> printed = findings.stream()
                .filter(finding -> Bearing.of(finding) != Bearing.HOUSEKEEPING)
                .collect(Collectors.groupingBy(Finding::code, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Bearing::of))
                .toList();
        if (printed.isEmpty()) {
            return List.of(new Paragraph(MESSAGES.text("findings.none")));
        }
        Map<Boolean, List<Finding>> accepted = printed.stream()
                .collect(Collectors.partitioningBy(
                        finding -> finding.acceptance().isPresent()));
        List<Block> blocks = new ArrayList<>();
        List<Finding> open = accepted.get(false);
        if (!open.isEmpty()) {
            List<Column> columns = columns(open);
            columns.add(
                    0,
                    words("bearing", open, finding -> Bearing.of(finding).label())
                            .flagging(row -> Bearing.of(open.get(row)).compareTo(Bearing.UNMET) <= 0));
            blocks.add(new Table("memorial.findings.open", MESSAGES.text("findings.open"), columns));
        }
        if (!accepted.get(true).isEmpty()) {
            blocks.addAll(withReasons(accepted.get(true)));
        }
        return blocks;
    }

    private static List<Column> columns(List<Finding> rows) {
        List<Column> columns = new ArrayList<>(List.of(words("message", rows, Summary::statement)));
        if (rows.stream().anyMatch(finding -> finding.breach().isPresent())) {
            columns.add(measure("value", rows, Finding.Breach::value));
            columns.add(measure("limit", rows, Finding.Breach::limit));
        }
        return columns;
    }

    /** The findings, each with the number of its reason, and then the reasons by number. */
    private static List<Table> withReasons(List<Finding> rows) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        double[] reasonOf = rows.stream()
                .mapToDouble(finding ->
                        numbers.computeIfAbsent(finding.acceptance().orElseThrow(), unseen -> numbers.size() + 1))
                .toArray();
        List<Column> columns = columns(rows);
        columns.add(Column.numbers("answer", MESSAGES.text("findings.accepted.number"), Unit.COUNT, reasonOf));
        List<Column> reasons = List.of(
                Column.numbers(
                        "number",
                        MESSAGES.text("findings.number"),
                        Unit.COUNT,
                        numbers.values().stream().mapToDouble(number -> number).toArray()),
                Column.names(
                        "answer",
                        MESSAGES.text("findings.accepted.answer"),
                        numbers.keySet().toArray(String[]::new)));
        return List.of(
                new Table("memorial.findings.accepted", MESSAGES.text("findings.accepted"), columns),
                new Table("memorial.answers.accepted", MESSAGES.text("findings.accepted.answers"), reasons));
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
