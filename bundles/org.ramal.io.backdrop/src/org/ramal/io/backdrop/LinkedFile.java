package org.ramal.io.backdrop;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.ramal.io.Feature;
import org.ramal.io.dxf.DxfBackground;
import org.ramal.io.raster.ImageImporter;
import org.ramal.io.raster.WorldFile;
import org.ramal.model.Backdrop;
import org.ramal.model.Project;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/**
 * A background's file as it was read: a drawing, or an image and its place.
 *
 * @param layers a drawing's layers by name, in the project's metres
 */
public record LinkedFile(Map<String, List<Feature>> layers, BufferedImage image, WorldFile world) {
    private static final Map<String, java.lang.ref.SoftReference<LinkedFile>> READ = new HashMap<>();

    public static LinkedFile read(Backdrop backdrop, Project project) throws UserException {
        return read(
                Objects.toString(backdrop.getPath(), ""), DxfBackground.of(backdrop, project), backdrop.getPlacement());
    }

    /** Reads it again only when it has changed. This can take seconds, so keep it off the screen's thread. */
    public static synchronized LinkedFile read(String path, DxfBackground placing, List<Double> placement)
            throws UserException {
        Path file;
        try {
            file = Path.of(path);
        } catch (InvalidPathException foreign) {
            throw new UserException(Messages.beside(LinkedFile.class).text("missing", path), foreign);
        }
        try {
            String key =
                    path + " " + Files.getLastModifiedTime(file) + " " + Files.size(file) + " " + placing + placement;
            LinkedFile known = READ.containsKey(key) ? READ.get(key).get() : null;
            if (known == null) {
                known = path.toLowerCase(Locale.ROOT).endsWith(".dxf")
                        ? drawing(file, placing)
                        : picture(file, placement);
                READ.keySet().removeIf(older -> older.startsWith(path + " "));
                READ.put(key, new java.lang.ref.SoftReference<>(known));
            }
            return known;
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    private static LinkedFile drawing(Path file, DxfBackground placing) throws IOException, UserException {
        Map<String, List<Feature>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        placing.read(file).layers().forEach(layer -> layers.put(layer.name(), layer.features()));
        return new LinkedFile(layers, null, null);
    }

    private static LinkedFile picture(Path file, List<Double> placement) throws IOException, UserException {
        ImageImporter.size(file);
        return new LinkedFile(Map.of(), ImageIO.read(file.toFile()), WorldFile.of(file, placement));
    }
}
