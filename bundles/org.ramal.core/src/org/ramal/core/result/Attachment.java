package org.ramal.core.result;

import java.nio.file.Path;
import org.ramal.text.Text;

/**
 * A PDF file that goes with a document, after its last page.
 *
 * @param label what the text calls it, such as "Annex A"
 */
public record Attachment(Text label, Text title, Path file) implements Block {
    @Override
    public void accept(Visitor visitor) {
        visitor.attachment(this);
    }
}
