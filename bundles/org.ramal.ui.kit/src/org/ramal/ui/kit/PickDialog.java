package org.ramal.ui.kit;

import static org.ramal.ui.kit.Looks.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.PickList;
import org.ramal.text.UserException;

/** Searches a list as words are typed. The arrows move in it, and Enter takes the row. */
public final class PickDialog extends Dialog {
    private static final int MOST_SHOWN = 200;

    private final String title;
    private final PickList list;
    private List<PickList.Pick> found = List.of();
    private PickList.Pick chosen;
    private Table table;
    private Label count;
    private Label whole;

    private PickDialog(Shell parent, String title, PickList list) {
        super(parent);
        this.title = title;
        this.list = list;
    }

    /** Makes a list. */
    @FunctionalInterface
    public interface Making {
        PickList make() throws UserException;
    }

    /** Empty when the designer gives up, or the list cannot be made, which is then said. */
    public static Optional<PickList.Pick> ask(Shell parent, String title, Making making) {
        try {
            PickDialog dialog = new PickDialog(parent, title, making.make());
            return dialog.open() == OK ? Optional.ofNullable(dialog.chosen) : Optional.empty();
        } catch (UserException damaged) {
            Typing.complain(parent, Words.say(damaged.text()));
            return Optional.empty();
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1120, 480).applyTo(pane);
        GridLayoutFactory.swtDefaults().margins(10, 8).applyTo(pane);
        Text words = new Text(pane, SWT.BORDER);
        words.setMessage(MESSAGES.get("pick.words"));
        GridDataFactory.fillDefaults().applyTo(words);
        table = new Table(pane, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
        for (PickList.Heading heading : list.headings()) {
            TableColumn column = new TableColumn(table, heading.numeric() ? SWT.RIGHT : SWT.LEFT);
            column.setText(Words.say(heading.label()));
            column.setWidth(heading.characters() * 17 / 2);
        }
        whole = Looks.label(pane, "", null, Looks.BLUE);
        GridDataFactory.fillDefaults().hint(100, 40).applyTo(whole);
        count = Looks.label(pane, "", null, Looks.GREY);
        GridDataFactory.fillDefaults().applyTo(count);
        table.addListener(SWT.Selection, event -> select(table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        words.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                select(table.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1));
            }
        });
        words.setText(list.search(list.hint()).isEmpty() ? "" : list.hint());
        words.setSelection(words.getCharCount());
        words.addListener(SWT.Modify, event -> search(words.getText()));
        search(words.getText());
        return pane;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, MESSAGES.get("pick.use"), true);
    }

    private void search(String words) {
        found = list.search(words);
        table.setRedraw(false);
        table.removeAll();
        found.stream()
                .limit(MOST_SHOWN)
                .forEach(pick ->
                        new TableItem(table, SWT.NONE).setText(pick.shown().toArray(String[]::new)));
        table.setRedraw(true);
        count.setText(MESSAGES.get(found.isEmpty() ? "pick.none" : "pick.found", found.size(), table.getItemCount()));
        select(0);
    }

    /** Tables tell their items apart at the end of long descriptions, so the chosen one is shown whole. */
    private void select(int row) {
        int at = Math.min(Math.max(0, row), table.getItemCount() - 1);
        chosen = at < 0 ? null : found.get(at);
        table.setSelection(at);
        whole.setText(chosen == null ? "" : Looks.literal(chosen.shown().get(1)));
    }

    @Override
    protected void okPressed() {
        if (chosen != null) {
            super.okPressed();
        }
    }
}
