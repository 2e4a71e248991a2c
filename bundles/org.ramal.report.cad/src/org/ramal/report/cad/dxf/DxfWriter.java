package org.ramal.report.cad.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Insert;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.SheetFrame;

/** Writes a model and its sheets as a DXF of release 2000, or a model alone as one of release 12. */
final class DxfWriter {
    private final Groups out;
    private final Layouts layouts;
    private final List<Space> spaces = new ArrayList<>();
    private final Map<String, Insert> blocks = new TreeMap<>();
    private final Map<String, String> blockHandles = new TreeMap<>();

    DxfWriter(Groups out, Paper paper) {
        this.out = out;
        layouts = new Layouts(out, paper);
    }

    /**
     * Programs that know no layouts, such as GIS, lay the current one over the model. So that one is no sheet, but a
     * free window on the model.
     *
     * @param model with the board that the file opens on first
     * @param sheets by the names of their tabs
     * @param freeTab the name of the tab with that window
     * @param logo what is added to the title block's figure
     */
    void write(List<Placed> model, Map<String, Placed> sheets, String freeTab, Board logo) throws IOException {
        Space ground = add("Model", "*Model_Space", model);
        sheets.forEach((title, sheet) -> add(title, "*Paper_Space" + (spaces.size() - 1), List.of(sheet)));
        Space free = add(freeTab, "*Paper_Space", List.of());
        List<Placed> boards =
                spaces.stream().flatMap(space -> space.boards().stream()).toList();
        boards.forEach(placed ->
                placed.board().inserts.forEach(insert -> blocks.putIfAbsent(Groups.name(insert.block()), insert)));
        blocks.keySet().forEach(name -> blockHandles.put(name, out.handle()));
        double[] sight = model.get(0).design();
        header(model);
        Tables tables = new Tables(out, boards);
        tables.write(sight, spaces, blockHandles, layouts.plotStyle);
        out.fixed("0 SECTION 2 BLOCKS");
        for (Space space : out.modern ? spaces : List.<Space>of()) {
            beginBlock(space.block(), space.owner(), false);
            if (space != ground && space != free) {
                layouts.paperView(space);
                new Entities(out, tables, space.boards().get(0), space.owner(), true).write();
            }
            endBlock(space.owner());
        }
        for (String name : blocks.keySet()) {
            define(name, tables, SheetFrame.BLOCK.equals(name) ? logo : new Board());
        }
        out.fixed("0 ENDSEC 0 SECTION 2 ENTITIES");
        for (Placed placed : model) {
            new Entities(out, tables, placed, ground.owner(), false).write();
        }
        if (out.modern) {
            layouts.paperView(free);
            layouts.modelView(free, sight);
        }
        out.fixed("0 ENDSEC");
        if (out.modern) {
            layouts.objects(spaces);
        }
        out.fixed("0 EOF");
        out.flush();
    }

    private Space add(String title, String block, List<Placed> boards) {
        Space space = new Space(title, block, out.handle(), out.handle(), boards);
        spaces.add(space);
        return space;
    }

    private void header(List<Placed> model) throws IOException {
        double[] all = model.stream()
                .map(Placed::bounds)
                .reduce((one, other) -> new double[] {
                    Math.min(one[0], other[0]),
                    Math.min(one[1], other[1]),
                    Math.max(one[2], other[2]),
                    Math.max(one[3], other[3])
                })
                .orElseThrow();
        out.fixed("0 SECTION 2 HEADER 9 $ACADVER 1 " + (out.modern ? "AC1015" : "AC1009"));
        out.fixed("9 $DWGCODEPAGE 3 ANSI_1252 9 $INSUNITS 70 6 9 $TILEMODE 70 1");
        out.put(9, "$EXTMIN", 10, all[0], 20, all[1], 30, 0.0, 9, "$EXTMAX", 10, all[2], 20, all[3], 30, 0.0);
        // Release 12 has one scale of dashes for all its lines.
        out.put(9, "$LTSCALE", 40, out.modern ? 1.0 : model.get(0).unit());
        out.later(9, "$MEASUREMENT", 70, 1, 9, "$LWDISPLAY", 290, 1);
        out.fixed((out.modern ? "" : "9 $HANDLING 70 1 ") + "9 $HANDSEED 5 " + Groups.HANDLE_SEED);
        out.fixed("0 ENDSEC");
        if (out.modern) {
            layouts.classes();
        }
    }

    private void define(String name, Tables tables, Board under) throws IOException {
        Insert first = blocks.get(name);
        Board figure = new Board();
        figure.add(under, 0, 0);
        figure.add(first.figure(), 0, 0);
        String owner = blockHandles.get(name);
        beginBlock(name, owner, !first.data().isEmpty() || !first.fields().isEmpty());
        Entities entities = new Entities(out, tables, new Placed(figure, 0, 0, 1, layer -> "0", false), owner, false);
        entities.write();
        entities.define(first);
        endBlock(owner);
    }

    private void beginBlock(String name, String owner, boolean withAttributes) throws IOException {
        out.begin("BLOCK", out.handle(), owner);
        out.later(100, "AcDbEntity");
        out.put(8, "0");
        out.later(100, "AcDbBlockBegin");
        out.put(2, name, 70, withAttributes ? 2 : 0, 10, 0.0, 20, 0.0, 30, 0.0, 3, name, 1, "");
    }

    private void endBlock(String owner) throws IOException {
        out.begin("ENDBLK", out.handle(), owner);
        out.later(100, "AcDbEntity");
        out.put(8, "0");
        out.later(100, "AcDbBlockEnd");
    }
}
