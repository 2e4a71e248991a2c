package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.ui.tests.Desk.cell;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.onPlan;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tool;
import static org.ramal.ui.tests.Desk.type;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ramal.model.Node;

/** Keys that change data on the plan and in the sheet of the real window. */
class TypingWindowTest {
    @BeforeEach
    void drawAChain() {
        start();
        link("Sistema rural<");
        tool("pipe");
        Stream.of(-150, -50, 50, 150).forEach(x -> click(onPlan(x, 0)));
        keys("Escape Escape");
    }

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    @Test
    void levelsAreTypedOnThePlanFromNodeToNode() {
        click(onPlan("N2"));
        type("101,5\n99\n7");
        keys("Escape");
        type("98\n97");
        click(onPlan("N3"));
        assertEquals(
                List.of(97.0, 101.5, 99.0, 98.0),
                on(() -> session().system().getNodes().stream()
                        .map(Node::getGround)
                        .toList()));
    }

    @Test
    void aSecondDeleteDoesNotTakeTheRowsThatMovedUp() {
        click(cell(0, 0));
        keys("shift+End Delete Delete");
        assertEquals(2, on(() -> session().system().getLinks().size()));
    }
}
