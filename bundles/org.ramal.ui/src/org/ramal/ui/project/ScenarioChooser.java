package org.ramal.ui.project;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ramal.edit.Session;
import org.ramal.model.DesignScenario;
import org.ramal.ui.Application;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;

/** The list that switches the window between the base design and its scenarios. It is hidden while the system has none. */
final class ScenarioChooser {
    private ScenarioChooser() {}

    static void attach(Composite holder, Session session) {
        Combo combo = new Combo(holder, SWT.READ_ONLY);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(false, true)
                .hint(125, SWT.DEFAULT)
                .applyTo(combo);
        combo.setToolTipText(Application.MESSAGES.get("scenario.choose"));
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            session.showScenario(
                    index < 1 ? null : session.system().getScenarios().get(index - 1));
        });
        Live.follow(combo, session, () -> refresh(combo, session), Session.Change.MODEL);
    }

    private static void refresh(Combo combo, Session session) {
        List<DesignScenario> scenarios = session.system().getScenarios();
        String[] names = Stream.concat(
                        Stream.of(Application.MESSAGES.get("scenario.base")),
                        scenarios.stream().map(DesignScenario::getId))
                .toArray(String[]::new);
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
            Looks.show(combo, !scenarios.isEmpty());
            // The folder measures its corner only when it is resized.
            combo.getParent().notifyListeners(SWT.Resize, new Event());
            combo.getParent().layout();
        }
        combo.select(session.scenario().map(scenarios::indexOf).orElse(-1) + 1);
    }
}
