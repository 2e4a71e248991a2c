package org.ramal.ui.kit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** A row of tabs whose pages are made when they are first shown. */
public final class Tabs {
    static final String PAGE = "ramal.page";

    private final CTabFolder folder;
    private final Map<String, CTabItem> items = new LinkedHashMap<>();
    private final Map<CTabItem, Consumer<Composite>> unmade = new HashMap<>();

    public Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        folder.setSelectionBackground(Looks.WHITE);
        folder.setSelectionForeground(Looks.BLUE);
        folder.setBackground(Looks.PANEL);
        folder.setForeground(Looks.INK);
        folder.setMinimumCharacters(12);
        folder.addListener(SWT.Selection, event -> make((CTabItem) event.item));
    }

    public CTabFolder control() {
        return folder;
    }

    /** @param content fills a composite whose layout stretches one child */
    public CTabItem add(String key, String title, Consumer<Composite> content) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + Looks.literal(title) + " ");
        items.put(key, item);
        unmade.put(item, content);
        if (items.size() == 1) {
            show(key);
        }
        return item;
    }

    /** Puts a child of the folder beside the tabs, and keeps their row tall enough for it: a taller one would be hidden. */
    public void setCorner(Composite corner) {
        folder.setTopRight(corner, SWT.FILL);
        Runnable fit = () -> {
            if (!folder.isDisposed() && folder.getTabHeight() < corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y) {
                folder.setTabHeight(corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            }
        };
        fit.run();
        // GTK knows a control's real height only once it is on the screen.
        corner.addListener(SWT.Resize, event -> event.display.asyncExec(fit));
    }

    public void show(String key) {
        folder.setSelection(items.get(key));
        make(items.get(key));
    }

    public boolean isShown(String key) {
        return folder.getSelection() == items.get(key);
    }

    private void make(CTabItem item) {
        Consumer<Composite> content = unmade.remove(item);
        if (content != null) {
            Composite page = new Composite(folder, SWT.NONE);
            page.setData(PAGE, true);
            page.setLayout(new FillLayout());
            content.accept(page);
            item.setControl(page);
            page.layout();
        }
    }
}
