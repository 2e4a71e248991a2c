package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ramal.core.internal.plan.Scales;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.LabelPlacer;
import org.ramal.report.cad.Paper;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The column to the right of a plan, filled from the top: north and scale, the key to the sheets, the quantities and the credits. */
final class SidePanel {
    static final double WIDTH = 68;

    private static final Board.Pen PEN = new Board.Pen("QUADRO", Board.INK, 0.2);
    private static final Board.Pen FAINT = new Board.Pen("QUADRO", Board.GREY, 0.1);
    private static final double SMALL = 1.8;
    private static final double ROW = 3;
    private static final double PAD = 2;
    private static final double AMOUNTS = 18;
    private static final double KEY_HEIGHT = 44;
    /** More pipes than this would make the key a blot. */
    private static final int MOST_KEY_PIPES = 600;

    private final Board board;
    private final Locale locale;
    private final double left;
    private double top;
    private double bottom = PAD;

    SidePanel(Board board, Paper paper, PlanContent content) {
        this.board = board;
        locale = content.locale;
        left = paper.windowWidth() - WIDTH;
        top = paper.windowHeight();
        board.line(PEN, left, 0, left, top);
        List<String> credits = content.ground.credits.stream()
                .flatMap(credit -> wrap(credit, WIDTH - 2 * PAD).stream())
                .limit(8)
                .toList();
        for (int line = credits.size() - 1; line >= 0; line--, bottom += ROW) {
            board.fitted(PEN, credits.get(line), left + PAD, bottom, SMALL, WIDTH - 2 * PAD);
        }
    }

    private static List<String> wrap(String text, double room) {
        return Board.wrap(text, SMALL, room);
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    private void rule() {
        board.line(PEN, left, top, left + WIDTH, top);
    }

    /** @param north false where each strip has its own arrow */
    void scale(PlanWindow window, boolean north) {
        if (north) {
            NorthArrow.draw(board, window, left + 11, top - 11);
        }
        double metres = Scales.roundStep(window.scale() * 0.015);
        double length = metres * 1000 / window.scale();
        double start = left + (north ? 44 : WIDTH / 2) - length / 2;
        double y = top - 14;
        board.box(PEN, start, y, length, 1.2);
        board.solid(PEN, start, y, start + length / 2, y, start + length / 2, y + 1.2, start, y + 1.2);
        board.text(PEN, "0", start, y + 2.4, SMALL, 0.5);
        board.text(PEN, Unit.METRE.showPlain(metres).in(locale), start + length + 2, y + 2.4, SMALL, 1);
        top -= 22;
        rule();
    }

    void key(PlanContent content, Map<Tile, String> names, List<Tile> own) {
        board.text(PEN, words("panel.key"), left + PAD, top - 4, Board.TEXT, 0);
        Extent all = Extent.of(names.keySet().stream()
                .flatMapToDouble(tile -> Arrays.stream(tile.window().outline()))
                .toArray());
        PlanWindow map = new PlanWindow(
                all.middleX(),
                all.middleY(),
                0,
                1000 * Math.max(all.width() / (WIDTH - 6), all.height() / (KEY_HEIGHT - 4)),
                WIDTH,
                KEY_HEIGHT);
        Board key = new Board();
        own.forEach(tile -> key.solid(
                new Board.Pen("QUADRO", 0xBFD8EE, 0.1),
                Arrays.copyOf(map.onPaper(tile.window().outline()), 8)));
        if (content.reaches.size() <= MOST_KEY_PIPES) {
            content.reaches.forEach(
                    reach -> map.paper().clip(map.onPaper(reach.route())).forEach(line -> key.line(FAINT, line)));
        }
        LabelPlacer room = new LabelPlacer(key, WIDTH, KEY_HEIGHT).confined();
        for (Tile tile : names.keySet()) {
            double[] outline = map.onPaper(tile.window().outline());
            key.line(PEN, outline);
            // A small outline is read as a symbol, which no number may touch.
            if (Math.max(Extent.of(outline).width(), Extent.of(outline).height()) < 8) {
                room.blockLine(outline);
            }
        }
        names.forEach((tile, name) -> {
            double[] at = map.onPaper(tile.window().east(), tile.window().north());
            room.write(PEN, List.of(name), List.of(LabelPlacer.patch(name, at[0], at[1], 1, 0)));
        });
        top -= 5 + KEY_HEIGHT;
        board.add(key, left, top);
        rule();
    }

    /** A list that does not fit ends with the number of lines that it leaves to the bill of materials. */
    void quantities(String title, Quantities.Bill bill) {
        if (bill.parts().isEmpty()) {
            return;
        }
        board.text(PEN, words(title), left + PAD, top - 4, Board.TEXT, 0);
        top -= 5;
        int omitted = 0;
        for (Map.Entry<Quantities.Part, Map<String, Double>> part : bill.parts().entrySet()) {
            String heading = words("panel." + part.getKey().name().toLowerCase(Locale.ROOT));
            for (Map.Entry<String, Double> item : part.getValue().entrySet()) {
                List<String> lines = wrap(item.getKey(), WIDTH - 2 * PAD - AMOUNTS);
                if (omitted > 0 || top - (lines.size() + 5) * ROW < bottom) {
                    omitted++;
                    continue;
                }
                if (heading != null) {
                    top -= 2;
                    line(heading, new Board.Pen("QUADRO", 0x1F4E79, 0.1), WIDTH - 2 * PAD);
                    heading = null;
                }
                top -= 1.1;
                board.line(FAINT, left + PAD, top, left + WIDTH - PAD, top);
                boolean pipe = part.getKey() == Quantities.Part.PIPES;
                board.text(
                        PEN,
                        Numbers.fixed(item.getValue(), pipe ? 2 : 0, locale) + (pipe ? " m" : " un"),
                        left + WIDTH - PAD,
                        top - ROW,
                        SMALL,
                        1);
                lines.forEach(each -> line(each, PEN, WIDTH - 2 * PAD - AMOUNTS));
            }
        }
        if (omitted > 0) {
            top -= 1;
            wrap(MESSAGES.text("panel.omitted", omitted).in(locale), WIDTH - 2 * PAD)
                    .forEach(each -> line(each, PEN, WIDTH - 2 * PAD));
        }
    }

    private void line(String text, Board.Pen pen, double room) {
        top -= ROW;
        board.fitted(pen, text, left + PAD, top, SMALL, room);
    }
}
