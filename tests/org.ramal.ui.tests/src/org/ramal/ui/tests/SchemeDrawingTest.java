package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.Parameter;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Mains;
import org.ramal.edit.graph.Place;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.edit.result.MainCharts;
import org.ramal.edit.result.ProfileCharts;
import org.ramal.edit.result.SelectedResults;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Setting;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** Every supply scheme is drawn from nothing with the palette's tools, and typed into the forms. */
class SchemeDrawingTest {
    private Drafter drafter;

    @BeforeEach
    void open() throws UserException {
        drafter = new Drafter();
    }

    @AfterEach
    void close() {
        drafter.close();
    }

    static Stream<Arguments> layouts() throws IOException {
        return SchemeFiles.names().stream()
                .flatMap(name -> Stream.of(Arguments.of(name, false), Arguments.of(name, true)));
    }

    @ParameterizedTest(name = "{0}, against the flow: {1}")
    @MethodSource("layouts")
    void aLayoutIsDrawnFromNothing(String name, boolean backward) throws Exception {
        WaterSystem model = SchemeFiles.load(name);
        Map<Element, Element> drawn = draw(model, backward);
        typeData(model, drawn);

        assertEquals(
                outline(new Graph(model).scheme()),
                outline(drafter.session.scene().graph().scheme()));
        Outcome outcome = drafter.outcome();
        assertEquals(
                name.equals(SchemeFiles.UPHILL) ? Set.of("gravity-capacity-low", "reservoir-runs-dry") : Set.of(),
                outcome.errors(),
                outcome.messages());
        Outcome expected = Outcome.of(model);
        assertEquals(expected.byId("scheme.pipes", "dn"), outcome.byId("scheme.pipes", "dn"));
        expected.byId("scheme.pipes", "design_lps")
                .forEach((id, flow) ->
                        assertEquals(flow, outcome.get("scheme.pipes[id=" + id + "].design_lps"), 1e-6, id));
        for (Pipe pipe : Mains.pipes(drafter.session.scene().graph())) {
            assertShownWhenSelected(pipe);
        }
    }

    @Test
    void thePondSystemIsDrawnFromNothing() throws Exception {
        WaterSystem model = Fixtures.example("acude").getSystems().get(0);
        // The drawing is on a circle, so what the example measures on its plan is typed.
        model.getHouses()
                .forEach(house -> house.getPipe().setLots(house.getPipe().getLots() + 1));
        model.getHouses().clear();
        new Graph(model).all(Pipe.class).forEach(pipe -> pipe.setLength((double) Math.round(Measures.length(pipe))));
        typeData(model, draw(model, false));
        assertEquals(
                outline(new Graph(model).scheme()),
                outline(drafter.session.scene().graph().scheme()));
        Outcome outcome = drafter.outcome();
        assertEquals(Set.of(), outcome.errors(), outcome.messages());
        Outcome expected = Outcome.of(model);
        for (String key : List.of("plant.area_m2", "pumping[id=B1].head_m", "pumping[id=B2].head_m")) {
            assertEquals(expected.get(key), outcome.get(key), 1e-6, key);
        }
        Mains.pipes(drafter.session.scene().graph()).forEach(this::assertShownWhenSelected);
    }

    @Test
    void aPlantIsPutIntoAMainWithAClick() throws UserException {
        drafter.place("intake", new Place(0, 0));
        drafter.place("reservoir", new Place(1000, 0));
        Element pump = drafter.place("pump", new Place(0, 0));
        drafter.pipe(drafter.at(((Pump) pump).getTo()), new Place(1000, 0));
        Element plant = drafter.place("plant", new Place(960, 2));
        assertEquals(plant, onlyMain().plant().orElseThrow());
    }

    /** Gives each element of a model with the one that was drawn for it. */
    private Map<Element, Element> draw(WaterSystem model, boolean backward) throws UserException {
        Graph graph = new Graph(model);
        Set<Node> outlets = graph.all(Pump.class).stream().map(Pump::getTo).collect(Collectors.toSet());
        Map<Element, Element> drawn = new LinkedHashMap<>();
        for (Node node : model.getNodes()) {
            if (!outlets.contains(node)) {
                // On a circle, so that no pipe passes over a node.
                double angle = 2 * Math.PI * graph.indexOf(node) / graph.nodeCount();
                String tool = ElementKind.of(node).tools().get(0).name();
                drawn.put(node, drafter.place(tool, new Place(500 * Math.cos(angle), 500 * Math.sin(angle))));
            }
        }
        for (Pump pump : graph.all(Pump.class)) {
            Element source = drawn.get(pump.getFrom());
            Pump made = (Pump)
                    (ElementKind.isHoused(pump)
                            ? Clusters.withHoused(drafter.session.scene().graph(), source)
                                    .get(1)
                            : drafter.place("pump", drafter.at(source)));
            drawn.put(pump, made);
            drawn.put(pump.getTo(), made.getTo());
        }
        for (Pipe pipe : graph.all(Pipe.class)) {
            Place from = drafter.at(drawn.get(pipe.getFrom()));
            Place to = drafter.at(drawn.get(pipe.getTo()));
            drawn.put(pipe, backward ? drafter.pipe(to, from) : drafter.pipe(from, to));
        }
        return drawn;
    }

