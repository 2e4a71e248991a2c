package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.ARTICLE__UNIT;
import static org.ramal.model.RamalPackage.Literals.QUOTE__CODE;
import static org.ramal.model.RamalPackage.Literals.QUOTE__ITEM;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.catalog.Articles;
import org.ramal.catalog.CodeBook;
import org.ramal.catalog.Codes;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.edit.Words;
import org.ramal.edit.property.Property;
import org.ramal.model.Article;
import org.ramal.model.Identified;
import org.ramal.model.PipeType;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Setting;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.graph.Settings;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Every piece and pipe of the catalogues, size by size, with its code in one source and what the table says of that code. */
public final class CodeSheet {
    /** @param size empty for an item that has one code for all its sizes, or ranges of them */
    public record Row(Identified owner, String key, String size, String description, String unit, String ownCode) {
        List<Setting> codes() {
            return owner instanceof Article article ? article.getCodes() : ((PipeType) owner).getCodes();
        }
    }

    private static final int CODE_COLUMN = 2;

    private final Project project;
    private final Supplier<String> source;
    private final LatestPrices prices;

    private CodeSheet(Project project, Supplier<String> source) {
        this.project = project;
        this.source = source;
        prices = new LatestPrices(project);
    }

    /** The sources that the project has codes or tables of, the first table's first. */
    public static List<String> sources(Project project) {
        Stream<String> coded = Stream.concat(
                        project.getArticles().stream().map(Article::getCodes),
                        project.getPipeTypes().stream().map(PipeType::getCodes))
                .flatMap(List::stream)
                .map(Setting::getKey);
        Stream<String> tabled = TableOrder.ranked(project).stream()
                .filter(table -> !table.isIllustrative())
                .map(PriceTable::getSource);
        return Stream.of(tabled, coded, Stream.of(CodeBook.SINAPI))
                .flatMap(names -> names)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public static Sheet<Row> of(Project project, Supplier<String> source) {
        CodeSheet codes = new CodeSheet(project, source);
        return new Sheet<>(
                        List.of(
                                read(Fields.label(QUOTE__ITEM), 48, Row::description),
                                read(Fields.label(ARTICLE__UNIT), 5, Row::unit),
                                SheetColumn.<Row>of(QUOTE__CODE, 12, codes::code),
                                new SheetColumn<Row>(
                                        MESSAGES.text("codes.official"), Text.EMPTY, 58, false, false, codes::official),
                                SheetColumn.<Row>typed(MESSAGES.text("codes.all"), Text.EMPTY, 50, false, codes::all)),
                        codes.prices.following(codes::rows),
                        null)
                .picking(CODE_COLUMN, row -> PickLists.codesOf(project, source.get(), row.description(), CODE_COLUMN));
    }

    private static SheetColumn<Row> read(Text label, int characters, Function<Row, String> words) {
        return new SheetColumn<>(
                label,
                Text.EMPTY,
                characters,
                false,
                false,
                row -> new Cell(words.apply(row), Cell.Look.RESULT, null, Optional::empty));
    }

    private static String words(String typed) {
        return Objects.toString(typed, "");
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        project.getPipeTypes()
                .forEach(type -> rows.add(
                        new Row(type, "pipe:" + type.getId(), "", PipeTypes.name(type), "m", words(type.getCode()))));
        Map<Article, List<Articles.Offer>> offers;
        try {
            offers = new Articles(project).all().stream().collect(Collectors.groupingBy(Articles.Offer::article));
        } catch (UserException damaged) {
            // Each row's cell for the table's description tells of it.
            offers = Map.of();
        }
        for (Article article : project.getArticles()) {
            if (words(article.getSizes()).isBlank() || !offers.containsKey(article)) {
                rows.add(new Row(
                        article,
                        article.getId(),
                        "",
                        words(article.getName()),
                        words(article.getUnit()),
                        words(article.getCode())));
            } else {
                offers.get(article)
                        .forEach(offer -> rows.add(new Row(
                                article,
                                offer.key(),
                                offer.key().substring(offer.key().indexOf(':') + 1),
                                offer.description(),
                                words(article.getUnit()),
                                offer.code())));
            }
        }
        return rows;
    }

    /** "Seinfra-CE 027" stands for SEINFRA. */
    private String plainSource() {
        return prices.cost(book -> new PriceBook.Cost(book.codes().source(source.get()), null, Text.EMPTY, null))
                .code();
    }

    private String settingKey(Row row) {
        String plain = plainSource().isEmpty() ? source.get().strip() : plainSource();
        return row.codes().stream()
                .map(Setting::getKey)
                .filter(plain::equalsIgnoreCase)
                .findFirst()
                .orElse(plain);
    }

    private String current(Row row) {
        return prices.cost(book -> new PriceBook.Cost(
                        book.codes()
                                .code(row.key(), row.ownCode(), plainSource())
                                .orElse(""),
                        null,
                        Text.EMPTY,
                        null))
                .code();
    }

    private Cell official(Row row) {
        String code = current(row);
        PriceBook.Cost cost = prices.cost(book -> code.isEmpty()
                ? new PriceBook.Cost("", BigDecimal.ZERO, Text.EMPTY, null)
                : book.costIn(plainSource(), code, row.unit()));
        return cost.value() == null
                ? new Cell(Words.say(cost.source()), Cell.Look.BROKEN, null, Optional::empty)
                : new Cell(
                        code.isEmpty()
                                ? ""
                                : Words.say(Unit.REAIS.show(cost.value().doubleValue())) + "  "
                                        + cost.basis().description(),
                        Cell.Look.RESULT,
                        null,
                        Optional::empty);
    }

    private Property all(Row row) {
        return new Property(
                "codes",
                MESSAGES.text("codes.all"),
                Property.Kind.TEXT,
                () -> Settings.get(row.codes(), settingKey(row)).orElse(""),
                (typed, reading) -> store(row, typed));
    }

    private void store(Row row, String typed) throws UserException {
        if (source.get().isBlank()) {
            throw Words.refusal("codes.no-source");
        }
        Codes.parse(typed, row.owner());
        Settings.put(row.codes(), settingKey(row), typed.isBlank() ? null : typed.strip());
    }

    private Property code(Row row) {
        return new Property(
                "code", Fields.label(QUOTE__CODE), Property.Kind.TEXT, () -> current(row), (typed, reading) -> {
                    String code = typed.strip();
                    if (!code.matches("(?:[^\\s=+][^\\s=]*)?")) {
                        throw Words.refusal("codes.one", code);
                    }
                    if (CodeBook.SINAPI.equals(plainSource()) && !row.ownCode().isEmpty()) {
                        setOwn(row, code);
                    } else {
                        store(
                                row,
                                with(Settings.get(row.codes(), settingKey(row)).orElse(""), row.size(), code));
                    }
                });
    }

    /** SINAPI's code stands in the item's own fields, and wins over one among its codes by source. */
    private static void setOwn(Row row, String code) {
        if (row.owner() instanceof PipeType type) {
            type.setCode(code.isEmpty() ? null : code);
        } else if (row.size().isEmpty()) {
            ((Article) row.owner()).setCode(code.isEmpty() ? null : code);
        } else {
            Article article = (Article) row.owner();
            article.setSizes(article.getSizes()
                    .replaceFirst(
                            "(?<!\\S)" + Pattern.quote(row.size()) + "(x" + Pattern.quote(row.size())
                                    + ")?(=\\S*)?(?!\\S)",
                            Matcher.quoteReplacement(row.size() + (code.isEmpty() ? "" : "=" + code))));
        }
    }

    /** The first word that holds wins, so one size's code goes first and the code for every size goes last. */
    private static String with(String codes, String size, String code) {
        List<String> kept = Stream.of(codes.strip().split("\\s+"))
                .filter(word ->
                        size.isEmpty() ? word.contains("=") || word.startsWith("+") : !word.startsWith(size + "="))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!code.isEmpty()) {
            kept.add(size.isEmpty() ? kept.size() : 0, size.isEmpty() ? code : size + "=" + code);
        }
        return String.join(" ", kept);
    }
}
