package org.ramal.edit.office;

import static org.ramal.model.RamalPackage.Literals.PROJECT__CREA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CRITERIA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ENGINEER;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOGO;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOSS_TYPES;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MOTORS_CV;
import static org.ramal.model.RamalPackage.Literals.PROJECT__OFFICE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__PIPE_TYPES;
import static org.ramal.model.RamalPackage.Literals.PROJECT__PUMP_MODELS;
import static org.ramal.model.RamalPackage.Literals.PROJECT__SIGNATURE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.Catalogues;
import org.ramal.edit.store.UserFolders;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.ReportPart;
import org.ramal.model.io.ProjectFiles;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** The office's own catalogues and criteria, with which its new projects start. */
public final class Office {
    private static final List<EStructuralFeature> CATALOGUES = List.of(
            PROJECT__CRITERIA,
            PROJECT__PIPE_TYPES,
            PROJECT__LOSS_TYPES,
            PROJECT__MOTORS_CV,
            RamalPackage.Literals.PROJECT__ARTICLES,
            RamalPackage.Literals.PROJECT__ASSEMBLIES,
            RamalPackage.Literals.PROJECT__COMPOSITIONS,
            PROJECT__PUMP_MODELS);
    private static final List<EStructuralFeature> IDENTITY =
            List.of(PROJECT__OFFICE, PROJECT__ENGINEER, PROJECT__CREA, PROJECT__SIGNATURE, PROJECT__LOGO);

    private Office() {}

    public static Path file() {
        return UserFolders.settings().resolve("office.ramal");
    }

    private static Path templateFile() {
        return UserFolders.settings().resolve("template.docx");
    }

    /** The office's Word template, when it has one. */
    public static Optional<Path> template() {
        return Optional.of(templateFile()).filter(Files::exists);
    }

    /** Keeps a copy of a Word file as the template, or drops the template for null. */
    public static void setTemplate(Path file) throws UserException {
        try {
            if (file == null) {
                Files.deleteIfExists(templateFile());
            } else {
                byte[] content = Files.readAllBytes(file);
                UserFolders.write(templateFile(), stream -> stream.write(content));
            }
        } catch (IOException failure) {
            throw file == null ? SafeFiles.unwritable(templateFile(), failure) : SafeFiles.unreadable(file, failure);
        }
    }

    /** Keeps a project's logo and who signs it, and leaves the office's catalogues as they are. */
    public static void saveIdentity(Project project) throws UserException {
        Project own = newProject();
        IDENTITY.forEach(feature -> own.eSet(feature, project.eGet(feature)));
        UserFolders.write(file(), stream -> ProjectFiles.write(own, stream));
    }

    /** A project with no systems: the office's own, or else the one that Ramal ships. */
    public static Project newProject() throws UserException {
        return Files.exists(file()) ? ProjectFiles.load(file()) : Catalogues.newProject();
    }

    /** Keeps a project's catalogues and criteria, its specifications and who signs it. */
    public static void save(Project project) throws UserException {
        Project own = RamalFactory.eINSTANCE.createProject();
        Project copy = EcoreUtil.copy(project);
        CATALOGUES.forEach(feature -> own.eSet(feature, List.copyOf((List<?>) copy.eGet(feature))));
        IDENTITY.forEach(feature -> own.eSet(feature, copy.eGet(feature)));
        // Reworded specifications serve the next project too; a chapter's text is about this one.
        own.getReportParts().addAll(specifications(copy));
        UserFolders.write(file(), stream -> ProjectFiles.write(own, stream));
    }

    private static List<ReportPart> specifications(Project project) {
        return project.getReportParts().stream()
                .filter(part -> String.valueOf(part.getKey()).startsWith("specification."))
                .toList();
    }

    /** Keeps a project's reworded specifications in place of the office's, and leaves the office's catalogues as they are. */
    public static void saveSpecifications(Project project) throws UserException {
        Project own = newProject();
        own.getReportParts().removeAll(specifications(own));
        own.getReportParts().addAll(EcoreUtil.copyAll(specifications(project)));
        UserFolders.write(file(), stream -> ProjectFiles.write(own, stream));
    }

    /** Adds the office's rows that a project lacks, and the codes and sizes that its own rows lack. Nothing is replaced. */
    public static void addMissing(Project project) throws UserException {
        Project own = newProject();
        addBudgetCatalogues(project);
        CatalogueUpdate.addMissing(project.getCriteria(), own.getCriteria());
        CatalogueUpdate.addMissing(project.getPipeTypes(), own.getPipeTypes());
        CatalogueUpdate.addMissing(project.getLossTypes(), own.getLossTypes());
        CatalogueUpdate.addMissing(project.getPumpModels(), own.getPumpModels());
        Set<String> reworded =
                specifications(project).stream().map(ReportPart::getKey).collect(Collectors.toSet());
        project.getReportParts()
                .addAll(specifications(own).stream()
                        .filter(part -> !reworded.contains(part.getKey()))
                        .toList());
        IDENTITY.stream()
                .filter(feature -> !project.eIsSet(feature))
                .forEach(feature -> project.eSet(feature, own.eGet(feature)));
    }

    /** Whether its catalogues are those of a release that had no assemblies and no codes by source. */
    public static boolean predatesAssemblies(Project project) {
        return project.getAssemblies().isEmpty();
    }

    /** As {@link #addMissing}, for the pieces, assemblies, compositions and codes alone, which change no hydraulic result. */
    public static void addBudgetCatalogues(Project project) throws UserException {
        Project own = newProject();
        if (predatesAssemblies(own)) {
            CatalogueUpdate.bring(own, Catalogues.newProject());
        }
        CatalogueUpdate.bring(project, own);
    }
}
