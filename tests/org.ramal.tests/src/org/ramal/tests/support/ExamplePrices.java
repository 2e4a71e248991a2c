package org.ramal.tests.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.Articles;
import org.ramal.catalog.Articles.Offer;
import org.ramal.catalog.Codes;
import org.ramal.catalog.PriceBook;
import org.ramal.model.Article;
import org.ramal.model.PipeType;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Setting;
import org.ramal.text.UserException;

/**
 * Makes up a price for every item of a project's catalogues. Each has the order of the real cost, in two figures, and
 * none falls as the size grows. A size that no table has is estimated from its neighbours.
 */
final class ExamplePrices {
    /** A price of {@code fixed + each × size ^ power}, listed at these sizes. */
    private record Guess(double fixed, double each, double power, double... sizes) {
        double at(double size) {
            return fixed + each * Math.pow(size, power);
        }
    }

    /** What no table prices, by article or by kind. Most are whole units, which are budgeted only where they cannot be expanded. */
    private static final Map<String, Guess> GUESSES = Map.ofEntries(
            Map.entry("well", new Guess(12_000, 450, 1, 20, 40, 60, 80, 100, 125, 150, 200, 250, 300, 400, 600)),
            Map.entry("pump", new Guess(3000, 2000, 0.85, 0.5, 1, 2, 3, 5, 7.5, 10, 15, 25, 40, 60, 100, 250)),
            Map.entry(
                    "reservoir", new Guess(12_000, 4000, 0.8, 5, 10, 15, 20, 30, 40, 55, 75, 100, 150, 250, 500, 1000)),
            Map.entry("header", new Guess(12_000, 0, 0)),
            Map.entry("break-pressure-tank", new Guess(5000, 0, 0)),
            Map.entry("chlorinator", new Guess(1500, 0, 0)),
            Map.entry("dosing-pump", new Guess(3000, 0, 0)),
            Map.entry("power-circuit", new Guess(900, 0, 0)),
            Map.entry("air-valve", new Guess(400, 6, 1)),
            Map.entry("washout", new Guess(300, 8, 1)),
            Map.entry("adapter", new Guess(10, 0.02, 2)));

    /** Units that are in no catalogue, and are one line where their assembly is lacking. */
    private static final Map<String, Double> WHOLE_UNITS = new TreeMap<>(Map.of(
            "intake-floating", 12_000.0,
            "filter-upflow", 25_000.0,
            "wash-pump", 7000.0,
            "wash-tank", 8000.0,
            "coagulant-dosing", 3000.0,
            "contact-tank", 5000.0));

    private static final double GROWTH = 1.5;
    private static final double OWN_PIPE = 50;

    private final Project project;
    private final List<PriceBook> books = new ArrayList<>();
    private final Map<String, PriceBook.Entry> rows = new LinkedHashMap<>();

    private ExamplePrices(Project project) throws UserException {
        this.project = project;
        for (Collection<PriceTable> tables : List.of(OfficialPrices.seinfra(), OfficialPrices.sinapi())) {
            Project priced = EcoreUtil.copy(project);
            priced.getQuotes().clear();
            ECollections.setEList(priced.getPriceTables(), List.copyOf(tables));
            books.add(new PriceBook(priced));
        }
    }

    /** The data of the table of made-up prices. */
    static String data(Project project) throws UserException {
        ExamplePrices prices = new ExamplePrices(project);
        Collection<Offer> offers = new Articles(project).all();
        for (Article article : project.getArticles()) {
            List<Offer> own =
                    offers.stream().filter(offer -> offer.article() == article).toList();
            if (own.get(0).dn() == 0) {
                prices.addMadeToMeasure(own.get(0));
            } else {
                prices.addSizes(own);
            }
        }
        prices.addPipes();
        WHOLE_UNITS.forEach((key, price) -> prices.add(key, price, "un"));
        return PriceBook.data(prices.rows.values());
    }

    private Optional<Double> real(String key, String code, String unit) {
        return books.stream()
                .map(book -> book.cost(key, code, unit).value())
                .filter(Objects::nonNull)
                .map(BigDecimal::doubleValue)
                .findFirst();
    }

    private void add(String key, double price, String unit) {
        BigDecimal rounded = BigDecimal.valueOf(price).round(new MathContext(2)).setScale(2, RoundingMode.UP);
        rows.put(key, new PriceBook.Entry(key, rounded, unit, ""));
    }

    private static Guess guess(Offer offer) {
        return Objects.requireNonNull(
                GUESSES.getOrDefault(offer.article().getId(), GUESSES.get(offer.kind())),
                () -> "No table prices " + offer.key() + ". Give it a code, or a guess in ExamplePrices.");
    }

