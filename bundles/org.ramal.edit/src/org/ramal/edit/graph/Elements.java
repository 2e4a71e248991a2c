package org.ramal.edit.graph;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.result.ElementId;
import org.ramal.edit.Words;
import org.ramal.model.Acceptance;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.UserException;

/** Adds elements to a system, and removes them. One instance serves one edit. */
public final class Elements {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private final WaterSystem system;
    private final Ids nodeIds;
    private final Ids linkIds;
    private final Ids houseIds;
    private final boolean sketch;
    private final ParameterValues parameters;

    public Elements(WaterSystem system) {
        this(system, Map.of());
    }

    /** @param overrides the parameter values of the run that the edit serves */
    public Elements(WaterSystem system, Map<String, String> overrides) {
        this.system = system;
        parameters = new ParameterValues(system, overrides);
        nodeIds = ids(system.getNodes(), ElementId.Kind.NODE);
        linkIds = ids(system.getLinks(), ElementId.Kind.LINK);
        houseIds = ids(system.getHouses(), ElementId.Kind.HOUSE);
        sketch = !system.getNodes().isEmpty() && system.getNodes().stream().noneMatch(Measures::isMeasurable);
    }

    private Ids ids(List<? extends Element> list, ElementId.Kind kind) {
        return new Ids(
                list, id -> !IdIndex.find(system, new ElementId(kind, id)).isEmpty());
    }

    ParameterValues parameters() {
        return parameters;
    }

    /** Gives an element the next free id, and puts it in the system. */
    public <E extends Element> E add(E element) {
        String prefix = ElementKind.of(element).idPrefix();
        if (element instanceof Node node) {
            node.setId(nodeIds.next(prefix));
            system.getNodes().add(node);
        } else if (element instanceof Link link) {
            link.setId(linkIds.next(prefix));
            system.getLinks().add(link);
        } else {
            element.setId(houseIds.next(prefix));
            system.getHouses().add((House) element);
        }
        return element;
    }

    /** @param place null for none. In a system that is only a diagram, the place is one in the diagram. */
    public <L extends Located> L add(L element, Place place) {
        if (place != null) {
            element.setX(place.x());
            element.setY(place.y());
            element.setSketched(sketch);
        }
        return add(element);
    }

    public <L extends Link> L join(L link, Node from, Node to) {
        link.setFrom(from);
        link.setTo(to);
        if (link instanceof Pump pump && from instanceof Well) {
            pump.setAutomaticRiser(true);
        }
        return add(link);
    }

    public Pipe pipe(Node from, Node to, List<Place> vertices) {
        Pipe pipe = MAKE.createPipe();
        vertices.forEach(vertex -> pipe.getVertices().add(vertex.toPoint()));
        return join(pipe, from, to);
    }

    /** A new junction with the place and the level of a node, to be the other end of a pump or a valve. */
    public Junction twin(Node node) {
        Junction twin = MAKE.createJunction();
        RamalPackage.Literals.LOCATED.getEAttributes().forEach(attribute -> twin.eSet(attribute, node.eGet(attribute)));
        twin.setGround(node.getGround());
        twin.setSurveyedGround(node.getSurveyedGround());
        return add(twin);
    }

    /** A new node of a kind. A well comes with its pump and the start of its main. */
    public Node node(EClass kind, Place place) {
        Node junction = add(MAKE.createJunction(), place);
        return kind == junction.eClass() ? junction : convert(junction, kind, true);
    }

    /**
     * Makes a node one of another kind, with its place, level and pipes. A well is put beside the node instead, which
     * becomes the start of its main.
     *
     * @param rename whether it takes an id with the new kind's letter
     */
    public Node convert(Node node, EClass kind, boolean rename) {
        Node made = (Node) ElementKind.of(kind).create();
        for (EAttribute attribute : RamalPackage.Literals.NODE.getEAllAttributes()) {
            made.eSet(attribute, node.eGet(attribute));
        }

        if (ElementKind.of(kind).housesPump() && node instanceof Junction) {
            made.setOwnPieces(false);
            join(MAKE.createPump(), add(made), node);
            return made;
        }
        made.getParameters().addAll(EcoreUtil.copyAll(node.getParameters()));
        if (node instanceof Junction old && made instanceof Junction junction) {
            RamalPackage.Literals.JUNCTION
                    .getEAttributes()
                    .forEach(attribute -> junction.eSet(attribute, old.eGet(attribute)));
            junction.getDemands().addAll(EcoreUtil.copyAll(old.getDemands()));
        }
        made.getPieces().addAll(EcoreUtil.copyAll(node.getPieces()));
        system.getNodes().set(system.getNodes().indexOf(node), made);
        redirect(node, made);
        if (rename) {
            Ids.rename(system, Map.of(made, nodeIds.next(ElementKind.of(kind).idPrefix())));
        }
        return made;
    }

    /** @throws UserException when the node has lots or flows, which a node of another kind would lose */
    public static void requireConvertible(Node node, EClass kind) throws UserException {
        if (node instanceof Junction junction
                && draws(junction)
                && !RamalPackage.Literals.JUNCTION.isSuperTypeOf(kind)) {
            throw Words.refusal("convert.demand", node.getId());
        }
    }

    /** A well, its pump and one pipe to the first reservoir, with no coordinates, for a study that needs no plan. */
    public Well addWellAndMain() {
        Well well = (Well) node(RamalPackage.Literals.WELL, null);
        Node outlet = system.getLinks().get(system.getLinks().size() - 1).getTo();
        Node reservoir = system.getNodes().stream()
                .filter(Reservoir.class::isInstance)
                .findFirst()
                .orElseGet(() -> node(RamalPackage.Literals.RESERVOIR, null));
        pipe(outlet, reservoir, List.of()).setId(linkIds.next("AD"));
        return well;
    }

