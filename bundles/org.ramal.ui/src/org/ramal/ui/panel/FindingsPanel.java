package org.ramal.ui.panel;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.result.Adoption;
import org.ramal.model.Element;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;

/** The findings of the shown system. A double click goes to the element, and a broken criterion can be accepted. */
final class FindingsPanel {
    private final Session session;
    private final Consumer<List<Element>> goTo;
    private final org.eclipse.swt.widgets.Table list;
    private final Label detail;
    private final Button accept;
    private final Button withdraw;
    private List<Finding> findings = List.of();

    FindingsPanel(Composite page, Session session, Consumer<List<Element>> goTo) {
        this.session = session;
        this.goTo = goTo;
        Composite composite = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(6, 2)
                .extendedMargins(0, 4, 0, 2)
                .applyTo(composite);
        list = new org.eclipse.swt.widgets.Table(
                composite, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 40).applyTo(list);
        TableColumn severity = new TableColumn(list, SWT.LEFT);
        TableColumn message = new TableColumn(list, SWT.LEFT);
        severity.setWidth(95);
        list.addListener(SWT.Resize, event -> message.setWidth(Math.max(100, list.getClientArea().width - 110)));
        list.addListener(SWT.SetData, event -> {
            // GTK asks for the row under its cursor while that row is being removed.
            if (event.index >= 0 && event.index < findings.size()) {
                describe((TableItem) event.item, findings.get(event.index));
            }
        });
        list.addListener(SWT.Selection, event -> selected());
        list.addListener(SWT.DefaultSelection, event -> go());
        detail = Looks.label(composite, "", null, Looks.BLUE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(detail);
        accept = Looks.button(composite, MESSAGES.get("findings.accept"), this::accept);
        withdraw = Looks.button(composite, MESSAGES.get("findings.withdraw"), () -> record(chosen(), ""));
        Live.follow(list, session, this::refresh, Session.Change.MODEL, Session.Change.RESULTS);
    }

    private void refresh() {
        List<Finding> now = session.results().map(SystemResults::findings).orElse(List.of());
        if (now != findings) {
            findings = now;
            list.deselectAll();
            list.setItemCount(findings.size());
        }
        list.clearAll();
        selected();
    }

    private void describe(TableItem item, Finding finding) {
        boolean accepted = finding.acceptance().isPresent();
        item.setImage(
                0, Looks.icon(accepted ? "accepted" : finding.severity().name().toLowerCase(Locale.ROOT)));
        item.setText(new String[] {
            accepted
                    ? MESSAGES.get("findings.accepted")
                    : Words.say(finding.severity().label()),
            Words.say(finding.message())
        });
        item.setForeground(session.isStale() ? Looks.FADED : Looks.INK);
    }

    private List<Finding> chosen() {
        return Arrays.stream(list.getSelectionIndices())
                .filter(row -> row < findings.size())
                .mapToObj(findings::get)
                .toList();
    }

    private void selected() {
        List<Finding> chosen = chosen();
        accept.setEnabled(!session.isStale()
                && !chosen.isEmpty()
                && chosen.stream().allMatch(finding -> finding.kind() == Finding.Kind.DESIGN));
        withdraw.setEnabled(!session.isStale()
                && chosen.stream().anyMatch(finding -> finding.acceptance().isPresent()));
        String words = chosen.isEmpty()
                ? MESSAGES.get(findings.isEmpty() ? "findings.none" : "findings.hint")
                : chosen.get(0)
                        .acceptance()
                        .map(reason -> MESSAGES.get("findings.reason", reason))
                        .orElseGet(() -> Words.say(chosen.get(0).remedy()));
        String message = chosen.isEmpty() ? "" : Words.say(chosen.get(0).message());
        detail.setText(Looks.literal(isCut(message) ? message + " " + words : words));
        detail.getParent().layout();
    }

    /** A row has one line, so the end of a long message can be read only under the list. */
    private boolean isCut(String message) {
        GC gc = new GC(list);
        int width = gc.stringExtent(message).x;
        gc.dispose();
        return width > list.getColumn(1).getWidth();
    }

    private void go() {
        List<Element> elements = chosen().stream()
                .flatMap(finding -> finding.element().stream())
                .flatMap(id -> id.find(session.system()).stream())
                .toList();
        if (!elements.isEmpty()) {
            goTo.accept(elements);
        }
    }

    private void accept() {
        List<Finding> chosen = chosen();
        String prompt = MESSAGES.get("findings.prompt", chosen.get(0).message())
                + (chosen.size() > 1 ? "\n" + MESSAGES.get("findings.more", chosen.size() - 1) : "");
        InputDialog dialog = new InputDialog(
                list.getShell(),
                MESSAGES.get("findings.title"),
                Looks.literal(prompt),
                chosen.get(0).acceptance().orElse(""),
                reason -> reason.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            record(chosen, dialog.getValue());
        }
    }

    private void record(List<Finding> chosen, String reason) {
        session.change(
                MESSAGES.get(reason.isBlank() ? "findings.withdraw" : "findings.title"),
                () -> chosen.forEach(finding -> Adoption.accept(session.system(), finding, reason)));
    }
}
