package org.ramal.report.cad.dxf;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Insert;

/** Writes what one board holds as the entities of a space or a block. */
final class Entities {
    static final String DASHED = "TRACEJADA";

    private final Groups out;
    private final Tables tables;
    private final Placed placed;
    private final String owner;
    private final boolean onPaper;

    Entities(Groups out, Tables tables, Placed placed, String owner, boolean onPaper) {
        this.out = out;
        this.tables = tables;
        this.placed = placed;
        this.owner = owner;
        this.onPaper = onPaper;
    }

    void write() throws IOException {
        Board board = placed.board();
        for (Board.Stroke stroke : board.strokes) {
            if (board.isLoose(stroke) && stroke.filled()) {
                solid(stroke);
            } else if (board.isLoose(stroke) && stroke.points().length >= 4) {
                line(stroke);
            }
        }
        for (Insert insert : board.inserts) {
            insert(insert);
        }
        for (Board.Words words : board.words) {
            if (board.isLoose(words) && !words.text().isBlank()) {
                text("TEXT", owner, words);
                out.later(100, "AcDbText");
            }
        }
    }

    /** Defines the attributes that the copies of a block have. */
    void define(Insert insert) throws IOException {
        for (Map.Entry<String, Board.Words> each : attributes(insert, true).entrySet()) {
            Board.Words words = each.getValue();
            text(
                    "ATTDEF",
                    owner,
                    new Board.Words(words.pen(), "", words.x(), words.y(), words.height(), words.anchor(), 0));
            out.later(100, "AcDbAttributeDefinition");
            out.put(3, each.getKey(), 2, each.getKey(), 70, hidden(insert, each.getKey()));
        }
    }

    /** Release 12 is for programs that may show no attributes, so there a field prints as plain text. */
    private int hidden(Insert insert, String tag) {
        return insert.data().containsKey(tag) || !out.modern ? 1 : 0;
    }

    private static Board.Pen pen(Insert insert) {
        return insert.figure().strokes.get(0).pen();
    }

    private static Map<String, Board.Words> attributes(Insert insert, boolean withData) {
        Map<String, Board.Words> all = new LinkedHashMap<>(insert.fields());
        if (withData) {
            insert.data()
                    .forEach((tag, value) ->
                            all.put(tag, new Board.Words(pen(insert), value, 3, -3.0 * all.size(), Board.TEXT, 0, 0)));
        }
        return all;
    }

    private String begin(String type, String parent, Board.Pen pen) throws IOException {
        String handle = out.handle();
        String layer = placed.layers().apply(pen.layer());
        out.begin(type, handle, parent);
        out.later(100, "AcDbEntity");
        if (onPaper) {
            out.put(67, 1);
        }
        out.put(8, layer);
        if (pen.dashed()) {
            out.put(6, DASHED);
            out.later(48, placed.unit());
        }
        // What a symbol draws lies on layer 0, and so follows the layer of each copy.
        Board.Pen usual = tables.layers.get("0".equals(layer) ? pen.layer() : layer);
        if (usual == null || tables.palette.number(pen.colour()) != tables.palette.number(usual.colour())) {
            out.put(62, tables.palette.number(pen.colour()));
        }
        if (usual == null || "0".equals(layer) || pen.width() != usual.width()) {
            out.later(370, Palette.weight(pen.width()));
        }
        return handle;
    }

    /** As a fan of four-cornered solids, whose corners go in a zigzag. */
    private void solid(Board.Stroke stroke) throws IOException {
        double[] points = stroke.points();
        for (int from = 2; from + 2 < points.length; from += 4) {
            begin("SOLID", owner, stroke.pen());
            out.later(100, "AcDbTrace");
            int[] corners = {0, from, Math.min(from + 4, points.length - 2), from + 2};
            for (int corner = 0; corner < corners.length; corner++) {
                place(10 + corner, points[corners[corner]], points[corners[corner] + 1]);
            }
        }
    }

    private void line(Board.Stroke stroke) throws IOException {
        double[] points = stroke.points();
        double level = placed.listed() ? stroke.level() : 0;
        if (out.modern) {
            begin("LWPOLYLINE", owner, stroke.pen());
            out.put(100, "AcDbPolyline", 90, points.length / 2, 70, 128, 38, level);
            for (int at = 0; at < points.length; at += 2) {
                place(10, points[at], points[at + 1]);
            }
            return;
        }
        String layer = placed.layers().apply(stroke.pen().layer());
        if ("0".equals(layer)) {
            // A block's figure is of plain lines: ezdxf's audit trips over a polyline in a block of release 12.
            for (int at = 2; at < points.length; at += 2) {
                begin("LINE", owner, stroke.pen());
                place(10, points[at - 2], points[at - 1]);
                place(11, points[at], points[at + 1]);
            }
            return;
        }
        begin("POLYLINE", owner, stroke.pen());
        out.put(66, 1, 10, 0.0, 20, 0.0, 30, level, 70, 0);
        for (int at = 0; at < points.length; at += 2) {
            out.put(0, "VERTEX", 5, out.handle(), 8, layer);
            place(10, points[at], points[at + 1]);
            if (level != 0) {
                out.put(30, level);
            }
        }
        out.put(0, "SEQEND", 5, out.handle(), 8, layer);
    }

    private void insert(Insert insert) throws IOException {
        Map<String, Board.Words> attributes = attributes(insert, placed.listed());
        String handle = begin("INSERT", owner, pen(insert));
        out.later(100, "AcDbBlockReference");
        out.put(66, attributes.isEmpty() ? 0 : 1, 2, Groups.name(insert.block()));
        place(10, insert.x(), insert.y());
        out.put(41, placed.unit(), 42, placed.unit(), 43, placed.unit(), 50, insert.degrees());
        for (Map.Entry<String, Board.Words> each : attributes.entrySet()) {
            text("ATTRIB", handle, insert.onBoard(each.getValue()));
            out.later(100, "AcDbAttribute");
            out.put(2, each.getKey(), 70, hidden(insert, each.getKey()));
        }
        if (!attributes.isEmpty()) {
            begin("SEQEND", handle, pen(insert));
        }
        for (Board.Words field : insert.fields().values()) {
            if (!out.modern && !field.text().isBlank()) {
                text("TEXT", owner, insert.onBoard(field));
            }
        }
    }

    private void text(String type, String parent, Board.Words words) throws IOException {
        begin(type, parent, words.pen());
        out.later(100, "AcDbText");
        double back = words.anchor() * Board.width(words.text(), words.height());
        double angle = Math.toRadians(words.degrees());
        place(10, words.x() - back * Math.cos(angle), words.y() - back * Math.sin(angle));
        out.put(40, words.height() * placed.unit(), 1, out.literal(words.text()), 50, words.degrees(), 72, (int)
                (2 * words.anchor()));
        place(11, words.x(), words.y());
    }

    private void place(int code, double x, double y) throws IOException {
        out.put(code, placed.east() + x * placed.unit(), code + 10, placed.north() + y * placed.unit());
    }
}
