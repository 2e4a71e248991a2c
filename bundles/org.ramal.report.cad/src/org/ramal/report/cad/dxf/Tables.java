package org.ramal.report.cad.dxf;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ramal.report.cad.Board;

/** The tables of a DXF file: the view that it opens on, and its line types, layers, text style and blocks. */
final class Tables {
    private static final double SCREEN_ASPECT = 1.6;

    final Palette palette = new Palette();
    /** The first pen on each layer, which gives it its colour and weight. */
    final Map<String, Board.Pen> layers = new TreeMap<>();

    private final Groups out;
    private String table;

    Tables(Groups out, List<Placed> boards) {
        this.out = out;
        boards.forEach(placed -> Stream.concat(
                        placed.board().strokes.stream().map(Board.Stroke::pen),
                        placed.board().words.stream().map(Board.Words::pen))
                .forEach(pen -> layers.putIfAbsent(placed.layers().apply(pen.layer()), pen)));
        layers.put("0", new Board.Pen("0", Board.INK, 0.25));
    }

    /**
     * @param sight the left, bottom, right and top of what shows when the file is opened
     * @param blocks the handles of the records of the symbols' blocks, by name
     */
    void write(double[] sight, List<Space> spaces, Map<String, String> blocks, String plotStyle) throws IOException {
        out.fixed("0 SECTION 2 TABLES");
        viewport(sight);
        lineTypes();
        open("LAYER", layers.size());
        for (Map.Entry<String, Board.Pen> layer : layers.entrySet()) {
            entry("LAYER", "Layer", layer.getKey());
            out.put(62, palette.number(layer.getValue().colour()), 6, "CONTINUOUS");
            out.later(370, Palette.weight(layer.getValue().width()), 390, plotStyle);
        }
        next("STYLE", 1);
        entry("STYLE", "TextStyle", "STANDARD");
        out.put(40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 2.0, 3, "arial.ttf", 4, "");
        if (out.modern) {
            next("VIEW", 0);
            next("UCS", 0);
            next("APPID", 1);
            entry("APPID", "RegApp", "ACAD");
            next("DIMSTYLE", 1);
            out.put(100, "AcDbDimStyleTable");
            entry("DIMSTYLE", "DimStyle", "STANDARD");
            next("BLOCK_RECORD", spaces.size() + blocks.size());
            for (Space space : spaces) {
                blockRecord(space.block(), space.owner(), space.layout());
            }
            for (Map.Entry<String, String> block : blocks.entrySet()) {
                blockRecord(block.getKey(), block.getValue(), "0");
            }
        }
        out.fixed("0 ENDTAB 0 ENDSEC");
    }

    /** The height of a screen that shows all of a box. */
    static double heightShowing(double[] box) {
        return 1.15 * Math.max(1, Math.max(box[3] - box[1], (box[2] - box[0]) / SCREEN_ASPECT));
    }

    private void viewport(double[] sight) throws IOException {
        open("VPORT", 1);
        entry("VPORT", "Viewport", "*ACTIVE");
        out.fixed("10 0.0 20 0.0 11 1.0 21 1.0");
        double east = (sight[0] + sight[2]) / 2;
        double north = (sight[1] + sight[3]) / 2;
        double height = heightShowing(sight);
        // The format counts the view's centre from its target. LibreCAD ignores the target, and takes twice the centre
        // for the top right corner. Release 12, whose sheets it can show, suits both readings.
        double right = out.modern ? east : (east + SCREEN_ASPECT * height / 2) / 2;
        double up = out.modern ? north : (north + height / 2) / 2;
        out.put(12, right, 22, up);
        // The snap and the grid, and a look straight down at the target.
        out.fixed("13 0.0 23 0.0 14 1.0 24 1.0 15 10.0 25 10.0 16 0.0 26 0.0 36 1.0");
        out.put(17, east - right, 27, north - up, 37, 0.0, 40, height, 41, SCREEN_ASPECT);
        out.fixed("42 50.0 43 0.0 44 0.0 50 0.0 51 0.0 71 0 72 1000 73 1 74 3 75 0 76 0 77 0 78 0");
        out.later(281, 0, 65, 1, 79, 0, 146, 0.0);
        out.fixed("0 ENDTAB");
    }

    private void lineTypes() throws IOException {
        List<String> unbroken = out.modern ? List.of("ByBlock", "ByLayer", "CONTINUOUS") : List.of("CONTINUOUS");
        open("LTYPE", unbroken.size() + 1);
        for (String name : unbroken) {
            entry("LTYPE", "Linetype", name);
            out.put(3, "", 72, 65, 73, 0, 40, 0.0);
        }
        entry("LTYPE", "Linetype", Entities.DASHED);
        out.put(3, "__ __", 72, 65, 73, 2, 40, 4.5, 49, 3.0);
        out.later(74, 0);
        out.put(49, -1.5);
        out.later(74, 0);
        out.fixed("0 ENDTAB");
    }

    private void open(String name, int count) throws IOException {
        table = out.handle();
        out.put(0, "TABLE", 2, name);
        out.later(5, table, 330, "0", 100, "AcDbSymbolTable");
        out.put(70, count);
    }

    private void next(String name, int count) throws IOException {
        out.fixed("0 ENDTAB");
        open(name, count);
    }

    private void entry(String type, String subclass, String name) throws IOException {
        out.begin(type, out.handle(), table);
        out.later(100, "AcDbSymbolTableRecord", 100, "AcDb" + subclass + "TableRecord");
        out.put(2, name, 70, 0);
    }

    private void blockRecord(String name, String handle, String layout) throws IOException {
        out.begin("BLOCK_RECORD", handle, table);
        out.put(100, "AcDbSymbolTableRecord", 100, "AcDbBlockTableRecord", 2, name, 340, layout);
    }
}
