package org.ramal.catalog;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private static final Pattern NUMBER = Pattern.compile("\\s*(?:[ICic]:)?\\d[\\d., ]*");

    private final Map<String, String> kinds = new HashMap<>();
    private final Map<String, String> pipeSizes = new HashMap<>();
    private final Map<String, String> ownCodes = new HashMap<>();
    private final Map<String, String> sourceByName = new ConcurrentHashMap<>();
    private final Map<String, String> plainNames = new HashMap<>();
    private final Set<String> ownCompositions = new HashSet<>();

    /** By the key of an article or a pipe, and then by source. */
    private final Map<String, Map<String, Codes>> byItem = new HashMap<>();

    private final Set<String> sources = new LinkedHashSet<>(List.of(SINAPI));

    public CodeBook(Project project) throws UserException {
        for (Article article : project.getArticles()) {
            add(article.getId(), article, article.getCodes());
            kinds.put(article.getId(), Objects.toString(article.getKind(), ""));
        }
        for (PipeType type : project.getPipeTypes()) {
            add(PIPE + type.getId(), type, type.getCodes());
            kinds.put(PIPE + type.getId(), Objects.toString(type.getSeries(), ""));
            pipeSizes.put(PIPE + type.getId(), String.valueOf(type.getDn()));
            ownCodes.put(PIPE + type.getId(), Objects.toString(type.getCode(), ""));
        }
        new Articles(project).all().forEach(offer -> ownCodes.put(offer.key(), offer.code()));
        project.getCompositions().forEach(own -> ownCompositions.add(own.getId()));
    }

    private void add(String key, Identified owner, List<Setting> codes) throws UserException {
        for (Setting setting : codes) {
            String source = plainNames.computeIfAbsent(setting.getKey(), CodeBook::plain);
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
        return sourceByName.computeIfAbsent(Objects.toString(name, ""), this::sourceOf);
    }

    private String sourceOf(String name) {
        String words = " " + plain(name) + " ";
        return sources.stream()
                .filter(source -> words.contains(" " + source + " "))
                .max(Comparator.comparingInt(String::length))
                .orElse(plain(name));
    }

    /** Whether it is SINAPI, or some item has a code in it. */
    public boolean knows(String source) {
        return sources.contains(source);
    }

    /** Whether a code is a bare number, which two sources may give to different things. */
    static boolean isNumber(String code) {
        return NUMBER.matcher(code).matches();
    }

    /**
     * The code of an item in a source; empty where it has none.
     *
     * @param ownCode its code in SINAPI
     */
    public Optional<String> code(String item, String ownCode, String source) {
        return Optional.of(ownCode)
                .filter(code -> SINAPI.equals(source) && !code.isBlank())
                .or(() -> codes(item, source).flatMap(codes -> codes.find(size(item))));
    }

    /** The codes to try in a source. An office may have typed a table's own code, such as C2874, in SINAPI's place. */
    List<String> candidates(String item, String ownCode, String source) {
        boolean lettered = !ownCode.isBlank() && !isNumber(ownCode) && !ownCompositions.contains(ownCode);
        return Stream.concat(Stream.of(ownCode).filter(code -> lettered), code(item, ownCode, source).stream())
                .distinct()
                .toList();
    }

    private static String size(String item) {
        int colon = item.indexOf(':');
        return colon < 0 || item.startsWith(PIPE) ? "" : item.substring(colon + 1);
    }

    /** The id of an item's article, or "pipe". */
    static String article(String item) {
        int colon = item.indexOf(':');
        return colon < 0 ? item : item.substring(0, colon);
    }

    /** The words by which an inclusion may name an item: its article and that article's kind, or "pipe" and its series. */
    Set<String> names(String item) {
        return new HashSet<>(
                List.of(article(item), kinds.getOrDefault(item.startsWith(PIPE) ? item : article(item), "")));
    }

    /** Whether two items have a diameter, or another number of their sizes, in common. */
    boolean shareSize(String one, String other) {
        return !Collections.disjoint(numbers(one), numbers(other));
    }

    private List<String> numbers(String item) {
        String size = pipeSizes.getOrDefault(item, size(item));
        return size.isEmpty() ? List.of() : List.of(size.split("x"));
    }

    /** What an item's cost includes. Only the catalogue's own code for it is known to include anything. */
    Set<String> includedBy(String item, PriceBook.Cost cost) {
        if (cost.value() == null) {
            return Set.of();
        }
        String listed = PriceBook.plainCode(cost.basis().listedCode());
        return cost.tables()
                .filter(table -> !table.isIllustrative())
                .map(table -> cost.is(CostBasis.Mark.BORROWED_CODE) ? SINAPI : source(table.getSource()))
                .filter(source -> code(
                                item, ownCodes.getOrDefault(item, ownCodes.getOrDefault(article(item), "")), source)
                        .filter(code -> PriceBook.plainCode(code.replaceFirst("^[IC]:", ""))
                                .equals(listed))
                        .isPresent())
                .flatMap(source -> included(item, source).stream())
                .collect(Collectors.toSet());
    }

    /** The articles, and the kinds of article, that an item's price in a source includes. */
    public Set<String> included(String item, String source) {
        return codes(item, source).map(Codes::included).orElse(Set.of());
    }

    private Optional<Codes> codes(String item, String source) {
        String key = item.startsWith(PIPE) ? item : article(item);
        return Optional.ofNullable(byItem.getOrDefault(key, Map.of()).get(source));
    }
}
