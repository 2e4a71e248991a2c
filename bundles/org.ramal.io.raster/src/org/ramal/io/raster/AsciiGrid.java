package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.model.field.Fields;
import org.ramal.terrain.Raster;
import org.ramal.terrain.Terrains;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** An ESRI ASCII grid of levels. */
public final class AsciiGrid {
    private final Path file;
    private final Map<String, Double> header = new HashMap<>();
    private float[] levels;
    private int filled;
    private int line;

    private AsciiGrid(Path file) {
        this.file = file;
    }

    public static boolean isOne(String text) {
        return text.substring(0, Math.min(40, text.length()))
                .strip()
                .toLowerCase(Locale.ROOT)
                .matches("(?s)n(cols|rows)\\s.*");
    }

    public static List<Finding> add(String text, Importer.Request request) throws UserException {
        AsciiGrid grid = new AsciiGrid(request.file());
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); request.checkCancelled()) {
            grid.read(new StringTokenizer(lines.next()));
        }
        Raster raster = grid.raster();
        Terrains.put(request.project(), request.file().getFileName().toString(), raster);
        return List.of(Imports.finding(
                Finding.Severity.NOTE,
                MESSAGES,
                "grid-added",
                raster.columns(),
                raster.rows(),
                Unit.METRE.showPlain(raster.cell())));
    }

    private void read(StringTokenizer words) throws UserException {
        line++;
        while (words.hasMoreTokens()) {
            String word = words.nextToken();
            if (levels == null && Character.isLetter(word.charAt(0)) && words.countTokens() == 1) {
                header.put(word.toLowerCase(Locale.ROOT), number(words.nextToken()));
                continue;
            }
            if (levels == null) {
                double cells = get("ncols") * get("nrows");
                if (!(get("ncols") >= 1 && get("nrows") >= 1 && cells <= Terrains.MOST_CELLS)) {
                    throw new UserException(MESSAGES.text("grid-size", file, Unit.COUNT.show(Terrains.MOST_CELLS)));
                }
                levels = new float[(int) get("ncols") * (int) get("nrows")];
            }
            if (filled == levels.length) {
                throw new UserException(MESSAGES.text("grid-count", file, line, levels.length));
            }
            levels[filled++] = level(word);
        }
    }

    private float level(String word) throws UserException {
        double level = number(word);
        if (Double.isNaN(level)
                || (float) level == header.getOrDefault("nodata_value", -9999.0).floatValue()) {
            return Float.NaN;
        }
        if (!Fields.of(NODE__GROUND).range().contains(level)) {
            throw new UserException(MESSAGES.text("grid-level", file, line, word));
        }
        return (float) level;
    }

    private double number(String word) throws UserException {
        try {
            return "nan".equalsIgnoreCase(word) ? Double.NaN : Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException none) {
            throw new UserException(MESSAGES.text("grid-level", file, line, word), none);
        }
    }

    private double get(String key) throws UserException {
        if (!Double.isFinite(header.getOrDefault(key, Double.NaN))) {
            throw new UserException(MESSAGES.text("grid-header", file, key));
        }
        return header.get(key);
    }

    private Raster raster() throws UserException {
        if (levels == null || filled < levels.length) {
            throw new UserException(MESSAGES.text("grid-count", file, line, (long) (get("ncols") * get("nrows"))));
        }
        double cell = get("cellsize");
        double west = header.containsKey("xllcenter") ? get("xllcenter") : get("xllcorner") + cell / 2;
        double south = header.containsKey("yllcenter") ? get("yllcenter") : get("yllcorner") + cell / 2;
        if (cell <= 0 || cell < 0.01 && Math.abs(west) <= 180 && Math.abs(south) <= 90) {
            throw new UserException(MESSAGES.text("grid-degrees", file));
        }
        return new Raster((int) get("ncols"), (int) get("nrows"), west, south, cell, levels);
    }
}
