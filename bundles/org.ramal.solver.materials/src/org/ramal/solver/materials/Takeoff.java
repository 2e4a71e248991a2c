package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ramal.catalog.Articles;
import org.ramal.catalog.Articles.Offer;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.Stage;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The quantities as they are gathered, each with how it was reached and the elements that make it. */
final class Takeoff {
    private static final String COUNT = "count";

    /** The assembly that a line comes from, which is its heading within its stage. */
    record Group(String id, String name) {
        static final Group NONE = new Group("", "");
    }

    /** One item of one group in one stage. */
    static final class Line {
        final Stage stage;
        final Group group;
        final Item item;
        final List<Text> terms = new ArrayList<>();
        final List<Element> elements = new ArrayList<>();
        private final List<Figure> measured = new ArrayList<>();
        private double counted;

        private Line(Stage stage, Group group, Item item) {
            this.group = group;
            this.stage = stage;
            this.item = item;
        }

        /** With two decimals, so that the budget multiplies the number that it prints. */
        Figure quantity() {
            String key = "materials " + stage.getLiteral() + " " + group.id() + " " + item.key();
            Figure count = Figure.of(key + " counted", item.description(), "q", counted, Unit.NONE);
            if (measured.isEmpty()) {
                return count;
            }
            List<Figure> all = counted == 0
                    ? measured
                    : Stream.concat(measured.stream(), Stream.of(count)).toList();
            Figure sum = all.size() == 1 ? all.get(0) : Shared.sum(key, item.description(), "q", Unit.NONE, all);
            return Figure.derive(key, item.description(), "Q = floor(100 * q + 0.5) / 100", Unit.NONE, sum.as("q"));
        }

        Text calculation() {
            return terms.isEmpty()
                    ? locale -> MESSAGES.text("sum.counted", Working.place(elements))
                            .in(locale)
                    : Working.sum(terms);
        }
    }

    /** Like pieces that were put at one place. */
    record Placed(Stage stage, Site site, Offer piece, int count, Joints.Seat seat) {
        Element place() {
            return site.place();
        }
    }

    /** An air valve against the surge, on a pipe of some size. */
    record SurgeValve(Site site, Item item, int dn) {}

    final List<SurgeValve> surgeValves = new ArrayList<>();

    final List<Placed> placed = new ArrayList<>();
    /** The pipes with an adopted isolation valve, and the node that it stands beside. */
    final Map<Link, Node> shutAt = new HashMap<>();

    final Articles articles;
    final Joints joints;
    final Assemblies assemblies;

    /** The pieces at each node, and along each link, without their rings. */
    final Map<Element, Map<Offer, Long>> pieces = new LinkedHashMap<>();

    private final Map<Site, Integer> numbers = new HashMap<>();
    private final Map<Stage, Map<String, Line>> lines = new EnumMap<>(Stage.class);
    private final Map<String, Map.Entry<Text, Set<Element>>> lacking = new LinkedHashMap<>();

    Takeoff(Project project, Articles articles, Joints joints) {
        assemblies = new Assemblies(project, this);
        this.articles = articles;
        this.joints = joints;
    }

    private Line line(Stage stage, Group group, String key, Supplier<Item> item) {
        return lines.computeIfAbsent(stage, each -> new LinkedHashMap<>())
                .computeIfAbsent(group.id() + " " + key, each -> new Line(stage, group, item.get()));
    }

    /** A number of things, as a quantity. */
    static Figure count(double number) {
        return Figure.of(COUNT, Text.EMPTY, "n", number, Unit.COUNT);
    }

    static boolean isOne(Figure count) {
        return COUNT.equals(count.key()) && count.value() == 1;
    }

    /** @param term how the quantity was reached; null for a count */
    void add(Stage stage, Item item, Figure quantity, Text term, Collection<? extends Element> elements) {
        add(stage, Group.NONE, item, quantity, term, elements);
    }

    void add(Stage stage, Group group, Item item, Figure quantity, Text term, Collection<? extends Element> elements) {
        if (quantity.value() > 0) {
            Line line = line(stage, group, item.key(), () -> item);
            if (COUNT.equals(quantity.key())) {
                line.counted += quantity.value();
            } else {
                line.measured.add(quantity);
            }
            line.elements.addAll(elements);
            Optional.ofNullable(term).ifPresent(line.terms::add);
        }
    }

