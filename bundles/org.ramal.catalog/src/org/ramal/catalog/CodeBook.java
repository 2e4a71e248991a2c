package org.ramal.catalog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ramal.model.Article;
import org.ramal.model.Identified;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Setting;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.UserException;

/** The code that each item of a project's catalogues has in each source of prices. */
public final class CodeBook {
    /** The source of the codes that stand in an article's sizes, and in the field {@code code}. */
    public static final String SINAPI = "SINAPI";

    private static final String PIPE = "pipe:";

    /** By the key of an article or a pipe, and then by source. */
    private final Map<String, Map<String, Codes>> byItem = new HashMap<>();

    private final Set<String> sources = new LinkedHashSet<>(List.of(SINAPI));

    public CodeBook(Project project) throws UserException {
        for (Article article : project.getArticles()) {
            add(article.getId(), article, article.getCodes());
        }
        for (PipeType type : project.getPipeTypes()) {
            add(PIPE + type.getId(), type, type.getCodes());
        }
    }

    private void add(String key, Identified owner, List<Setting> codes) throws UserException {
        for (Setting setting : codes) {
            String source = plain(setting.getKey());
            if (!source.isEmpty()) {
                sources.add(source);
                byItem.computeIfAbsent(key, each -> new HashMap<>())
                        .putIfAbsent(source, Codes.parse(setting.getValue(), owner));
            }
        }
    }

    private static String plain(String source) {
        return Naming.folded(Objects.toString(source, ""))
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]+", " ")
                .strip();
    }

    /** The source that a table's name stands for: "Seinfra-CE 027" is SEINFRA. A name that no item knows is its own. */
    public String source(String name) {
        String words = " " + plain(name) + " ";
        return sources.stream()
                .filter(source -> words.contains(" " + source + " "))
                .max(Comparator.comparingInt(String::length))
                .orElse(plain(name));
    }

    /**
     * The code of an item in a source; empty where it has none.
     *
     * @param ownCode its code in SINAPI, which also serves a table of the office that no item has codes for
     */
    public Optional<String> code(String item, String ownCode, String source) {
        String size = item.startsWith(PIPE) ? "" : item.replaceFirst("^[^:]*:?", "");
        boolean takesOwn = SINAPI.equals(source) || !sources.contains(source);
        return Optional.of(ownCode)
                .filter(code -> takesOwn && !code.isBlank())
                .or(() -> codes(item, source).flatMap(codes -> codes.find(size)));
    }

    /** The articles, and the kinds of article, that an item's price in a source includes. */
    public Set<String> included(String item, String source) {
        return codes(item, source).map(Codes::included).orElse(Set.of());
    }

    private Optional<Codes> codes(String item, String source) {
        String key = item.startsWith(PIPE) ? item : item.replaceFirst(":.*", "");
        return Optional.ofNullable(byItem.getOrDefault(key, Map.of()).get(source));
    }
}
