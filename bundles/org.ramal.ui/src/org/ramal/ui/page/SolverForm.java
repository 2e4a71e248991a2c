package org.ramal.ui.page;

import static org.ramal.model.RamalPackage.Literals.PUMP__DUTY;
import static org.ramal.model.RamalPackage.Literals.WATER_SYSTEM__SIMULATED;
import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.engine.Presentation;
import org.ramal.core.engine.SolverEntry;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.office.PumpCatalogue;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Parameters;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.ui.design.PumpDialog;
import org.ramal.ui.design.RulesDialog;
import org.ramal.ui.kit.Form;

/** The groups of a solver's form: the data of the model that it declares, and then its parameters. */
final class SolverForm {
    /** More would make the form slow. The plan and the sheets reach the others. */
    private static final int MOST_ELEMENTS = 24;

    private static final int MOST_PIPES_OF_A_MAIN = 6;

    private SolverForm() {}

    static List<Form.Group> groups(Session session, SolverEntry entry) {
        List<Form.Group> groups = new ArrayList<>();
        entry.presentation().edits().stream().sorted().forEach(data -> groups.addAll(groups(session, data)));
        if (!entry.solver().parameters().isEmpty()) {
            groups.add(new Form.Group(
                    MESSAGES.get("parameters"),
                    MESSAGES.get("parameters.note"),
                    Parameters.of(session.system()).properties(entry.solver().parameters()),
                    List.of()));
        }
        return groups;
    }

    static List<Pump> pumps(Session session) {
        return session.system().isSimulated()
                ? List.of()
                : session.scene().graph().all(Pump.class);
    }

    private static List<Form.Group> groups(Session session, Presentation.Data data) {
        WaterSystem system = session.system();
        return switch (data) {
            case RESERVOIRS ->
                elements(
                        session,
                        session.scene().graph().all(Reservoir.class).stream(),
                        "reservoir",
                        () -> new Elements(system).node(ElementKind.RESERVOIR.type(), null));
            case MAINS -> elements(session, mains(session), "well", () -> new Elements(system).addWellAndMain());
            case GRAVITY_MAINS -> gravityMains(session);
            case PUMP_MODELS ->
                pumps(session).stream()
                        .map(pump -> new Form.Group(
                                Words.say(Fields.name(pump)),
                                "",
                                List.of(PumpCatalogue.model(session.project(), pump), Attributes.of(pump, PUMP__DUTY)),
                                List.of(PumpDialog.offer(session))))
                        .toList();
            case PROTECTION ->
                pumps(session).stream()
                        .map(pump -> new Form.Group(Words.say(Fields.name(pump)), PumpCatalogue.protection(pump)))
                        .toList();
            case SIMULATION ->
                List.of(new Form.Group(
                        MESSAGES.get("simulated.title"),
                        MESSAGES.get("simulated.note"),
                        List.of(Attributes.of(system, WATER_SYSTEM__SIMULATED)),
                        system.isSimulated()
                                ? List.of(new Form.Offer(
                                        MESSAGES.get("rules.title") + "…", () -> new RulesDialog(session).open()))
                                : List.of()));
        };
    }

    /** The pumps of one main come together, before the pipes that they share. */
    private static Stream<Element> mains(Session session) {
        Graph graph = session.scene().graph();
        Scheme scheme = graph.scheme();
        return pumps(session).stream()
                .flatMap(pump -> Stream.concat(
                        scheme.mainOf(pump).map(Main::pumps).orElse(List.of(pump)).stream()
                                .flatMap(each -> Stream.<Element>of(each.getFrom(), each)),
                        scheme.mainOf(pump)
                                .map(main -> main.pipes().stream())
                                .orElseGet(() -> pipesAfter(graph, pump))
                                .limit(MOST_PIPES_OF_A_MAIN)))
                // The junction that a booster draws from has nothing to do with its design.
                .filter(element -> element != null && !(element instanceof Junction))
                .distinct();
    }

    /** For a pump that delivers into a zone, or whose pipes lead nowhere yet. */
    private static Stream<Pipe> pipesAfter(Graph graph, Pump pump) {
        Scheme scheme = graph.scheme();
        return scheme.zoneOf(pump)
                .map(zone -> withRole(graph, zone.links().stream(), LinkRole.RISING_MAIN))
                .orElseGet(() -> graph.all(Pipe.class).stream()
                        .filter(pipe -> pump.getTo() != null
                                && (pipe.getFrom() == pump.getTo() || pipe.getTo() == pump.getTo())));
    }

    private static Stream<Pipe> withRole(Graph graph, Stream<Link> links, LinkRole role) {
        return links.filter(link -> link instanceof Pipe && graph.scheme().role(graph.indexOf(link)) == role)
                .map(Pipe.class::cast);
    }

    private static List<Form.Group> gravityMains(Session session) {
        Graph graph = session.scene().graph();
        Stream<Element> mains = graph.scheme().mains().stream()
                .filter(main -> !main.isPumped())
                .flatMap(main -> Stream.concat(
                        main.source().filter(source -> !(source instanceof Reservoir)).stream(),
                        main.pipes().stream().limit(MOST_PIPES_OF_A_MAIN)));
        Stream<Pipe> ties = withRole(graph, session.system().getLinks().stream(), LinkRole.TIE);
        List<Form.Group> groups = Stream.concat(mains, ties)
                .distinct()
                .limit(MOST_ELEMENTS)
                .map(element -> ElementGroups.of(session, element))
                .toList();
        return groups.isEmpty()
                ? List.of(new Form.Group(
                        MESSAGES.get("none.gravity"), MESSAGES.get("none.gravity.note"), List.of(), List.of()))
                : groups;
    }

    private static List<Form.Group> elements(
            Session session, Stream<? extends Element> elements, String name, Runnable add) {
        List<Form.Group> groups = elements.limit(MOST_ELEMENTS)
                .map(element -> ElementGroups.of(session, element))
                .toList();
        String label = MESSAGES.get("add." + name);
        Form.Offer offer = new Form.Offer(label, () -> session.change(label, add));
        return groups.isEmpty()
                ? List.of(new Form.Group(
                        MESSAGES.get("none." + name), MESSAGES.get("none.note"), List.of(), List.of(offer)))
                : groups;
    }
}
