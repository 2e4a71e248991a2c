package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.io.Imports;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.UserException;

/** The way between a file's cells or pixels and the project's metres. Whole numbers are the corners of cells. */
final class CellPlacement {
    private final WorldFile world;
    private final boolean assumed;

    /** Null for a file in metres that names no system, which is taken to be in the project's. */
    private final Reprojection reprojection;

    CellPlacement(Importer.Request request, WorldFile world, Optional<CoordinateSystem> system, int columns, int rows)
            throws UserException {
        this.world = world;
        if (!world.isValid()) {
            throw new UserException(MESSAGES.text("cells-invalid", request.file()));
        }
        // A zone that is given for a file in degrees can only be meant for the project.
        assumed = world.looksLikeDegrees()
                && system.filter(CoordinateSystem::isGeographic).isEmpty();
        if (assumed && system.isPresent() && Reprojection.given(request).isEmpty()) {
            throw new UserException(MESSAGES.text("degrees-in-metres", request.file(), system.get()));
        }
        CoordinateSystem source = assumed ? CoordinateSystem.DEGREES : system.orElse(null);
        Place middle = world.place(columns / 2.0, rows / 2.0);
        reprojection = source == null ? null : new Reprojection(request, source, middle.x(), middle.y());
    }

    boolean isConverted() {
        return reprojection != null && !reprojection.isIdentity();
    }

    Place place(double column, double row) throws UserException {
        Place own = world.place(column, row);
        double[] point = {own.x(), own.y()};
        if (reprojection != null) {
            reprojection.forward(point, 0);
        }
        return new Place(point[0], point[1]);
    }

    /** The column and row at a place of the project; NaN where the file's system cannot hold it. */
    double[] cellAt(double[] place) {
        double[] point = place.clone();
        if (reprojection != null) {
            reprojection.back(point, 0);
        }
        return world.cellAt(point[0], point[1]);
    }

    /** Gives the project its zone, and says what was converted or assumed. */
    List<Finding> adopt() {
        List<Finding> findings = new ArrayList<>(reprojection == null ? List.of() : reprojection.adopt());
        if (assumed) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "degrees-assumed"));
        }
        return findings;
    }
}