    private void redirect(Node from, Node to) {
        ScenarioChanges.redirect(system, from, to);
        system.getRules().stream()
                .flatMap(rule -> rule.getConditions().stream())
                .filter(condition -> condition.getNode() == from)
                .forEach(condition -> condition.setNode(to));
        for (Link link : system.getLinks()) {
            link.setFrom(link.getFrom() == from ? to : link.getFrom());
            link.setTo(link.getTo() == from ? to : link.getTo());
        }
    }

    /**
     * Makes two nodes one, at the place of the one that stays. Equipment stays rather than a junction, and lots and flows
     * are summed. The links between the two go.
     */
    public Node merge(Node moved, Node target) throws UserException {
        if (!ElementRole.JUNCTION.includes(moved) && !ElementRole.JUNCTION.includes(target)) {
            throw Words.refusal("merge.equipment", moved.getId(), target.getId());
        }
        Junction lost = (Junction) (ElementRole.JUNCTION.includes(moved) ? moved : target);
        Node kept = lost == moved ? target : moved;
        if (kept instanceof Junction junction) {
            junction.setLots(junction.getLots() + lost.getLots());
            junction.getDemands().addAll(EcoreUtil.copyAll(lost.getDemands()));
        } else if (draws(lost)) {
            throw Words.refusal("merge.demand", lost.getId(), kept.getId());
        }
        kept.getPieces().addAll(EcoreUtil.copyAll(lost.getPieces()));
        kept.setOwnPieces(kept.isOwnPieces() || lost.isOwnPieces());
        ElementParameters.merge(lost, kept);
        if (kept != target) {
            RamalPackage.Literals.LOCATED
                    .getEAttributes()
                    .forEach(attribute -> kept.eSet(attribute, target.eGet(attribute)));
        }
        if (kept != target && !Double.isNaN(Measures.ground(target)) || Double.isNaN(Measures.ground(kept))) {
            kept.setGround(lost.getGround());
            kept.setSurveyedGround(lost.getSurveyedGround());
        }
        system.getLinks().stream()
                .filter(link -> link.getFrom() == moved || link.getTo() == moved)
                .forEach(Geometry::forgetSurvey);
        redirect(lost, kept);
        Set<Element> gone = new HashSet<>(Set.of(lost));
        system.getLinks().stream()
                .filter(link -> link.getFrom() == kept && link.getTo() == kept)
                .forEach(gone::add);
        remove(gone);
        return kept;
    }

    /** Deletes elements with what cannot stand without them. A valve or a pump leaves its pipe whole, and a well leaves its main. */
    public void delete(Collection<? extends Element> elements) {
        Set<Element> gone = new HashSet<>(elements);
        Graph graph = new Graph(system);
        List<Link> joints = elements.stream()
                .filter(Link.class::isInstance)
                .map(Link.class::cast)
                .filter(link -> Clusters.isJoint(link) && !ElementKind.isHoused(link))
                .toList();
        system.getLinks().stream()
                .filter(link -> gone.contains(link.getFrom()) || gone.contains(link.getTo()))
                .forEach(gone::add);
        // A junction that nothing reaches any more would only be reported as cut off.
        for (int node = 0; node < graph.nodeCount(); node++) {
            int own = node;
            if (graph.node(node) instanceof Junction
                    && graph.degree(node) > 0
                    && IntStream.range(0, graph.degree(node))
                            .allMatch(n -> gone.contains(graph.link(graph.linkAt(own, n))))) {
                gone.add(graph.node(node));
            }
        }
        remove(gone);
        for (Link joint : joints) {
            if (canClose(joint.getFrom(), joint.getTo())) {
                mergeJunctions(joint.getTo(), joint.getFrom());
            }
        }
    }

    /** Whether the gap that a pump or a valve has left can be closed with nothing lost, such as a pump in parallel. */
    private boolean canClose(Node inlet, Node outlet) {
        return inlet != outlet
                && inlet.eContainer() == system
                && outlet.eContainer() == system
                && outlet instanceof Junction junction
                && (ElementRole.JUNCTION.includes(outlet) || ElementRole.JUNCTION.includes(inlet))
                && (ElementRole.JUNCTION.includes(inlet) || !draws(junction))
                && system.getLinks().stream()
                        .noneMatch(link -> link.getFrom() == inlet && link.getTo() == outlet
                                || link.getFrom() == outlet && link.getTo() == inlet);
    }

    private static boolean draws(Junction junction) {
        return junction.getLots() > 0 || !junction.getDemands().isEmpty();
    }

    private void mergeJunctions(Node moved, Node target) {
        try {
            merge(moved, target);
        } catch (UserException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void remove(Set<Element> gone) {
        Map<Acceptance, Element> owners = Ids.owners(system);
        system.getAcceptances().removeIf(acceptance -> gone.contains(owners.get(acceptance)));
        // Half a rule would do something that nobody wrote.
        system.getRules()
                .removeIf(rule -> Stream.concat(rule.getConditions().stream(), rule.getActions().stream())
                        .flatMap(part -> part.eCrossReferences().stream())
                        .anyMatch(gone::contains));
        system.getHouses().removeAll(gone);
        system.getLinks().removeAll(gone);
        system.getNodes().removeAll(gone);
        ScenarioChanges.dropOrphans(system);
        List<House> orphans = system.getHouses().stream()
                .filter(house -> gone.contains(house.getPipe()))
                .toList();
        orphans.forEach(house -> house.setPipe(null));
        Geometry.attach(system, orphans);
    }
}
