package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.fill;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.onPlan;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.row;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tab;
import static org.ramal.ui.tests.Desk.until;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.result.Drawing;
import org.ramal.edit.graph.Scene;
import org.ramal.model.Link;
import org.ramal.model.scheme.Scheme;
import org.ramal.ui.kit.DiagramView;
import org.ramal.ui.project.Projects;

/** The scheme's page and the plan's zones in the real window. */
class SchemeWindowTest {
    @BeforeEach
    void open() {
        start();
        link("Duas vilas");
        until(
                "the project",
                () -> Projects.active()
                        .filter(editor -> editor.session().results().isPresent())
                        .isPresent());
    }

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static String diagram() {
        Canvas canvas = control(Canvas.class, each -> each.getData() instanceof DiagramView);
        return on(() -> ((DiagramView) canvas.getData())
                .drawings().stream()
                        .flatMap(drawing -> drawing.shapes().apply(Locale.getDefault()).stream())
                        .filter(Drawing.Label.class::isInstance)
                        .map(label -> ((Drawing.Label) label).text())
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void theDiagramFollowsAnEdit() {
        tab("Esquema");
        assertTrue(diagram().contains("R1") && diagram().contains("R2"), diagram());
        assertFalse(diagram().contains("Serra"));
        photograph("scheme");
        tab("Planta");
        click(onPlan("R2"));
        fill("Identified.id", "Serra");
        tab("Esquema");
        assertTrue(diagram().contains("Serra"), diagram());
        tab("Zonas e balanço hídrico");
        row("Balanço hídrico");
        photograph("zones");
    }

    @Test
    void thePlanIsColouredByZone() {
        Combo themes = control(Combo.class, combo -> List.of(combo.getItems()).contains("Zona"));
        click(middle(themes));
        Desk.pause(400);
        keys("End Return");
        until("the theme", () -> "Zona".equals(themes.getText()));
        photograph("plan-by-zone");
        Scheme scheme = on(() -> Desk.session().scene().graph().scheme());
        for (int zone = 0; zone < 2; zone++) {
            assertTrue(pixelsAlong(scheme.zones().get(zone).links(), Scales.category(zone)) > 0);
            assertEquals(0, pixelsAlong(scheme.zones().get(zone).links(), Scales.category(1 - zone)));
        }
        assertEquals(0, pixelsAlong(scheme.mains().get(0).links(), Scales.category(0)));
        assertTrue(pixelsAlong(scheme.mains().get(0).links(), 0x000000) > 0);
    }

    /** How many of the links have a colour on the screen, at their middle. */
    private static long pixelsAlong(List<Link> links, int colour) {
        ImageData screen = Desk.screen();
        return links.stream()
                .map(link -> on(() -> {
                    Scene scene = Desk.session().scene();
                    return Routes.along(scene.route(scene.graph().indexOf(link)), 0.5);
                }))
                .filter(spot -> colourAt(screen, onPlan(spot.x(), spot.y())) == colour)
                .count();
    }

    private static int colourAt(ImageData screen, Point at) {
        RGB colour = screen.palette.getRGB(screen.getPixel(at.x, at.y));
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }
}
