package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.UserException;

/** A TIFF of measurements becomes terrain, and a picture becomes a background. */
public final class TiffImporter implements Importer {
    /** The photometric interpretations up to this one are shades of grey. */
    private static final int LAST_GREY = 1;

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        try (BinaryFile file = new BinaryFile(request.file())) {
            TiffDirectory tags = TiffDirectory.first(file)
                    .orElseThrow(() -> new UserException(MESSAGES.text("not-an-image", request.file())));
            GeoKeys keys = new GeoKeys(tags);
            Optional<WorldFile> tagged = keys.place();
            WorldFile place = tagged.isPresent() ? tagged.get() : WorldFile.beside(request.file());
            Optional<CoordinateSystem> system = system(keys, request);
            if (!holdsLevels(tags)) {
                List<Finding> findings =
                        new ArrayList<>(ImageImporter.link(request, place, system, tagged.isPresent()));
                findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "image-not-terrain"));
                return findings;
            }
            TiffLevels levels = new TiffLevels(tags, keys, request);
            List<Finding> findings = new ArrayList<>(ElevationImport.cut(
                    request,
                    new ElevationModel(tags.size(TiffTag.WIDTH), tags.size(TiffTag.HEIGHT), place, system, levels)));
            findings.addAll(levels.findings());
            return findings;
        }
    }

    /** One band of 16 bits or more, with or without a second that says where it has data. One of 8 is a scan or a shaded relief. */
    private static boolean holdsLevels(TiffDirectory tags) throws IOException, UserException {
        long bands = tags.number(TiffTag.BANDS, 1);
        return (bands == 1 || bands == 2 && tags.number(TiffTag.EXTRA_BANDS, 0) != 0)
                && tags.number(TiffTag.BITS, 1) > Byte.SIZE
                && tags.number(TiffTag.COLOURS, LAST_GREY) <= LAST_GREY;
    }

    /** The file's own system. The designer's replaces one that is absent or cannot be converted. */
    private static Optional<CoordinateSystem> system(GeoKeys keys, Request request) throws IOException, UserException {
        Optional<CoordinateSystem> own;
        try {
            own = new GeoKeySystem(keys, request.file()).read();
        } catch (UserException unknown) {
            return Optional.of(Reprojection.declared(request).orElseThrow(() -> unknown));
        }
        return own.isPresent() ? own : Reprojection.declared(request);
    }
}
