package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ramal.core.document.Memorial;
import org.ramal.core.internal.drawing.SchemeDiagram;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.SystemResults;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The diagram of a scheme says what the design is, in the order of the flow, and can always be read. */
class SchemeDiagramTest {
    private static SystemResults uncalculated(WaterSystem system) {
        return new SystemResults(system, List.of(), List.of());
    }

    private static List<Drawing.Label> labels(Drawing drawing, Locale locale) {
        return drawing.shapes().apply(locale).stream()
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .toList();
    }

    /** From left to right, drawing by drawing. */
    private static List<String> words(SystemResults results) {
        return SchemeDiagram.draw(results).stream()
                .flatMap(drawing -> labels(drawing, Languages.PORTUGUESE).stream()
                        .sorted(Comparator.comparingDouble(Drawing.Label::x)))
                .map(Drawing.Label::text)
                .toList();
    }

    private static void assertInOrder(List<String> words, String... expected) {
        assertEquals(
                List.of(expected),
                words.stream().filter(List.of(expected)::contains).toList(),
                words::toString);
    }

    private static void assertReadable(SystemResults results, String name) {
        List<Drawing> drawings = new ArrayList<>(SchemeDiagram.draw(results));
        drawings.addAll(SchemeDiagram.draw(results, 900, 420));
        drawings.addAll(SchemeDiagram.draw(results, 10, 10));
        for (Drawing drawing : drawings) {
            assertReadable(drawing, Languages.PORTUGUESE, name);
            assertReadable(drawing, Languages.ENGLISH, name);
        }
    }

    private static void assertReadable(Drawing drawing, Locale locale, String name) {
        Rectangle2D frame = new Rectangle2D.Double(-0.01, -0.01, drawing.width() + 0.02, drawing.height() + 0.02);
        List<Rectangle2D> taken = new ArrayList<>();
        for (Drawing.Shape shape : drawing.shapes().apply(locale)) {
            if (shape instanceof Drawing.Label label) {
                double width = 0.55 * label.size() * label.text().length();
                Rectangle2D box = new Rectangle2D.Double(
                        label.x() - label.anchor() * width, label.y() - 0.8 * label.size(), width, label.size());
                assertTrue(label.size() >= 5.99 && frame.contains(box), () -> name + ": " + label);
                assertTrue(taken.stream().noneMatch(box::intersects), () -> name + " has another under " + label);
                assertFalse(label.text().matches(".*(!|NaN|null|\\{).*"), () -> name + ": " + label);
                taken.add(box);
            } else if (shape instanceof Drawing.Line line) {
                for (int at = 0; at < line.points().length; at += 2) {
                    assertTrue(frame.contains(line.points()[at], line.points()[at + 1]), name + " leaves its frame");
                }
            }
        }
    }

    @Test
    void anUnknownGroundIsNotDrawnAgainstAnAxis() throws UserException {
        // Only the level of this reservoir's inlet is known, 35 m above the well.
        List<String> unknown = words(
                Documents.calculate(Fixtures.example("lagoa-do-ne")).systems().get(1));
        assertFalse(unknown.contains("Cota (m)"));
        assertTrue(unknown.contains("Chegada 395,00"));
        assertTrue(words(Documents.calculate(Fixtures.example("sitio-araujo"))
                        .systems()
                        .get(0))
                .contains("Cota (m)"));
    }

    @Test
    void stopsFollowTheFlow() throws UserException {
        assertInOrder(
                words(uncalculated(SchemeFiles.load("one-main-two-villages"))),
                "P1 + B1",
                "AD1",
                "AD2",
                "R1",
                "Z1",
                "AD3",
                "de AD1",
                "R2",
                "Z2");
        assertInOrder(
                words(uncalculated(SchemeFiles.load("two-wells-one-main"))),
                "P1 + B1",
                "AD1",
                "P2 + B2",
                "AD2",
                "AD3",
                "de AD1, AD2",
                "R1",
                "Z1");
        assertInOrder(
                words(uncalculated(SchemeFiles.load("booster-to-reservoir"))), "AD1", "R1", "Z1", "B2", "AD2", "R2");
        assertInOrder(words(uncalculated(SchemeFiles.load("reservoir-at-far-end"))), "P1 + B1", "Z1", "R1");
        assertInOrder(words(uncalculated(SchemeFiles.load("twin-reservoirs"))), "R1 + R2", "30 + 30 m³", "Z1");
    }

