package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clip;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Placing;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.office.Templates;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Reading;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The pump tool's edits, and what a click near a pump means, without a screen. */
class PumpPlacingTest {
    private static final double REACH = 4;

    private Session session;
    private WaterSystem system;
    private Node reservoir;

    @BeforeEach
    void open() throws UserException {
        session = new Session(
                Templates.newProject(Templates.Kind.RURAL), ProjectStore.of(null), new Engine(List.of()), task -> {});
        system = session.system();
        reservoir = (Node) click(ElementKind.RESERVOIR, new Place(0, 0));
        session.change("", () -> reservoir.setGround(120.0));
    }

    @AfterEach
    void close() {
        session.close();
    }

    private Element click(ElementKind kind, Place place) throws UserException {
        Scene scene = session.scene();
        Node node = nodeAt(place);
        Scene.OnPipe pipe =
                node != null ? null : scene.pipeNear(place, REACH, any -> true).orElse(null);
        List<Element> made = new ArrayList<>();
        session.edit(
                "",
                () -> made.add(
                        new Placing(scene, place, node, pipe).add(kind.tools().get(0))));
        return made.get(0);
    }

    private Node nodeAt(Place place) {
        return session.scene().nodeNear(place, REACH, any -> true).orElse(null);
    }

    private Place shown(Element element) {
        return session.scene().shownAt(element, REACH).orElseThrow();
    }

    private Pipe pipe(Node from, Node to) {
        session.change("", () -> new Elements(system).pipe(from, to, List.of()));
        return (Pipe) system.getLinks().get(system.getLinks().size() - 1);
    }

    private Node junction(double x, double y) throws UserException {
        return (Node) click(ElementKind.JUNCTION, new Place(x, y));
    }

    private Pump lift() throws UserException {
        return (Pump) click(ElementKind.PUMP, shown(reservoir));
    }

    @Test
    void aReservoirAndEachOfItsPumpsCanBeClicked() throws UserException {
        List<Pump> pumps = List.of(lift(), lift(), lift());
        pipe(pumps.get(0).getTo(), junction(200, 0));
        pipe(pumps.get(1).getTo(), junction(200, 20));
        assertSame(reservoir, nodeAt(new Place(0, 0)));
        assertEquals(Optional.of(reservoir), session.scene().pick(new Place(0, 0), REACH));
        for (Pump pump : pumps) {
            assertSame(reservoir, pump.getFrom());
            assertEquals(120, pump.getTo().getGround());
            assertEquals(0, Measures.drawnLength(pump));
            assertSame(pump.getTo(), nodeAt(shown(pump)));
            assertEquals(Optional.of(pump), session.scene().pick(shown(pump), REACH));
        }
    }

    @Test
    void theOutletsFollowTheLevelAndThePlaceOfTheirInlet() throws UserException {
        Pump one = lift();
        Pump other = lift();
        session.edit("", () -> new ElementProperties(session).ground(reservoir).set("131", Reading.ASK));
        session.change("", () -> Geometry.move(session.scene(), List.of(one), 30, 40));
        for (Node node : List.of(reservoir, one.getTo(), other.getTo())) {
            assertEquals(131, node.getGround());
            assertEquals(new Place(30, 40), session.scene().place(node));
        }
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void aPumpInAPipeFacesTheWayThatTheWaterRuns(boolean inMain, boolean drawnBackward) throws UserException {
        Node start = inMain ? (Node) click(ElementKind.WELL, new Place(200, 0)) : reservoir;
        Node upstream = nodeAt(shown(start));
        Node downstream = inMain ? reservoir : junction(200, 0);
        pipe(drawnBackward ? downstream : upstream, drawnBackward ? upstream : downstream);
        Pump pump = (Pump) click(ElementKind.PUMP, new Place(100, 0));
        Set<Set<Node>> joined = system.getLinks().stream()
                .map(link -> Set.of(link.getFrom(), link.getTo()))
                .collect(Collectors.toSet());
        assertTrue(joined.containsAll(List.of(Set.of(upstream, pump.getFrom()), Set.of(pump.getTo(), downstream))));
        assertEquals(inMain, shown(pump).x() < 100);
    }

    @Test
    void deletingAPumpLeavesItsPipesJoined() throws UserException {
        Pump pump = lift();
        Pipe main = pipe(pump.getTo(), junction(200, 0));
        Pump booster = (Pump) click(ElementKind.PUMP, new Place(100, 0));
        session.change("", () -> new Elements(system).delete(List.of(pump, booster)));
        assertSame(reservoir, main.getFrom());
        assertEquals(
                List.of(main.getTo()),
                system.getLinks().stream().skip(1).map(Link::getFrom).toList());
        assertEquals(3, system.getNodes().size());
        session.undo();
        assertSame(pump.getTo(), main.getFrom());
        assertEquals(4, system.getLinks().size());
    }

    @Test
    void aCopiedPumpBringsItsInletAndOutlet() throws UserException {
        Pump pump = lift();
        Clip clip = new Clip(session.scene(), List.of(pump));
        session.change("", () -> clip.paste(session.scene(), new Place(500, 0)));
        Link copy = system.getLinks().get(1);
        assertEquals(List.of("B2", "R2"), List.of(copy.getId(), copy.getFrom().getId()));
        assertSame(copy.getTo(), nodeAt(shown(copy)));
    }

    @Test
    void aPumpNeedsSomethingToDrawFromAndItsOutletTakesNothingElse() throws UserException {
        Pump pump = lift();
        Element well = click(ElementKind.WELL, new Place(-200, 0));
        assertThrows(UserException.class, () -> click(ElementKind.PUMP, new Place(300, 300)));
        assertThrows(UserException.class, () -> click(ElementKind.PUMP, shown(well)));
        assertThrows(UserException.class, () -> click(ElementKind.PUMP, shown(pump)));
        assertThrows(UserException.class, () -> click(ElementKind.RESERVOIR, shown(pump)));
        assertEquals(2, system.getLinks().size());
    }

    @Test
    void theReportsPlanShowsAndNamesALift() throws UserException {
        pipe(lift().getTo(), junction(200, 0));
        List<String> words = MemorialComposer.plan(new SystemResults(system, List.of(), List.of()))
                .orElseThrow()
                .shapes()
                .apply(Languages.PORTUGUESE)
                .stream()
                .flatMap(shape -> shape instanceof Drawing.Label label ? Stream.of(label.text()) : Stream.empty())
                .toList();
        assertTrue(words.containsAll(List.of("B1", "Bomba")), words.toString());
    }
}
