package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.model.Element;
import org.ramal.model.WaterSystem;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.text.Text;

/** Gives elements the ids that a map has for them, so that an id never passes to another of its elements. */
public final class MapIds {
    private final Set<Element> older = new HashSet<>();

    /** To be made before anything is imported. */
    public MapIds(WaterSystem system) {
        older.addAll(system.getNodes());
        older.addAll(system.getLinks());
        older.addAll(system.getHouses());
    }

    /** An id is given unless two want it or an older element holds it. One that was merely numbered makes way. */
    void give(List<? extends Element> list, Map<Element, String> wanted, List<Finding> findings) {
        Map<String, Long> wishes = list.stream()
                .filter(wanted::containsKey)
                .collect(Collectors.groupingBy(wanted::get, Collectors.counting()));
        Set<String> granted = wishes.keySet().stream()
                .filter(id -> wishes.get(id) == 1)
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> held = list.stream()
                .filter(element -> older.contains(element) && !granted.contains(wanted.get(element)))
                .map(Element::getId)
                .collect(Collectors.toSet());
        granted.removeAll(held);
        Set<String> taken = new HashSet<>(wishes.keySet());
        list.forEach(element -> taken.add(element.getId()));
        int number = list.size();
        for (Element element : list) {
            if (granted.contains(wanted.get(element))) {
                element.setId(wanted.get(element));
            } else if (granted.contains(element.getId())
                    || !older.contains(element) && wishes.containsKey(element.getId())) {
                String prefix = ElementKind.of(element).idPrefix();
                do {
                    number++;
                } while (!taken.add(prefix + number));
                element.setId(prefix + number);
            }
        }
        List<String> refused = wishes.keySet().stream()
                .filter(id -> !granted.contains(id))
                .sorted()
                .toList();
        if (!refused.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "ids-taken", Text.listing(refused)));
        }
    }
}
