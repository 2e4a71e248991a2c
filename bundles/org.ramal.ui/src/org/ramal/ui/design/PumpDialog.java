package org.ramal.ui.design;

import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__POINTS;
import static org.ramal.model.RamalPackage.Literals.PUMP_POINT__EFFICIENCY;
import static org.ramal.model.RamalPackage.Literals.PUMP_POINT__FLOW;
import static org.ramal.model.RamalPackage.Literals.PUMP_POINT__HEAD;
import static org.ramal.model.RamalPackage.Literals.PUMP_POINT__NPSH;
import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ramal.core.result.Chart;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.PumpCatalogue;
import org.ramal.edit.sheet.ListSheets;
import org.ramal.edit.sheet.PumpSheets;
import org.ramal.model.Project;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;
import org.ramal.ui.kit.ChartView;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** The project's pump models: their data, their points, and a chart in which a mistyped point shows. */
public final class PumpDialog {
    private final Session session;
    private final Project project;
    private final org.eclipse.swt.widgets.List names;
    private final Form form;
    private final Composite points;
    private final ChartView chart;
    private final Label status;
    private final List<Button> needingModel = new ArrayList<>();
    private PumpModel model;
    private PumpModel inGrid;
    private Grid<PumpPoint> grid;

    private PumpDialog(Composite pane, Session session) {
        this.session = session;
        project = session.project();
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 8).applyTo(pane);
        Composite side = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().span(1, 2).applyTo(side);
        GridLayoutFactory.fillDefaults().applyTo(side);
        names = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(names);
        button(side, "add", this::add);
        needingModel.add(button(side, "remove", this::remove));
        needingModel.add(button(side, "keep", this::keep));
        button(side, "take", this::take);
        form = new Form(pane, session, 160);
        GridDataFactory.fillDefaults().hint(470, 200).applyTo(form.control());
        chart = new ChartView(pane);
        GridDataFactory.fillDefaults().span(1, 2).grab(true, true).applyTo(chart.control());
        points = new Composite(pane, SWT.NONE);
        points.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(false, true).hint(470, 100).applyTo(points);
        status = Looks.label(pane, MESSAGES.get("pumps.hint"), null, Looks.GREY);
        GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(status);
        names.addListener(SWT.Selection, event -> {
            if (names.getSelectionIndex() >= 0) {
                model = project.getPumpModels().get(names.getSelectionIndex());
                refresh();
            }
        });
        Live.follow(pane, session, this::refresh, Session.Change.MODEL);
    }

    public static void open(Session session) {
        new PaneDialog(Projects.shell(), MESSAGES.get("pumps.title"), 1120, 500, pane -> new PumpDialog(pane, session))
                .open();
    }

    public static Form.Offer offer(Session session) {
        return new Form.Offer(MESSAGES.get("pumps.open"), () -> open(session));
    }

    private static Button button(Composite side, String name, Runnable action) {
        Button button = Looks.button(side, MESSAGES.get("pumps." + name), action);
        GridDataFactory.fillDefaults().applyTo(button);
        return button;
    }

    private void refresh() {
        List<PumpModel> models = project.getPumpModels();
        if (!models.contains(model)) {
            model = models.isEmpty() ? null : models.get(0);
        }
        names.setItems(models.stream().map(PumpCatalogue::name).toArray(String[]::new));
        names.select(models.indexOf(model));
        needingModel.forEach(button -> button.setEnabled(model != null));
        form.show(
                model,
                List.of(
                        model == null
                                ? new Form.Group(
                                        MESSAGES.get("pumps.none"),
                                        MESSAGES.get("pumps.none.note"),
                                        List.of(),
                                        List.of())
                                : new Form.Group(PumpCatalogue.name(model), PumpCatalogue.properties(project, model))));
        if (inGrid != model) {
            inGrid = model;
            if (grid != null) {
                grid.control().dispose();
            }
            grid = model == null ? null : new Grid<>(points, session, PumpSheets.points(model));
            points.layout();
        }
        chart.show(
                Optional.ofNullable(model)
                        .map(PumpDialog::chart)
                        .filter(curves -> !curves.series().isEmpty()),
                "",
                false);
    }

    private static Chart chart(PumpModel model) {
        Field flow = Fields.of(PUMP_POINT__FLOW);
        List<Chart.Series> series = new ArrayList<>();
        for (Field field :
                List.of(Fields.of(PUMP_POINT__HEAD), Fields.of(PUMP_POINT__EFFICIENCY), Fields.of(PUMP_POINT__NPSH))) {
            List<PumpPoint> known = model.getPoints().stream()
                    .filter(point -> Stream.of(flow.shown(point), field.shown(point))
                            .allMatch(value -> value != null && Double.isFinite(value)))
                    .sorted(Comparator.comparingDouble(PumpPoint::getFlow))
                    .toList();
            if (known.size() > 1) {
                series.add(new Chart.Series(
                        locale -> field.label().in(locale) + " ("
                                + field.unit().symbol().in(locale) + ")",
                        field.attribute() == PUMP_POINT__HEAD ? Chart.Look.SOLID : Chart.Look.DASHED,
                        known.stream().mapToDouble(flow::shown).toArray(),
                        known.stream().mapToDouble(field::shown).toArray()));
            }
        }
        return new Chart(
                Fields.label(PUMP_MODEL__POINTS),
                new Chart.Axis(flow.label(), flow.unit()),
                new Chart.Axis(Text.EMPTY, Unit.NONE),
                series);
    }

    private void add() {
        PumpModel added = PumpCatalogue.blank(project);
        model = added;
        session.change(MESSAGES.get("pumps.add"), () -> project.getPumpModels().add(added));
    }

    private void remove() {
        Typing.edit(names.getShell(), session, MESSAGES.get("pumps.remove"), () -> {
            ListSheets.requireUnused(List.of(model));
            project.getPumpModels().remove(model);
        });
    }

    private void keep() {
        String name = Looks.literal(PumpCatalogue.name(model));
        try {
            if (!PumpCatalogue.isInOffice(model)
                    || MessageDialog.openConfirm(names.getShell(), "Ramal", MESSAGES.get("pumps.replace", name))) {
                PumpCatalogue.keepInOffice(model);
                status.setText(MESSAGES.get("pumps.kept", name));
            }
        } catch (UserException failure) {
            Typing.complain(names.getShell(), Words.say(failure.text()));
        }
    }

    private void take() {
        Typing.edit(names.getShell(), session, MESSAGES.get("pumps.take"), () -> {
            List<PumpModel> offered = PumpCatalogue.offered(project);
            offered.forEach(each -> PumpCatalogue.addCopy(project, each));
            status.setText(MESSAGES.get("pumps.taken", offered.size()));
        });
    }
}
