package org.ramal.core.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Block;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Citation;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/**
 * What follows a document's cover, as PDF, Word and HTML print it: the contents and the lists of tables and figures, the
 * text with its captions numbered, the signature, and an annex with the long tables. Blocks are told apart by identity.
 */
public final class Layout {
    public static final Block SIGNATURE = visitor -> ((Visitor) visitor).signature();

    static final Messages MESSAGES = Messages.beside(Layout.class);

    /** About half a page. */
    private static final int MOST_ROWS_IN_TEXT = 30;

    private static final int DEEPEST_LISTED = 2;

    /** Renders a layout's blocks. */
    public interface Visitor extends Block.Visitor {
        void listTitle(ListTitle title);

        void entry(Entry entry);

        void signature();
    }

    /** Begins the contents, or a list of captions. */
    public record ListTitle(String text) implements Block {
        @Override
        public void accept(Block.Visitor visitor) {
            ((Layout.Visitor) visitor).listTitle(this);
        }
    }

    /**
     * A line of the contents or of a list.
     *
     * @param level that of a heading, or 0 for a caption
     */
    public record Entry(int level, String text, String anchor, Block target, boolean first, boolean last)
            implements Block {
        @Override
        public void accept(Block.Visitor visitor) {
            ((Layout.Visitor) visitor).entry(this);
        }
    }

    /** A table or a figure as it is printed, with the block that it was made from and the heading that it stood under. */
    private record Placed(Block printed, Block original, String heading) {}

    private final Locale locale;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Block, Caption> captions = new IdentityHashMap<>();
    private final Map<Block, Caption> cited = new IdentityHashMap<>();
    private final Map<Block, String> anchors = new IdentityHashMap<>();
    private final Set<Block> pageStarts = Collections.newSetFromMap(new IdentityHashMap<>());

    public Layout(Document document) {
        locale = document.locale();
        List<Placed> inText = new ArrayList<>();
        List<Placed> annexed = new ArrayList<>();
        String heading = "";
        for (Block block : document.blocks()) {
            Block printed = ownCopy(block);
            if (block instanceof Heading own) {
                heading = own.text().in(locale);
            }
            if (block instanceof Table table && isForAnnex(table)) {
                annexed.add(new Placed(printed, block, heading));
                blocks.add(new Paragraph(
                        new Citation(block, name -> MESSAGES.text("annex.pointer", name, table.title()))));
            } else {
                inText.add(new Placed(printed, block, heading));
                blocks.add(printed);
            }
        }
        blocks.add(SIGNATURE);
        pageStarts.add(blocks.get(0));
        if (!annexed.isEmpty()) {
            Heading annex = new Heading(1, MESSAGES.text("annex"));
            pageStarts.add(annex);
            blocks.add(annex);
            // The page turns once.
            annexed.sort(Comparator.comparing(each -> ((Table) each.printed()).isWide()));
            annexed.forEach(each -> blocks.add(each.printed()));
        }
        number(inText, annexed);
        List<Block> front = new ArrayList<>();
        list(front, document.contentsLabel(), block -> block instanceof Heading own && own.level() <= DEEPEST_LISTED);
        list(front, words("tables"), block -> block instanceof Table && captions.containsKey(block));
        list(front, words("figures"), block -> !(block instanceof Table) && captions.containsKey(block));
        blocks.addAll(0, front);
        pageStarts.add(blocks.get(0));
    }

    /** A document may hold one block twice, and each place has its own number and page. */
    private static Block ownCopy(Block block) {
        if (block instanceof Table table) {
            return table.titled(table.title());
        }
        if (block instanceof Chart chart) {
            return chart.draw();
        }
        if (block instanceof Drawing drawing) {
            return new Drawing(drawing.caption(), drawing.width(), drawing.height(), drawing.shapes());
        }
        if (block instanceof Picture picture) {
            return new Picture(picture.caption(), picture.file(), picture.format(), picture.width(), picture.height());
        }
        return block instanceof Heading heading ? new Heading(heading.level(), heading.text()) : block;
    }

    /** A long table with a row for each station, node or link, whichever solver made it. */
    private boolean isForAnnex(Table table) {
        return table.rows() > MOST_ROWS_IN_TEXT
                && !table.title().in(locale).isBlank()
                && (table.element(0).isPresent()
                        || Stream.of(Columns.ID, Columns.NODE, Columns.STATION, Columns.DISTANCE)
                                .anyMatch(key -> table.findColumn(key).isPresent()));
    }

    private void number(List<Placed> inText, List<Placed> annexed) {
        List<Placed> all = Stream.concat(inText.stream(), annexed.stream()).toList();
        Map<String, Long> uses = all.stream().collect(Collectors.groupingBy(this::title, Collectors.counting()));
        int tables = 0;
        int figures = 0;
        for (int index = 0; index < all.size(); index++) {
            Placed each = all.get(index);
            String title = title(each);
            if (title.isBlank()) {
                continue;
            }
            // A list of equal titles would tell nothing, and a table in the annex must say where it belongs.
            if (!each.heading().isEmpty() && (uses.get(title) > 1 || index >= inText.size())) {
                title += " · " + each.heading();
            }
            Caption caption = each.printed() instanceof Table
                    ? new Caption(true, words("table"), ++tables, title)
                    : new Caption(false, words("figure"), ++figures, title);
            captions.put(each.printed(), caption);
            anchors.put(each.printed(), caption.anchor());
            cited.putIfAbsent(each.original(), caption);
        }
    }

    private String title(Placed placed) {
        return Caption.titleOf(placed.printed()).in(locale);
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    private void list(List<Block> front, String title, Predicate<Block> listed) {
        List<Block> targets = blocks.stream().filter(listed).toList();
        for (int index = 0; index < targets.size(); index++) {
            Block target = targets.get(index);
            if (index == 0) {
                front.add(new ListTitle(title));
            }
            anchors.putIfAbsent(target, "h" + index);
            front.add(new Entry(
                    target instanceof Heading heading ? heading.level() : 0,
                    target instanceof Heading heading ? heading.text().in(locale) : captionText(target),
                    anchors.get(target),
                    target,
                    index == 0,
                    index == targets.size() - 1));
        }
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    public boolean startsPage(Block block) {
        return pageStarts.contains(block);
    }

    /** None for a table or a picture without a title. */
    public Optional<Caption> caption(Block block) {
        return Optional.ofNullable(captions.get(block));
    }

    public String captionText(Block block) {
        return caption(block).map(Caption::text).orElse("");
    }

    /** The caption above a table's later pages. */
    public String continued(Table table) {
        return caption(table)
                .map(caption -> MESSAGES.text("continued", caption.text()).in(locale))
                .orElse("");
    }

    /** The name by which a list links to a block, if one does. */
    public Optional<String> anchor(Block block) {
        return Optional.ofNullable(anchors.get(block));
    }

    /** The caption whose name stands in a paragraph's {@link #text}. */
    public Optional<Caption> citedBy(Paragraph paragraph) {
        return paragraph.text() instanceof Citation citation
                ? Optional.ofNullable(cited.get(citation.target()))
                : Optional.empty();
    }

    public String text(Paragraph paragraph) {
        return citedBy(paragraph)
                .map(caption -> ((Citation) paragraph.text()).sentence().apply(Text.of(caption.name())))
                .orElse(paragraph.text())
                .in(locale);
    }
}
