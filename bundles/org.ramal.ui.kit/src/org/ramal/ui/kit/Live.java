package org.ramal.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.ramal.edit.Session;

/** Keeps controls up with a session, and puts off the work for those on a hidden tab. */
public final class Live {
    private Live() {}

    /** Runs now, and after each of these changes once the control can be seen. */
    public static void follow(Control control, Session session, Runnable refresh, Session.Change... changes) {
        Set<Session.Change> wanted = Set.of(changes);
        AtomicBoolean pending = new AtomicBoolean();
        List<Control> tabs = new ArrayList<>();
        // Only our own tabs count: the workbench moves an editor between parents as it pleases.
        for (Control each = control; each != null; each = each.getParent()) {
            if (each.getData(Tabs.PAGE) != null) {
                tabs.add(each);
            }
        }
        Listener shown = event -> {
            if (tabs.stream().allMatch(tab -> tab == event.widget || tab.getVisible()) && pending.getAndSet(false)) {
                refresh.run();
            }
        };
        tabs.forEach(tab -> tab.addListener(SWT.Show, shown));
        Runnable stop = session.listen(change -> {
            if (wanted.contains(change) && !control.isDisposed()) {
                pending.set(!tabs.stream().allMatch(Control::getVisible));
                if (!pending.get()) {
                    refresh.run();
                }
            }
        });
        control.addListener(SWT.Dispose, event -> {
            stop.run();
            tabs.stream().filter(tab -> !tab.isDisposed()).forEach(tab -> tab.removeListener(SWT.Show, shown));
        });
        refresh.run();
    }
}
