package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ramal.catalog.Articles;
import org.ramal.catalog.Catalogues;
import org.ramal.catalog.Codes;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.PriceBook.Entry;
import org.ramal.model.Article;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.Identified;
import org.ramal.model.PipeType;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Setting;
import org.ramal.model.graph.PipeTypes;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.text.UserException;

/**
 * Holds every code that Ramal ships to the real tables. Where a table has another word for an item, or states its size
 * in another way, the reviewed line is in tests/data/code-wordings.tsv.
 */
class ShippedCodesTest {
    private static final Project SHIPPED = Catalogues.newProject();
    private static final Map<String, List<Entry>> LISTED = new HashMap<>();
    private static final Pattern NUMBER = Pattern.compile("(\\d+(?:[.,]\\d+)?)(?:/(\\d)cv|( ?hp))?");
    private static final double CV_PER_HP = 1.0139;

    /** One bore under its names: DN, the outer diameters of PVC and polyethylene, and inches. */
    private static final List<List<String>> BORES = Stream.of(
                    "15 20 1/2",
                    "20 25 3/4",
                    "25 32 1",
                    "32 40 1_1/4",
                    "40 50 1_1/2",
                    "50 60 63 2",
                    "65 75 2_1/2",
                    "75 80 85 90 3",
                    "100 110 4",
                    "150 160 6")
            .map(line -> List.of(line.split(" ")))
            .toList();

    /** Words that tell one item from its neighbour, and how tables may write them. */
    private static final Map<String, String> MARKS = Map.of(
            "\\bpba\\b",
            "pba|pvc.* je |p/ pvc|colar|valvula",
            "defofo",
            "fofo|pvc.* je |registro|valvula",
            "90°",
            "90|cotovelo pvc",
            "45°",
            "45",
            "22,5°",
            "22",
            "1ª categoria",
            "1a|terra|manual",
            "2ª categoria",
            "2a",
            "mecanizada",
            "mecani",
            "manual",
            "manual");

    private static List<String[]> wordings;

    private final List<String> faults = new ArrayList<>();
    private int checked;

    @BeforeAll
    static void read() throws Exception {
        wordings = Fixtures.data("code-wordings.tsv", "\t");
        for (Map.Entry<String, Collection<PriceTable>> source : Map.of(
                        "SEINFRA", OfficialPrices.seinfra(), "SINAPI", OfficialPrices.sinapi())
                .entrySet()) {
            for (PriceTable table : source.getValue()) {
                PriceBook.entries(table)
                        .forEach((code, entry) -> LISTED.computeIfAbsent(
                                        source.getKey() + " " + code, each -> new ArrayList<>())
                                .add(entry));
            }
        }
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('\u2044', '/')
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String unit(String text) {
        return folded(text).replaceAll("[^a-z0-9]", "").replaceFirst("^(und|unid|pc|pt|cj)$", "un");
    }

    private static boolean finds(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).find();
    }

    /** A power that is a fraction, or in hp, also counts in cv. */
    private static List<Double> numbers(String text) {
        List<Double> numbers = new ArrayList<>();
        NUMBER.matcher(text).results().forEach(match -> {
            double number = Double.parseDouble(match.group(1).replace(',', '.'));
            numbers.add(number);
            if (match.group(2) != null) {
                numbers.add(Math.round(100 * number / Integer.parseInt(match.group(2))) / 100.0);
            } else if (match.group(3) != null) {
                numbers.add(Math.round(2 * number * CV_PER_HP) / 2.0);
            }
        });
        return numbers;
    }

    /** Whether a reviewed line of the item says that a description with these words has its name, or its size. */
    private static boolean isReviewed(String item, String check, String description) {
        return wordings.stream()
                .anyMatch(line -> item.matches(line[0]) && line[1].equals(check) && finds(line[2], description));
    }

