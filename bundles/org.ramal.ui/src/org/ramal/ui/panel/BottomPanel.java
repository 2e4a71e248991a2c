package org.ramal.ui.panel;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.ramal.core.internal.memorial.Bearing;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.result.MainCharts;
import org.ramal.edit.result.ProfileCharts;
import org.ramal.edit.sheet.NetworkSheets;
import org.ramal.model.Element;
import org.ramal.ui.kit.ChartView;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;

/** The sheets, findings and profiles, with the state of the calculation beside their tabs. */
public final class BottomPanel {
    /** A calculation shorter than this shows no progress, which would only flicker. */
    private static final int PATIENCE_MILLIS = 300;

    private final Session session;
    private final Tabs tabs;
    private final Link state;
    private final ProgressBar progress;
    private final Runnable showProgress = this::showProgress;

    private BottomPanel(Composite parent, Session session) {
        this.session = session;
        tabs = new Tabs(parent);
        Composite corner = new Composite(tabs.control(), SWT.NONE);
        corner.setBackground(Looks.PANEL);
        corner.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 0).applyTo(corner);
        // Not an animated one: on a busy machine its frames keep the results from ever being taken in.
        progress = new ProgressBar(corner, SWT.SMOOTH);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, true)
                .hint(120, 10)
                .applyTo(progress);
        progress.setVisible(false);
        state = new Link(corner, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(state);
        state.addListener(SWT.Selection, event -> {
            switch (event.text) {
                case "cancel" -> session.cancelCalculation();
                case "again" -> session.recalculate();
                default -> tabs.show("findings");
            }
        });
        tabs.setCorner(corner);
    }

    public static void create(Composite parent, Session session, Consumer<List<Element>> goTo) {
        BottomPanel panel = new BottomPanel(parent, session);
        Tabs tabs = panel.tabs;
        NetworkSheets sheets = new NetworkSheets(session);
        tabs.add("reaches", MESSAGES.get("panel.reaches"), page -> new Grid<>(page, session, sheets.reaches()));
        tabs.add("nodes", MESSAGES.get("panel.nodes"), page -> new Grid<>(page, session, sheets.nodes()));
        CTabItem findings =
                tabs.add("findings", MESSAGES.get("panel.findings"), page -> new FindingsPanel(page, session, goTo));
        tabs.add(
                "profile",
                MESSAGES.get("panel.profile"),
                page -> panel.chart(page, () -> ProfileCharts.toSelection(session), "panel.profile.none"));
        tabs.add(
                "surge",
                MESSAGES.get("panel.surge"),
                page -> panel.chart(page, () -> MainCharts.envelope(session), "panel.surge.none"));
        tabs.control().setMaximizeVisible(true);
        tabs.control()
                .addCTabFolder2Listener(
                        org.eclipse.swt.custom.CTabFolder2Listener.maximizeAdapter(event -> panel.maximise(true)));
        tabs.control()
                .addCTabFolder2Listener(
                        org.eclipse.swt.custom.CTabFolder2Listener.restoreAdapter(event -> panel.maximise(false)));
        Live.follow(
                tabs.control(),
                session,
                () -> panel.showState(findings),
                Session.Change.MODEL,
                Session.Change.RESULTS,
                Session.Change.STATE);
    }

    private void maximise(boolean whole) {
        tabs.control().setMaximized(whole);
        ((SashForm) tabs.control().getParent()).setMaximizedControl(whole ? tabs.control() : null);
    }

    private void chart(Composite page, Supplier<Optional<Chart>> chart, String absence) {
        ChartView view = new ChartView(page);
        Live.follow(
                page,
                session,
                () -> view.show(chart.get(), MESSAGES.get(absence), session.isStale()),
                Session.Change.MODEL,
                Session.Change.RESULTS,
                Session.Change.SELECTION);
    }

    private void showState(CTabItem tab) {
        progress.setVisible(false);
        progress.setSelection(0);
        if (session.isCalculating()) {
            state.getDisplay().timerExec(PATIENCE_MILLIS, showProgress);
        } else if (session.isStale()) {
            say(MESSAGES.get("state.stale"));
        } else {
            List<Finding> open = session.results().map(SystemResults::findings).orElse(List.of()).stream()
                    .filter(finding -> finding.acceptance().isEmpty())
                    .toList();
            long errors = open.stream()
                    .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                    .count();
            long warnings = open.stream()
                    .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                    .count();
            boolean empty = session.results()
                    .filter(results -> results.sections().isEmpty())
                    .isPresent();
            long qualifying = session.results().map(SystemResults::findings).orElse(List.of()).stream()
                    .filter(finding -> Bearing.of(finding).qualifies())
                    .count();
            String key = empty ? "empty" : "clear";
            if (open.stream().anyMatch(Finding::isBlocking)) {
                key = "incomplete";
            } else if (errors + warnings > 0) {
                key = "counts";
            } else if (qualifying > 0) {
                key = "qualified";
            }
            say(MESSAGES.get("state." + key, errors, warnings, qualifying));
            Image icon = errors > 0
                    ? Looks.icon("error")
                    : warnings > 0 ? Looks.icon("warning") : Looks.icon(empty ? "note" : "accepted");
            if (tab.getImage() != icon) {
                tab.setImage(icon);
            }
        }
    }

    private void showProgress() {
        if (!state.isDisposed() && session.isCalculating()) {
            progress.setVisible(true);
            progress.setSelection(progress.getSelection() + (progress.getMaximum() - progress.getSelection()) / 6);
            state.getDisplay().timerExec(PATIENCE_MILLIS, showProgress);
            say(MESSAGES.get("state.calculating"));
        }
    }

    private void say(String words) {
        if (!words.equals(state.getText())) {
            state.setText(words);
            state.getParent().layout();
        }
    }
}
