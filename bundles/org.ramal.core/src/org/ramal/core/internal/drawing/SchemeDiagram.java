package org.ramal.core.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ramal.core.internal.drawing.SchemeStop.Symbol;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.SystemResults;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/**
 * A system's supply scheme with its levels, from left to right along the flow. Each stop has a column, with its words under it,
 * so no label can meet another. A scheme that is too long for one drawing goes on in the next.
 */
public final class SchemeDiagram {
    private static final Messages MESSAGES = Messages.beside(SchemeDiagram.class);
    private static final double LEAST_WIDTH = 360;
    private static final double PRINTED_FONT = 7.5;
    private static final double SMALLEST_PRINTED_FONT = 6;
    private static final double SCREEN_FONT = 10;
    private static final double SMALLEST_SCREEN_FONT = 8;

    private SchemeDiagram() {}

    /** For an upright page. There are none where the system has no pump, reservoir or main. */
    public static List<Drawing> draw(SystemResults results) {
        return draw(results, Drawing.PORTRAIT_WIDTH, OptionalDouble.empty(), SMALLEST_PRINTED_FONT, PRINTED_FONT);
    }

    /** For a screen, in larger letters. Each has the size asked for, or the least that holds its words. */
    public static List<Drawing> draw(SystemResults results, double width, double height) {
        return draw(
                results, Math.max(LEAST_WIDTH, width), OptionalDouble.of(height), SMALLEST_SCREEN_FONT, SCREEN_FONT);
    }

    private static List<Drawing> draw(
            SystemResults results, double width, OptionalDouble height, double smallestFont, double largestFont) {
        List<SchemeColumn> columns = SchemeColumn.of(SchemeRoute.of(results));
        if (columns.isEmpty()) {
            return List.of();
        }
        double room = width / smallestFont - SchemeFrame.MARGINS;
        List<List<SchemeColumn>> parts = evenParts(columns, room);
        double widest = parts.stream().mapToDouble(SchemeColumn::width).max().orElseThrow();
        double font = Math.min(largestFont, width / (widest + SchemeFrame.MARGINS));
        return IntStream.range(0, parts.size())
                .mapToObj(at -> {
                    List<SchemeColumn> part = new ArrayList<>(parts.get(at));
                    part.set(0, part.get(0).asFirst());
                    SchemeFrame frame = new SchemeFrame(part, width, height, font);
                    Text caption = parts.size() == 1
                            ? MESSAGES.text("scheme")
                            : MESSAGES.text("scheme.part", at + 1, parts.size());
                    return new Drawing(
                            caption, width, frame.height, locale -> new SchemePainter(frame, locale).paint());
                })
                .toList();
    }

    /** As few parts as the room allows, and those as narrow as they can be, so that the last is not left with one stop. */
    private static List<List<SchemeColumn>> evenParts(List<SchemeColumn> columns, double room) {
        List<List<SchemeColumn>> parts = parts(columns, room);
        for (double less = room - 2; parts.size() > 1 && less > room / 2; less -= 2) {
            List<List<SchemeColumn>> narrower = parts(columns, less);
            if (narrower.size() > parts.size()) {
                break;
            }
            parts = narrower;
        }
        return parts;
    }

    /** A main stays with what it leads to, and a reservoir with its zone, where they fit in one part. */
    private static List<List<SchemeColumn>> parts(List<SchemeColumn> columns, double room) {
        List<List<SchemeColumn>> parts = new ArrayList<>();
        for (int start = 0, end; start < columns.size(); start = end) {
            end = start + 1;
            while (end < columns.size() && SchemeColumn.width(columns.subList(start, end + 1)) <= room) {
                end++;
            }
            int cut = end;
            while (cut > start && cut < columns.size() && belongTogether(columns.get(cut - 1), columns.get(cut))) {
                cut--;
            }
            end = cut > start ? cut : end;
            parts.add(columns.subList(start, end));
        }
        return parts;
    }

    private static boolean belongTogether(SchemeColumn left, SchemeColumn right) {
        Symbol before = left.stop().symbol;
        Symbol after = right.stop().symbol;
        boolean startsBranch = after == Symbol.PUMP || after == Symbol.MAIN && before != Symbol.PUMP;
        return left.stop().next.containsKey(right.stop()) && !startsBranch;
    }
}
