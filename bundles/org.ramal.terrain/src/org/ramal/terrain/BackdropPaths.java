package org.ramal.terrain;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Backdrop;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** The paths of linked backgrounds. In an open project they are absolute, and in its file relative to its folder. */
public final class BackdropPaths {
    private BackdropPaths() {}

    public static String fileName(Backdrop backdrop) {
        String path = Objects.toString(backdrop.getPath(), "").replace('\\', '/');
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Reads a project, and finds its linked files: where it says, or else beside it. */
    public static Project load(Path file) throws UserException {
        Project project = ProjectFiles.load(file);
        Path folder = file.toAbsolutePath().getParent();
        // Here, so that a damaged terrain is told at once, and no edit waits for the triangulation.
        Terrains.of(Terrains.texts(project));
        for (Backdrop backdrop : project.getBackdrops()) {
            try {
                Path said =
                        folder.resolve(Objects.toString(backdrop.getPath(), "")).normalize();
                Path beside = folder.resolve(fileName(backdrop));
                backdrop.setPath((!Files.exists(said) && Files.exists(beside) ? beside : said).toString());
            } catch (InvalidPathException foreign) {
                // A path of another system stays as it is, and shows as missing.
            }
        }
        return project;
    }

    public static void save(Project project, Path file) throws UserException {
        Project saved = project.getBackdrops().isEmpty() ? project : EcoreUtil.copy(project);
        for (Backdrop backdrop : saved.getBackdrops()) {
            try {
                Path folder = file.toAbsolutePath().normalize().getParent();
                backdrop.setPath(folder.relativize(Path.of(Objects.toString(backdrop.getPath(), "")))
                        .toString()
                        .replace(File.separatorChar, '/'));
            } catch (IllegalArgumentException otherDrive) {
                // No relative path leads there, so the absolute one stays.
            }
        }
        ProjectFiles.save(saved, file);
    }
}
