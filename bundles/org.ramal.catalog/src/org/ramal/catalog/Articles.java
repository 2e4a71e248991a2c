package org.ramal.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.model.Article;
import org.ramal.model.Project;
import org.ramal.model.field.Fields;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** A project's pieces and services, size by size. */
public final class Articles {
    static final Messages MESSAGES = Messages.beside(Articles.class);

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})(?:[xX×]([1-9]\\d{0,3}))?(?:=(\\S+))?");

    /**
     * One size of an article.
     *
     * @param dn 0 for an article that has no sizes
     * @param otherDn the branch or the other end; the same as {@code dn} where there is one size
     */
    public record Offer(String key, Article article, int dn, int otherDn, String code) {
        public String kind() {
            return Objects.toString(article.getKind(), "");
        }

        public String description() {
            return Objects.requireNonNullElse(article.getName(), article.getId())
                    + (dn == 0 ? "" : " DN " + dn)
                    + (dn == otherDn ? "" : " × " + otherDn);
        }
    }

    private record Use(String kind, String family, int dn) {}

    private final Map<String, Offer> byKey = new LinkedHashMap<>();
    private final Map<Use, List<Offer>> byUse = new HashMap<>();

    public Articles(Project project) throws UserException {
        for (Article article : project.getArticles()) {
            String sizes = Objects.toString(article.getSizes(), "").strip();
            if (sizes.isEmpty()) {
                add(new Offer(article.getId(), article, 0, 0, Objects.toString(article.getCode(), "")));
                continue;
            }
            for (String word : SPACES.split(sizes)) {
                Matcher size = SIZE.matcher(word);
                if (!size.matches()) {
                    throw new UserException(MESSAGES.text("bad-size", Fields.name(article), word));
                }
                int dn = Integer.parseInt(size.group(1));
                int other = size.group(2) == null ? dn : Integer.parseInt(size.group(2));
                add(new Offer(
                        article.getId() + ":" + dn + (other == dn ? "" : "x" + other),
                        article,
                        dn,
                        other,
                        Objects.toString(size.group(3), "")));
            }
        }
    }

    private void add(Offer offer) {
        if (byKey.putIfAbsent(offer.key(), offer) == null) {
            byUse.computeIfAbsent(
                            new Use(
                                    offer.kind(),
                                    Objects.toString(offer.article().getFamily(), ""),
                                    offer.dn()),
                            use -> new ArrayList<>())
                    .add(offer);
        }
    }

    public Collection<Offer> all() {
        return byKey.values();
    }

    public Optional<Offer> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** Those of a kind whose main size is this one, in the catalogue's order. */
    public List<Offer> of(String kind, String family, int dn) {
        return byUse.getOrDefault(new Use(kind, family, dn), List.of());
    }
}
