package org.ramal.core.result;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;

/** Names an element within its system. It holds for the project itself as for the snapshot that was calculated. */
public record ElementId(Kind kind, String id) {
    /** The lists of a system, each with ids of its own. */
    public enum Kind {
        NODE,
        LINK,
        HOUSE
    }

    public static ElementId of(Element element) {
        Kind kind = element instanceof Node ? Kind.NODE : element instanceof Link ? Kind.LINK : Kind.HOUSE;
        return new ElementId(kind, element.getId());
    }

    /** Searches a system for the element. */
    public Optional<Element> find(WaterSystem system) {
        List<? extends Element> elements = switch (kind) {
            case NODE -> system.getNodes();
            case LINK -> system.getLinks();
            case HOUSE -> system.getHouses();
        };
        return elements.stream()
                .filter(element -> Objects.equals(id, element.getId()))
                .map(Element.class::cast)
                .findFirst();
    }
}
