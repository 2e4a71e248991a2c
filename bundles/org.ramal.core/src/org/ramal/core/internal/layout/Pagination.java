package org.ramal.core.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;

/**
 * Decides, for a format's measures, which way each page stands, what shares a page with what follows it, and how far
 * a figure shrinks. It also foresees the pages' numbers. A block is known by its index in the layout, and a table's row
 * is a part of it.
 */
public final class Pagination {
    /** Of a page. One that holds less looks empty. */
    private static final double THIN = 0.25;

    /** The same for the contents and the lists, whose lines are mostly dots. */
    private static final double THIN_LIST = 0.4;

    /** Of a page. A table that takes no more is never split. */
    private static final double SHORT = 0.56;

    /** At a table's start and at its end. */
    private static final int ROWS_TOGETHER = 3;

    private static final double SMALLEST_SCALE = 0.55;

    /** In points, against small errors of the measures. */
    private static final double SPARE = 14;

    /** The least that a page can break after. */
    private static final class Piece {
        private final int block;
        private final double repeated;
        private double height;
        private boolean kept;

        /** The height from here to the end of what is kept together, where that begins here. */
        private double need;

        Piece(int block, double height, double repeated) {
            this.block = block;
            this.height = height;
            this.repeated = repeated;
        }
    }

    private final Layout layout;
    private final Ruler ruler;
    private final List<Block> blocks;
    private final boolean[] wide;
    private final double[] scales;
    private final List<Piece> pieces = new ArrayList<>();
    private final int[] firstPieces;
    private final Map<Block, Integer> pages = new IdentityHashMap<>();

    /** The cover is the first. */
    private int page = 1;

    public Pagination(Layout layout, Ruler ruler) {
        this.layout = layout;
        this.ruler = ruler;
        blocks = layout.blocks();
        wide = Orientations.of(layout, ruler);
        scales = new double[blocks.size()];
        Arrays.fill(scales, 1);
        firstPieces = new int[blocks.size() + 1];
        for (int index = 0; index < blocks.size(); index++) {
            cut(index);
            firstPieces[index + 1] = pieces.size();
        }
        for (int start = 0, end; start < blocks.size(); start = end) {
            end = start + 1;
            while (end < blocks.size() && !startsPage(end)) {
                end++;
            }
            List<Piece> run = pieces.subList(firstPieces[start], firstPieces[end]);
            keepTail(run, (start == 0 ? THIN_LIST : THIN) * ruler.room(wide[start]));
            flow(run, ruler.room(wide[start]));
        }
    }

    static boolean isNote(Block block) {
        return block instanceof Paragraph paragraph && paragraph.style() == Paragraph.Style.NOTE;
    }

    private void cut(int index) {
        Block block = blocks.get(index);
        Ruler.Size size = ruler.measure(block, wide[index]);
        double room = ruler.room(wide[index]);
        double[] parts = size.parts().length == 0 ? new double[1] : size.parts();
        if (block instanceof Paragraph && parts[0] > THIN * room) {
            // A long paragraph may break anywhere.
            parts = new double[(int) Math.ceil(parts[0] / (2 * SPARE))];
            Arrays.fill(parts, size.total() / parts.length);
        }
        boolean isShort = size.total() <= SHORT * room;
        for (int part = 0; part < parts.length; part++) {
            Piece piece = part == 0
                    ? new Piece(index, size.head() + parts[0], 0)
                    : new Piece(index, parts[part], size.repeated());
            piece.kept = part == parts.length - 1
                    ? leadsOn(index)
                    : block instanceof Table table && (isShort || keepsRow(table, part));
            pieces.add(piece);
        }
    }

    /** A stage's heading stays with its first row, and a subtotal with its last. */
    private static boolean keepsRow(Table table, int row) {
        return row < ROWS_TOGETHER - 1
                || row >= table.rows() - ROWS_TOGETHER
                || table.emphasis(row) != Table.Emphasis.NONE
                || table.emphasis(row + 1) != Table.Emphasis.NONE;
    }

