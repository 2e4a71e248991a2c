package org.ramal.tests.support;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.catalog.Catalogues;
import org.ramal.model.Article;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** Keeps the examples' catalogues the shipped ones, with a made-up price for each item. */
public final class Examples {
    public static final List<String> NAMES =
            List.of("acude", "duas-vilas", "lagoa-do-ne", "loteamento", "sitio-araujo", "vila");

    private Examples() {}

    /** Writes every example again. */
    public static void main(String[] none) throws UserException {
        for (String name : NAMES) {
            Project project = withShippedCatalogues(Fixtures.example(name));
            project.getPriceTables().get(0).setData(ExamplePrices.data(project));
            ProjectFiles.save(project, Fixtures.examplePath(name));
        }
    }

    /** An example keeps its own pipe types, and the pieces of a family of pipes that Ramal does not ship. */
    public static Project withShippedCatalogues(Project project) {
        Project shipped = Catalogues.newProject();
        Set<String> families =
                shipped.getPipeTypes().stream().map(PipeType::getFamily).collect(Collectors.toSet());
        shipped.getArticles().forEach(article -> families.add(article.getFamily()));
        List<Article> own = project.getArticles().stream()
                .filter(article -> !families.contains(article.getFamily()))
                .toList();
        ECollections.setEList(project.getArticles(), List.copyOf(shipped.getArticles()));
        project.getArticles().addAll(own);
        ECollections.setEList(project.getAssemblies(), List.copyOf(shipped.getAssemblies()));
        ECollections.setEList(project.getCompositions(), List.copyOf(shipped.getCompositions()));
        for (PipeType type : List.copyOf(shipped.getPipeTypes())) {
            project.getPipeTypes().stream()
                    .filter(same -> same.getId().equals(type.getId()))
                    .findFirst()
                    .ifPresentOrElse(
                            same -> copy(type, same),
                            () -> project.getPipeTypes().add(type));
        }
        return project;
    }

    /** In place, since pipes refer to their type. */
    private static void copy(PipeType from, PipeType to) {
        for (EAttribute attribute : from.eClass().getEAllAttributes()) {
            if (from.eIsSet(attribute)) {
                to.eSet(attribute, from.eGet(attribute));
            } else {
                to.eUnset(attribute);
            }
        }
        ECollections.setEList(to.getCodes(), List.copyOf(from.getCodes()));
    }
}
