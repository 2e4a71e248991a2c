package org.ramal.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ramal.model.Project;
import org.ramal.model.internal.xml.ProjectReader;
import org.ramal.model.internal.xml.ProjectWriter;
import org.ramal.text.UserException;

/** Loads and saves {@code .ramal} files. */
public final class ProjectFiles {
    public static final String EXTENSION = "ramal";

    private ProjectFiles() {}

    /**
     * Reads a project, migrated to today's format. Values out of range are kept, for the calculation to report and the
     * designer to mend.
     *
     * @throws UserException naming the file, the line and the cause, when the file is no whole project
     */
    public static Project load(Path file) throws UserException {
        try (InputStream stream = Files.newInputStream(file)) {
            return AnnexPaths.resolve(read(stream, file.toString()), file);
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    /** As {@link #load}, from a stream, which messages call by the given name. */
    public static Project read(InputStream stream, String name) throws IOException, UserException {
        return ProjectReader.read(stream, name);
    }

    /** Saves through {@link SafeFiles}. The project is not changed. */
    public static void save(Project project, Path file) throws UserException {
        SafeFiles.write(file, stream -> write(AnnexPaths.relativeTo(project, file), stream));
    }

    /** @throws UserException when the project would not open again, because an id is missing or used twice */
    public static void write(Project project, OutputStream stream) throws IOException, UserException {
        ProjectWriter.write(project, stream);
    }
}
