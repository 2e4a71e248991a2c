package org.ramal.ui.kit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Layout;

/** A row of tabs whose pages are made when they are first shown. */
public final class Tabs {
    static final String PAGE = "ramal.page";

    private final CTabFolder folder;
    private final Map<String, CTabItem> items = new LinkedHashMap<>();
    private final Map<CTabItem, Consumer<Composite>> unmade = new HashMap<>();

    /** Stretches one child, and answers with a size that was measured before. */
    private static final class MeasuredOnce extends Layout {
        private Point size = new Point(0, 0);

        @Override
        protected Point computeSize(Composite holder, int width, int height, boolean flush) {
            return new Point(size.x, size.y);
        }

        @Override
        protected void layout(Composite holder, boolean flush) {
            Stream.of(holder.getChildren()).forEach(child -> child.setBounds(holder.getClientArea()));
        }
    }

    public Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        folder.setSelectionBackground(Looks.WHITE);
        folder.setSelectionForeground(Looks.BLUE);
        folder.setBackground(Looks.PANEL);
        folder.setForeground(Looks.INK);
        folder.setMinimumCharacters(12);
        folder.addListener(SWT.Selection, event -> make((CTabItem) event.item));
    }

    /** GTK paints each folder around a control again with that control, which costs more than a frame of the plan. */
    public static void skipHiddenPainting(Display display) {
        display.addFilter(SWT.Paint, event -> {
            if (event.widget instanceof CTabFolder around
                    && around.getSelection() != null
                    && around.getClientArea().union(event.getBounds()).equals(around.getClientArea())) {
                event.type = SWT.None;
            }
        });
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
        // The folder measures its corner at each paint, and on GTK measuring a list is slow and lays it out again.
        Composite holder = new Composite(folder, SWT.NONE);
        MeasuredOnce layout = new MeasuredOnce();
        holder.setLayout(layout);
        corner.setParent(holder);
        folder.setTopRight(holder, SWT.FILL);
        Runnable fit = () -> {
            if (!folder.isDisposed()) {
                layout.size = corner.computeSize(SWT.DEFAULT, SWT.DEFAULT);
                if (folder.getTabHeight() < layout.size.y) {
                    folder.setTabHeight(layout.size.y);
                }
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
