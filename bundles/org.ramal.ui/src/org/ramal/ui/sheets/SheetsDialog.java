package org.ramal.ui.sheets;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.Finding;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.report.cad.SheetPreview;
import org.ramal.report.cad.plan.Placement;
import org.ramal.report.cad.plan.Plans;
import org.ramal.text.Languages;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.project.Projects;
import org.ramal.ui.report.DeliverDialog;

/** Shows every sheet before the delivery, and lets the user choose their paper and scale and place those of the plan. */
public final class SheetsDialog {
    private static final double TURN = 5;

    private final Session session;
    /** Counts the changes, so that the sheets of an overtaken one are dropped. */
    private final AtomicInteger edition = new AtomicInteger();

    private final StackLayout stack = new StackLayout();
    private final ExecutorService drawer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Sheets");
        thread.setDaemon(true);
        return thread;
    });

    private SheetPreview preview;
    private Table list;
    private Label status;
    private Composite arranging;
    private SheetCanvas sheet;
    private LayoutCanvas layout;

    private SheetsDialog(Session session) {
        this.session = session;
    }

    public static void open(Session session) {
        Shell active = Display.getCurrent().getActiveShell();
        new PaneDialog(
                        active == null ? Projects.shell() : active,
                        MESSAGES.get("sheets.title"),
                        1180,
                        600,
                        new SheetsDialog(session)::fill)
                .open();
    }

    private void fill(Composite pane) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(pane);
        Form form = new Form(pane, session, 130);
        GridDataFactory.fillDefaults().hint(340, 120).applyTo(form.control());
        Composite views = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().span(1, 3).grab(true, true).applyTo(views);
        views.setLayout(stack);
        sheet = new SheetCanvas(views);
        fillArranging(views);
        list = new Table(pane, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(false, true).hint(320, 100).applyTo(list);
        list.addListener(SWT.Selection, event -> showChosen());
        Composite history = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(history);
        Looks.button(history, MESSAGES.get("sheets.undo"), session::undo);
        Looks.button(history, MESSAGES.get("sheets.redo"), session::redo);
        status = new Label(pane, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(300, 40).applyTo(status);
        pane.addListener(SWT.Dispose, event -> {
            edition.incrementAndGet();
            drawer.shutdown();
        });
        Live.follow(
                pane,
                session,
                () -> {
                    form.show(
                            session,
                            List.of(new Form.Group(
                                    MESSAGES.get("deliver.drawings"), DeliverDialog.paperAndScale(session))));
                    redraw();
                },
                Session.Change.MODEL);
    }

    private void fillArranging(Composite views) {
        arranging = new Composite(views, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).applyTo(arranging);
        Looks.button(arranging, MESSAGES.get("sheets.add"), () -> layout.add());
        Looks.button(arranging, MESSAGES.get("sheets.remove"), () -> layout.remove());
        Looks.button(arranging, MESSAGES.get("sheets.left"), () -> layout.turn(TURN));
        Looks.button(arranging, MESSAGES.get("sheets.right"), () -> layout.turn(-TURN));
        Looks.button(arranging, MESSAGES.get("sheets.automatic"), () -> place(List.of()));
        layout = new LayoutCanvas(arranging, this::place);
        GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(layout.canvas);
    }

    /** The places are only good for the paper and the scale that were seen, so those are fixed with them. */
    private void place(List<Placement> places) {
        Project project = session.project();
        session.change(MESSAGES.get("sheets.layout"), () -> {
            if (!places.isEmpty()) {
                Settings.put(project.getParameters(), "drawings.paper", preview.paper());
                Settings.put(
                        project.getParameters(),
                        Plans.SCALE,
                        Long.toString(Math.round(
                                preview.arrangement().orElseThrow().size().scale())));
            }
            Placement.put(project, places);
        });
    }

    private void redraw() {
        int mine = edition.incrementAndGet();
        Project copy = EcoreUtil.copy(session.project());
        Optional<String> scenario = session.scenario().map(DesignScenario::getId);
        Display display = list.getDisplay();
        Consumer<Runnable> show = action -> display.asyncExec(() -> {
            if (edition.get() == mine) {
                action.run();
            }
        });
        tell(MESSAGES.get("sheets.drawing"), Looks.GREY);
        drawer.execute(() -> {
            try {
                SheetPreview drawn = new SheetPreview(
                        new Scenarios(session.engine(), copy, Map.of(), () -> edition.get() != mine)
                                .showing(scenario, Languages.PORTUGUESE),
                        Languages.PORTUGUESE);
                show.accept(() -> accept(drawn));
            } catch (UserException refused) {
                show.accept(() -> refuse(Words.say(refused.text())));
            } catch (CancellationException overtaken) {
                // A newer change is drawn next.
            } catch (RuntimeException fault) {
                ILog.of(SheetsDialog.class).error("The sheets could not be drawn", fault);
                show.accept(() -> refuse(MESSAGES.get("sheets.failed")));
            }
        });
    }

    /** No old sheet stays in sight, but the way back to the automatic layout does. */
    private void refuse(String why) {
        list.removeAll();
        bringUp(arranging);
        tell(why, Looks.RED);
    }

    private void accept(SheetPreview drawn) {
        boolean first = list.getItemCount() == 0;
        int chosen = list.getSelectionIndex();
        preview = drawn;
        list.removeAll();
        drawn.arrangement().ifPresent(arrangement -> {
            layout.show(arrangement);
            new TableItem(list, SWT.NONE).setText(MESSAGES.get("sheets.layout"));
        });
        List<String> titles = drawn.titles();
        IntStream.range(0, titles.size())
                .forEach(index -> new TableItem(list, SWT.NONE).setText(index + 1 + "  " + titles.get(index)));
        list.select(
                first ? list.getItemCount() - titles.size() : Math.max(0, Math.min(chosen, list.getItemCount() - 1)));
        showChosen();
        List<String> remarks = drawn.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(finding -> Words.say(finding.message()))
                .toList();
        tell(
                remarks.isEmpty()
                        ? MESSAGES.get("sheets.hint", titles.size(), drawn.paper())
                        : String.join(" ", remarks),
                remarks.isEmpty() ? Looks.GREY : Looks.RED);
    }

    private void showChosen() {
        if (list.getSelectionIndex() < 0) {
            return;
        }
        int index = list.getSelectionIndex() - (preview.arrangement().isPresent() ? 1 : 0);
        if (index >= 0) {
            sheet.show(preview.page(index));
        }
        bringUp(index >= 0 ? sheet.canvas : arranging);
    }

    private void bringUp(Control view) {
        stack.topControl = view;
        view.getParent().layout();
    }

    private void tell(String words, Color colour) {
        status.setText(Looks.literal(words));
        status.setToolTipText(Looks.literal(words));
        status.setForeground(colour);
    }
}
