package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ramal.edit.Edit;
import org.ramal.edit.Words;
import org.ramal.plugins.Plugin;
import org.ramal.plugins.Plugins;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Lists, installs and removes the user's plug-ins. */
final class PluginsDialog {
    private Table table;
    private Label status;

    private PluginsDialog() {}

    static void open() {
        new PaneDialog(Projects.shell(), MESSAGES.get("plugins.title"), 760, 300, new PluginsDialog()::fill).open();
    }

    private void fill(Composite pane) {
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 8).applyTo(pane);
        table = new Table(pane, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(table);
        Map<String, Integer> widths = Map.of("name", 300, "version", 90, "state", 330);
        for (String key : List.of("name", "version", "state")) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(MESSAGES.get("plugins." + key));
            column.setWidth(widths.get(key));
        }
        status = Looks.label(pane, "", null, Looks.BLUE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(status);
        Looks.button(pane, MESSAGES.get("plugins.install"), () -> change(this::install));
        Looks.button(pane, MESSAGES.get("plugins.remove"), () -> change(this::remove));
        list();
    }

    private void list() {
        table.removeAll();
        for (Plugin plugin : Plugins.list()) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {
                plugin.name(),
                plugin.version(),
                plugin.problem().map(Words::say).orElse(MESSAGES.get("plugins.installed"))
            });
            item.setData(plugin);
        }
    }

    private void change(Edit step) {
        try {
            step.apply();
        } catch (UserException refusal) {
            Typing.complain(table.getShell(), Words.say(refusal.text()));
        }
    }

    private void changed() {
        list();
        status.setText(MESSAGES.get("plugins.restart"));
        status.getParent().layout();
    }

    private void install() throws UserException {
        FileDialog dialog = new FileDialog(table.getShell(), SWT.OPEN);
        dialog.setText(MESSAGES.get("plugins.title"));
        dialog.setFilterExtensions(new String[] {"*.jar"});
        String name = dialog.open();
        if (name == null) {
            return;
        }
        Plugin plugin = Plugins.inspect(Path.of(name));
        String question = MESSAGES.get("plugins.confirm", plugin.name(), plugin.version()) + "\n\n"
                + Words.say(Plugins.warning());
        if (MessageDialog.open(
                        MessageDialog.WARNING,
                        table.getShell(),
                        MESSAGES.get("plugins.title"),
                        Looks.literal(question),
                        SWT.NONE,
                        IDialogConstants.CANCEL_LABEL,
                        MESSAGES.get("plugins.trust"))
                == 1) {
            Plugins.install(Path.of(name));
            changed();
        }
    }

    private void remove() throws UserException {
        if (table.getSelectionCount() > 0) {
            Plugins.remove(((Plugin) table.getSelection()[0].getData()).id());
            changed();
        }
    }
}
