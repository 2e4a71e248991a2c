package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.result.Finding;
import org.ramal.edit.Edit;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clip;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Renumbering;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.edit.office.Templates;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.edit.result.Adoption;
import org.ramal.edit.sheet.ListSheets;
import org.ramal.edit.sheet.NetworkSheets;
import org.ramal.edit.sheet.TabText;
import org.ramal.edit.store.ProjectStore;
import org.ramal.edit.store.Recovery;
import org.ramal.edit.store.UserFolders;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Station;
import org.ramal.model.ValveKind;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** Editing without a screen: undo, what each edit keeps, and recovery. */
class EditingTest {
    private static final Engine ENGINE = Engine.installed();

    private final BlockingQueue<Runnable> screen = new LinkedBlockingQueue<>();
    private Session session;

    private Session open(String example) {
        session = new Session(Fixtures.example(example), ProjectStore.of(null), ENGINE, screen::add);
        return session;
    }

    @AfterEach
    void close() {
        session.close();
    }

    private Outcome calculated() throws InterruptedException {
        while (session.isStale()) {
            screen.poll(30, TimeUnit.SECONDS).run();
        }
        return new Outcome(session.results().orElseThrow());
    }

    private String saved() throws IOException, UserException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ProjectFiles.write(session.project(), bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private Scene.OnPipe on(Pipe pipe, double share) {
        double[] route = session.scene().route(session.scene().graph().indexOf(pipe));
        Routes.Spot spot = Routes.along(route, share);
        return new Scene.OnPipe(pipe, Routes.nearest(route, spot.x(), spot.y()));
    }

    private Edit randomEdit(Random random) {
        Scene scene = session.scene();
        Elements elements = new Elements(session.system());
        Place place = new Place(random.nextInt(900), random.nextInt(900));
        List<Pipe> pipes = session.system().getLinks().stream()
                .filter(link -> link instanceof Pipe && scene.box(link).isPresent())
                .map(Pipe.class::cast)
                .toList();
        List<Node> nodes = session.system().getNodes();
        if (pipes.isEmpty()) {
            return () -> elements.pipe(
                    elements.node(RamalPackage.Literals.RESERVOIR, place),
                    elements.node(RamalPackage.Literals.JUNCTION, new Place(-5, -5)),
                    List.of());
        }
        Pipe pipe = pipes.get(random.nextInt(pipes.size()));
        Node node = nodes.get(random.nextInt(nodes.size()));
        List<Element> some = scene.elements().stream()
                .filter(element -> random.nextInt(8) == 0)
                .toList();
        List<Property> properties = new ElementProperties(session).of(random.nextBoolean() ? pipe : node);
        List<Edit> edits = List.of(
                () -> elements.pipe(
                        node, elements.node(RamalPackage.Literals.JUNCTION, place), List.of(new Place(3, 4))),
                () -> Splitting.split(scene, elements, on(pipe, random.nextDouble())),
                () -> Splitting.insertValve(scene, elements, on(pipe, 0.5), ValveKind.PRESSURE_REDUCING),
                () -> elements.merge(pipe.getFrom(), node == pipe.getFrom() ? pipe.getTo() : node),
                () -> elements.delete(some),
                () -> elements.convert(
                        node,
                        random.nextBoolean() ? RamalPackage.Literals.WELL : RamalPackage.Literals.BREAK_PRESSURE_TANK,
                        true),
                () -> Geometry.attach(session.system(), List.of(elements.add(Fixtures.MAKE.createHouse(), place))),
                () -> Geometry.move(scene, some, 7, -3),
                () -> Geometry.addVertex(scene, pipe, 0, place),
                () -> Geometry.reverse(pipe),
                () -> new Clip(scene, some).paste(scene, place),
                () -> Renumbering.values()[random.nextInt(2)].apply(scene),
                () -> properties
                        .get(random.nextInt(properties.size()))
                        .set(List.of("", "12,5", "3", "x", "T1").get(random.nextInt(5)), Reading.ASK),
                () -> new NetworkSheets(session)
                        .reaches()
                        .write(
                                random.nextInt(pipes.size()),
                                1,
                                TabText.read("A\tB\t10\nB\tC\t" + (random.nextInt(30) - 5)),
                                Reading.ASK),
                () -> Templates.addSystem(session.project(), Templates.Kind.WELL_AND_MAIN));
        return edits.get(random.nextInt(edits.size()));
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomEditsAreEachOneStepThatUndoesAndRedoesExactly(int seed)
            throws IOException, UserException, InterruptedException {
        open(seed % 2 == 0 ? "loteamento" : "sitio-araujo");
        Random random = new Random(seed);
        List<String> states = new ArrayList<>(List.of(saved()));
        for (int step = 0; step < 50; step++) {
            String label = "edit " + step;
            try {
                session.edit(label, randomEdit(random));
            } catch (UserException refused) {
                assertFalse(refused.getMessage().startsWith("!"));
            }
            if (session.history().undoLabel().equals(Optional.of(label))) {
                states.add(saved());
            } else {
                assertEquals(states.get(states.size() - 1), saved(), label);
            }
        }
        Outcome outcome = calculated();
        assertEquals(Set.of(), outcome.flagged("plugin-failed"), outcome.messages());
        assertTrue(states.size() > 20);
        for (int state = states.size() - 2; state >= 0; state--) {
            session.undo();
            assertEquals(states.get(state), saved());
        }
        assertFalse(session.history().isDirty());
        for (String state : states.subList(1, states.size())) {
            session.redo();
            assertEquals(state, saved());
        }
    }

    @Test
    void splittingAMainKeepsItsLengthProfileAndHead() throws InterruptedException {
        open("sitio-araujo");
        session.change(
                "",
                () -> Splitting.split(
                        session.scene(),
                        new Elements(session.system()),
                        on(Fixtures.pipe(session.system(), "AD1"), 0.3)));
        session.change("", () -> Geometry.reverse(Fixtures.pipe(session.system(), "T1")));
        Outcome outcome = calculated();
        assertEquals(95.2989, outcome.get("pumping.head_m"), 1e-4);
        assertEquals(55.4994, outcome.get("surge.stations[distance_m=400].max_pressure_m"), 1e-4);
    }

    @Test
    void aDiagramIsNeverMeasured() throws InterruptedException {
        open("loteamento");
        Node end = Fixtures.byId(session.system().getNodes(), "3");
        session.change("", () -> Geometry.move(session.scene(), List.of(end), 500, 0));
        assertEquals(210, calculated().reach("T3", "length_m"));
        session.change("", () -> {
            Elements elements = new Elements(session.system());
            elements.pipe(end, elements.node(RamalPackage.Literals.JUNCTION, new Place(0, 0)), List.of());
        });
        assertEquals(Set.of("T13"), calculated().flagged("value-missing"));
    }

    @Test
    void renumberingFollowsBothConventionsAndKeepsAcceptances() throws InterruptedException {
        open("loteamento");
        Finding finding = calculated().results().findings().get(0);
        session.change("", () -> Adoption.accept(session.system(), finding, "razão"));
        session.change("", () -> Renumbering.FROM_SOURCE.apply(session.scene()));
        assertEquals("1", session.system().getNodes().get(0).getId());
        assertTrue(session.system().getLinks().stream()
                .allMatch(link -> Integer.parseInt(link.getFrom().getId())
                        < Integer.parseInt(link.getTo().getId())));
        assertEquals(
                Optional.of("razão"), calculated().results().findings().get(0).acceptance());
        session.change("", () -> Renumbering.FROM_ENDS.apply(session.scene()));
        assertEquals("13", session.system().getNodes().get(0).getId());
        assertTrue(session.system().getLinks().stream()
                .allMatch(link -> link.getId().equals("T" + link.getTo().getId())));
    }

    @Test
    void adoptingFixesTheCalculatedDiameters() throws InterruptedException {
        open("loteamento");
        calculated();
        session.change("", () -> Adoption.adopt(session, session.scene().elements()));
        assertEquals(
                "pba-15-75", Fixtures.pipe(session.system(), "T6").getType().getId());
        assertTrue(session.isStale());
    }

    @Test
    void stationsArePastedAsSurveyorsWriteThem() throws UserException {
        open("lagoa-do-ne");
        Pipe main = Fixtures.pipe(session.system(), "AD1");
        session.edit(
                "",
                () -> ListSheets.stations(main).write(0, 0, TabText.read("12+3,45\t\t370,5\n0\t\t362\n"), Reading.ASK));
        assertEquals(
                List.of(0.0, 243.45),
                main.getProfile().stream().map(Station::getDistance).toList());
    }

    @Test
    void unsavedWorkOfADeadProcessIsRecovered() throws IOException, InterruptedException {
        open("loteamento");
        session.change("", () -> session.project().setClient("Sem salvar"));
        calculated();
        Path folder = UserFolders.settings().resolve("recovery");
        Optional<Path> copy = Optional.empty();
        for (int attempt = 0; attempt < 300 && copy.isEmpty(); attempt++) {
            Thread.sleep(50);
            copy = Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                    .filter(name -> name.endsWith(".ramal"))
                    .map(folder::resolve)
                    .findFirst();
        }
        assertEquals(List.of(), Recovery.findAll(), "a running session's copy is its own");
        // What a killed process leaves: the same files, and nobody holding their lock.
        Files.copy(copy.orElseThrow(), folder.resolve("dead.ramal"));
        Files.copy(Path.of(copy.get().toString().replaceFirst("ramal$", "origin")), folder.resolve("dead.origin"));
        session.close();
        Recovery.Found found = Recovery.findAll().get(0);
        session = new Session(found.project(), found.store(), ENGINE, screen::add);
        assertTrue(session.history().isDirty()
                && "Sem salvar".equals(session.project().getClient()));
        session.close();
        assertArrayEquals(new String[0], folder.toFile().list());
    }
}
