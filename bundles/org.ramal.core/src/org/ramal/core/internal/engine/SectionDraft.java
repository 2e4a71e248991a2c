package org.ramal.core.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.result.Block;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.text.Text;

/** A section while its solver fills it. */
final class SectionDraft {
    private final SolverEntry entry;
    private final Element subject;
    private final ResultIndex earlier;
    private final Map<String, Section.Input> inputs = new LinkedHashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();

    /** @param earlier the results of other solvers, whose keys are taken */
    SectionDraft(SolverEntry entry, Element subject, ResultIndex earlier) {
        this.entry = entry;
        this.subject = subject;
        this.earlier = earlier;
    }

    void read(Section.Input input) {
        inputs.putIfAbsent(input.key(), input);
    }

    /** Takes over the inputs that were read before the first section began. */
    void inherit(SectionDraft other) {
        inputs.putAll(other.inputs);
    }

    void print(Block block) {
        blocks.add(Objects.requireNonNull(block));
    }

    void publish(Table table) {
        claim(table.key());
        tables.add(table);
    }

    void publish(Figure figure) {
        claim(figure.key());
        figures.add(figure);
    }

    private void claim(String key) {
        if (!entry.provides().contains(RunContext.topic(key)) || key.indexOf('.') < 0) {
            throw new IllegalArgumentException(key + " is outside the topics " + entry.provides());
        }
        if (earlier.has(key) || !keys.add(key)) {
            throw new IllegalArgumentException(key + " is produced twice");
        }
    }

    /** A warning for each printed table that marks a value as failing, for a solver that reported none itself. */
    List<Finding> flaggedTables() {
        return blocks.stream()
                .filter(block -> block instanceof Table table
                        && table.columns().stream()
                                .anyMatch(column ->
                                        IntStream.range(0, table.rows()).anyMatch(column::isFlagged)))
                .map(table -> Finding.design(
                        Finding.Severity.WARNING,
                        SystemRun.MESSAGES,
                        "values-flagged",
                        entry.title(),
                        ((Table) table).title()))
                .map(finding -> subject == null ? finding : finding.at(subject))
                .toList();
    }

    boolean isEmpty() {
        return blocks.isEmpty() && tables.isEmpty() && figures.isEmpty();
    }

    boolean hasSubject() {
        return subject != null;
    }

    /** @param several whether other elements have a section too, so that the title must tell them apart */
    Section finish(boolean several) {
        Text title = subject == null || !several
                ? entry.title()
                : SystemRun.MESSAGES.text("section", entry.title(), subject.getId());
        Optional<ElementId> id = Optional.ofNullable(subject).map(ElementId::of);
        return new Section(entry.id(), title, id, List.copyOf(inputs.values()), blocks, figures, tables);
    }
}