    private void typeData(WaterSystem model, Map<Element, Element> drawn) throws UserException {
        // The ids that the palette gave may be those that other elements are to have.
        for (Element element : drawn.values()) {
            drafter.type(drafter.field(element, "Identified.id"), "new-" + element.getId());
        }
        try (Session source =
                new Session(Fixtures.project(model), ProjectStore.of(null), drafter.session.engine(), task -> {})) {
            for (Map.Entry<Element, Element> pair : drawn.entrySet()) {
                for (Property value : new ElementProperties(source).of(pair.getKey())) {
                    Property field = drafter.field(pair.getValue(), value.key());
                    if (!value.key().startsWith("Located.") && !value.get().equals(field.get())) {
                        drafter.type(field, value.get());
                    }
                }
            }
        }
        for (Setting setting : model.getParameters()) {
            Parameter<?> parameter = drafter.session.engine().parameters().get(setting.getKey());
            drafter.type(
                    Parameters.of(drafter.session.system()).property(parameter),
                    Parameters.of(model).property(parameter).get());
        }
    }

    private static String ids(Collection<? extends Element> elements) {
        return elements.stream().map(Element::getId).sorted().toList().toString();
    }

    private static List<String> outline(Scheme scheme) {
        return Stream.of(
                        scheme.zones().stream()
                                .map(zone -> "zone " + zone.supply() + ids(zone.feeds()) + ids(zone.links())
                                        + ids(zone.pumps()) + ids(zone.boosters())),
                        scheme.mains().stream()
                                .map(main -> "main "
                                        + ids(main.source().stream().toList()) + ids(main.pumps()) + ids(main.links())
                                        + ids(main.inlets().stream()
                                                .map(Inlet::reservoir)
                                                .toList())),
                        scheme.storages().stream()
                                .map(storage -> "storage " + ids(storage.reservoirs()) + ids(storage.ties())))
                .flatMap(lines -> lines)
                .sorted()
                .toList();
    }

    /** One flow beside it, and a chart that passes along it. */
    private void assertShownWhenSelected(Pipe pipe) {
        drafter.session.select(List.of(pipe));
        assertEquals(
                1,
                SelectedResults.of(drafter.session).stream()
                        .filter(block ->
                                block instanceof Figure figure && figure.key().equals(Columns.DESIGN_FLOW.name()))
                        .count(),
                pipe.getId());
        Chart.Series ground =
                MainCharts.envelope(drafter.session).orElseThrow().series().get(0);
        for (Node end : List.of(pipe.getFrom(), pipe.getTo())) {
            assertTrue(
                    Arrays.stream(ground.y()).anyMatch(level -> Math.abs(level - end.getGround()) < 1e-6),
                    pipe.getId() + " at " + end.getId());
        }
    }

    private Main onlyMain() {
        Scheme scheme = drafter.session.scene().graph().scheme();
        assertEquals(List.of(), scheme.obstacles());
        assertEquals(1, scheme.mains().size());
        return scheme.mains().get(0);
    }

    private void drawWellAndMain() throws UserException {
        drafter.place("well", new Place(0, 0));
        drafter.place("reservoir", new Place(1000, 0));
        drafter.pipe(new Place(0, 0), new Place(1000, 0));
    }

    @Test
    void aBranchStartsWithAClickOnTheMain() throws UserException {
        drawWellAndMain();
        drafter.pipe(new Place(400, 3), new Place(400, 600));
        drafter.place("reservoir", new Place(400, 600));
        assertEquals(
                "[R1, R2]",
                ids(onlyMain().inlets().stream().map(Inlet::reservoir).toList()));
        assertEquals(3, onlyMain().pipes().size());
    }

    @Test
    void aDeviceFacesTheFlowOnAMainThatANearerWellJoins() throws UserException {
        drawWellAndMain();
        drafter.place("well", new Place(900, 100));
        drafter.pipe(new Place(900, 100), new Place(900, 3));
        for (int x = 100; x <= 400; x += 100) {
            drafter.place("junction", new Place(x, 0));
        }
        assertEquals("[B1, B2]", ids(onlyMain().pumps()));

        Pump booster = (Pump) drafter.place("pump", new Place(600, 0));
        Scheme scheme = drafter.session.scene().graph().scheme();
        assertEquals(List.of(), scheme.obstacles());
        assertEquals("[B1]", ids(scheme.mainAt(booster.getFrom()).orElseThrow().pumps()));
        assertEquals("[B2, B3]", ids(scheme.mainOf(booster).orElseThrow().pumps()));
    }

    @Test
    void aPumpsHoursShowTheSystemsUntilItHasItsOwn() throws Exception {
        WaterSystem model = SchemeFiles.load("cascade-by-pump");
        typeData(model, draw(model, false));
        Link second = Fixtures.byId(drafter.session.system().getLinks(), "B2");
        double flow = drafter.outcome().get("pumping[id=B2].flow_lps");
        Property hours = drafter.field(second, "Pump.hours");
        assertEquals(18, Reading.DECIMAL.number(hours.fallback()));
        assertEquals("h", hours.unit());

        drafter.type(hours, "9");
        assertEquals(2 * flow, drafter.outcome().get("pumping[id=B2].flow_lps"), 1e-9);
        assertEquals(18, drafter.outcome().get("pumping[id=B1].daily_hours"));
    }

    @Test
    void aBoostersProfileLeadsIntoItsOwnZone() throws Exception {
        WaterSystem model = SchemeFiles.load("booster");
        typeData(model, draw(model, false));
        drafter.outcome();
        drafter.session.select(List.of(Fixtures.byId(drafter.session.system().getLinks(), "B2")));
        assertEquals(
                "Profile from A2 to M1",
                ProfileCharts.toSelection(drafter.session).orElseThrow().title().in(Locale.ENGLISH));
    }
}
