package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.text.UserException;

/** A tile of SRTM or NASADEM: one degree each way, in whole metres, whose name gives its south-west corner. */
public final class SrtmImporter implements Importer {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])([0-8]\\d)([EW])(0\\d\\d|1[0-7]\\d|180)(?!\\d)");

    /** For three seconds of arc and for one. Neighbouring tiles share their edges. */
    private static final List<Integer> SIDES = List.of(1201, 3601);

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        try (BinaryFile file = new BinaryFile(request.file())) {
            int side = SIDES.stream()
                    .filter(each -> (long) Short.BYTES * each * each == file.size())
                    .findFirst()
                    .orElseThrow(() -> new UserException(MESSAGES.text("tile-size", request.file())));
            Matcher corner = CORNER.matcher(request.file().getFileName().toString());
            if (!corner.find()) {
                throw new UserException(MESSAGES.text("tile-name", request.file()));
            }
            int south = Integer.parseInt(corner.group(2)) * ("S".equalsIgnoreCase(corner.group(1)) ? -1 : 1);
            int west = Integer.parseInt(corner.group(4)) * ("W".equalsIgnoreCase(corner.group(3)) ? -1 : 1);
            double cell = 1.0 / (side - 1);
            WorldFile place = new WorldFile(cell, 0, 0, -cell, west, south + 1);
            return ElevationImport.cut(
                    request,
                    new ElevationModel(
                            side,
                            side,
                            place,
                            Optional.of(CoordinateSystem.DEGREES),
                            window -> levels(file, side, window)));
        }
    }

    private static float[] levels(BinaryFile file, int side, CellWindow window) throws IOException, UserException {
        float[] levels = new float[(int) window.cells()];
        for (int row = 0; row < window.rows(); row++) {
            ByteBuffer bytes = file.read((long) Short.BYTES * side * window.fileRow(row), Short.BYTES * side);
            for (int column = 0; column < window.columns(); column++) {
                short level = bytes.getShort(Short.BYTES * window.fileColumn(column));
                levels[row * window.columns() + column] = level == Short.MIN_VALUE ? Float.NaN : level;
            }
        }
        return levels;
    }
}