    private void addSizes(List<Offer> offers) {
        String unit = offers.get(0).article().getUnit();
        Map<Offer, Double> prices = new HashMap<>();
        NavigableMap<Double, Double> known = new TreeMap<>();
        for (Offer offer : offers) {
            real(offer.key(), offer.code(), unit).ifPresent(price -> {
                prices.put(offer, price);
                known.putIfAbsent((double) offer.dn(), price);
            });
        }
        for (Offer offer : offers) {
            prices.computeIfAbsent(
                    offer, each -> known.isEmpty() ? guess(each).at(each.dn()) : estimate(known, each.dn()));
        }
        for (Offer offer : offers) {
            double price = offers.stream()
                    .filter(other -> other.dn() <= offer.dn() && other.otherDn() <= offer.otherDn())
                    .filter(other -> other.dn() == other.otherDn() == (offer.dn() == offer.otherDn()))
                    .mapToDouble(prices::get)
                    .max()
                    .orElseThrow();
            add(offer.key(), price, unit);
        }
    }

    /** Between two known sizes, on the power law that joins them. */
    private static double estimate(NavigableMap<Double, Double> known, double size) {
        Map.Entry<Double, Double> low = known.floorEntry(size);
        Map.Entry<Double, Double> high = known.ceilingEntry(size);
        Map.Entry<Double, Double> from = low == null ? high : low;
        double power = low == null || high == null || low.equals(high)
                ? GROWTH
                : Math.log(high.getValue() / low.getValue()) / Math.log(high.getKey() / low.getKey());
        return from.getValue() * Math.pow(size / from.getKey(), power);
    }

    /** A row for each size that its codes tell apart, and one for the article with no size. */
    private void addMadeToMeasure(Offer offer) throws UserException {
        Article article = offer.article();
        Map<Double, String> sizes = new TreeMap<>();
        for (Setting codes : article.getCodes()) {
            for (Codes.Choice choice : Codes.parse(codes.getValue(), article).choices()) {
                if (choice.size() != null) {
                    sizes.put(Double.valueOf(choice.size().replaceAll("^[a-z]+-|x.*", "")), choice.size());
                } else if (Double.isFinite(choice.high())) {
                    sizes.put(choice.high(), plain(choice.high()));
                }
            }
        }
        Map<String, Double> prices = new LinkedHashMap<>();
        for (String size : sizes.values()) {
            real(offer.key() + ":" + size, offer.code(), article.getUnit()).ifPresent(price -> prices.put(size, price));
        }
        Optional<Double> unsized = real(offer.key(), offer.code(), article.getUnit());
        if (prices.isEmpty() && unsized.isEmpty()) {
            Guess guess = guess(offer);
            Arrays.stream(guess.sizes()).forEach(size -> prices.put(plain(size), guess.at(size)));
            unsized = Optional.of(guess.at(guess.sizes().length == 0 ? 0 : guess.sizes()[3]));
        }
        add(offer.key(), unsized.orElseGet(() -> prices.values().iterator().next()), article.getUnit());
        double highest = 0;
        for (Map.Entry<String, Double> sized : prices.entrySet()) {
            highest = Math.max(highest, sized.getValue());
            add(offer.key() + ":" + sized.getKey(), highest, article.getUnit());
        }
    }

    private static String plain(double size) {
        return BigDecimal.valueOf(size).stripTrailingZeros().toPlainString();
    }

    /** A pipe that no table has costs by its plastic, as the nearest of its family does. */
    private void addPipes() {
        Map<PipeType, Double> known = new LinkedHashMap<>();
        for (PipeType type : project.getPipeTypes()) {
            real("pipe:" + type.getId(), Objects.toString(type.getCode(), ""), "m")
                    .ifPresent(price -> known.put(type, price));
        }
        Map<PipeType, Double> prices = new HashMap<>(known);
        for (PipeType type : project.getPipeTypes()) {
            PipeType nearest = known.keySet().stream()
                    .min(Comparator.comparing(
                                    (PipeType other) -> !other.getFamily().equals(type.getFamily()))
                            .thenComparing(other -> Math.abs(Math.log(plastic(type) / plastic(other)))))
                    .orElseThrow();
            prices.putIfAbsent(type, known.get(nearest) * plastic(type) / plastic(nearest));
        }
        for (PipeType type : project.getPipeTypes()) {
            double price = project.getPipeTypes().stream()
                    .filter(other -> other.getFamily().equals(type.getFamily()))
                    .filter(other -> other.getDn() <= type.getDn() && other.getRating() <= type.getRating())
                    .mapToDouble(prices::get)
                    .max()
                    .orElseThrow();
            add("pipe:" + type.getId(), price, "m");
        }
        add("pipe", OWN_PIPE, "m");
    }

    private static double plastic(PipeType type) {
        return type.getDn() * type.getWall();
    }
}
