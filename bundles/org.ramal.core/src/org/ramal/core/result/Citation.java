package org.ramal.core.result;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.ramal.core.internal.layout.Caption;
import org.ramal.text.Text;

/**
 * A paragraph's words that name a table, chart, drawing or picture. A report puts in its number, as in "Table 3".
 *
 * @param target the very block that the same document holds
 * @param sentence makes the words around a name
 */
public record Citation(Block target, UnaryOperator<Text> sentence) implements Text {
    /** Where nothing is numbered, the name is the target's title. */
    @Override
    public String in(Locale locale) {
        return sentence.apply(Caption.unnumbered(target)).in(locale);
    }
}
