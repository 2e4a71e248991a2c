package org.ramal.solver.materials;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.catalog.Articles.Offer;
import org.ramal.model.Article;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;

/**
 * Something that is bought or done.
 *
 * @param key what a quoted price is kept under; it changes with anything that would change the price
 * @param barLength NaN unless it is a pipe that comes in bars
 */
record Item(String key, String code, Text description, String unit, boolean service, double barLength) {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    static Item of(Offer offer) {
        return new Item(
                offer.key(),
                offer.code(),
                Text.of(offer.description()),
                Objects.toString(offer.article().getUnit(), "un"),
                offer.article().isService(),
                Double.NaN);
    }

    static Item of(PipeType type) {
        return new Item(
                "pipe:" + type.getId(),
                Objects.toString(type.getCode(), ""),
                MaterialsSolver.MESSAGES.text("item.pipe", PipeTypes.name(type)),
                "m",
                false,
                Measures.orNaN(type.getBarLength()));
    }

    /** A supply that is in no catalogue. */
    static Item toQuote(String key, Text description) {
        return new Item(key, "", description, "un", false, Double.NaN);
    }

    /** An article that lists no sizes takes any. Its name shows them where it has {0}, {1} and so on. */
    static Item madeToMeasure(Article article, List<Double> size) {
        Item plain = of(new Offer(article.getId(), article, 0, 0, Objects.toString(article.getCode(), "")));
        return size.isEmpty()
                ? plain
                : plain.sized(sizeKey(size), locale -> {
                    String name = plain.description().in(locale);
                    for (int index = 0; index < size.size(); index++) {
                        name = name.replace("{" + index + "}", Numbers.plain(size.get(index), locale));
                    }
                    return name;
                });
    }

    static String sizeKey(List<Double> size) {
        return size.stream().map(Equipment::plain).collect(Collectors.joining("x"));
    }

    /** Pipes, other supplies, and services; each by name, and then by size. */
    static <T> Comparator<T> order(Function<T, Item> item) {
        Map<Item, String> names = new IdentityHashMap<>();
        return Comparator.comparing(
                item,
                Comparator.comparing(Item::service)
                        .thenComparing(each -> !each.key.startsWith("pipe:"))
                        .thenComparing(each -> names.computeIfAbsent(each, Item::sortingName)));
    }

    private String sortingName() {
        return NUMBER.matcher(description.in(Languages.PORTUGUESE))
                .replaceAll(number -> " ".repeat(Math.max(0, 6 - number.group().length())) + number.group());
    }

    /** One made to measure. */
    Item sized(String size, Text words) {
        return new Item(key + ":" + size, code, words, unit, service, barLength);
    }

    Item described(Text words) {
        return new Item(key, code, words, unit, service, barLength);
    }
}
