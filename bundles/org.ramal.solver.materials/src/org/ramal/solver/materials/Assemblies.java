package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.catalog.Articles.Offer;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.model.Article;
import org.ramal.model.Assembly;
import org.ramal.model.AssemblyPart;
import org.ramal.model.Element;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.graph.PipeTypes;

/** Expands units of the works into quantities, by the project's assemblies. */
final class Assemblies {
    /** A symbol that an expansion used, so that its quantities can be checked. */
    record Dimension(Takeoff.Group group, List<? extends Element> elements, Figure figure) {}

    /** Where an expansion stands: the assemblies that it is inside, and how many of the innermost there are. */
    private record Scope(
            Work work, Takeoff.Group group, List<String> path, Figure count, Map<String, Figure> symbols) {}

    final List<Dimension> dimensions = new ArrayList<>();

    /** Each unit with its own parts and symbols, for the drawings. */
    final UnitTables units = new UnitTables();

    /** The assemblies that the design called for and the project lacks. */
    final Set<String> absent = new LinkedHashSet<>();

    private final Project project;
    private final Takeoff takeoff;
    private final Map<String, Assembly> byId = new HashMap<>();
    private final Map<String, Article> articles = new HashMap<>();
    private final Map<String, List<Offer>> offersByName = new HashMap<>();
    private final Set<String> quoted;

    Assemblies(Project project, Takeoff takeoff) {
        this.project = project;
        this.takeoff = takeoff;
        project.getAssemblies().forEach(assembly -> byId.putIfAbsent(assembly.getId(), assembly));
        project.getArticles().forEach(article -> articles.putIfAbsent(article.getId(), article));
        quoted = project.getQuotes().stream()
                .filter(PriceBook::sets)
                .map(Quote::getItem)
                .collect(Collectors.toSet());
    }

    boolean has(String assembly) {
        return byId.containsKey(assembly);
    }

    /** The heading of an assembly's lines; none where the project lacks it. */
    Takeoff.Group group(String id) {
        return has(id)
                ? new Takeoff.Group(id, Objects.requireNonNullElse(byId.get(id).getName(), id))
                : Takeoff.Group.NONE;
    }

    /** Whether an item is budgeted by its parts. One that the designer has priced stays one line. */
    boolean expands(String assembly, Item whole) {
        return has(assembly) && !quoted.contains(whole.key());
    }

    /** Adds a unit by its parts, or else as the one item. */
    void build(Work work, Item whole) throws InputException {
        if (expands(work.assembly(), whole)) {
            build(work);
        } else {
            takeoff.add(work.stage(), whole, work.count(), null, work.elements());
        }
    }

    /** Adds a unit that has no item to stand for it. */
    void build(Work work) throws InputException {
        Assembly assembly = byId.get(work.assembly());
        if (assembly == null) {
            absent.add(work.assembly());
        } else if (work.count().value() > 0) {
            Takeoff.Group group = group(assembly.getId());
            units.begin(work, group.name());
            Map<String, Figure> symbols = new LinkedHashMap<>();
            for (Figure given : work.dimensions()) {
                symbols.put(given.symbol(), given);
                dimensions.add(new Dimension(group, work.elements(), given));
            }
            expand(assembly, new Scope(work, group, List.of(assembly.getId()), work.count(), symbols));
        }
    }

    private void expand(Assembly assembly, Scope scope) throws InputException {
        for (AssemblyPart part : assembly.getParts()) {
            PartFormulas formulas = new PartFormulas(assembly, part, scope.symbols());
            if (!formulas.applies()) {
                continue;
            }
            if (part.getItem() == null || part.getItem().isBlank()) {
                formulas.definition().ifPresent(figure -> {
                    scope.symbols().put(figure.symbol(), figure);
                    units.define(scope.path(), figure);
                    dimensions.add(new Dimension(scope.group(), scope.work().elements(), figure));
                });
            } else {
                add(formulas, scope);
            }
        }
    }

