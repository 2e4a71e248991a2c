package org.ramal.core.internal.layout;

import java.util.Arrays;
import org.ramal.core.result.Block;

/** How much of a page a format's blocks take, in points. Wide means on a page on its side. */
public interface Ruler {
    /**
     * A block's height.
     *
     * @param head a table's caption and header, or a figure's caption
     * @param repeated what a table repeats on its later pages
     * @param parts a table's rows with that of its sums, a figure's picture, or the whole of any other block
     */
    record Size(double head, double repeated, double... parts) {
        public static Size of(double height) {
            return new Size(0, 0, height);
        }

        double total() {
            return head + Arrays.stream(parts).sum();
        }
    }

    /** Whether the block cannot go on an upright page. */
    boolean needsWide(Block block);

    /** The height between a page's margins. */
    double room(boolean wide);

    Size measure(Block block, boolean wide);
}