    /** The description of a code that exists in the unit wanted. */
    private Optional<String> described(String owner, String source, String code, String unit) {
        checked++;
        List<Entry> entries =
                LISTED.getOrDefault(source + " " + PriceBook.plainCode(code.replaceFirst("^[IC]:", "")), List.of());
        Optional<String> found = entries.stream()
                .filter(entry -> unit(entry.unit()).equals(unit(unit)))
                .map(entry -> folded(entry.description()))
                .findFirst();
        if (found.isEmpty()) {
            faults.add(owner + " " + source + " " + code + (entries.isEmpty() ? ": in no table" : ": not in " + unit));
        }
        return found;
    }

    private void check(
            String item, String name, String unit, String source, Codes.Choice choice, Predicate<String> hasClass) {
        String code = choice.code();
        Optional<Composition> own = SHIPPED.getCompositions().stream()
                .filter(each -> each.getId().equals(code))
                .findFirst();
        if (own.isPresent()) {
            if (!unit(own.get().getUnit()).equals(unit(unit))
                    || own.get().getInputs().stream()
                            .anyMatch(input -> !source.equals(input.getSource()) && input.getSource() != null)) {
                faults.add(item + " " + source + " " + code + ": of another unit or source");
            }
            return;
        }
        described(item, source, code, unit).ifPresent(description -> {
            String head = folded(name).replaceFirst("[^a-z].*", "");
            boolean named = finds(
                    "\\b" + (head.length() < 4 ? head + "\\b" : head.substring(0, Math.min(6, head.length()))),
                    description);
            boolean marked = MARKS.entrySet().stream()
                    .allMatch(mark -> !finds(mark.getKey(), name.toLowerCase(Locale.ROOT))
                            || finds(mark.getValue(), description));
            Map.of("name", named, "kind", marked && hasClass.test(description), "size", hasSize(choice, description))
                    .forEach((what, holds) -> {
                        if (!holds && !isReviewed(item, what, description)) {
                            faults.add(String.join(
                                    " | ",
                                    item,
                                    what,
                                    name,
                                    choice.size() == null ? choice.low() + ".." + choice.high() : choice.size(),
                                    code,
                                    description));
                        }
                    });
        });
    }

    /** A range must show a number within it. A size must show itself, or another name of its bore. */
    private static boolean hasSize(Codes.Choice choice, String description) {
        List<Double> shown = numbers(description.replaceAll("af_\\S+|nbr.?\\d[\\d/-]*|pn ?\\d+", ""));
        if (choice.size() == null) {
            return Double.isInfinite(choice.low())
                    || shown.stream().anyMatch(number -> choice.low() <= number && number <= choice.high());
        }
        return Stream.of(choice.size().replaceFirst("^[a-z-]+", "").split("x"))
                .allMatch(side -> shown.contains(Double.valueOf(side))
                        || BORES.stream()
                                .filter(bore -> bore.contains(side))
                                .flatMap(List::stream)
                                .anyMatch(other -> showsBore(description, other)));
    }

    private static boolean showsBore(String description, String bore) {
        return bore.matches("\\d{2,}")
                ? finds("(?<!\\d)" + bore + "(?!\\d)", description)
                : finds("(?<![\\d/])(?<!\\d[ .])" + bore.replace("_", "[ .]?") + "(?![\\d/]|[ .]\\d/)", description);
    }

    private void checkAll(
            Identified owner,
            String name,
            String unit,
            List<Setting> codes,
            Function<Codes.Choice, Codes.Choice> sized,
            Predicate<String> hasClass)
            throws UserException {
        for (Setting setting : codes) {
            Codes parsed = Codes.parse(setting.getValue(), owner);
            parsed.choices()
                    .forEach(choice ->
                            check(owner.getId(), name, unit, setting.getKey(), sized.apply(choice), hasClass));
            parsed.included().stream()
                    .filter(word -> SHIPPED.getArticles().stream()
                            .noneMatch(other -> word.equals(other.getId()) || word.equals(other.getKind())))
                    .forEach(word -> faults.add(owner.getId() + " includes " + word + ", which is no article"));
        }
    }

    private static Codes.Choice choice(String size, String code) {
        return new Codes.Choice(size, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, code);
    }