    private void add(PartFormulas formulas, Scope scope) throws InputException {
        String name = formulas.part().getItem();
        Figure each = formulas.quantity();
        Figure quantity = Takeoff.isOne(scope.count())
                ? each
                : MaterialsSolver.quantity("Q = n * q", scope.count().as("n"), each);
        if (quantity.value() <= 0) {
            return;
        }
        // Inside an assembly its own name means the bare article, such as a valve beside its box.
        if (has(name) && !scope.path().contains(name)) {
            List<String> path =
                    Stream.concat(scope.path().stream(), Stream.of(name)).toList();
            // A plain one is no factor worth printing.
            Figure count = Objects.toString(formulas.part().getFormula(), "").isBlank() ? scope.count() : quantity;
            expand(
                    byId.get(name),
                    new Scope(scope.work(), scope.group(), path, count, new LinkedHashMap<>(scope.symbols())));
            return;
        }
        Map<String, List<Item>> items = items(formulas, scope.work()).stream()
                .collect(Collectors.groupingBy(Item::key, LinkedHashMap::new, Collectors.toList()));
        for (Item item : items.values().stream().map(same -> same.get(0)).toList()) {
            // A piece has a ring for each socket, and they are one term.
            int like = items.get(item.key()).size();
            units.add(scope.path(), name, item, like * quantity.value());
            takeoff.add(
                    scope.work().stage(),
                    scope.group(),
                    item,
                    like == 1 ? quantity : MaterialsSolver.quantity("R = " + like + " * q", quantity.as("q")),
                    Working.term(
                            Working.steps(each, scope.count().value(), like),
                            scope.work().elements(),
                            formulas.part().getNote()),
                    scope.work().elements());
        }
    }

    /** The item, with the rings of a piece's sockets. None where the catalogue lacks its size, which is reported. */
    private List<Item> items(PartFormulas formulas, Work work) throws InputException {
        String name = formulas.part().getItem();
        List<Double> size = formulas.size();
        Article article = articles.get(name);
        if (article != null && Objects.toString(article.getSizes(), "").isBlank()) {
            return List.of(Item.madeToMeasure(article, size));
        }
        List<Offer> offers = offersByName.computeIfAbsent(
                name,
                each -> takeoff.articles.all().stream()
                        .filter(offer -> article == null ? name.equals(offer.kind()) : offer.article() == article)
                        .toList());
        List<PipeType> pipes = PipeTypes.ladder(project, List.of(name));
        if (offers.isEmpty() && pipes.isEmpty()) {
            throw formulas.fault("item-unknown", name);
        }
        if (size.isEmpty()) {
            throw formulas.fault("size-missing", name);
        }
        List<Item> items = pipes.stream()
                .filter(type -> type.getDn() >= size.get(0))
                .limit(1)
                .map(Item::of)
                .toList();
        if (pipes.isEmpty()) {
            items = offers.stream()
                    .filter(offer -> article != null
                            || work.family().equals(offer.article().getFamily()))
                    .filter(offer -> fits(offer, size, article == null))
                    .min(Comparator.comparingInt(Offer::dn).thenComparingInt(Offer::otherDn))
                    .stream()
                    .flatMap(offer -> Stream.concat(Stream.of(offer), takeoff.joints.rings(offer).stream()))
                    .map(Item::of)
                    .toList();
        }
        if (items.isEmpty()) {
            takeoff.lack(
                    MESSAGES.text("lack.sized", name, article == null ? work.family() : "", Item.sizeKey(size)),
                    work.elements());
        }
        return items;
    }

    /** A piece in the line has the size of its pipe; anything else takes the next size up. */
    private static boolean fits(Offer offer, List<Double> size, boolean inLine) {
        boolean main = inLine ? offer.dn() == size.get(0) : offer.dn() >= size.get(0);
        return main && (size.size() == 1 ? offer.otherDn() == offer.dn() : offer.otherDn() >= size.get(1));
    }
}
