package org.ramal.io.raster;

import java.io.IOException;
import java.util.Optional;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.text.UserException;

/**
 * A file of levels in cells, of which only the header need have been read.
 *
 * @param place where the cells lie, in the file's coordinates
 * @param system empty when neither the file nor the designer names one
 */
record ElevationModel(int columns, int rows, WorldFile place, Optional<CoordinateSystem> system, Levels levels) {
    interface Levels {
        /** In metres, by rows, with NaN where the file declares no data. */
        float[] read(CellWindow window) throws IOException, UserException;
    }

    CellWindow whole() {
        return new CellWindow(0, 0, columns, rows, 1);
    }
}
