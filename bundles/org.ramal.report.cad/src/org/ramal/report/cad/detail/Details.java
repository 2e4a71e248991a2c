package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.View;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** The sheets of unit details and typical details. Each different detail is drawn once, with the places that use it. */
public final class Details {
    static final Messages MESSAGES = Messages.beside(Details.class);

    private static final double MARGIN = 3;
    private static final double PADDING = 3;
    private static final double HEADING = 14;
    private static final double GAP = 5;
    private static final double LARGE_SHEET = 400;

    /** @param names those of its details, such as "D1, D4" */
    private record Sheet(Panel panel, String names) {}

    private final List<Finding> findings;
    private final Locale locale;
    private final double width;
    private final double height;

    /** @param findings gets what could not be drawn */
    public Details(Paper paper, Locale locale, List<Finding> findings) {
        this.findings = findings;
        this.locale = locale;
        width = paper.windowWidth() - 2 * MARGIN;
        height = paper.windowHeight() - 2 * MARGIN;
    }

    public List<View> sheets(List<SystemResults> systems) {
        Map<List<Object>, Detail> different = new LinkedHashMap<>();
        for (SystemResults results : systems) {
            Design design = new Design(results, locale, systems.size() > 1);
            for (Detail detail : design.details()) {
                List<Object> look = List.of(
                        detail.title,
                        detail.panels(1, height).stream().map(Panel::signature).toList());
                Detail first = different.putIfAbsent(look, detail);
                if (first != null) {
                    first.count += detail.count;
                    first.places.addAll(detail.places);
                }
                detail.missing.forEach(symbol -> findings.add(Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        "detail-symbol-missing",
                        detail.title,
                        symbol.get(0),
                        symbol.get(1))));
            }
            List<String> undrawn = design.undrawn();
            if (!undrawn.isEmpty()) {
                findings.add(Finding.design(Finding.Severity.NOTE, MESSAGES, "detail-undrawn", Text.listing(undrawn)));
            }
        }
        List<Sheet> pages = pages(List.copyOf(different.values()));
        return IntStream.range(0, pages.size())
                .mapToObj(page -> view(pages.get(page), page + 1, pages.size()))
                .toList();
    }

    /** A large sheet gets larger sketches, unless they would take another sheet. */
    private List<Sheet> pages(List<Detail> details) {
        List<Sheet> best = List.of();
        for (double zoom : height > LARGE_SHEET ? List.of(1.0, 1.3) : List.of(1.0)) {
            List<List<Panel>> frames = new ArrayList<>();
            List<Integer> numbers = new ArrayList<>();
            for (int index = 0; index < details.size(); index++) {
                frames.addAll(frames(details.get(index), index + 1, zoom));
                numbers.addAll(Collections.nCopies(frames.size() - numbers.size(), index + 1));
            }
            List<Sheet> pages = new Packer(width, height, MARGIN)
                    .packAny(frames).stream()
                            .sorted(Comparator.comparingInt(page -> rank(page.items(), numbers)))
                            .map(page -> new Sheet(
                                    page.panel(),
                                    page.items().stream()
                                            .map(item -> "D" + numbers.get(item))
                                            .distinct()
                                            .collect(Collectors.joining(", "))))
                            .toList();
            best = best.isEmpty() || pages.size() <= best.size() ? pages : best;
        }
        return best;
    }

    /** A sheet stands where its first frame does, but one that continues a detail waits for that detail's turn. */
    private static int rank(List<Integer> frames, List<Integer> numbers) {
        return frames.stream()
                .filter(frame -> numbers.indexOf(numbers.get(frame)) < frame)
                .findFirst()
                .orElse(frames.get(0));
    }

    private View view(Sheet sheet, int number, int count) {
        Panel page = sheet.panel();
        Board board = new Board();
        board.add(page.board(), MARGIN, MARGIN + height - page.height());
        List<View.Entry> legend = new ArrayList<>();
        Stream.of("structure", "units", "schematic", "list")
                .forEach(key -> legend.add(View.Entry.note(words("legend." + key))));
        for (Hatch hatch : Hatch.values()) {
            legend.add(new View.Entry(words("hatch." + hatch.name().toLowerCase(Locale.ROOT)), (target, x, y) -> {
                hatch.fill(target, x - 5, y - 1.5, 10, 3);
                target.box(Pens.SEEN, x - 5, y - 1.5, 10, 3);
            }));
        }
        String title = count == 1 ? words("sheet") : words("sheets", number, count, sheet.names());
        return View.single(title, words("scales"), 50, board, legend);
    }

    private String words(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(locale);
    }

    /**
     * One frame in each of the shapes that it can take, with smaller sketches if need be. What no sheet can hold goes
     * on in further frames, which have one shape each.
     */
    private List<List<Panel>> frames(Detail detail, int number, double zoom) {
        double room = height - HEADING - 2 * PADDING;
        List<List<Panel>> ways = arrange(detail.panels(zoom, room), room);
        for (double less = 0.85; ways.get(0).size() > 1 && less > 0.5; less -= 0.15) {
            List<List<Panel>> smaller = arrange(detail.panels(less, room), room);
            ways = smaller.get(0).size() < ways.get(0).size() ? smaller : ways;
        }
        String title = "D" + number + " - " + detail.title;
        String places = detail.places.isEmpty()
                ? ""
                : words(
                        "places",
                        detail.fixed(detail.count, 0),
                        Text.listing(detail.places.stream().distinct().toList()));
        if (ways.get(0).size() == 1) {
            return List.of(ways.stream()
                    .filter(pages -> pages.size() == 1)
                    .map(pages -> frame(pages.get(0), title, places))
                    .toList());
        }
        List<List<Panel>> frames = new ArrayList<>();
        ways.get(0)
                .forEach(page ->
                        frames.add(List.of(frame(page, frames.isEmpty() ? title : words("continued", title), places))));
        return frames;
    }

    /** The pages at each of some widths. First come the fewest pages, and among them those that waste the least paper. */
    private List<List<Panel>> arrange(List<Panel> panels, double room) {
        double least =
                Math.max(100, panels.stream().mapToDouble(Panel::width).max().orElse(0));
        double most = width - 2 * PADDING;
        return DoubleStream.concat(
                        DoubleStream.of(most), DoubleStream.iterate(least, each -> each < most, each -> 1.2 * each))
                .mapToObj(each -> new Packer(each, room, GAP).pack(panels))
                .sorted(Comparator.<List<Panel>>comparingInt(List::size)
                        .thenComparingDouble(pages -> pages.stream()
                                .mapToDouble(page -> (page.width() + 60) * (page.height() + 60))
                                .sum()))
                .toList();
    }

    private static Panel frame(Panel content, String title, String places) {
        double inner = Math.max(content.width(), Board.width(title, 3));
        double top = content.height() + HEADING + 2 * PADDING;
        Board board = new Board();
        board.add(content.board(), PADDING, PADDING);
        board.box(Pens.LIST, 0, 0, inner + 2 * PADDING, top);
        board.text(Pens.TITLE, title, PADDING, top - 6, 3, 0);
        List<String> lines = Schedule.lines(places, 1.8, inner, 2);
        for (int line = 0; line < lines.size(); line++) {
            board.text(Pens.TITLE, lines.get(line), PADDING, top - 10 - 3 * line, 1.8, 0);
        }
        return new Panel(board, inner + 2 * PADDING, top);
    }
}
