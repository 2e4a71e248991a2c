package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.model.field.Fields;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Keeps what is no ground level out of a terrain: the marks for no data that a file does not declare, and other quantities. */
final class LevelChecks {
    private static final Set<Float> HIGH_MARKS = Set.of(9999f, 32767f, 65535f, 99999f);

    /** Fewer cells than this say nothing about the model as a whole. */
    private static final int TELLING_CELLS = 100;

    /** Where all other ground is above this, in metres, a zero is the filling of a reprojected or clipped file. */
    private static final double FAR_FROM_ZERO = 50;

    /** No inhabited ground is steeper than this on average, in metres a metre. */
    private static final double STEEPEST = 1;

    private LevelChecks() {}

    /** Changes the marks into NaN, and says so. */
    static List<Finding> clean(Path file, float[] levels, int columns, double cell) throws UserException {
        var range = Fields.of(NODE__GROUND).range();
        int marks = 0;
        int zeros = 0;
        int others = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int at = 0; at < levels.length; at++) {
            float level = levels[at];
            if (level == 0) {
                zeros++;
            } else if (range.contains(level)) {
                others++;
                lowest = Math.min(lowest, level);
            } else if (level < 0 || level > 1e9 || HIGH_MARKS.contains(level)) {
                marks++;
                levels[at] = Float.NaN;
            } else if (!Float.isNaN(level)) {
                throw new UserException(MESSAGES.text("not-levels", file, (double) level));
            }
        }
        if (zeros + others == 0) {
            throw new UserException(MESSAGES.text("no-levels", file));
        }
        List<Finding> findings = new ArrayList<>();
        if (marks > 0) {
            findings.add(warning("voids-undeclared", Unit.COUNT.show(marks)));
        }
        if (levels.length >= TELLING_CELLS && zeros > 0 && lowest > FAR_FROM_ZERO) {
            if (others == 0) {
                throw new UserException(MESSAGES.text("no-levels", file));
            }
            for (int at = 0; at < levels.length; at++) {
                levels[at] = levels[at] == 0 ? Float.NaN : levels[at];
            }
            findings.add(warning("zeros-dropped", Unit.COUNT.show(zeros), Unit.METRE.show(lowest)));
        }
        if (others >= TELLING_CELLS && meanStep(levels, columns) > STEEPEST * cell) {
            findings.add(warning("too-steep"));
        }
        return findings;
    }

    private static double meanStep(float[] levels, int columns) {
        return IntStream.range(1, levels.length)
                .filter(at -> at % columns != 0)
                .mapToDouble(at -> Math.abs(levels[at] - levels[at - 1]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static Finding warning(String code, Object... arguments) {
        return Imports.finding(Finding.Severity.WARNING, MESSAGES, code, arguments);
    }
}