    /** The flows and sizes are those of expected.tsv, and the rest is typed in the project. */
    @Test
    void givesLevelsFlowsAndSizes() throws UserException {
        assertInOrder(
                words(Outcome.of(SchemeFiles.load("cascade-by-gravity")).results()),
                "ND 75,00",
                "Q 5,434 L/s",
                "Recalque",
                "700 m",
                "Fuste 10,00 m",
                "NA mín. 130,00",
                "196 ligações",
                "Gravidade",
                "DN 50",
                "1.900 m",
                "Fuste 8,00 m",
                "NA mín. 106,00",
                "60 ligações",
                "Qh 1,114 L/s");
    }

    @Test
    void opensEachSystemOfTheMemorialButANetworkAlone() {
        List<Block> blocks = Memorial.of(Documents.calculate(Fixtures.example("duas-vilas")), Languages.PORTUGUESE)
                .blocks();
        Drawing first = (Drawing)
                blocks.stream().filter(Drawing.class::isInstance).findFirst().orElseThrow();
        assertEquals("Perfil hidráulico esquemático", first.caption().in(Languages.PORTUGUESE));
        assertEquals(
                List.of(),
                SchemeDiagram.draw(
                        uncalculated(Fixtures.example("loteamento").getSystems().get(0))));
    }

    @Test
    void theSchemesAndTheExamplesAreReadable() throws IOException, UserException {
        for (String name : SchemeFiles.names()) {
            assertReadable(Outcome.of(SchemeFiles.load(name)).results(), name);
        }
        for (String name : List.of("vila", "duas-vilas", "acude", "sitio-araujo", "lagoa-do-ne")) {
            Documents.calculate(Fixtures.example(name)).systems().forEach(results -> assertReadable(results, name));
        }
    }

    @Test
    void fiftyZonesShowEveryReservoirAndPumpOnce() {
        WaterSystem system = RandomSchemes.ofZones(50).system();
        SystemResults results = Outcome.of(system).results();
        assertReadable(results, "50 zones");
        List<String> names = words(results).stream()
                .filter(words -> !words.startsWith("de "))
                .flatMap(words -> List.of(words.split(" \\+ ")).stream())
                .toList();
        assertEquals(50, names.stream().filter("Zona"::equals).count());
        assertEquals(
                system.getNodes().stream().filter(Reservoir.class::isInstance).count(),
                names.stream().filter(name -> name.matches("R\\d+")).count());
        assertEquals(
                system.getLinks().stream().filter(Pump.class::isInstance).count(),
                names.stream().filter(name -> name.matches("B\\d+")).count());
    }

    @Test
    void mixturesAreReadableWholeAndHalfDrawn() {
        for (int seed = 0; seed < 150; seed++) {
            WaterSystem system = RandomSchemes.of(seed).system();
            assertReadable(uncalculated(system), "seed " + seed);
            Random random = new Random(seed);
            for (int damage = 0; damage < 6; damage++) {
                damage(system, random);
            }
            assertReadable(uncalculated(system), "seed " + seed + ", damaged");
        }
    }

    private static void damage(WaterSystem system, Random random) {
        Node node = system.getNodes().get(random.nextInt(system.getNodes().size()));
        Link link = system.getLinks().get(random.nextInt(system.getLinks().size()));
        switch (random.nextInt(6)) {
            case 0 -> node.setGround(null);
            case 1 -> node.setGround(1e300);
            case 2 -> node.setId("A name far too long for any column");
            case 3 -> link.setStatus(LinkStatus.CLOSED);
            case 4 -> link.setTo(null);
            default -> link.setFrom(node);
        }
    }
}
