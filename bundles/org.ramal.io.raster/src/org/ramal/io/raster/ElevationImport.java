package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.io.Imports;
import org.ramal.terrain.Grid;
import org.ramal.terrain.Raster;
import org.ramal.terrain.Terrains;
import org.ramal.terrain.WarpedRaster;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Makes a terrain of an elevation model: cuts it to the project's surroundings and places it, with its cells unchanged. */
final class ElevationImport {
    /** Room for a source or a reservoir that is still to be placed, in metres; the narrow one where cells are too many. */
    private static final double MARGIN = 2000;

    private static final double NARROW_MARGIN = 200;

    /** A model of no more cells adds little to a project, and is kept whole. */
    private static final int FEW_CELLS = 250_000;

    /** How many cells are read to keep some of them. */
    private static final long MOST_READ = 1_000_000_000;

    /** A box's edges bend in another projection, so it is followed through so many places each way. */
    private static final int SAMPLES = 8;

    /** How far a kept cell may lie from its true place, as a share of its size. */
    private static final double MOST_DRIFT = 0.001;

    private final Importer.Request request;
    private final ElevationModel model;
    private final CellPlacement placement;
    private final List<Finding> findings = new ArrayList<>();

    private ElevationImport(Importer.Request request, ElevationModel model) throws UserException {
        this.request = request;
        this.model = model;
        placement = new CellPlacement(request, model.place(), model.system(), model.columns(), model.rows());
    }

    /** For a model that is in memory already, and within the limit. */
    static List<Finding> whole(Importer.Request request, ElevationModel model) throws IOException, UserException {
        return new ElevationImport(request, model).add(model.whole());
    }

    static List<Finding> cut(Importer.Request request, ElevationModel model) throws IOException, UserException {
        ElevationImport work = new ElevationImport(request, model);
        return work.add(work.thinned(work.surroundings()));
    }

    private CellWindow surroundings() throws UserException {
        Optional<Surroundings> project = Surroundings.of(request.project());
        if (project.isEmpty()) {
            return model.whole();
        }
        CellWindow window = covering(project.get().widened(MARGIN));
        if (window.cells() == 0) {
            Place middle = model.place().place(model.columns() / 2.0, model.rows() / 2.0);
            double[] own = project.get().place(0.5, 0.5);
            throw new UserException(MESSAGES.text(
                    "model-elsewhere",
                    request.file(),
                    shown(middle.x()),
                    shown(middle.y()),
                    shown(own[0]),
                    shown(own[1])));
        }
        if (model.whole().cells() <= FEW_CELLS
                && (!placement.isConverted() || model.whole().cells() <= 100 * window.cells())) {
            return model.whole();
        }
        CellWindow narrow = covering(project.get().widened(NARROW_MARGIN));
        boolean crowded = window.cells() > Terrains.MOST_CELLS && narrow.cells() > 0;
        window = crowded ? narrow : window;
        if (window.cells() < model.whole().cells()) {
            note("model-cut", Unit.METRE.withDecimals(0).show(crowded ? NARROW_MARGIN : MARGIN));
        }
        return window;
    }

    private static Text shown(double coordinate) {
        return locale -> Numbers.plain(
                Math.abs(coordinate) > 360 ? Math.rint(coordinate) : Math.rint(coordinate * 1000) / 1000, locale);
    }

    private CellWindow covering(Surroundings box) {
        DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
        for (double across = 0; across <= SAMPLES; across++) {
            for (double up = 0; up <= SAMPLES; up++) {
                double[] cell = placement.cellAt(box.place(across / SAMPLES, up / SAMPLES));
                if (Double.isFinite(cell[0] + cell[1])) {
                    columns.accept(cell[0]);
                    rows.accept(cell[1]);
                }
            }
        }
        // One more cell each way, to interpolate up to the edge.
        int left = model.whole().columnsBefore((int) (columns.getMin() - 1));
        int top = model.whole().rowsBefore((int) (rows.getMin() - 1));
        int right = model.whole().columnsBefore((int) (columns.getMax() + 2));
        int bottom = model.whole().rowsBefore((int) (rows.getMax() + 2));
        return new CellWindow(left, top, Math.max(0, right - left), Math.max(0, bottom - top), 1);
    }

