package org.ramal.ui.plan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.ramal.io.Feature;
import org.ramal.io.dxf.DxfReader;
import org.ramal.io.raster.ImageImporter;
import org.ramal.io.raster.WorldFile;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/**
 * A background's file as it was read: a drawing, or an image and its place.
 *
 * @param layers a drawing's layers by name, in the drawing's unit
 */
public record LinkedFile(Map<String, List<Feature>> layers, BufferedImage image, WorldFile world) {
    private static final Map<String, java.lang.ref.SoftReference<LinkedFile>> READ = new HashMap<>();

    /** Reads it again only when it has changed. This can take seconds, so keep it off the screen's thread. */
    public static synchronized LinkedFile read(String path) throws UserException {
        Path file;
        try {
            file = Path.of(path);
        } catch (InvalidPathException foreign) {
            throw new UserException(PlanEditor.MESSAGES.text("background.missing", path), foreign);
        }
        try {
            String key = path + " " + Files.getLastModifiedTime(file) + " " + Files.size(file);
            LinkedFile known = READ.containsKey(key) ? READ.get(key).get() : null;
            if (known == null) {
                known = path.toLowerCase(Locale.ROOT).endsWith(".dxf") ? drawing(file) : picture(file);
                READ.keySet().removeIf(older -> older.startsWith(path + " "));
                READ.put(key, new java.lang.ref.SoftReference<>(known));
            }
            return known;
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    private static LinkedFile drawing(Path file) throws IOException, UserException {
        Map<String, List<Feature>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        new DxfReader(file, () -> {}).sketch().layers().forEach(layer -> layers.put(layer.name(), layer.features()));
        return new LinkedFile(layers, null, null);
    }

    private static LinkedFile picture(Path file) throws IOException, UserException {
        ImageImporter.size(file);
        return new LinkedFile(Map.of(), ImageIO.read(file.toFile()), WorldFile.beside(file));
    }
}
