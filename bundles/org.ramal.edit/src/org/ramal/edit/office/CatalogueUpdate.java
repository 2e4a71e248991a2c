package org.ramal.edit.office;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Article;
import org.ramal.model.AssemblyPart;
import org.ramal.model.Identified;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Setting;

/** Brings to a project what a newer catalogue knows about budgeting. Nothing that the project has is replaced. */
final class CatalogueUpdate {
    private CatalogueUpdate() {}

    /** @param offered a project that is not used afterwards, since its rows are moved */
    static void bring(Project project, Project offered) {
        pairs(project.getArticles(), offered.getArticles(), CatalogueUpdate::complete);
        pairs(project.getPipeTypes(), offered.getPipeTypes(), CatalogueUpdate::complete);
        addMissing(project.getArticles(), offered.getArticles());
        addMissing(project.getAssemblies(), offered.getAssemblies());
        addMissing(project.getCompositions(), offered.getCompositions());
        // Assemblies may call for a whole new series. A new size in an old one would change the design.
        Set<String> series =
                project.getPipeTypes().stream().map(PipeType::getSeries).collect(Collectors.toSet());
        Set<String> called = project.getAssemblies().stream()
                .flatMap(assembly -> assembly.getParts().stream())
                .map(AssemblyPart::getItem)
                .collect(Collectors.toSet());
        addMissing(
                project.getPipeTypes(),
                offered.getPipeTypes().stream()
                        .filter(type -> type.getSeries() != null
                                && called.contains(type.getSeries())
                                && !series.contains(type.getSeries()))
                        .toList());
    }

    static <T extends Identified> void addMissing(List<T> rows, List<T> offered) {
        Set<String> ids = rows.stream().map(Identified::getId).collect(Collectors.toSet());
        rows.addAll(offered.stream().filter(row -> !ids.contains(row.getId())).toList());
    }

    private static <T extends Identified> void pairs(List<T> rows, List<T> offered, BiConsumer<T, T> complete) {
        Map<String, T> byId = new HashMap<>();
        offered.forEach(row -> byId.putIfAbsent(row.getId(), row));
        rows.stream()
                .filter(row -> byId.containsKey(row.getId()))
                .forEach(row -> complete.accept(row, byId.get(row.getId())));
    }

    /** An article that the office has made into another thing takes no code of the old one. */
    private static void complete(Article article, Article offered) {
        if (!Objects.equals(article.getUnit(), offered.getUnit())
                || !Objects.equals(article.getFamily(), offered.getFamily())) {
            return;
        }
        addCodes(article.getCodes(), offered.getCodes());
        if (article.getCode() == null && offered.getCode() != null) {
            article.setCode(offered.getCode());
        }
        Map<String, String> sizes = sizes(article);
        if (!sizes.isEmpty()) {
            sizes(offered)
                    .forEach((size, word) -> sizes.merge(size, word, (own, other) -> own.contains("=") ? own : other));
            if (!sizes.equals(sizes(article))) {
                article.setSizes(String.join(" ", sizes.values()));
            }
        }
    }

    /** Each word, such as 50=7048, by its size. */
    private static Map<String, String> sizes(Article article) {
        Map<String, String> sizes = new LinkedHashMap<>();
        Stream.of(Objects.toString(article.getSizes(), "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .forEach(word -> sizes.putIfAbsent(word.replaceFirst("=.*", "").replaceAll("[X×]", "x"), word));
        return sizes;
    }

    private static void complete(PipeType type, PipeType offered) {
        if (type.getDn() == offered.getDn()
                && Objects.equals(type.getFamily(), offered.getFamily())
                && Objects.equals(type.getPressureClass(), offered.getPressureClass())) {
            addCodes(type.getCodes(), offered.getCodes());
            if (type.getCode() == null && offered.getCode() != null) {
                type.setCode(offered.getCode());
            }
        }
    }

    private static void addCodes(List<Setting> codes, List<Setting> offered) {
        codes.addAll(EcoreUtil.copyAll(offered.stream()
                .filter(source -> codes.stream()
                        .noneMatch(own -> String.valueOf(own.getKey()).equalsIgnoreCase(source.getKey())))
                .toList()));
    }
}
