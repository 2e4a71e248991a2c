package org.ramal.ui.report;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.ramal.core.internal.memorial.Summary;
import org.ramal.core.result.Finding;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.Office;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Property;
import org.ramal.model.RamalPackage;
import org.ramal.model.Setting;
import org.ramal.model.graph.Settings;
import org.ramal.report.cad.Paper;
import org.ramal.report.general.Delivery;
import org.ramal.text.Languages;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;
import org.ramal.ui.project.Saving;
import org.ramal.ui.sheets.SheetsDialog;

/** Writes all the documents that the office hands in, into one folder and from one fresh calculation. */
public final class DeliverDialog extends Dialog {
    private static final List<String> SCALES =
            Arrays.stream(Paper.SCALES).mapToObj(Integer::toString).toList();
    /** The last choices for each open project. */
    private static final Map<Session, Choice> LAST = new WeakHashMap<>();

    private record Choice(Path folder, List<Delivery.Item> items) {}

    private final Session session;
    private final Map<Delivery.Item, Button> items = new EnumMap<>(Delivery.Item.class);
    private Text folder;
    private Path suggested;

    public DeliverDialog(Session session) {
        super(Projects.shell());
        this.session = session;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(MESSAGES.get("deliver.title"));
        suggested = suggestedFolder();
        Choice last = LAST.getOrDefault(session, new Choice(suggested, Delivery.Item.usual(session.project())));
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(14, 10)
                .spacing(10, 8)
                .applyTo(pane);
        Composite list = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(list);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 6).applyTo(list);
        Looks.label(list, MESSAGES.get("deliver.documents"), Looks.bold(), Looks.BLUE);
        Form form = new Form(list, session, 190);
        GridDataFactory.fillDefaults()
                .span(1, Delivery.Item.values().length + 3)
                .hint(480, 400)
                .applyTo(form.control());

