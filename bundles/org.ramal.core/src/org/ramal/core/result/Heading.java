package org.ramal.core.result;

import org.ramal.text.Text;

/** A title. Level 1 is a chapter; a solver's own headings start at 1 and are moved down under its section. */
public record Heading(int level, Text text) implements Block {
    @Override
    public void accept(Visitor visitor) {
        visitor.heading(this);
    }
}
