package org.ramal.core.result;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.TableKey;
import org.ramal.model.Element;
import org.ramal.model.WaterSystem;

/** All that was calculated for one system. The findings are ordered by severity. */
public record SystemResults(WaterSystem system, List<Section> sections, List<Finding> findings) {
    public SystemResults {
        sections = List.copyOf(sections);
        findings = List.copyOf(findings);
    }

    /**
     * Every figure by key. Where several elements have the same figure, each key names its element, as in
     * {@code pumping[id=B2].head_m}, and the plain key is absent.
     */
    public Map<String, Figure> values() {
        return byKey(Section::figures, Figure::key);
    }

    /** Every table, keyed as the {@link #values} are. */
    public Map<String, Table> tables() {
        return byKey(Section::tables, Table::key);
    }

    /** @param subject the element whose figure it is, or null for the whole system */
    public Optional<Figure> figure(String key, Element subject) {
        return about(subject)
                .flatMap(section -> section.figures().stream())
                .filter(figure -> figure.key().equals(key))
                .findFirst();
    }

    /** @param subject the element whose table it is, or null for the whole system */
    public Optional<Table> table(String key, Element subject) {
        return about(subject)
                .flatMap(section -> section.tables().stream())
                .filter(table -> table.key().equals(key))
                .findFirst();
    }

    public Optional<Figure> figure(FigureKey key, Element subject) {
        return figure(key.name(), subject);
    }

    public Optional<Table> table(TableKey key, Element subject) {
        return table(key.name(), subject);
    }

    /** A figure that the system has once, whichever element it is about. Empty when several elements have it. */
    public Optional<Figure> figure(FigureKey key) {
        return Optional.ofNullable(values().get(key.name()));
    }

    /** A table that the system has once, whichever element it is about. Empty when several elements have it. */
    public Optional<Table> table(TableKey key) {
        return Optional.ofNullable(tables().get(key.name()));
    }

    private Stream<Section> about(Element subject) {
        Optional<ElementId> id = Optional.ofNullable(subject).map(ElementId::of);
        return sections.stream().filter(section -> section.subject().equals(id));
    }

    private <T> Map<String, T> byKey(Function<Section, List<T>> items, Function<T, String> keyOf) {
        Map<String, Integer> counts = new HashMap<>();
        sections.forEach(
                section -> items.apply(section).forEach(item -> counts.merge(keyOf.apply(item), 1, Integer::sum)));
        Map<String, T> keyed = new LinkedHashMap<>();
        for (Section section : sections) {
            for (T item : items.apply(section)) {
                String key = keyOf.apply(item);
                if (counts.get(key) > 1 && section.subject().isPresent()) {
                    int dot = key.indexOf('.');
                    key = key.substring(0, dot) + "[id="
                            + section.subject().get().id() + "]" + key.substring(dot);
                }
                keyed.put(key, item);
            }
        }
        return keyed;
    }
}
