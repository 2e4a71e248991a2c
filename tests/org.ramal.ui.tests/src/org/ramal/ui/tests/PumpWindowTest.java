package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.fill;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.onPlan;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tool;
import static org.ramal.ui.tests.Desk.type;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ramal.edit.graph.Place;
import org.ramal.model.Pump;
import org.ramal.tests.support.Fixtures;
import org.ramal.ui.project.Projects;

/** Pumps drawn with the palette in the real window. */
class PumpWindowTest {
    @BeforeEach
    void open() {
        start();
        link("Sistema rural<");
    }

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static void place(String tool, Point at) {
        tool(tool);
        click(at);
    }

    private static void draw(Point... points) {
        tool("pipe");
        Stream.of(points).forEach(Desk::click);
        keys("Escape Escape");
    }

    private static Point symbol(String pump) {
        Place place = on(() -> session()
                .scene()
                .shownAt(
                        Fixtures.byId(session().system().getLinks(), pump),
                        9 / Projects.active().orElseThrow().plan().viewport().scale())
                .orElseThrow());
        return onPlan(place.x(), place.y());
    }

    private static List<String> links() {
        return on(() -> session().system().getLinks().stream()
                .map(link -> link.getId() + " " + link.getFrom().getId() + ">"
                        + link.getTo().getId())
                .toList());
    }

    @Test
    void aSecondLiftAndABoosterAreDrawnEditedAndDeleted() {
        place("well", onPlan(-200, 0));
        place("reservoir", onPlan(-80, 0));
        place("reservoir", onPlan(60, 80));
        place("pump", onPlan("R1"));
        fill("Pump.flow", "2,5");
        draw(symbol("B2"), onPlan("R2"));
        draw(onPlan("P1"), onPlan("R1"), onPlan(160, -60));
        place("pump", onPlan(40, -30));
        List<String> drawn = links();
        assertEquals(
                List.of("B1 P1>N1", "B2 R1>N2", "T1 N2>R2", "T2 N1>R1", "T3 R1>N4", "T4 N5>N3", "B3 N4>N5"), drawn);

        click(onPlan("R1"));
        type("120\n");
        assertEquals(
                120, on(() -> Fixtures.byId(session().system().getNodes(), "N2").getGround()));
        click(symbol("B2"));
        assertEquals(0.0025, on(() -> ((Pump) session().selection().iterator().next()).getFlow()));
        photograph("pumps");
        keys("Delete");
        assertTrue(links().contains("T1 R1>R2"), links().toString());
        keys("ctrl+z");
        assertEquals(drawn, links());
    }
}
