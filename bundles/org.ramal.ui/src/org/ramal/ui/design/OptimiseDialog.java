package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.Parameter;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.proposal.BeforeAndAfter;
import org.ramal.edit.proposal.Proposal;
import org.ramal.model.Project;
import org.ramal.ui.Progress;
import org.ramal.ui.RemarkList;
import org.ramal.ui.exchange.Exchange;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.ResultsList;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Optimises a copy of the shown system, sets it beside the present design, and adopts it as one step. */
public final class OptimiseDialog extends Dialog {
    private static final int AGAIN_ID = IDialogConstants.CLIENT_ID;

    private final Session session;
    private Proposal proposal;
    private Table comparison;
    private ResultsList study;
    private RemarkList notes;

    private OptimiseDialog(Session session) {
        super(Projects.shell());
        this.session = session;
    }

    public static void open(Session session) {
        OptimiseDialog dialog = new OptimiseDialog(session);
        if (dialog.open() == OK) {
            session.replaceWith(MESSAGES.get("optimise.title"), dialog.proposal.project());
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(MESSAGES.get("optimise.title"));
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1100, 580).applyTo(pane);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 6)
                .applyTo(pane);
        Form form = new Form(pane, session, 310);
        GridDataFactory.fillDefaults().span(1, 3).hint(470, 100).applyTo(form.control());
        List<Parameter<?>> options = Proposal.options(session.engine());
        comparison = new Table(pane, SWT.NO_SCROLL | SWT.BORDER);
        comparison.setHeaderVisible(true);
        for (String name : List.of("measure", "before", "after")) {
            TableColumn column = new TableColumn(comparison, comparison.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
            column.setText(MESSAGES.get("optimise." + name));
            column.setWidth(comparison.getColumnCount() == 1 ? 300 : 140);
        }
        GridDataFactory.fillDefaults().hint(100, 205).applyTo(comparison);
        study = new ResultsList(pane, session);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(study.control());
        notes = new RemarkList(pane, 130);
        Live.follow(
                form.control(),
                session,
                () -> {
                    form.show(
                            session.system(),
                            List.of(new Form.Group(
                                    MESSAGES.get("optimise.options"),
                                    MESSAGES.get("parameters.note"),
                                    Parameters.of(session.system()).properties(options),
                                    List.of(new Form.Offer(MESSAGES.get("optimise.prices"), this::importPrices)))));
                    show(null);
                },
                Session.Change.MODEL);
        return pane;
    }

    private void importPrices() {
        int tables = session.project().getPriceTables().size();
        Exchange.importFile();
        if (session.project().getPriceTables().size() > tables) {
            buttonPressed(AGAIN_ID);
        }
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, AGAIN_ID, MESSAGES.get("optimise.run"), false);
        createButton(parent, IDialogConstants.OK_ID, MESSAGES.get("optimise.adopt"), false)
                .setEnabled(false);
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                buttonPressed(AGAIN_ID);
            }
        });
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != IDialogConstants.CANCEL_ID && !Typing.commitPending(Display.getCurrent())) {
            return;
        }
        if (id == AGAIN_ID) {
            Project copy = EcoreUtil.copy(session.project());
            int index = session.project().getSystems().indexOf(session.system());
            show(Progress.run(
                            MESSAGES.get("optimise.running"),
                            cancelled -> Proposal.of(session.engine(), copy, index, Map.of(), cancelled))
                    .orElse(null));
        } else if (id == IDialogConstants.CANCEL_ID || proposal != null) {
            super.buttonPressed(id);
        }
    }

    /** Null clears it, so that a proposal never outlives the options that it was made with. */
    private void show(Proposal found) {
        proposal = found;
        Optional<BeforeAndAfter> sides = Optional.ofNullable(found)
                .flatMap(Proposal::after)
                .map(after -> new BeforeAndAfter(found.before(), after));
        Optional.ofNullable(getButton(IDialogConstants.OK_ID)).ifPresent(adopt -> adopt.setEnabled(sides.isPresent()));
        comparison.removeAll();
        sides.stream()
                .flatMap(both -> both.lines().stream())
                .forEach(line -> new TableItem(comparison, SWT.NONE).setText(new String[] {
                    Words.say(line.label()), Words.say(line.before()), Words.say(line.after())
                }));
        notes.clear();
        List<Block> blocks = new ArrayList<>();
        if (found != null) {
            found.study().forEach(section -> blocks.addAll(section.blocks()));
            found.study().stream()
                    .flatMap(section -> section.tables().stream())
                    .filter(table -> table.is(SizingKeys.PIECES))
                    .forEach(table -> blocks.add(new org.ramal.core.result.Table(
                            table.key(),
                            table.title(),
                            Stream.of(Columns.ID, Columns.BEFORE, Columns.PIPE, Columns.LENGTH, Columns.COST)
                                    .map(table::column)
                                    .toList())));
            sides.map(BeforeAndAfter::pressures).ifPresent(blocks::add);
            Stream.concat(found.findings().stream(), found.breaches().stream())
                    .limit(40)
                    .forEach(notes::add);
            blocks.stream()
                    .filter(Paragraph.class::isInstance)
                    .forEach(block -> notes.add(Words.say(((Paragraph) block).text()), Looks.INK));
        }
        study.show(blocks, MESSAGES.get(found == null ? "optimise.waiting" : "optimise.nothing"));
    }
}
