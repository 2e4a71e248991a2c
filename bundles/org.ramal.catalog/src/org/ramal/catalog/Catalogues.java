package org.ramal.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** The catalogues and criteria that Ramal ships. They are data, in project files with no systems. */
public final class Catalogues {
    private static final List<String> WORKS = List.of("pipelines", "structures", "sources", "storage", "treatment");

    /** Read once, and only ever copied. */
    private static Project shipped;

    private Catalogues() {}

    /** A new project with no systems, and its own copy of every catalogue and criteria profile. */
    public static synchronized Project newProject() {
        if (shipped == null) {
            shipped = readAll();
        }
        return EcoreUtil.copy(shipped);
    }

    private static Project readAll() {
        Project project = read("catalogues");
        for (String name : WORKS) {
            Project works = read(name);
            project.getArticles().addAll(List.copyOf(works.getArticles()));
            project.getAssemblies().addAll(List.copyOf(works.getAssemblies()));
            project.getCompositions().addAll(List.copyOf(works.getCompositions()));
        }
        return project;
    }

    private static Project read(String name) {
        String file = "/data/" + name + ".ramal";
        try (InputStream stream = Catalogues.class.getResourceAsStream(file)) {
            return ProjectFiles.read(stream, file);
        } catch (IOException | UserException damaged) {
            throw new IllegalStateException("The installation is damaged", damaged);
        }
    }
}
