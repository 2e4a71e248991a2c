package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.core.engine.Presentation;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.result.Block;
import org.ramal.core.result.Chart;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Main;
import org.ramal.ui.kit.ChartView;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.ResultsList;
import org.ramal.ui.kit.Tabs;

/** The page of a solver that declares charts, which follow each edit. */
final class ChartPages {
    private static final int LABEL_WIDTH = 250;

    private ChartPages() {}

    static void create(Composite page, Session session, SolverEntry entry, Supplier<List<Block>> results) {
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        Form form = new Form(sash, session, LABEL_WIDTH);
        follow(form.control(), session, () -> form.show(session.system(), SolverForm.groups(session, entry)));
        Tabs tabs = new Tabs(sash);
        tabs.add("charts", MESSAGES.get("pumps.charts"), pane -> charts(pane, session, entry));
        tabs.add("results", MESSAGES.get("pumps.results"), pane -> {
            ResultsList list = new ResultsList(pane, session);
            follow(list.control(), session, () -> list.show(results.get(), absence(session, entry)));
        });
        sash.setWeights(42, 58);
    }

    private static void follow(Control control, Session session, Runnable refresh) {
        Live.follow(control, session, refresh, Session.Change.MODEL, Session.Change.RESULTS);
    }

    private static String absence(Session session, SolverEntry entry) {
        List<Pump> pumps = SolverForm.pumps(session);
        boolean unchosen = !pumps.isEmpty() && pumps.stream().allMatch(pump -> pump.getModel() == null);
        if (entry.presentation().edits().contains(Presentation.Data.PROTECTION)
                && !pumps.isEmpty()
                && session.scene().graph().scheme().mains().stream().noneMatch(Main::isPlainRisingMain)) {
            return FormPages.absence(session, "pumps.not-plain");
        }
        return entry.presentation().edits().contains(Presentation.Data.PUMP_MODELS) && unchosen
                ? MESSAGES.get("pumps.unchosen")
                : FormPages.absence(session);
    }

    private static void charts(Composite pane, Session session, SolverEntry entry) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        Combo chooser = new Combo(pane, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().applyTo(chooser);
        ChartView view = new ChartView(pane);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view.control());
        Runnable refresh = () -> {
            Map<String, Chart> charts = named(session, entry);
            String[] names = charts.keySet().toArray(String[]::new);
            // A mistyped value empties the results for a moment, which must not lose the choice.
            if (names.length > 0 && !Arrays.equals(names, chooser.getItems())) {
                chooser.setItems(names);
                chooser.select(0);
            }
            Looks.show(chooser, names.length > 1);
            view.show(Optional.ofNullable(charts.get(chooser.getText())), absence(session, entry), session.isStale());
        };
        chooser.addListener(SWT.Selection, event -> refresh.run());
        follow(pane, session, refresh);
    }

    private static Map<String, Chart> named(Session session, SolverEntry entry) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        for (Section section : session.results().map(SystemResults::sections).orElse(List.of())) {
            for (Block block : section.blocks()) {
                if (section.solverId().equals(entry.id()) && block instanceof Chart chart) {
                    charts.put(
                            section.subject().map(ElementId::id).orElse("") + ": " + Words.say(chart.title()), chart);
                }
            }
        }
        return charts;
    }
}
