package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.io.SafeFiles;
import org.ramal.report.pdf.PdfPlots;
import org.ramal.text.UserException;

/** The drawings as PDF sheets. */
public final class SheetsExporter implements Exporter {
    static final double POINTS = 72 / 25.4;

    /** One of a view's sheets. */
    record Page(View view, int tile) {}

    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws UserException {
        Drawings drawings = new Drawings(results, locale);
        Paper paper = drawings.paper;
        SheetFrame furniture =
                new SheetFrame(paper, results.project(), Covers.of(results, MESSAGES.text("kind"), locale), locale);
        List<Page> pages = drawings.views.stream()
                .flatMap(view -> IntStream.range(0, view.tiles().size()).mapToObj(tile -> new Page(view, tile)))
                .toList();
        Iterator<PdfPlots.Plot> plots = IntStream.range(0, pages.size())
                .mapToObj(index -> plot(pages.get(index), furniture, index + 1, pages.size()))
                .iterator();
        PdfPlots.Frame logo = logoFrame(furniture);
        SafeFiles.write(
                target,
                drawings.office.joined(
                        stream -> PdfPlots.write(
                                furniture.cover(), frame(paper, 0, 0, paper.width, paper.height), logo, plots, stream),
                        pages.size(),
                        Covers.edition(results.project())));
        return drawings.findings;
    }

    static PdfPlots.Frame logoFrame(SheetFrame furniture) {
        Paper paper = furniture.paper();
        return frame(
                paper,
                furniture.blockLeft() + 2,
                paper.margin + SheetFrame.LOGO_BOTTOM,
                SheetFrame.LOGO_WIDTH - 4,
                SheetFrame.LOGO_HEIGHT);
    }

    private static PdfPlots.Frame frame(Paper paper, double left, double bottom, double width, double height) {
        return new PdfPlots.Frame(
                left * POINTS, (paper.height - bottom - height) * POINTS, width * POINTS, height * POINTS);
    }

    static PdfPlots.Plot plot(Page page, SheetFrame furniture, int number, int count) {
        Paper paper = furniture.paper();
        int[] tile = page.view().tiles().get(page.tile());
        double bottom = paper.margin + Paper.STRIP;
        return new PdfPlots.Plot(
                page.view().board().photos.stream()
                        .map(photo -> new PdfPlots.Photo(
                                photo.jpeg().get(),
                                frame(
                                        paper,
                                        Paper.BINDING + photo.left(),
                                        bottom + photo.bottom(),
                                        photo.width(),
                                        photo.height())))
                        .toList(),
                shapes(
                        page.view().board(),
                        paper,
                        Paper.BINDING - tile[0] * paper.windowWidth(),
                        bottom - tile[1] * paper.windowHeight()),
                frame(paper, Paper.BINDING, bottom, paper.windowWidth(), paper.windowHeight()),
                shapes(furniture.draw(page.view(), page.tile(), number, count), paper, 0, 0));
    }

    /** What falls on the page of a board whose origin is at a place of it. */
    private static List<Drawing.Shape> shapes(Board board, Paper paper, double left, double bottom) {
        List<Drawing.Shape> shapes = new ArrayList<>();
        for (Board.Stroke stroke : board.strokes) {
            double[] points = stroke.points();
            for (int start = 0, end = 2; end <= points.length; end += 2) {
                if (end == points.length || !stroke.filled() && !touches(points, end, paper, left, bottom)) {
                    if (end - start > 2 && touches(points, end - 2, paper, left, bottom)) {
                        shapes.add(line(stroke, Arrays.copyOfRange(points, start, end), left, paper.height - bottom));
                    }
                    start = end;
                }
            }
        }
        for (Board.Words words : board.words) {
            double x = words.x() + left;
            double y = words.y() + bottom;
            boolean inside = left == 0 && bottom == 0
                    || x > Paper.BINDING
                            && x < paper.width - paper.margin
                            && y > paper.margin + Paper.STRIP
                            && y < paper.height - paper.margin;
            if (inside) {
                shapes.add(new Drawing.Label(
                        words.text(),
                        x * POINTS,
                        (paper.height - y) * POINTS,
                        words.height() / Board.CAPITALS * POINTS,
                        words.pen().colour(),
                        words.anchor(),
                        words.degrees()));
            }
        }
        return shapes;
    }

    /** Whether the box of the segment that ends at an index meets the page. */
    private static boolean touches(double[] points, int end, Paper paper, double left, double bottom) {
        return Math.max(points[end - 2], points[end]) + left >= 0
                && Math.min(points[end - 2], points[end]) + left <= paper.width
                && Math.max(points[end - 1], points[end + 1]) + bottom >= 0
                && Math.min(points[end - 1], points[end + 1]) + bottom <= paper.height;
    }

    private static Drawing.Line line(Board.Stroke stroke, double[] points, double left, double top) {
        Arrays.setAll(points, at -> POINTS * (at % 2 == 0 ? points[at] + left : top - points[at]));
        Board.Pen pen = stroke.pen();
        return new Drawing.Line(
                points,
                stroke.filled() ? Drawing.NO_COLOUR : pen.colour(),
                pen.width() * POINTS,
                pen.dashed(),
                stroke.filled() ? pen.colour() : Drawing.NO_COLOUR);
    }
}