    /** Adds the article of a kind that has no sizes. */
    void add(Stage stage, String kind, Figure quantity, Text term, Collection<? extends Element> elements) {
        if (quantity.value() > 0) {
            unsized(kind, elements).ifPresent(item -> add(stage, item, quantity, term, elements));
        }
    }

    void add(Stage stage, String kind, Size size, Figure quantity, Text term, Collection<? extends Element> elements) {
        Joints.Assembly found = joints.single(kind, size);
        found.pieces().forEach(offer -> add(stage, Item.of(offer), quantity, term, elements));
        found.lacking().forEach(words -> lack(words, elements));
    }

    Optional<Item> unsized(String kind, Collection<? extends Element> elements) {
        Optional<Item> item = articles.of(kind, "", 0).stream().findFirst().map(Item::of);
        if (item.isEmpty()) {
            lack(Text.of(kind), elements);
        }
        return item;
    }

    void place(Stage stage, Element element, Joints.Assembly assembly) {
        place(stage, Site.of(element), assembly);
    }

    void place(Stage stage, Site site, Joints.Assembly assembly) {
        for (int at = 0; at < assembly.pieces().size(); at++) {
            place(new Placed(
                    stage, site, assembly.pieces().get(at), 1, assembly.seats().get(at)));
        }
        assembly.lacking().forEach(words -> lack(words, List.of(site.place())));
    }

    void place(Placed like) {
        pieces.computeIfAbsent(like.place(), each -> new LinkedHashMap<>())
                .merge(like.piece(), (long) like.count(), Long::sum);
        placed.add(like);
        if (!expands(like.piece())) {
            count(like.stage(), like.place(), like.piece(), like.count());
            joints.rings(like.piece()).forEach(ring -> count(like.stage(), like.place(), ring, like.count()));
        }
    }

    /** By which the tables name a joint. */
    int number(Site site) {
        return numbers.computeIfAbsent(site, each -> numbers.size() + 1);
    }

    /** Whether a placed piece is left to the assembly of its kind, such as a washout with its tee. */
    boolean expands(Offer piece) {
        return assemblies.has(piece.kind()) && assemblies.expands(piece.kind(), Item.of(piece));
    }

    private void count(Stage stage, Element element, Offer piece, int count) {
        Line line = line(stage, Group.NONE, piece.key(), () -> Item.of(piece));
        line.counted += count;
        line.elements.add(element);
    }

    void lack(Text what, Collection<? extends Element> elements) {
        lacking.computeIfAbsent(what.in(Locale.ROOT), key -> Map.entry(what, new LinkedHashSet<>()))
                .getValue()
                .addAll(elements);
    }

    /** Reports what the catalogue lacks, and gives the number of places. */
    int reportLacking(SolverContext context) {
        for (Map.Entry<Text, Set<Element>> lack : lacking.values()) {
            Finding finding = Finding.design(
                    Finding.Severity.WARNING,
                    MESSAGES,
                    "piece-missing",
                    lack.getKey(),
                    Text.listing(lack.getValue().stream().map(Element::getId).toList()));
            context.report(lack.getValue().stream().findFirst().map(finding::at).orElse(finding));
        }
        return lacking.values().stream()
                .mapToInt(lack -> Math.max(1, lack.getValue().size()))
                .sum();
    }

    /** By stage and group. An assembly keeps its own order; other lines have the services before the supplies. */
    List<Line> lines() {
        Comparator<Line> byItem = Item.order(line -> line.item);
        Comparator<Line> loose = Comparator.<Line, Boolean>comparing(line -> !line.item.service())
                .thenComparing((one, other) -> one.item.service() ? 0 : byItem.compare(one, other));
        List<Line> all = new ArrayList<>();
        for (Map<String, Line> stage : lines.values()) {
            Map<Group, List<Line>> groups = new LinkedHashMap<>(Map.of(Group.NONE, new ArrayList<>()));
            stage.values()
                    .forEach(line -> groups.computeIfAbsent(line.group, each -> new ArrayList<>())
                            .add(line));
            groups.get(Group.NONE).sort(loose);
            groups.values().forEach(all::addAll);
        }
        return all;
    }
}
