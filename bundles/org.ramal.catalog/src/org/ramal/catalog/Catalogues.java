package org.ramal.catalog;

import java.io.IOException;
import java.io.InputStream;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** The catalogues and criteria that Ramal ships. They are data, in a project file with no systems. */
public final class Catalogues {
    private static final String FILE = "/data/catalogues.ramal";

    private Catalogues() {}

    /** A new project with no systems, and its own copy of every catalogue and criteria profile. */
    public static Project newProject() {
        try (InputStream stream = Catalogues.class.getResourceAsStream(FILE)) {
            return ProjectFiles.read(stream, FILE);
        } catch (IOException | UserException damaged) {
            throw new IllegalStateException("The installation is damaged", damaged);
        }
    }
}
