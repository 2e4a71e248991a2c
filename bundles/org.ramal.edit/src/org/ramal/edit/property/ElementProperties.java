package org.ramal.edit.property;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.DEMAND__FLOW;
import static org.ramal.model.RamalPackage.Literals.ELEMENT__DESCRIPTION;
import static org.ramal.model.RamalPackage.Literals.HOUSE__PIPE;
import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__DEMANDS;
import static org.ramal.model.RamalPackage.Literals.LINK__TO;
import static org.ramal.model.RamalPackage.Literals.LOCATED__X;
import static org.ramal.model.RamalPackage.Literals.LOCATED__Y;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__TYPE;
import static org.ramal.model.RamalPackage.Literals.PUMP__HEAD_CURVE;
import static org.ramal.model.RamalPackage.Literals.PUMP__HOURS;
import static org.ramal.model.RamalPackage.Literals.PUMP__MODEL;
import static org.ramal.model.RamalPackage.Literals.PUMP__RISER;
import static org.ramal.model.RamalPackage.Literals.VALVE__KIND;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ramal.core.key.Columns;
import org.ramal.core.result.ElementId;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.IdIndex;
import org.ramal.edit.office.PumpCatalogue;
import org.ramal.edit.result.Adoption;
import org.ramal.model.Curve;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.Valve;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The properties of nodes, links and houses, with what is measured or calculated standing in for what is not typed. */
public final class ElementProperties {
    private static final List<EClass> NODE_KINDS = Stream.of(ElementKind.values())
            .filter(ElementKind::isNode)
            .map(ElementKind::type)
            .toList();

    private final Session session;

    /** The fields that are more than an attribute to type. */
    private final Map<EStructuralFeature, Function<Element, List<Property>>> special = new HashMap<>();

    public ElementProperties(Session session) {
        this.session = session;
        special(JUNCTION__DEMANDS, Junction.class, this::flow);
        special(PIPE__LENGTH, Pipe.class, this::length);
        special(PIPE__TYPE, Pipe.class, this::type);
        special(HOUSE__PIPE, House.class, this::supplier);
        special(PUMP__HOURS, Pump.class, pump -> plain(pump, PUMP__HOURS).explained(MESSAGES.text("pump.hours.help")));
        special(PUMP__HEAD_CURVE, Pump.class, this::headCurve);
        special(PUMP__RISER, Pump.class, pump -> pipeType(pump, PUMP__RISER).orElse(() -> riser(pump)));
        special(PUMP__MODEL, Pump.class, pump -> PumpCatalogue.model(session.project(), pump));
        PumpCatalogue.PROTECTION.forEach(
                attribute -> special(attribute, Pump.class, pump -> PumpCatalogue.protection(pump, attribute)));
        special(VALVE__KIND, Valve.class, ValveProperties::kind);
        special.put(VALVE__SETTING, valve -> ValveProperties.setting(session.project(), (Valve) valve));
        // A symbol that covers its nodes has their ground in its own form.
        special.put(
                LINK__TO,
                link -> Stream.ofNullable(((Link) link).getTo())
                        .map(this::ground)
                        .toList());
    }

    private <E> void special(EStructuralFeature field, Class<E> owner, Function<E, Property> property) {
        special.put(field, element -> List.of(property.apply(owner.cast(element))));
    }

    /** What the designer edits of one element, the usual things first. */
    public List<Property> of(Element element) {
        List<Property> all = new ArrayList<>(List.of(Attributes.of(element, IDENTIFIED__ID)));
        if (element instanceof Node node) {
            all.add(ground(node));
        }
        ElementKind kind = ElementKind.of(element);
        for (EStructuralFeature field : session.system().isSimulated() ? kind.simulatedFields() : kind.fields()) {
            all.addAll(
                    special.containsKey(field)
                            ? special.get(field).apply(element)
                            : List.of(plain(element, (EAttribute) field)));
        }
        if (element instanceof Located located) {
            all.addAll(List.of(coordinate(located, LOCATED__X), coordinate(located, LOCATED__Y)));
        }
        all.add(plain(element, ELEMENT__DESCRIPTION));
        return all;
    }

