package org.ramal.core.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;

/** Chooses the blocks that go on pages on their side, so that no turn of the page leaves a few lines alone. */
final class Orientations {
    /** Of a page. Less than this is not worth a page of its own. */
    private static final double WORTH_A_PAGE = 0.4;

    private final Layout layout;
    private final Ruler ruler;
    private final List<Block> blocks;
    private final boolean[] wide;

    private Orientations(Layout layout, Ruler ruler) {
        this.layout = layout;
        this.ruler = ruler;
        blocks = layout.blocks();
        wide = new boolean[blocks.size()];
    }

    /** For each of the layout's blocks. */
    static boolean[] of(Layout layout, Ruler ruler) {
        Orientations own = new Orientations(layout, ruler);
        own.turnWhatMust();
        own.eachShortRun(true, own::fill);
        own.eachShortRun(false, own::absorb);
        return own.wide;
    }

    /** With the headings above it and the notes below it. */
    private void turnWhatMust() {
        for (int index = 0; index < wide.length; index++) {
            wide[index] = ruler.needsWide(blocks.get(index))
                    || continues(index) && wide[index - 1] && Pagination.isNote(blocks.get(index));
        }
        for (int index = wide.length - 1; index > 0; index--) {
            wide[index - 1] |= wide[index] && continues(index) && blocks.get(index - 1) instanceof Heading;
        }
    }

    /** Whether a block may share a page with the one before it. */
    private boolean continues(int index) {
        return index > 0 && index < wide.length && !layout.startsPage(blocks.get(index));
    }

    private void eachShortRun(boolean ofWide, BiConsumer<Integer, Integer> action) {
        for (int start = 0, end; start < wide.length; start = end) {
            end = start + 1;
            while (continues(end) && wide[end] == wide[start]) {
                end++;
            }
            if (wide[start] == ofWide && isShort(start, end, ofWide)) {
                action.accept(start, end);
                while (ofWide && continues(end) && wide[end]) {
                    end++;
                }
            }
        }
    }

    private boolean isShort(int start, int end, boolean onSide) {
        double left = WORTH_A_PAGE * ruler.room(onSide);
        for (int index = start; index < end && left > 0; index++) {
            left -= ruler.measure(blocks.get(index), onSide).total();
        }
        return left > 0;
    }

    /** A small wide table takes what follows it onto its page, or else what comes before. */
    private void fill(int first, int last) {
        int start = first;
        int end = last;
        while (continues(end) && (isShort(start, end, true) || blocks.get(end - 1) instanceof Heading)) {
            wide[end++] = true;
        }
        while (continues(start) && (isShort(start, end, true) || blocks.get(start - 1) instanceof Heading)) {
            wide[--start] = true;
        }
    }

    private void absorb(int start, int end) {
        if (continues(start) || continues(end)) {
            Arrays.fill(wide, start, end, true);
        }
    }
}
