package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__DESCRIPTION;
import static org.ramal.model.RamalPackage.Literals.COMPOSITION_INPUT__UNIT;
import static org.ramal.model.RamalPackage.Literals.PRICE_TABLE__SOURCE;
import static org.ramal.model.RamalPackage.Literals.QUOTE__CODE;
import static org.ramal.model.RamalPackage.Literals.QUOTE__ITEM;
import static org.ramal.model.RamalPackage.Literals.QUOTE__PRICE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ramal.catalog.Articles;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.edit.Words;
import org.ramal.model.Composition;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The lists of pieces and of codes. */
public final class PickLists {
    /** The columns of a code's list: a pick shows its code first. */
    private static final List<PickList.Heading> CODES = List.of(
            new PickList.Heading(Fields.label(QUOTE__CODE), 11, false),
            new PickList.Heading(Fields.label(COMPOSITION_INPUT__DESCRIPTION), 72, false),
            new PickList.Heading(Fields.label(COMPOSITION_INPUT__UNIT), 8, false),
            new PickList.Heading(Fields.label(QUOTE__PRICE), 14, true),
            new PickList.Heading(Fields.label(PRICE_TABLE__SOURCE), 20, false));

    private static final List<PickList.Heading> ITEMS = List.of(
            new PickList.Heading(Fields.label(QUOTE__ITEM), 30, false),
            new PickList.Heading(Fields.label(COMPOSITION_INPUT__DESCRIPTION), 78, false),
            new PickList.Heading(MESSAGES.text("pick.sort"), 18, false));

    private PickLists() {}

    static String digits(BigDecimal cost) {
        return cost == null ? "" : Unit.REAIS.digits(cost.doubleValue(), Locale.getDefault());
    }

    private static String words(String typed) {
        return Objects.toString(typed, "");
    }

    /** The thing that a description is about is its first word. */
    private static String hint(String description) {
        return words(description).isBlank() ? "" : description.replaceFirst("[ ,].*", "") + " ";
    }

    private static PickList.Pick pick(PriceBook.Entry entry, String source, Map<Integer, String> written) {
        return new PickList.Pick(
                List.of(entry.code(), entry.description(), entry.unit(), digits(entry.cost()), source), written);
    }

    /** The project's own compositions and the items of its tables, each under a code that means it alone. */
    public static PickList codes(
            Project project, String description, Function<PriceBook.Entry, Map<Integer, String>> written)
            throws UserException {
        PriceBook book = new PriceBook(project);
        List<PickList.Pick> picks = ownCompositions(project, book, written);
        Map<PriceTable, String> names = new HashMap<>();
        book.find("")
                .forEach(found -> picks.add(pick(
                        found.entry(),
                        names.computeIfAbsent(found.table(), TableOrder::name),
                        written.apply(found.entry()))));
        return new PickList(CODES, picks, hint(description));
    }

    /** As {@link #codes}, with the plain codes of one source. */
    static PickList codesOf(Project project, String source, String description, int column) throws UserException {
        PriceBook book = new PriceBook(project);
        List<PickList.Pick> picks = new ArrayList<>();
        for (PriceBook.Found found : book.find("")) {
            if (book.codes()
                    .source(found.table().getSource())
                    .equals(book.codes().source(source))) {
                String code = found.entry().code().replaceFirst("^[^:]{2,}:", "");
                picks.add(pick(found.entry(), TableOrder.name(found.table()), Map.of(column, code)));
            }
        }
        picks.addAll(ownCompositions(project, book, entry -> Map.of(column, entry.code())));
        return new PickList(CODES, picks, hint(description));
    }

    private static List<PickList.Pick> ownCompositions(
            Project project, PriceBook book, Function<PriceBook.Entry, Map<Integer, String>> written) {
        List<PickList.Pick> picks = new ArrayList<>();
        for (Composition own : project.getCompositions()) {
            PriceBook.Entry entry = new PriceBook.Entry(
                    own.getId(), book.cost(own).value(), words(own.getUnit()), words(own.getName()));
            picks.add(pick(entry, Words.say(Fields.label(RamalPackage.Literals.COMPOSITION)), written.apply(entry)));
        }
        return picks;
    }

    /** The pieces that a node may have, size by size. */
    static PickList pieces(List<Articles.Offer> offers) {
        return new PickList(
                ITEMS,
                offers.stream()
                        .map(offer -> new PickList.Pick(
                                List.of(
                                        offer.key(),
                                        offer.description(),
                                        words(offer.article().getFamily())),
                                Map.of(0, offer.description())))
                        .toList(),
                "");
    }

    /** All that a part of an assembly may name. */
    static PickList parts(Project project) {
        List<PickList.Pick> picks = new ArrayList<>();
        partNames(project)
                .forEach((name, about) -> picks.add(new PickList.Pick(
                        List.of(name, about.description(), MESSAGES.get("pick." + about.sort())), Map.of(0, name))));
        return new PickList(ITEMS, picks, "");
    }

    /** What a name in an assembly stands for. */
    record Named(String description, String sort) {}

    static Map<String, Named> partNames(Project project) {
        Map<String, Named> names = new LinkedHashMap<>();
        project.getAssemblies()
                .forEach(each -> names.putIfAbsent(each.getId(), new Named(words(each.getName()), "assembly")));
        project.getArticles()
                .forEach(each -> names.putIfAbsent(each.getId(), new Named(words(each.getName()), "article")));
        project.getArticles()
                .forEach(each -> names.putIfAbsent(each.getKind(), new Named(words(each.getName()), "kind")));
        project.getPipeTypes()
                .forEach(each -> names.putIfAbsent(each.getSeries(), new Named(words(each.getFamily()), "series")));
        names.remove(null);
        return names;
    }
}