    /** The properties that all these elements share, but for those that tell one from another. */
    public List<Property> shared(Collection<? extends Element> elements) {
        Map<String, List<Property>> byKey = new LinkedHashMap<>();
        elements.forEach(element -> of(element)
                .forEach(property -> byKey.computeIfAbsent(property.key(), key -> new ArrayList<>())
                        .add(property)));
        if (elements.size() > 1) {
            byKey.keySet().removeAll(Set.of("Identified.id", "Located.x", "Located.y"));
        }
        return byKey.values().stream()
                .filter(same -> same.size() == elements.size())
                .map(Property::of)
                .toList();
    }

    private String riser(Pump pump) {
        if (!pump.isAutomaticRiser()) {
            return MESSAGES.get("riser.none");
        }
        return Adoption.riser(session, pump)
                .map(type -> MESSAGES.get("type.chosen", PipeTypes.name(type)))
                .orElseGet(() -> MESSAGES.get("type.automatic"));
    }

    private Property headCurve(Pump pump) {
        return Property.choice(
                "Pump.headCurve",
                Fields.label(PUMP__HEAD_CURVE),
                session.project()::getCurves,
                Curve::getId,
                pump::getHeadCurve,
                pump::setHeadCurve);
    }

    public Property plain(Element element, EAttribute attribute) {
        return Attributes.of(element, attribute)
                .orElse(() -> Adoption.calculated(session, element, attribute)
                        .map(figure -> digits(figure.value(), figure.unit()))
                        .orElse(""));
    }

    private static String digits(double value, Unit unit) {
        return Double.isNaN(value) ? "" : unit.digits(value, Locale.getDefault());
    }

    private Stream<Node> twins(Node node) {
        return Clusters.withMembers(session.scene().graph(), List.of(node)).stream()
                .filter(member -> member != node && member instanceof Node)
                .map(Node.class::cast);
    }

    public Property ground(Node node) {
        return Attributes.of(node, NODE__GROUND)
                .orElse(() -> digits(Measures.ground(node), Unit.METRE))
                .then(() -> twins(node).forEach(twin -> twin.setGround(node.getGround())));
    }

    public Property length(Pipe pipe) {
        return Attributes.of(pipe, PIPE__LENGTH)
                .orElse(() -> digits(Measures.length(pipe), Unit.METRE))
                .explained(MESSAGES.text("length.help"));
    }

    /** A typed coordinate is a real one. A place in a diagram is not shown as one. */
    public Property coordinate(Located element, EAttribute axis) {
        Property stored = Attributes.of(element, axis);
        Supplier<String> shown = () -> element.isSketched() || element.eGet(axis) == null
                ? ""
                : Numbers.plain(Math.round((Double) element.eGet(axis) * 1000) / 1000.0, Locale.getDefault());
        return new Property(stored.key(), Fields.label(axis), Property.Kind.NUMBER, shown, (words, reading) -> {
                    Set<Located> together = new HashSet<>(Set.of(element));
                    if (element instanceof Node node) {
                        twins(node).forEach(together::add);
                    }
                    for (Located each : together) {
                        if (each.isSketched()) {
                            RamalPackage.Literals.LOCATED.getEAttributes().forEach(each::eUnset);
                        }
                        Attributes.of(each, axis).set(words, reading);
                    }
                    Geometry.moved(session.scene().graph(), together);
                    if (element instanceof House house) {
                        Geometry.attach(session.system(), List.of(house));
                    }
                })
                .in(Unit.METRE.symbol());
    }

    public Property type(Pipe pipe) {
        return pipeType(pipe, PIPE__TYPE).orElse(() -> {
            String chosen = session.elementResults().name(pipe, Columns.PIPE);
            if (pipe.getBore() != null) {
                return MESSAGES.get("type.bore", Unit.MILLIMETRE.show(pipe.getBore() * 1000));
            }
            return chosen == null ? MESSAGES.get("type.automatic") : MESSAGES.get("type.chosen", chosen);
        });
    }

    private Property pipeType(Element owner, EReference reference) {
        Supplier<List<PipeType>> types = () -> session.project().getPipeTypes();
        Property named = Property.choice(
                owner.eClass().getName() + "." + reference.getName(),
                Fields.label(reference),
                types,
                PipeTypes::name,
                () -> (PipeType) owner.eGet(reference),
                type -> owner.eSet(reference, type));
        return new Property(
                        named.key(), Fields.label(reference), Property.Kind.CHOICE, named::get, (words, reading) -> {
                            // A bare DN, as spreadsheets have it, means that size of the network's own series.
                            Optional<PipeType> bySize = PipeTypes.ladder(
                                            session.project(),
                                            NetworkSeries.networkSeries(session.engine(), session.system()))
                                    .stream()
                                    .filter(type -> words.strip().matches("(?i)(DN ?)?" + type.getDn()))
                                    .findFirst();
                            if (bySize.isPresent()) {
                                owner.eSet(reference, bySize.get());
                            } else {
                                named.set(words, reading);
                            }
                        })
                .offering(named::options);
    }

