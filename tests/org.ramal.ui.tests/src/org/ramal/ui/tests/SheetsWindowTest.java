package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.drag;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.row;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.until;
import static org.ramal.ui.tests.Desk.xdo;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ramal.model.Setting;
import org.ramal.model.graph.Settings;
import org.ramal.ui.project.Projects;

/** The preview of the sheets, reached from the delivery. */
class SheetsWindowTest {
    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static boolean isPlacedByHand() {
        return Settings.get(session().project().getParameters(), "drawings.sheets")
                .isPresent();
    }

    private static Point middleOfView() {
        return middle(control(
                Canvas.class,
                canvas -> canvas.getClass() == Canvas.class
                        && canvas.getShell().getText().startsWith("Visualização")));
    }

    @Test
    void aSheetThatIsDraggedOffTheNetworkIsKeptAndWarnedOfAndUndone() {
        start();
        link("Duas vilas");
        until("the project", () -> Projects.active().isPresent());
        keys("ctrl+e");
        link("Visualização das pranchas");
        sees("Pranchas: ");
        click(row("2  Planta"));
        click(middleOfView());
        xdo("click", "--repeat", 3, 4);
        photograph("sheets");
        click(row("Disposição das pranchas"));
        Point middle = middleOfView();
        drag(middle, new Point(middle.x + 60, middle.y + 200), 1);
        until("the places", SheetsWindowTest::isPlacedByHand);
        sees("deixam de fora");
        photograph("sheets-layout");
        press("Disposição automática");
        until("the automatic layout", () -> !isPlacedByHand());
        sees("Pranchas: ");
        press("Desfazer");
        sees("deixam de fora");
        press("Desfazer");
        sees("Pranchas: ");
        assertEquals(
                List.of(),
                on(() -> session().project().getParameters().stream()
                        .map(Setting::getKey)
                        .filter(key -> key.startsWith("drawings."))
                        .toList()));
    }
}
