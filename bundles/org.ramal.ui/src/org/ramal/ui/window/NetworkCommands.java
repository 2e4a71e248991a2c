package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.ramal.core.internal.plan.Routes;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Renumbering;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.edit.office.Office;
import org.ramal.edit.office.Templates;
import org.ramal.edit.result.Adoption;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.ProjectEditor;
import org.ramal.ui.project.Projects;

/** The commands that change or search the shown system. */
public final class NetworkCommands {
    private NetworkCommands() {}

    static MenuCommand[] all() {
        return new MenuCommand[] {
            MenuCommand.onProject("find", NetworkCommands::find)
                    .keys(SWT.MOD1 | 'F')
                    .icon("find"),
            MenuCommand.onProject(
                            "downstream",
                            editor -> editor.session()
                                    .select(editor.session()
                                            .scene()
                                            .downstream(editor.session().selection())))
                    .keys(SWT.MOD1 | 'J')
                    .when(editor -> !editor.session().selection().isEmpty()),
            editing("split", NetworkCommands::split)
                    .when(editor -> editor.session().selection().size() == 1
                            && selected(editor.session(), Pipe.class).size() == 1),
            editing("merge", NetworkCommands::merge)
                    .when(editor -> editor.session().selection().size() == 2
                            && selected(editor.session(), Node.class).size() == 2),
            editing(
                            "reverse",
                            session -> selected(session, Link.class).stream()
                                    .filter(link -> !(link instanceof Pump))
                                    .forEach(Geometry::reverse))
                    .when(editor -> editor.session().selection().stream().anyMatch(Link.class::isInstance)),
            editing("number-from-source", session -> Renumbering.FROM_SOURCE.apply(session.scene())),
            editing("number-from-ends", session -> Renumbering.FROM_ENDS.apply(session.scene())),
            editing(
                            "adopt",
                            session -> Adoption.adopt(
                                    session,
                                    session.selection().isEmpty()
                                            ? session.scene().elements()
                                            : session.selection()))
                    .when(editor -> !editor.session().isStale()),
            MenuCommand.onProject("add-system", editor -> addSystem(editor.session())),
            editing("remove-system", session -> session.project().getSystems().remove(session.system()))
                    .when(editor -> editor.session().project().getSystems().size() > 1),
            MenuCommand.onProject("save-office", editor -> Preferences.saveOffice(editor.session())),
            editing("load-office", session -> Office.addMissing(session.project()))
        };
    }

    private interface SessionEdit {
        void apply(Session session) throws UserException;
    }

    private static MenuCommand editing(String name, SessionEdit edit) {
        String label = MESSAGES.get("command." + name).replace("&", "");
        return MenuCommand.onProject(
                name,
                editor -> Typing.edit(Projects.shell(), editor.session(), label, () -> edit.apply(editor.session())));
    }

    private static <T> List<T> selected(Session session, Class<T> type) {
        return session.selection().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static void split(Session session) {
        Scene scene = session.scene();
        Pipe pipe = selected(session, Pipe.class).get(0);
        double[] route = scene.route(scene.graph().indexOf(pipe));
        if (route != null) {
            Routes.Spot middle = Routes.along(route, 0.5);
            Splitting.split(
                    scene,
                    new Elements(scene.system()),
                    new Scene.OnPipe(pipe, Routes.nearest(route, middle.x(), middle.y())));
        }
    }

    private static void merge(Session session) throws UserException {
        List<Node> nodes = selected(session, Node.class);
        new Elements(session.system()).merge(nodes.get(0), nodes.get(1));
    }

    public static void addSystem(Session session) {
        Projects.askKind(MESSAGES.get("add-system.title")).ifPresent(kind -> {
            session.change(MESSAGES.get("add-system.title"), () -> Templates.addSystem(session.project(), kind));
            session.show(session.project()
                    .getSystems()
                    .get(session.project().getSystems().size() - 1));
        });
    }

    private static void find(ProjectEditor editor) {
        List<Element> elements = editor.session().scene().elements();
        Function<String, List<Element>> named = id -> elements.stream()
                .filter(element -> element.getId().equalsIgnoreCase(id.strip()))
                .toList();
        InputDialog dialog = new InputDialog(
                Projects.shell(),
                MESSAGES.get("find.title"),
                MESSAGES.get("find.prompt"),
                "",
                id -> id.isBlank() ? "" : named.apply(id).isEmpty() ? MESSAGES.get("find.none") : null);
        if (dialog.open() == Window.OK && !named.apply(dialog.getValue()).isEmpty()) {
            editor.goTo(named.apply(dialog.getValue()));
        }
    }
}