    /** The junction's point flows as one number. */
    public Property flow(Junction junction) {
        Field field = Fields.of(DEMAND__FLOW);
        Supplier<String> sum = () -> junction.eIsSet(JUNCTION__DEMANDS)
                ? Numbers.plain(field.unit().fromSi(Measures.demand(junction)), Locale.getDefault())
                : "";
        return new Property("Junction.flow", field.label(), Property.Kind.NUMBER, sum, (words, reading) -> {
                    if (words.isBlank()) {
                        junction.getDemands().clear();
                        return;
                    }
                    if (junction.getDemands().size() > 1) {
                        throw Words.refusal("flow.several", junction.getId());
                    }
                    if (junction.getDemands().isEmpty()) {
                        junction.getDemands().add(RamalFactory.eINSTANCE.createDemand());
                    }
                    Attributes.of(junction.getDemands().get(0), DEMAND__FLOW).set(words, reading);
                })
                .in(field.unit().symbol())
                .explained(MESSAGES.text("flow.help"));
    }

    private Property supplier(House house) {
        return new Property(
                "House.pipe",
                Fields.label(HOUSE__PIPE),
                Property.Kind.TEXT,
                () -> house.getPipe() == null ? "" : house.getPipe().getId(),
                (words, reading) -> {
                    if (words.isBlank()) {
                        Geometry.attach(session.system(), List.of(house));
                    } else if (new ElementId(ElementId.Kind.LINK, words.strip())
                                    .find(session.system())
                                    .orElse(null)
                            instanceof Pipe pipe) {
                        house.setPipe(pipe);
                    } else {
                        throw Words.refusal("pipe.unknown", words);
                    }
                });
    }

    public Property kind(Node node) {
        return Property.choice(
                "Node.kind",
                MESSAGES.text("node.kind"),
                () -> NODE_KINDS,
                kind -> Words.say(Fields.label(kind)),
                node::eClass,
                kind -> {
                    if (kind != null && kind != node.eClass()) {
                        Elements.requireConvertible(node, kind);
                        new Elements(session.system()).convert(node, kind, false);
                    }
                });
    }

    /** An end of a link, by id. An id that no node has makes a junction, and a junction left with nothing goes. */
    public Property end(Link link, EReference end) {
        Supplier<String> id = () -> link.eGet(end) instanceof Node node ? node.getId() : "";
        return new Property("Link." + end.getName(), Fields.label(end), Property.Kind.TEXT, id, (words, reading) -> {
            WaterSystem system = session.system();
            Node old = (Node) link.eGet(end);
            Node node = words.isBlank()
                    ? null
                    : (Node) IdIndex.find(system, new ElementId(ElementId.Kind.NODE, words.strip())).stream()
                            .findFirst()
                            .orElseGet(() -> {
                                Junction junction = RamalFactory.eINSTANCE.createJunction();
                                junction.setId(words.strip());
                                system.getNodes().add(junction);
                                return junction;
                            });
            link.eSet(
                    end,
                    node != null && ElementKind.of(node).housesPump() && ElementRole.CONDUIT.includes(link)
                            ? Clusters.joint(new Graph(system), node)
                                    .map(Link::getTo)
                                    .orElse(node)
                            : node);
            if (link.getFrom() != null && link.getFrom() == link.getTo()) {
                throw Words.refusal("link.same-ends", link.getId());
            }
            if (old != link.eGet(end) && link instanceof Pipe pipe) {
                pipe.setSurveyedLength(null);
            }
            if (old instanceof Junction junction
                    && !Measures.isPlaced(old)
                    && junction.getLots() == 0
                    && junction.getDemands().isEmpty()
                    && system.getLinks().stream().noneMatch(other -> other.getFrom() == old || other.getTo() == old)) {
                system.getNodes().remove(old);
            }
        });
    }
}
