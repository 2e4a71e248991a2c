package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.model.Stage;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A numbered row of the sheet with all that stands under it: the project, a system, a stage, an assembly or a line.
 *
 * @param key names a heading alike in a system's budget and in the project's, whose numbers differ
 * @param line null for a heading
 */
record Breakdown(Kind kind, String key, String number, Text name, PricedLine line, List<Breakdown> parts) {
    /** What a row stands for. */
    enum Kind {
        TOTAL,
        SYSTEM,
        STAGE,
        GROUP,
        LINE
    }

    /** A stage of a system, named so that it can be read away from the sheet. */
    record Step(Estimate system, Stage stage, Breakdown row, Text name) {}

    /** The whole, and its stages in their order. */
    record Whole(Breakdown root, List<Step> steps) {}

    /** Systems are the top level only where there are several. */
    static Whole of(List<Estimate> systems) {
        boolean several = systems.size() > 1;
        List<Breakdown> top = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        for (Estimate system : systems) {
            String number = Integer.toString(top.size() + 1);
            List<Breakdown> stages = new ArrayList<>();
            system.lines().stream()
                    .collect(Collectors.groupingBy(PricedLine::stage, TreeMap::new, Collectors.toList()))
                    .forEach((stage, lines) -> {
                        Breakdown row = stage(
                                BudgetSolver.place(system.context()) + " " + stage,
                                (several ? number + "." : "") + (stages.size() + 1),
                                stage,
                                lines);
                        stages.add(row);
                        Text name = several ? Text.join(": ", List.of(system.name(), row.name)) : row.name;
                        steps.add(new Step(
                                system, stage, row, row.marked(Text.join(" ", List.of(Text.of(row.number), name)))));
                    });
            top.addAll(
                    several
                            ? List.of(new Breakdown(Kind.SYSTEM, number, number, system.name(), null, stages))
                            : stages);
        }
        return new Whole(new Breakdown(Kind.TOTAL, "", "", Text.EMPTY, null, top), steps);
    }

    /** The lines of no assembly come first, so that none seems to stand under another's heading. */
    private static Breakdown stage(String key, String number, Stage stage, List<PricedLine> lines) {
        Map<String, List<PricedLine>> groups = lines.stream()
                .collect(Collectors.groupingBy(line -> line.group().key(), LinkedHashMap::new, Collectors.toList()));
        List<Breakdown> parts = new ArrayList<>(lines(number, groups.getOrDefault("", List.of())));
        groups.remove("");
        for (List<PricedLine> group : groups.values()) {
            String own = number + "." + (parts.size() + 1);
            parts.add(new Breakdown(
                    Kind.GROUP,
                    key + " " + group.get(0).group().key(),
                    own,
                    group.get(0).group().name(),
                    null,
                    lines(own, group)));
        }
        return new Breakdown(Kind.STAGE, key, number, Fields.label(stage), null, parts);
    }

    private static List<Breakdown> lines(String under, List<PricedLine> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(index -> new Breakdown(
                        Kind.LINE,
                        "",
                        under + "." + (index + 1),
                        lines.get(index).description(),
                        lines.get(index),
                        List.of()))
                .toList();
    }

    /** All that stands under it, in the sheet's order. */
    Stream<Breakdown> rows() {
        return parts.stream().flatMap(part -> Stream.concat(Stream.of(part), part.rows()));
    }

    List<PricedLine> lines() {
        return line != null
                ? List.of(line)
                : rows().map(Breakdown::line).filter(Objects::nonNull).toList();
    }

    boolean hasPrice() {
        return lines().stream().anyMatch(PricedLine::isPriced);
    }

    BigDecimal sum() {
        return PricedLine.sum(lines());
    }

    /** A heading's words, which say so when its sum lacks lines. */
    Text marked(Text words) {
        return lines().stream().allMatch(PricedLine::isPriced) ? words : MESSAGES.text("partial", words);
    }

    /** Its value, linked to the rows next under it. */
    Figure figure() {
        return line != null
                ? line.totalFigure()
                : Figure.of("budget sum " + key, name, "PT", sum().doubleValue(), Unit.REAIS)
                        .summing(() -> parts.stream()
                                .filter(Breakdown::hasPrice)
                                .map(Breakdown::figure)
                                .toList());
    }
}
