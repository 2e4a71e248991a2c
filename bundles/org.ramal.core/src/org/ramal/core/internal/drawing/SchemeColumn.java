package org.ramal.core.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.text.Languages;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/**
 * A stop with the words under it, of which its name is the first.
 *
 * @param width in ems, and enough for either language, since a drawing has one size
 */
record SchemeColumn(SchemeStop stop, List<Text> lines, double width) {
    /** How much larger the name is than the other lines. */
    static final double NAME_SIZE = 1.15;

    private static final Messages MESSAGES = Messages.beside(SchemeColumn.class);
    private static final int LONGEST_LINE = 22;
    private static final double LEAST_WIDTH = 5;
    private static final double PADDING = 0.3;

    static List<SchemeColumn> of(List<SchemeStop> row) {
        List<SchemeColumn> columns = new ArrayList<>();
        for (int at = 0; at < row.size(); at++) {
            SchemeStop stop = row.get(at);
            SchemeStop neighbour = at == 0 ? null : row.get(at - 1);
            List<Text> lines = new ArrayList<>(List.of(Text.of(stop.name)));
            lines.addAll(stop.lines);
            if (stop.previous.stream().anyMatch(feeder -> feeder != neighbour)) {
                lines.add(origin(stop));
            }
            lines.replaceAll(line -> clipped(line, LONGEST_LINE));
            double widest = Math.max(
                    NAME_SIZE * ems(lines.get(0)),
                    lines.stream().mapToDouble(SchemeColumn::ems).max().orElseThrow());
            columns.add(new SchemeColumn(stop, lines, Math.max(LEAST_WIDTH, widest + PADDING)));
        }
        return columns;
    }

    private static Text origin(SchemeStop stop) {
        return MESSAGES.text(
                "scheme.from", stop.previous.stream().map(feeder -> feeder.name).collect(Collectors.joining(", ")));
    }

    /** The first of a drawing has lost its neighbour, and so says where its water comes from. */
    SchemeColumn asFirst() {
        boolean saysSoAlready = lines.size() > stop.lines.size() + 1;
        if (saysSoAlready || stop.previous.isEmpty()) {
            return this;
        }
        Text origin = clipped(origin(stop), (int) ((width - PADDING) / Canvas.width(" ", 1)));
        return new SchemeColumn(
                stop, Stream.concat(lines.stream(), Stream.of(origin)).toList(), width);
    }

    static double width(List<SchemeColumn> columns) {
        return columns.stream().mapToDouble(SchemeColumn::width).sum();
    }

    private static double ems(Text text) {
        return Stream.of(Languages.PORTUGUESE, Languages.ENGLISH)
                .mapToDouble(locale -> Canvas.width(text.in(locale), 1))
                .max()
                .orElseThrow();
    }

    private static Text clipped(Text text, int longest) {
        return locale -> {
            String words = text.in(locale);
            return words.length() <= longest ? words : words.substring(0, longest - 1) + "…";
        };
    }
}
