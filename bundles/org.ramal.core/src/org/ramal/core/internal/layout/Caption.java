package org.ramal.core.internal.layout;

import org.ramal.core.result.Block;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;
import org.ramal.text.Text;

/**
 * The numbered title of a table or of a figure.
 *
 * @param series the word before the number, such as "Tabela"
 */
public record Caption(boolean ofTable, String series, int number, String title) {
    public static final String JOINT = " – ";

    /** Empty words for a block that has none. */
    static Text titleOf(Block block) {
        if (block instanceof Table table) {
            return table.title();
        }
        if (block instanceof Chart chart) {
            return chart.title();
        }
        if (block instanceof Drawing drawing) {
            return drawing.caption();
        }
        return block instanceof Picture picture ? picture.caption() : Text.EMPTY;
    }

    /** How prose names a block that has no number. */
    public static Text unnumbered(Block block) {
        return Layout.MESSAGES.text(block instanceof Table ? "table.named" : "figure.named", titleOf(block));
    }

    /** How prose names it. */
    public String name() {
        return series + " " + number;
    }

    public String text() {
        return name() + JOINT + title;
    }

    public String anchor() {
        return (ofTable ? "table" : "figure") + number;
    }
}