    /** A drone's model has cells of centimetres, far more than a design needs. A coarser one cannot spare any. */
    private CellWindow thinned(CellWindow window) throws UserException {
        CellWindow kept = window;
        while (kept.cells() > Terrains.MOST_CELLS) {
            kept = window.thinned(kept.step() + 1);
            if (window.cells() > MOST_READ || cellSize(kept) > Grid.COARSE_METRES) {
                throw new UserException(MESSAGES.text(
                        "model-too-large",
                        request.file(),
                        Unit.COUNT.show(window.cells()),
                        Unit.COUNT.show(Terrains.MOST_CELLS)));
            }
        }
        if (kept.step() > 1) {
            findings.add(Imports.finding(
                    Finding.Severity.WARNING,
                    MESSAGES,
                    "model-thinned",
                    kept.step(),
                    Unit.COUNT.show(Terrains.MOST_CELLS)));
        }
        return kept;
    }

    /** The place of a kept cell's centre. */
    private Place centre(CellWindow window, double column, double row) throws UserException {
        return placement.place(window.left() + column * window.step() + 0.5, window.top() + row * window.step() + 0.5);
    }

    private double cellSize(CellWindow window) throws UserException {
        double column = window.columns() / 2.0;
        double row = window.rows() / 2.0;
        Place middle = centre(window, column, row);
        return Math.max(
                middle.distanceTo(centre(window, column - 1, row)), middle.distanceTo(centre(window, column, row - 1)));
    }

    private List<Finding> add(CellWindow window) throws IOException, UserException {
        float[] levels = model.levels().read(window);
        Grid grid = placement.isConverted() || !model.place().isUprightSquare()
                ? warped(window, levels)
                : plain(window, levels);
        findings.addAll(LevelChecks.clean(request.file(), levels, window.columns(), grid.cell()));
        Terrains.put(request.project(), request.file().getFileName().toString(), grid);
        Text cell = Unit.METRE.showPlain(Math.round(grid.cell() * 100) / 100.0);
        note("grid-added", window.columns(), window.rows(), cell);
        findings.addAll(placement.adopt());
        if (grid.isCoarse()) {
            note("model-coarse", cell);
        }
        return findings;
    }

    private Grid plain(CellWindow window, float[] levels) throws UserException {
        Place southWest = centre(window, 0, window.rows() - 1);
        return new Raster(
                window.columns(),
                window.rows(),
                southWest.x(),
                southWest.y(),
                model.place().xPerColumn() * window.step(),
                levels);
    }

    private Grid warped(CellWindow window, float[] levels) throws UserException {
        List<Surroundings> outline = new ArrayList<>();
        for (double across = 0; across <= SAMPLES; across++) {
            for (double down = 0; down <= SAMPLES; down++) {
                Place place =
                        centre(window, window.columns() * across / SAMPLES - 0.5, window.rows() * down / SAMPLES - 0.5);
                outline.add(Surroundings.at(place.x(), place.y()));
            }
        }
        Surroundings box = outline.stream().reduce(Surroundings::with).orElseThrow();
        UnaryOperator<double[]> toCells = place -> {
            double[] cell = placement.cellAt(place);
            return new double[] {
                (cell[0] - 0.5 - window.left()) / window.step(),
                window.rows() - 1 - (cell[1] - 0.5 - window.top()) / window.step()
            };
        };
        WarpedRaster grid = WarpedRaster.fit(
                new Raster(window.columns(), window.rows(), 0, 0, 1, levels), cellSize(window), box.bounds(), toCells);
        for (double[] place :
                List.of(box.place(0.1, 0.1), box.place(0.1, 0.9), box.place(0.9, 0.1), box.place(0.9, 0.9))) {
            double[] exact = toCells.apply(place);
            double[] fitted = grid.amongCells(place[0], place[1]);
            // Within a centimetre is as near as a projection and its inverse agree.
            if (!(Math.hypot(exact[0] - fitted[0], exact[1] - fitted[1]) < Math.max(MOST_DRIFT, 0.01 / grid.cell()))) {
                throw new UserException(MESSAGES.text("model-too-wide", request.file()));
            }
        }
        return grid;
    }

    private void note(String code, Object... arguments) {
        findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments));
    }
}
