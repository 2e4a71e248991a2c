package org.ramal.report.cad.dxf;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.SafeFiles;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Drawings;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.SheetFrame;
import org.ramal.report.cad.View;
import org.ramal.text.UserException;

/**
 * The drawings as one DXF in metres. The plan lies at its real coordinates, and the others in a column to the east of it.
 * Each sheet is a layout, or in release 12 stands in a row to the north of the plan.
 */
public final class DxfExporter implements Exporter {
    private static final String RELEASE = "drawings.dxf";
    private static final Board.Pen TITLES = new Board.Pen("LEGENDA", Board.INK, 0.2);
    private static final Board.Pen TRIM = new Board.Pen(SheetFrame.BLOCK, Board.GREY, 0.1);
    /** In millimetres of paper. */
    private static final double GAP = 90;

    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws UserException {
        String release = Settings.get(results.project().getParameters(), RELEASE)
                .orElse("R2000")
                .strip();
        if (!release.matches("(?i)R?(12|2000)")) {
            throw new UserException(MESSAGES.text("release-unknown", release));
        }
        boolean modern = release.endsWith("2000");
        Drawings set = new Drawings(results, locale);
        List<Finding> ofModel = new ArrayList<>();
        List<View> whole = set.whole(ofModel);
        SheetFrame frame =
                new SheetFrame(set.paper, results.project(), Covers.of(results, MESSAGES.text("kind"), locale), locale);
        List<Placed> model = model(
                whole, (Covers.edition(results.project()) + "  " + frame.cover().alert()).strip());
        double[] plan = model.get(0).bounds();
        double metres = model.get(0).unit();
        double north =
                model.stream().mapToDouble(placed -> placed.bounds()[3]).max().orElseThrow() + GAP * metres;
        Map<String, Placed> tabs = new LinkedHashMap<>();
        List<Board> sheets = sheets(set, frame);
        // The sheets stay off the layers of the design, so that nobody measures or imports it twice.
        for (int index = 0; index < sheets.size(); index++) {
            Board sheet = sheets.get(index);
            if (modern) {
                tabs.put(
                        MESSAGES.text("tab.sheet", "%02d".formatted(index + 1)).in(locale),
                        new Placed(sheet, 0, 0, 1, layer -> sheetLayer(layer, "PRANCHA_" + layer), false));
            } else {
                sheet.box(TRIM, 0, 0, set.paper.width, set.paper.height);
                model.add(new Placed(
                        sheet,
                        plan[0] + index * (set.paper.width + GAP) * metres,
                        north,
                        metres,
                        layer -> sheetLayer(layer, "PRANCHAS"),
                        false));
            }
        }
        Board logo = frame.cover().logo().map(LogoMosaic::of).orElseGet(Board::new);
        SafeFiles.write(
                target,
                stream -> new DxfWriter(new Groups(stream, modern), set.paper)
                        .write(model, tabs, MESSAGES.text("tab.free").in(locale), logo));
        Map<String, Finding> findings = new LinkedHashMap<>();
        Stream.of(ofModel, set.findings, set.office.notInCad())
                .flatMap(List::stream)
                .forEach(finding -> findings.putIfAbsent(finding.message().in(locale), finding));
        return List.copyOf(findings.values());
    }

    private static String sheetLayer(String layer, String other) {
        return SheetFrame.BLOCK.equals(layer) ? layer : Groups.name(other);
    }

    private static List<Board> sheets(Drawings set, SheetFrame frame) {
        List<Board> sheets = new ArrayList<>();
        for (View view : set.views) {
            Board sheet = new Board();
            sheet.add(view.board(), Paper.BINDING, set.paper.margin + Paper.STRIP);
            sheet.add(frame.draw(view, 0, sheets.size() + 1, set.views.size()), 0, 0);
            sheets.add(sheet);
        }
        return sheets;
    }

    private static List<Placed> model(List<View> views, String stamp) {
        List<Placed> placed = new ArrayList<>();
        double east = 0;
        double north = 0;
        for (View view : views) {
            double metres = view.scale() / 1000;
            double[] box = Placed.bounds(view.board());
            double[] origin = view.origin() != null
                    ? view.origin()
                    : new double[] {east - box[0] * metres, north - box[3] * metres};
            Board heading = new Board();
            heading.text(
                    TITLES,
                    (view.title() + " - " + view.scaleWords() + "  " + stamp).strip(),
                    box[0],
                    box[1] - 9,
                    4,
                    0);
            Board samples = new Board();
            view.drawLegend(samples, TITLES, box[0], box[1] - 14, 440, 40);
            // A legend's samples stay off the layers of the design, so that nobody measures them.
            samples.strokes.forEach(stroke -> heading.strokes.add(new Board.Stroke(
                    new Board.Pen(
                            TITLES.layer(),
                            stroke.pen().colour(),
                            0,
                            stroke.pen().dashed()),
                    stroke.points(),
                    stroke.filled(),
                    0)));
            heading.words.addAll(samples.words);
            if (view.origin() != null) {
                SheetFrame.northArrow(heading, TITLES, box[0] - 10, box[1] - 30);
            }
            Stream.of(view.board(), heading)
                    .forEach(board -> placed.add(new Placed(board, origin[0], origin[1], metres, Groups::name, true)));
            east = view.origin() != null ? origin[0] + (Math.max(box[2], box[0] + 440) + GAP) * metres : east;
            north = origin[1] + (view.origin() != null ? box[3] : box[1] - GAP) * metres;
        }
        return placed;
    }
}
