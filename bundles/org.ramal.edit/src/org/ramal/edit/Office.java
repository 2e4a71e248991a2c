package org.ramal.edit;

import static org.ramal.model.RamalPackage.Literals.PROJECT__CREA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CRITERIA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ENGINEER;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOSS_TYPES;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MOTORS_CV;
import static org.ramal.model.RamalPackage.Literals.PROJECT__OFFICE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__PIPE_TYPES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.Catalogues;
import org.ramal.model.Identified;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** The office's own catalogues and criteria, with which its new projects start. */
public final class Office {
    private static final List<EStructuralFeature> CATALOGUES = List.of(
            PROJECT__CRITERIA,
            PROJECT__PIPE_TYPES,
            PROJECT__LOSS_TYPES,
            PROJECT__MOTORS_CV,
            RamalPackage.Literals.PROJECT__ARTICLES);

    private Office() {}

    public static Path file() {
        return UserFolders.settings().resolve("office.ramal");
    }

    /** A project with no systems: the office's own, or else the one that Ramal ships. */
    public static Project newProject() throws UserException {
        return Files.exists(file()) ? ProjectFiles.load(file()) : Catalogues.newProject();
    }

    /** Keeps a project's catalogues and criteria, and who signs it. */
    public static void save(Project project) throws UserException {
        Project own = RamalFactory.eINSTANCE.createProject();
        Project copy = EcoreUtil.copy(project);
        CATALOGUES.forEach(feature -> own.eSet(feature, List.copyOf((List<?>) copy.eGet(feature))));
        Stream.of(PROJECT__OFFICE, PROJECT__ENGINEER, PROJECT__CREA)
                .forEach(feature -> own.eSet(feature, copy.eGet(feature)));
        UserFolders.write(file(), stream -> ProjectFiles.write(own, stream));
    }

    /** Adds the office's rows that a project lacks. Those that it has stay as they are, and so do its results. */
    public static void addMissing(Project project) throws UserException {
        Project own = newProject();
        addMissing(project.getCriteria(), own.getCriteria());
        addMissing(project.getPipeTypes(), own.getPipeTypes());
        addMissing(project.getLossTypes(), own.getLossTypes());
        addMissing(project.getArticles(), own.getArticles());
    }

    private static <T extends Identified> void addMissing(List<T> rows, List<T> offered) {
        Set<String> ids = rows.stream().map(Identified::getId).collect(Collectors.toSet());
        rows.addAll(offered.stream().filter(row -> !ids.contains(row.getId())).toList());
    }
}
