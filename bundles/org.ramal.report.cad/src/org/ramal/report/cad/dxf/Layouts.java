package org.ramal.report.cad.dxf;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.ramal.report.cad.Paper;

/** The objects of release 2000: a layout for each space, set up to plot at 1:1 on its paper. */
final class Layouts {
    private static final int WITH_LINEWEIGHTS = 128;
    private static final int STANDARD_SCALE = 16;
    private static final int VIEWPORTS_FIRST = 512;
    private static final int OF_MODEL = 1024;

    /** The handle of the plot style that every layer has. */
    final String plotStyle;

    private final Groups out;
    private final Paper paper;

    Layouts(Groups out, Paper paper) {
        this.out = out;
        this.paper = paper;
        plotStyle = out.handle();
    }

    void classes() throws IOException {
        out.fixed("0 SECTION 2 CLASSES");
        for (String[] names : new String[][] {
            {"ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"},
            {"ACDBPLACEHOLDER", "AcDbPlaceHolder"},
            {"LAYOUT", "AcDbLayout"}
        }) {
            out.put(0, "CLASS", 1, names[0], 2, names[1], 3, "ObjectDBX Classes", 90, 0, 280, 0, 281, 0);
        }
        out.fixed("0 ENDSEC");
    }

    /** The viewport that every layout begins with, which is the screen's view of the paper. */
    void paperView(Space space) throws IOException {
        viewport(space, 1, 1.1, new double[] {paper.width / 2, paper.height / 2}, 1.1 * paper.height);
    }

    /** A window on all of a box of the model. */
    void modelView(Space space, double[] box) throws IOException {
        double share = 0.88;
        double scale = Math.max(
                Paper.scaleFitting(box[2] - box[0], share * paper.width),
                Paper.scaleFitting(box[3] - box[1], share * paper.height));
        viewport(
                space,
                2,
                share,
                new double[] {(box[0] + box[2]) / 2, (box[1] + box[3]) / 2},
                share * paper.height * scale / 1000);
    }

    private void viewport(Space space, int number, double share, double[] middle, double height) throws IOException {
        out.begin("VIEWPORT", out.handle(), space.owner());
        out.fixed("100 AcDbEntity 67 1 8 0 100 AcDbViewport");
        out.put(10, paper.width / 2, 20, paper.height / 2, 30, 0.0, 40, share * paper.width, 41, share * paper.height);
        out.put(68, number, 69, number, 12, middle[0], 22, middle[1]);
        out.fixed("13 0.0 23 0.0 14 10.0 24 10.0 15 10.0 25 10.0 16 0.0 26 0.0 36 1.0 17 0.0 27 0.0 37 0.0");
        out.put(
                42, 50.0, 43, 0.0, 44, 0.0, 45, height, 50, 0.0, 51, 0.0, 72, 1000, 90, 32_864, 1, "", 281, 0, 71, 1,
                74, 0);
    }

    /** @param spaces in the order of their tabs, with the model first */
    void objects(List<Space> spaces) throws IOException {
        String root = out.handle();
        String groups = out.handle();
        String layouts = out.handle();
        String styles = out.handle();
        out.fixed("0 SECTION 2 OBJECTS");
        dictionary("DICTIONARY", root, "0");
        out.put(3, "ACAD_GROUP", 350, groups, 3, "ACAD_LAYOUT", 350, layouts, 3, "ACAD_PLOTSTYLENAME", 350, styles);
        dictionary("DICTIONARY", groups, root);
        dictionary("DICTIONARY", layouts, root);
        for (Space space : spaces) {
            out.put(3, space.title(), 350, space.layout());
        }
        dictionary("ACDBDICTIONARYWDFLT", styles, root);
        out.put(3, "Normal", 350, plotStyle, 100, "AcDbDictionaryWithDefault", 340, plotStyle);
        out.begin("ACDBPLACEHOLDER", plotStyle, styles);
        for (int tab = 0; tab < spaces.size(); tab++) {
            layout(spaces.get(tab), tab, layouts);
        }
        out.fixed("0 ENDSEC");
    }

    private void dictionary(String type, String handle, String owner) throws IOException {
        out.begin(type, handle, owner);
        out.fixed("100 AcDbDictionary 281 1");
    }

    private void layout(Space space, int tab, String owner) throws IOException {
        String media = String.format(
                Locale.ROOT, "ISO_full_bleed_%s_(%.2f_x_%.2f_MM)", paper.name(), paper.width, paper.height);
        out.begin("LAYOUT", space.layout(), owner);
        out.put(100, "AcDbPlotSettings", 1, "", 2, "DWG To PDF.pc3", 4, media, 6, "");
        out.put(40, 0.0, 41, 0.0, 42, 0.0, 43, 0.0, 44, paper.width, 45, paper.height);
        out.fixed("46 0.0 47 0.0 48 0.0 49 0.0 140 0.0 141 0.0 142 1.0 143 1.0");
        out.put(70, WITH_LINEWEIGHTS | STANDARD_SCALE | VIEWPORTS_FIRST | (tab == 0 ? OF_MODEL : 0));
        // In millimetres and not turned: a layout at 1:1, and what the screen shows of the model to fit.
        out.put(72, 1, 73, 0, 74, tab == 0 ? 0 : 5, 7, "", 75, tab == 0 ? 0 : 16, 147, 1.0, 148, 0.0, 149, 0.0);
        out.put(
                100,
                "AcDbLayout",
                1,
                space.title(),
                70,
                1,
                71,
                tab,
                10,
                0.0,
                20,
                0.0,
                11,
                paper.width,
                21,
                paper.height);
        out.fixed("12 0.0 22 0.0 32 0.0 14 0.0 24 0.0 34 0.0");
        out.put(15, paper.width, 25, paper.height, 35, 0.0);
        out.fixed("146 0.0 13 0.0 23 0.0 33 0.0 16 1.0 26 0.0 36 0.0 17 0.0 27 1.0 37 0.0 76 0");
        out.put(330, space.owner());
    }
}
