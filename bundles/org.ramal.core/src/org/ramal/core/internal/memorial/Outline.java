package org.ramal.core.internal.memorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.key.PartKey;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.text.Text;

/** The blocks of a document while it is put together, with its headings numbered. */
public final class Outline {
    private static final int DEEPEST_HEADING = 4;

    private final List<Block> blocks = new ArrayList<>();
    private final int[] numbers = new int[DEEPEST_HEADING];

    public void heading(int wanted, Text text) {
        heading(wanted, text, Optional.empty());
    }

    void heading(int wanted, Text text, Optional<PartKey> part) {
        int level = Math.min(wanted, DEEPEST_HEADING);
        numbers[level - 1]++;
        Arrays.fill(numbers, level, numbers.length, 0);
        String number =
                Arrays.stream(numbers, 0, level).mapToObj(Integer::toString).collect(Collectors.joining("."));
        blocks.add(new Heading(level, Text.join(" ", List.of(Text.of(number), text)), part));
    }

    /** Advice is for the designer's checklist, and is left out. */
    public void add(Block block) {
        if (!(block instanceof Advice)) {
            blocks.add(block);
        }
    }

    /** Adds blocks under a heading of a level. Their own headings, which start at 1, go below it. */
    public void addUnder(int level, List<? extends Block> content) {
        for (Block block : content) {
            if (block instanceof Heading own) {
                heading(level + Math.max(1, own.level()), own.text());
            } else {
                add(block);
            }
        }
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** A designer's text, a paragraph to a line. Null has none. */
    public static List<Block> paragraphs(String text) {
        return Objects.toString(text, "")
                .lines()
                .filter(line -> !line.isBlank())
                .<Block>map(line -> new Paragraph(Text.of(line)))
                .toList();
    }
}
