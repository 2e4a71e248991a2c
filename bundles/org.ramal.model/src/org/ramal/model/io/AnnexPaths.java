package org.ramal.model.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Annex;
import org.ramal.model.Project;

/** The paths of annexes. In an open project they are absolute, and in its file relative to its folder. */
final class AnnexPaths {
    private AnnexPaths() {}

    /** Finds each file where the project says, or else beside it. */
    static Project resolve(Project project, Path file) {
        Path folder = file.toAbsolutePath().getParent();
        for (Annex annex : project.getAnnexes()) {
            String path = Objects.toString(annex.getPath(), "").replace('\\', '/');
            try {
                Path said = folder.resolve(path).normalize();
                Path beside = folder.resolve(path.substring(path.lastIndexOf('/') + 1));
                annex.setPath((!Files.exists(said) && Files.isRegularFile(beside) ? beside : said).toString());
            } catch (InvalidPathException foreign) {
                // A path of another system stays as it is, and is reported when the annex is read.
            }
        }
        return project;
    }

    /** The project as a file should hold it; a copy, where that differs. */
    static Project relativeTo(Project project, Path file) {
        Project saved = project.getAnnexes().isEmpty() ? project : EcoreUtil.copy(project);
        Path folder = file.toAbsolutePath().normalize().getParent();
        for (Annex annex : saved.getAnnexes()) {
            try {
                annex.setPath(folder.relativize(Path.of(Objects.toString(annex.getPath(), "")))
                        .toString()
                        .replace(File.separatorChar, '/'));
            } catch (IllegalArgumentException otherDrive) {
                // No relative path leads there, so this one stays.
            }
        }
        return saved;
    }
}
