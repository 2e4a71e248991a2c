package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.internal.memorial.Whereabouts;
import org.ramal.io.crs.UtmZone;
import org.ramal.model.Project;
import org.ramal.text.UserException;

/** The title block (carimbo), from its lower left corner. It is as wide as what shows of a sheet that is folded to A4. */
final class TitleBlock {
    private static final double WIDTH = SheetFrame.BLOCK_WIDTH;
    private static final double LOGO = SheetFrame.LOGO_WIDTH;
    private static final double ROW = Paper.STRIP / 5;
    private static final double SMALLEST = 1.8;
    private static final double PADDING = 1.2;
    private static final Board.Pen HEAVY = new Board.Pen("CARIMBO", Board.INK, 0.5);
    private static final Board.Pen LIGHT = new Board.Pen("CARIMBO", Board.INK, 0.2);
    private static final Board.Pen CAPTION = new Board.Pen("CARIMBO", 0x666666, 0.1);

    private final Board figure = new Board();
    private final Map<String, Board.Words> fields = new LinkedHashMap<>();
    private final Locale locale;

    /** @param sheet its number and their total */
    TitleBlock(SheetFrame frame, View view, String sheet) {
        locale = frame.locale();
        Project project = frame.project();
        double rest = WIDTH - LOGO;
        figure.line(HEAVY, 0, 0, 0, Paper.STRIP);
        if (frame.cover().logo().isPresent()) {
            value("ESCRITORIO", project.getOffice(), 0, 2 * ROW, LOGO, 2.2);
        } else {
            office(Objects.toString(project.getOffice(), ""));
        }
        field("project", "PROJETO", project.getTitle(), LOGO, 4, rest, 3);
        field("drawing", "DESENHO", view.title(), LOGO, 3, rest, 3);
        field("client", "CONTRATANTE", project.getClient(), LOGO, 2, rest / 2, 2.3);
        field("place", "LOCAL", Whereabouts.of(project).line(), LOGO + rest / 2, 2, rest / 2, 2.3);
        field("engineer", "RESPONSAVEL", project.getEngineer(), 0, 1, 104, 2.3);
        field("crea", "CREA", project.getCrea(), 104, 1, 40, 2.3);
        field("art", "ART", project.getArt(), 144, 1, 34, 2.3);
        field("scale", "ESCALA", view.scaleWords(), 0, 0, 42, 2.3);
        field("crs", "DATUM", datum(project), 42, 0, 48, 2.3);
        field("paper", "FORMATO", frame.paper().name(), 90, 0, 18, 2.3);
        field("date", "REVISAO", Covers.edition(project), 108, 0, 44, 2.3);
        field("sheet", "PRANCHA", sheet, 152, 0, 26, 3.5);
    }

    Insert at(double left, double bottom) {
        return new Insert(SheetFrame.BLOCK, figure, left, bottom, 0, Map.of(), fields);
    }

    private static String datum(Project project) {
        try {
            return UtmZone.of(project)
                    .map(zone -> zone.datum() + " / UTM " + zone.name())
                    .orElse("");
        } catch (UserException noZone) {
            return project.getCrs();
        }
    }

    /** Without a logo, the office's name takes its place. */
    private void office(String name) {
        double room = LOGO - 2 * PADDING;
        double height = DoubleStream.of(3, 2.4)
                .filter(each -> Board.wrap(name, each, room).size() <= 5
                        && Board.wrap(name, each, room).stream().allMatch(line -> Board.width(line, each) <= room))
                .findFirst()
                .orElse(SMALLEST);
        List<String> lines = lines(name, height, room, 5);
        long used = lines.stream().filter(line -> !line.isEmpty()).count();
        double top = 3.5 * ROW + (used - 1) * Board.LEADING * height / 2 - height / 2;
        for (int line = 0; line < lines.size(); line++) {
            fields.put(
                    tag("ESCRITORIO", line),
                    new Board.Words(
                            LIGHT, lines.get(line), LOGO / 2, top - line * Board.LEADING * height, height, 0.5, 0));
        }
    }

    private void field(String caption, String tag, String value, double left, int row, double width, double height) {
        figure.box(LIGHT, left, row * ROW, width, ROW);
        figure.text(
                CAPTION,
                MESSAGES.text("block." + caption).in(locale),
                left + PADDING,
                (row + 1) * ROW - 2.6,
                SMALLEST,
                0);
        value(tag, value, left, row * ROW, width, height);
    }

    /** On one line while smaller letters make it fit, and else on two. */
    private void value(String tag, String value, double left, double bottom, double width, double largest) {
        String text = Objects.toString(value, "").strip().replaceAll("\\s+", " ");
        double room = width - 2 * PADDING;
        double height = Math.max(SMALLEST, Math.min(largest, 0.999 * room / Board.width(text, 1)));
        List<String> lines = lines(text, height, room, 2);
        fields.put(
                tag,
                new Board.Words(
                        LIGHT,
                        lines.get(0),
                        left + PADDING,
                        bottom + (lines.get(1).isEmpty() ? 1.7 : 3.7),
                        height,
                        0,
                        0));
        fields.put(tag(tag, 1), new Board.Words(LIGHT, lines.get(1), left + PADDING, bottom + 1, SMALLEST, 0, 0));
    }

    private static String tag(String name, int line) {
        return line == 0 ? name : name + "_" + (line + 1);
    }

    /** So many lines, of which the last may be empty or cut short. A word is broken only where no line could hold it. */
    private static List<String> lines(String text, double height, double room, int count) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip().replaceAll("\\s+", " ");
        while (lines.size() < count) {
            String mark = lines.size() == count - 1 ? "…" : "";
            int end = rest.length();
            if (Board.width(rest, height) > room) {
                end = 1;
                while (Board.width(rest.substring(0, end + 1) + mark, height) <= room) {
                    end++;
                }
                int space = rest.lastIndexOf(' ', end);
                end = space > 0 && mark.isEmpty() ? space : end;
            }
            lines.add(rest.substring(0, end) + (end < rest.length() ? mark : ""));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