        for (Delivery.Item item : Delivery.Item.values()) {
            Button check = new Button(list, SWT.CHECK);
            check.setText(Words.say(item.title()));
            check.setSelection(last.items().contains(item));
            GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(check);
            items.put(item, check);
        }
        ChecklistPane.create(list, session);
        Looks.label(pane, MESSAGES.get("deliver.folder"), null, Looks.INK);
        folder = new Text(pane, SWT.BORDER);
        folder.setText(last.folder().toString());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(folder);
        Looks.button(
                pane,
                MESSAGES.get("deliver.browse"),
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(folder::setText));
        Live.follow(
                form.control(),
                session,
                () -> {
                    form.show(session, options());
                    // An unsaved project is named after its locality, which may just have been typed.
                    if (folder.getText().equals(suggested.toString())) {
                        suggested = suggestedFolder();
                        folder.setText(suggested.toString());
                    }
                },
                Session.Change.MODEL);
        return pane;
    }

    private Path suggestedFolder() {
        Path home = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        return session.store()
                .file()
                .map(file -> file.toAbsolutePath().getParent())
                .orElse(home)
                .resolve(MESSAGES.get("deliver.folder-name", Saving.fileName(session)));
    }

    private List<Form.Group> options() {
        return List.of(
                new Form.Group(
                        MESSAGES.get("project.cover"),
                        Stream.of(
                                        RamalPackage.Literals.PROJECT__LOCALITY,
                                        RamalPackage.Literals.PROJECT__CLIENT,
                                        RamalPackage.Literals.PROJECT__ENGINEER,
                                        RamalPackage.Literals.PROJECT__REVISION)
                                .map(attribute -> Attributes.of(session.project(), attribute))
                                .toList()),
                new Form.Group(
                        MESSAGES.get("deliver.report"),
                        "",
                        List.of(),
                        List.of(
                                QuestionsDialog.offer(session),
                                new Form.Offer(
                                        MESSAGES.get("chapters.title") + "…", () -> ChaptersDialog.open(session)),
                                new Form.Offer(
                                        MESSAGES.get("identity.title") + "…", () -> IdentityDialog.open(session)))),
                new Form.Group(
                        MESSAGES.get("deliver.drawings"),
                        "",
                        paperAndScale(session),
                        List.of(new Form.Offer(MESSAGES.get("sheets.title") + "…", () -> SheetsDialog.open(session)))),
                new Form.Group(
                        MESSAGES.get("deliver.set"),
                        "",
                        List.of(setting(session, "drawings.dxf", List.of("R2000", "R12"), release -> release)),
                        List.of(new Form.Offer(
                                MESSAGES.get("standard.title") + "…", () -> StandardSheetsDialog.open(session)))),
                new Form.Group(
                        "EPANET",
                        List.of(setting(
                                session,
                                "epanet.day",
                                List.of("false", "true"),
                                day -> MESSAGES.get("true".equals(day) ? "deliver.day" : "deliver.peak")))));
    }

    public static List<Property> paperAndScale(Session session) {
        return List.of(
                setting(
                        session,
                        "drawings.paper",
                        List.of("", "A1", "A2", "A3"),
                        size -> size.isEmpty() ? MESSAGES.get("deliver.by-size") : size),
                setting(
                        session,
                        "drawings.scale",
                        Stream.concat(Stream.of(""), SCALES.stream()).toList(),
                        scale -> scale.isEmpty() ? MESSAGES.get("deliver.automatic") : "1:" + scale));
    }

    /** @param values the default first */
    private static Property setting(Session session, String key, List<String> values, UnaryOperator<String> name) {
        List<Setting> settings = session.project().getParameters();
        return Property.choice(
                key,
                MESSAGES.text("deliver." + key),
                () -> values,
                name,
                () -> Settings.get(settings, key).orElse(values.get(0)),
                value -> Settings.put(settings, key, values.get(0).equals(value) ? null : value));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, MESSAGES.get("deliver.write"), false);
    }

    @Override
    protected void okPressed() {
        if (!Typing.commitPending(getShell().getDisplay())) {
            return;
        }
        Choice choice;
        try {
            choice = new Choice(
                    Path.of(folder.getText().strip()),
                    items.keySet().stream()
                            .filter(item -> items.get(item).getSelection())
                            .toList());
        } catch (InvalidPathException wrong) {
            choice = new Choice(Path.of(""), List.of());
        }
        if (!choice.folder().isAbsolute() || choice.items().isEmpty()) {
            Typing.complain(getShell(), MESSAGES.get("deliver.incomplete"));
            return;
        }
        LAST.put(session, choice);
        super.okPressed();
        write(choice);
    }

    private void write(Choice choice) {
        String name = Reports.fileName(session);
        long existing = choice.items().stream()
                .filter(item -> Files.exists(item.file(choice.folder(), name, Languages.PORTUGUESE)))
                .count();
        // The Word file and the drawings are there to be edited, so they are not replaced unasked.
        if (existing > 0
                && !MessageDialog.openConfirm(
                        Projects.shell(),
                        MESSAGES.get("deliver.title"),
                        Looks.literal(MESSAGES.get("deliver.replace", existing, choice.folder())))) {
            return;
        }
        Reports.calculate(session)
                .ifPresent(results -> Progress.run(
                                MESSAGES.get("deliver.writing"),
                                cancelled -> new Delivery(results, Languages.PORTUGUESE, Office.template(), cancelled)
                                        .deliver(choice.items(), choice.folder(), name))
                        .ifPresent(receipt -> tell(choice.folder(), new Summary(results), receipt)));
    }

    private static void tell(Path folder, Summary summary, Delivery.Receipt receipt) {
        List<String> remarks = receipt.remarks().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(finding -> Words.say(finding.message()))
                .distinct()
                .toList();
        List<String> words = new ArrayList<>(List.of(
                MESSAGES.get("deliver.done", folder),
                Words.say(summary.verdict().text())));
        if (!receipt.archived().isEmpty()) {
            words.add(MESSAGES.get("deliver.archived", receipt.archived().size(), receipt.archive()));
        }
        words.addAll(remarks);
        Reports.offer(folder, String.join("\n\n", words), !summary.isClear() || !remarks.isEmpty());
    }
}
