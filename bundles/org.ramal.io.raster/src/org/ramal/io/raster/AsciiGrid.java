package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.crs.Reprojection;
import org.ramal.model.field.Fields;
import org.ramal.terrain.Terrains;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** An ASCII grid of levels, in Esri's form or in that of GRASS. */
public final class AsciiGrid {
    private static final Pattern START = Pattern.compile(
            "(?i)\\s*((ncols|nrows|[xy]ll(corner|center)|cellsize)\\s|(north|south|east|west|rows|cols|proj|zone)\\s*:\\s*[-\\d])");

    private final Path file;
    private final AsciiGridHeader header;
    private float[] levels;
    private String noDataWord;
    private float noData;
    private double multiplier;
    private int filled;
    private int line;

    private AsciiGrid(Path file) {
        this.file = file;
        header = new AsciiGridHeader(file);
    }

    public static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    public static List<Finding> add(String text, Importer.Request request) throws IOException, UserException {
        AsciiGrid grid = new AsciiGrid(request.file());
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); request.checkCancelled()) {
            grid.read(lines.next());
        }
        int columns = (int) grid.header.columns();
        int rows = (int) grid.header.rows();
        if (grid.levels == null || grid.filled < grid.levels.length) {
            throw new UserException(MESSAGES.text("grid-count", grid.file, grid.line, (long) columns * rows));
        }
        return ElevationImport.whole(
                request,
                new ElevationModel(
                        columns, rows, grid.header.place(), Reprojection.declared(request), window -> grid.levels));
    }

    private void read(String text) throws UserException {
        line++;
        if (levels == null) {
            if (header.take(text)) {
                return;
            }
            begin();
        }
        for (StringTokenizer words = new StringTokenizer(text); words.hasMoreTokens(); ) {
            if (filled == levels.length) {
                throw new UserException(MESSAGES.text("grid-count", file, line, levels.length));
            }
            levels[filled++] = level(words.nextToken());
        }
    }

    private void begin() throws UserException {
        double columns = header.columns();
        double rows = header.rows();
        if (!(columns >= 1
                && rows >= 1
                && columns % 1 == 0
                && rows % 1 == 0
                && columns * rows <= Terrains.MOST_CELLS)) {
            throw new UserException(MESSAGES.text("grid-size", file, Unit.COUNT.show(Terrains.MOST_CELLS)));
        }
        levels = new float[(int) (columns * rows)];
        noDataWord = header.noData();
        noData = (float) AsciiGridHeader.parse(noDataWord);
        multiplier = header.multiplier();
    }

    private float level(String word) throws UserException {
        if (word.equals(noDataWord)
                || !Character.isDigit(word.charAt(0))
                        && AsciiGridHeader.NO_DATA.matcher(word).matches()) {
            return Float.NaN;
        }
        double number = AsciiGridHeader.parse(word);
        if ((float) number == noData
                || Double.isNaN(number) && AsciiGridHeader.NO_DATA.matcher(word).matches()) {
            return Float.NaN;
        }
        if (!Fields.of(NODE__GROUND).range().contains(number * multiplier)) {
            throw new UserException(MESSAGES.text("grid-level", file, line, word));
        }
        return (float) (number * multiplier);
    }
}