    private void assertSound(int least) {
        assertEquals("", String.join("\n", faults));
        assertTrue(checked >= least, "only " + checked + " codes");
    }

    @Test
    void everyArticleIsWhatItsCodesDescribe() throws UserException {
        for (Articles.Offer offer : new Articles(SHIPPED).all()) {
            Article article = offer.article();
            if (!offer.code().isEmpty()) {
                String size = offer.dn() == 0 ? null : offer.key().replaceFirst(".*:", "");
                check(
                        article.getId(),
                        article.getName(),
                        article.getUnit(),
                        "SINAPI",
                        choice(size, offer.code()),
                        any -> true);
            }
        }
        for (Article article : SHIPPED.getArticles()) {
            checkAll(article, article.getName(), article.getUnit(), article.getCodes(), same -> same, any -> true);
        }
        assertSound(500);
    }

    @Test
    void everyPipeHasTheFamilySizeAndClassOfItsCodes() throws UserException {
        for (PipeType type : SHIPPED.getPipeTypes()) {
            String family = folded(type.getFamily()).replaceAll("pvc | pe100", "");
            String rating =
                    folded(Objects.toString(type.getPressureClass(), "")).replace("cl ", "(cl-|classe )");
            // Steel is listed by its inches, which the check of sizes reads, and SEINFRA has it in one class, unnamed.
            boolean steel = PipeTypes.STEEL_RISERS.equals(type.getSeries());
            Predicate<String> hasClass = text -> text.contains(family)
                    && (steel
                            ? finds(rating, text) || !text.contains("classe")
                            : finds(rating, text) && finds("\\b(dn|de) " + type.getDn() + "(?!\\d)", text));
            String size = String.valueOf(type.getDn());
            if (type.getCode() != null) {
                check(type.getId(), "Tubo", "m", "SINAPI", choice(size, type.getCode()), hasClass);
            }
            checkAll(type, "Tubo", "m", type.getCodes(), each -> choice(size, each.code()), hasClass);
        }
        assertSound(50);
    }

    @Test
    void everyInputOfAnOwnCompositionIsTheTablesRow() {
        for (Composition composition : SHIPPED.getCompositions()) {
            for (CompositionInput input : composition.getInputs()) {
                assertTrue(input.getCoefficient() > 0, composition.getId());
                if (SHIPPED.getCompositions().stream()
                        .noneMatch(inner -> inner.getId().equals(input.getCode()))) {
                    String copied = folded(input.getDescription()).replaceAll("[^a-z0-9]", "");
                    described(composition.getId(), input.getSource(), input.getCode(), input.getUnit())
                            .filter(description ->
                                    !description.replaceAll("[^a-z0-9]", "").startsWith(copied))
                            .ifPresent(description ->
                                    faults.add(composition.getId() + " " + input.getCode() + " is " + description));
                }
            }
        }
        assertSound(50);
    }

    @Test
    void noIdIsShippedTwice() {
        Stream.<List<? extends Identified>>of(SHIPPED.getArticles(), SHIPPED.getAssemblies(), SHIPPED.getCompositions())
                .forEach(rows -> {
                    Set<String> seen = new HashSet<>();
                    assertEquals(
                            List.of(),
                            rows.stream()
                                    .map(Identified::getId)
                                    .filter(id -> !seen.add(id))
                                    .toList());
                });
    }

    @Test
    void aNeighbouringCodeIsCaught() {
        check("tee", "Tê PVC PBA", "un", "SEINFRA", choice("50", "I3143"), any -> true);
        check("bend", "Curva 90° PVC PBA", "un", "SEINFRA", choice("50", "I3110"), any -> true);
        check("cap", "Cap PVC PBA", "un", "SEINFRA", choice("50", "I3123"), any -> true);
        check("cap", "Cap PVC PBA", "m", "SEINFRA", choice("50", "I3099"), any -> true);
        check("cap", "Cap PVC PBA", "un", "SINAPI", choice("50", "I3099"), any -> true);
        assertEquals(5, faults.size(), faults::toString);
    }
}
