package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ramal.core.engine.Engine;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.edit.office.Templates;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.edit.sheet.NetworkSheets;
import org.ramal.edit.sheet.TabText;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.UserException;

/** What new pipes and rows join, without a screen. */
class DrawingTest {
    private static final Engine ENGINE = Engine.installed();

    private Session session;
    private WaterSystem system;
    private Node reservoir;

    @BeforeEach
    void open() throws UserException {
        session = new Session(Templates.newProject(Templates.Kind.RURAL), ProjectStore.of(null), ENGINE, task -> {});
        system = session.system();
        reservoir = make(elements -> elements.node(RamalPackage.Literals.RESERVOIR, new Place(0, 0)));
    }

    @AfterEach
    void close() {
        session.close();
    }

    private <T> T make(Function<Elements, T> maker) {
        List<T> made = new ArrayList<>();
        session.change("", () -> made.add(maker.apply(new Elements(system))));
        return made.get(0);
    }

    private Pipe draw(Node from, double x, double y) {
        return make(elements -> {
            Pipe pipe = elements.pipe(from, elements.node(RamalPackage.Literals.JUNCTION, new Place(x, y)), List.of());
            Geometry.offerToHouses(pipe);
            return pipe;
        });
    }

    @Test
    void aHouseGoesToANearerPipeUnlessItsPipeWasChosen() {
        House house = make(elements -> elements.add(Fixtures.MAKE.createHouse(), new Place(90, 60)));
        Pipe first = draw(reservoir, 100, 0);
        assertSame(first, house.getPipe());
        Pipe nearer = draw(first.getTo(), 100, 100);
        assertSame(nearer, house.getPipe());
        session.change("", () -> house.setPipe(first));
        draw(nearer.getTo(), 90, 62);
        assertSame(first, house.getPipe());
    }

    @Test
    void aPipeDrawnToAValveThatLostItsFeedEndsUpstreamOfIt() {
        Pipe pipe = draw(reservoir, 100, 0);
        Scene scene = session.scene();
        Valve valve = make(elements -> Splitting.insertValve(
                scene,
                elements,
                scene.pipeNear(new Place(50, 0), 1, any -> true).orElseThrow(),
                ValveKind.PRESSURE_REDUCING));
        assertSame(valve.getTo(), Clusters.inlet(session.scene().graph(), valve.getTo()));
        session.change("", () -> new Elements(system).delete(List.of(pipe)));
        assertSame(valve.getFrom(), Clusters.inlet(session.scene().graph(), valve.getTo()));
    }

    private void paste(int row, String text) throws UserException {
        session.edit("", () -> new NetworkSheets(session).reaches().write(row, 0, TabText.read(text), Reading.ASK));
    }

    @Test
    void idsAreFoundThroughRenamingUndoAndRefusal() throws UserException {
        paste(0, "T2\tR1\tA\n\tA\tB\n");
        assertEquals(
                List.of("T2", "T3"), system.getLinks().stream().map(Link::getId).toList());
        Node first = system.getLinks().get(0).getTo();
        session.edit("", () -> Ids.rename(first, "Z"));
        session.undo();
        assertThrows(UserException.class, () -> paste(2, "T8\tB\tC\nT2\tC\tD\n"));
        paste(2, "T8\tA\tC\nT9\tC\tZ\n");
        assertSame(first, Fixtures.pipe(system, "T8").getFrom());
        assertEquals(
                List.of("R1", "A", "B", "C", "Z"),
                system.getNodes().stream().map(Node::getId).toList());
    }

    @Test
    void partOfANumberPicksNoPipe() throws UserException {
        Pipe pipe = draw(reservoir, 100, 0);
        Property type = new ElementProperties(session).type(pipe);
        assertThrows(UserException.class, () -> session.edit("", () -> type.set("PBA CL 15 DN 10", Reading.ASK)));
        assertNull(pipe.getType());
        session.edit("", () -> type.set("pba 15 100", Reading.ASK));
        assertEquals("pba-15-100", pipe.getType().getId());
    }
}
