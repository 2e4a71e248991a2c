package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ramal.core.engine.Engine;
import org.ramal.edit.Session;
import org.ramal.edit.graph.PipeLaying;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Placing;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Snap;
import org.ramal.edit.office.Templates;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** A new project without a screen, changed only as the palette's clicks and the forms' fields change it. */
final class Drafter implements AutoCloseable {
    /** That of the pointer on a plan of a metre to the pixel. */
    private static final double REACH = 9;

    private final BlockingQueue<Runnable> screen = new LinkedBlockingQueue<>();
    final Session session;

    Drafter() throws UserException {
        session = new Session(
                Templates.newProject(Templates.Kind.RURAL), ProjectStore.of(null), Engine.installed(), screen::add);
    }

    /** One click with a tool of the palette, by the tool's name. */
    Element place(String name, Place pointer) throws UserException {
        ElementKind.PaletteTool tool = Stream.of(ElementKind.values())
                .flatMap(kind -> kind.tools().stream())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Snap snap = Snap.at(session.scene(), pointer, REACH);
        List<Element> made = new ArrayList<>();
        session.edit(
                "", () -> made.add(new Placing(session.scene(), snap.place(), snap.node(), snap.pipe()).add(tool)));
        return made.get(0);
    }

    /** Two clicks with the pipe. */
    Pipe pipe(Place from, Place to) {
        Scene scene = session.scene();
        List<Pipe> made = new ArrayList<>();
        session.change(
                "",
                () -> made.add(PipeLaying.lay(
                        scene, Snap.at(scene, from, REACH), List.of(), Snap.at(scene, to, REACH), REACH)));
        return made.get(0);
    }

    /** Where the plan shows an element. */
    Place at(Element element) {
        return session.scene().shownAt(element, REACH).orElseThrow();
    }

    Property field(Element element, String key) {
        Property field = new ElementProperties(session)
                .of(element).stream()
                        .filter(property -> property.key().equals(key))
                        .findFirst()
                        .orElse(null);
        assertNotNull(field, () -> "The form of " + element.getId() + " has no " + key);
        return field;
    }

    void type(Property field, String words) throws UserException {
        session.edit("", () -> field.set(words, Reading.DECIMAL));
    }

    Outcome outcome() throws InterruptedException {
        while (session.isCalculating()) {
            Runnable task = screen.poll(60, TimeUnit.SECONDS);
            assertNotNull(task, "The calculation did not end");
            task.run();
        }
        return new Outcome(session.results().orElseThrow());
    }

    @Override
    public void close() {
        session.close();
    }
}
