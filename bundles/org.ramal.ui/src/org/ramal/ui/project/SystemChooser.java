package org.ramal.ui.project;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ramal.edit.Session;
import org.ramal.model.WaterSystem;
import org.ramal.text.Numbers;
import org.ramal.ui.Application;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;
import org.ramal.ui.window.NetworkCommands;

/** The list of a project's systems, beside its pages. Its last entry adds one. */
final class SystemChooser {
    private SystemChooser() {}

    static void attach(Tabs tabs, Session session) {
        CTabFolder folder = tabs.control();
        Composite holder = new Composite(folder, SWT.NONE);
        holder.setBackground(Looks.PANEL);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 1).applyTo(holder);
        Combo combo = new Combo(holder, SWT.READ_ONLY);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, true)
                .hint(130, SWT.DEFAULT)
                .applyTo(combo);
        combo.setToolTipText(Application.MESSAGES.get("system.choose"));
        List<WaterSystem> systems = session.project().getSystems();
        Runnable refresh = () -> {
            String[] names = Stream.concat(
                            systems.stream().map(system -> Objects.toString(system.getName(), Numbers.UNKNOWN)),
                            Stream.of(Application.MESSAGES.get("system.add")))
                    .toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            combo.select(systems.indexOf(session.system()));
        };
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            if (index < systems.size()) {
                session.show(systems.get(index));
            } else {
                refresh.run();
                event.display.asyncExec(() -> NetworkCommands.addSystem(session));
            }
        });
        Live.follow(combo, session, refresh, Session.Change.MODEL);
        ScenarioChooser.attach(holder, session);
        tabs.setCorner(holder);
    }
}
