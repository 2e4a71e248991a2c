package org.ramal.core.internal.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** Finds the files that an export would replace although the user did not name them. */
public final class Replacements {
    private Replacements() {}

    /** Naming a file that exists also names its parts, which differ from it only in the extension, as a shapefile's do. */
    public static List<Path> unnamed(FileFormat<Exporter> format, ProjectResults results, Path target)
            throws UserException {
        boolean replaced = Files.isRegularFile(target);
        try {
            return format.use(exporter -> exporter.files(results, target)).stream()
                    .filter(file -> Files.exists(file) && !file.equals(target))
                    .filter(file -> !(replaced && stem(file).equals(stem(target))))
                    .toList();
        } catch (IOException failure) {
            throw SafeFiles.unwritable(target, failure);
        }
    }

    private static String stem(Path file) {
        return file.toString().replaceFirst("\\.\\w+$", "");
    }
}
