package org.ramal.core.internal.engine;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.model.Element;

/** The results so far by key and subject, so that a look-up does not grow with the scheme. A solver past its time may still read it. */
final class ResultIndex {
    private record Place(String key, Optional<ElementId> subject) {
        static Place of(String key, Element subject) {
            return new Place(key, Optional.ofNullable(subject).map(ElementId::of));
        }
    }

    private final Map<Place, Figure> figures = new ConcurrentHashMap<>();
    private final Map<Place, Table> tables = new ConcurrentHashMap<>();
    private final Set<String> keys = ConcurrentHashMap.newKeySet();

    void add(Section section) {
        for (Figure figure : section.figures()) {
            figures.putIfAbsent(new Place(figure.key(), section.subject()), figure);
            keys.add(figure.key());
        }
        for (Table table : section.tables()) {
            tables.putIfAbsent(new Place(table.key(), section.subject()), table);
            keys.add(table.key());
        }
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    Optional<Figure> figure(String key, Element subject) {
        return Optional.ofNullable(figures.get(Place.of(key, subject)));
    }

    Optional<Table> table(String key, Element subject) {
        return Optional.ofNullable(tables.get(Place.of(key, subject)));
    }
}
