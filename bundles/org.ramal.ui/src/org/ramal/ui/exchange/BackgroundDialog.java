package org.ramal.ui.exchange;

import static org.ramal.ui.Application.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.ramal.edit.Session;
import org.ramal.io.backdrop.LinkedFile;
import org.ramal.model.Backdrop;
import org.ramal.model.Project;
import org.ramal.model.Terrain;
import org.ramal.terrain.Levelling;
import org.ramal.terrain.Terrains;
import org.ramal.text.UserException;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Lists a project's terrains and backgrounds, shows and hides layers, and removes what is no longer wanted. */
public final class BackgroundDialog {
    private final Session session;
    private final Map<String, Set<String>> layers;
    private Tree tree;

    private BackgroundDialog(Session session, Map<String, Set<String>> layers) {
        this.session = session;
        this.layers = layers;
    }

    public static void open(Session session) {
        Project project = EcoreUtil.copy(session.project());
        String title = MESSAGES.get("background.title");
        Progress.run(title, cancelled -> layersOf(project))
                .ifPresent(layers -> new PaneDialog(
                                Projects.shell(), title, 560, 380, new BackgroundDialog(session, layers)::fill)
                        .open());
    }

    /** Leaves out the files that cannot be read. */
    private static Map<String, Set<String>> layersOf(Project project) {
        Map<String, Set<String>> layers = new HashMap<>();
        for (Backdrop backdrop : project.getBackdrops()) {
            try {
                layers.put(
                        backdrop.getPath(),
                        LinkedFile.read(backdrop, project).layers().keySet());
            } catch (UserException unreadable) {
                // The list shows it as missing.
            }
        }
        return layers;
    }

    private void fill(Composite pane) {
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).applyTo(pane);
        tree = new Tree(pane, SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(tree);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(Looks.label(pane, MESSAGES.get("background.hint"), null, Looks.GREY));
        Looks.button(
                pane,
                MESSAGES.get("background.remove"),
                () -> Stream.of(tree.getSelection())
                        .findFirst()
                        .ifPresent(item -> remove(item.getParentItem() == null ? item : item.getParentItem())));
        tree.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                checked((TreeItem) event.item);
            }
        });
        for (Terrain terrain : session.project().getTerrains()) {
            root(terrain, MESSAGES.get("background.terrain", terrain.getSource()));
        }
        session.project()
                .getStreetMaps()
                .forEach(map -> root(map, MESSAGES.get("background.streets", map.getSource())));
        for (Backdrop backdrop : session.project().getBackdrops()) {
            TreeItem root = root(
                    backdrop,
                    MESSAGES.get(
                            layers.containsKey(backdrop.getPath()) ? "background.file" : "background.gone",
                            backdrop.getPath()));
            for (String layer : layers.getOrDefault(backdrop.getPath(), Set.of())) {
                TreeItem item = new TreeItem(root, SWT.NONE);
                item.setText(layer);
                item.setChecked(backdrop.getLayers().stream().anyMatch(layer::equalsIgnoreCase));
            }
            root.setExpanded(true);
        }
    }

    private TreeItem root(EObject part, String text) {
        TreeItem root = new TreeItem(tree, SWT.NONE);
        root.setText(text);
        root.setData(part);
        root.setChecked(true);
        return root;
    }

    private void checked(TreeItem item) {
        if (item.getParentItem() == null) {
            item.setChecked(true);
            remove(item);
        } else if (item.getParentItem().getData() instanceof Backdrop backdrop) {
            session.change(MESSAGES.get("background.title"), () -> {
                backdrop.getLayers().removeIf(item.getText()::equalsIgnoreCase);
                if (item.getChecked()) {
                    backdrop.getLayers().add(item.getText());
                }
            });
        }
    }

    private void remove(TreeItem root) {
        EObject part = (EObject) root.getData();
        String unlinking = part instanceof Backdrop ? "background.remove-file" : "background.remove-streets";
        if (MessageDialog.openConfirm(
                tree.getShell(),
                MESSAGES.get("background.title"),
                MESSAGES.get(part instanceof Terrain ? "background.remove-terrain" : unlinking))) {
            Typing.edit(tree.getShell(), session, MESSAGES.get("background.remove"), () -> {
                List<String> before = Terrains.texts(session.project());
                EcoreUtil.remove(part);
                if (part instanceof Terrain) {
                    Levelling.renew(session.project(), before);
                }
            });
            root.dispose();
        }
    }
}
