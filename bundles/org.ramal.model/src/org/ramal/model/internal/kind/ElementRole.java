package org.ramal.model.internal.kind;

import org.ramal.model.Element;

/** What an element is to the editor and the drawings. Code that treats kinds differently asks for this, and not for a class. */
public enum ElementRole {
    /** A link with a length, drawn as a line. */
    CONDUIT,
    /** A plain node. */
    JUNCTION,
    /** A node at which water enters, is stored or loses its pressure. */
    STRUCTURE,
    /** A link with no length, drawn as a symbol. */
    DEVICE,
    /** A place that a pipe supplies. */
    CONSUMER;

    public boolean includes(Element element) {
        return ElementKind.of(element).role() == this;
    }
}
