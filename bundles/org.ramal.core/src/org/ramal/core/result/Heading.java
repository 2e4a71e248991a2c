package org.ramal.core.result;

import java.util.Optional;
import org.ramal.core.key.PartKey;
import org.ramal.text.Text;

/**
 * A title. Level 1 is a chapter; a solver's own headings start at 1 and are moved down under its section.
 *
 * @param part the part of its section that begins here, for a report that places the parts apart
 */
public record Heading(int level, Text text, Optional<PartKey> part) implements Block {
    public Heading(int level, Text text) {
        this(level, text, Optional.empty());
    }

    public Heading beginning(PartKey key) {
        return new Heading(level, text, Optional.of(key));
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.heading(this);
    }
}