    private boolean leadsOn(int index) {
        Block block = blocks.get(index);
        Block next = index + 1 < blocks.size() ? blocks.get(index + 1) : block;
        return block instanceof Heading
                || block instanceof Layout.ListTitle
                || block instanceof Layout.Entry entry
                        && !entry.last()
                        && (entry.first()
                                || entry.level() == 1 && next instanceof Layout.Entry below && below.level() > 1)
                || block instanceof Paragraph words && layout.text(words).endsWith(":")
                || !(block instanceof Paragraph) && isNote(next)
                || introduces(index)
                || closes(index);
    }

    /** A lone paragraph between a heading and its table or figure. */
    private boolean introduces(int index) {
        return index > 0
                && index + 1 < blocks.size()
                && blocks.get(index - 1) instanceof Heading
                && blocks.get(index) instanceof Paragraph
                && layout.caption(blocks.get(index + 1)).isPresent();
    }

    /** The signature shares its page with the paragraphs that say what is signed. */
    private boolean closes(int index) {
        int next = index;
        while (next < blocks.size() && blocks.get(next) instanceof Paragraph) {
            next++;
        }
        return next > index && next < blocks.size() && blocks.get(next) == Layout.SIGNATURE;
    }

    /** However the pages before it break, the last one of a run gets enough to look used. */
    private static void keepTail(List<Piece> run, double least) {
        int index = run.size() - 1;
        run.get(index).kept = false;
        for (double tail = run.get(index).height; index > 0 && tail < least; tail += run.get(index).height) {
            run.get(--index).kept = true;
        }
    }

    private void flow(List<Piece> run, double room) {
        page++;
        double used = 0;
        for (int start = 0, end; start < run.size(); start = end) {
            end = start + 1;
            while (run.get(end - 1).kept) {
                end++;
            }
            List<Piece> chain = run.subList(start, end);
            double free = used < THIN * room ? room - used : room;
            shrink(chain, height(chain) + SPARE - free);
            if (height(chain) > free && chain.size() > 1) {
                // It cannot be kept whole without emptying this page, so it is parted near its middle.
                end = start + parting(chain);
                run.get(end - 1).kept = false;
                chain = run.subList(start, end);
            }
            Piece first = chain.get(0);
            first.need = height(chain);
            if (used > 0 && used + first.need > room) {
                page++;
                used = first.repeated;
            }
            used += first.need;
            chain.forEach(piece -> pages.putIfAbsent(blocks.get(piece.block), page));
        }
    }

    /** How many pieces stay together, the last of which is no heading. */
    private int parting(List<Piece> chain) {
        int count = chain.size() / 2;
        while (count < chain.size() && blocks.get(chain.get(count - 1).block) instanceof Heading) {
            count++;
        }
        return count;
    }

    private static double height(List<Piece> chain) {
        return chain.stream().mapToDouble(piece -> piece.height).sum();
    }

    private void shrink(List<Piece> chain, double excess) {
        for (Piece piece : chain) {
            Block block = blocks.get(piece.block);
            if (excess > 0 && (block instanceof Drawing || block instanceof Picture)) {
                double height = ruler.measure(block, wide[piece.block]).parts()[0];
                scales[piece.block] = Math.max(SMALLEST_SCALE, 1 - excess / height);
                piece.height -= height * (1 - scales[piece.block]);
                return;
            }
        }
    }

    public boolean isWide(int block) {
        return wide[block];
    }

    public boolean startsPage(int block) {
        return block == 0 || wide[block] != wide[block - 1] || layout.startsPage(blocks.get(block));
    }

    /** By how much a figure's picture is multiplied, to fit its page. */
    public double scale(int block) {
        return scales[block];
    }

    /** Whether a part must share its page with the next. */
    public boolean keeps(int block, int part) {
        return pieces.get(firstPieces[block] + part).kept;
    }

    /** Whether the block's end must share its page with the next block. */
    public boolean keeps(int block) {
        return pieces.get(firstPieces[block + 1] - 1).kept;
    }

    /** Whether no page may break inside it. */
    public boolean isWhole(int block) {
        return firstPieces[block + 1] - firstPieces[block] == 1;
    }

    /** The height that must be left on the page for a part to go there. It is zero for one that follows a kept part. */
    public double need(int block, int part) {
        return pieces.get(firstPieces[block] + part).need;
    }

    /** The page on which a heading, a table or a figure is expected to begin. */
    public int page(Block block) {
        return pages.get(block);
    }
}
