package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** The drawings as one DXF in metres. The plan lies at its real coordinates, and the others in a column to the east of it. */
public final class DxfExporter implements Exporter {
    private static final Board.Pen TITLES = new Board.Pen("LEGENDA", Board.INK, 0.2);
    /** In millimetres of paper. */
    private static final double GAP = 90;

    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws UserException {
        Drawings drawings = new Drawings(results, locale, false);
        String stamp = (Covers.edition(results.project()) + "  "
                        + Covers.of(results, MESSAGES.text("kind"), locale).alert())
                .strip();
        List<DxfWriter.Placed> placed = new ArrayList<>();
        double east = 0;
        double north = 0;
        for (View view : drawings.views) {
            double metres = view.scale() / 1000;
            double[] box = DxfWriter.bounds(view.board());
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
                    .forEach(board -> placed.add(new DxfWriter.Placed(board, origin[0], origin[1], metres)));
            east = view.origin() != null ? origin[0] + (Math.max(box[2], box[0] + 440) + GAP) * metres : east;
            north = origin[1] + (view.origin() != null ? box[3] : box[1] - GAP) * metres;
        }
        SafeFiles.write(target, stream -> new DxfWriter(stream).write(placed));
        return drawings.findings;
    }
}
