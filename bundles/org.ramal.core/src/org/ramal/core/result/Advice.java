package org.ramal.core.result;

import org.ramal.text.Text;

/** Words for the designer alone, such as what to try next. The checklist and the terminal show them, and no report does. */
public record Advice(Text text) implements Block {
    @Override
    public void accept(Visitor visitor) {
        visitor.advice(this);
    }
}
