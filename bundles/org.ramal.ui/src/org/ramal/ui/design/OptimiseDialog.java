package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Paragraph;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.proposal.BeforeAndAfter;
import org.ramal.edit.proposal.Proposal;
import org.ramal.model.Project;
import org.ramal.ui.RemarkList;
import org.ramal.ui.exchange.Exchange;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.ResultsList;

/** Optimises a copy of the shown system, sets it beside the present design, and adopts it as one step. */
public final class OptimiseDialog extends ProposalDialog<Proposal> {

    private Table comparison;
    private ResultsList study;
    private RemarkList notes;

    private OptimiseDialog(Session session) {
        super(session, "optimise");
    }

    public static void open(Session session) {
        new OptimiseDialog(session).openAndAdopt(Proposal::project);
    }

    @Override
    Form fill(Composite pane) {
        Form form = new Form(pane, session, 310);
        GridDataFactory.fillDefaults().span(1, 3).hint(470, 100).applyTo(form.control());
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
        return form;
    }

    @Override
    Form.Group options() {
        return new Form.Group(
                MESSAGES.get("optimise.options"),
                MESSAGES.get("parameters.note"),
                Parameters.of(session.system()).properties(Proposal.options(session.engine())),
                List.of(new Form.Offer(MESSAGES.get("optimise.prices"), this::importPrices)));
    }

    private void importPrices() {
        int tables = session.project().getPriceTables().size();
        Exchange.importFile();
        if (session.project().getPriceTables().size() > tables) {
            runAgain();
        }
    }

    @Override
    Proposal propose(Project copy, int system, BooleanSupplier cancelled) {
        return Proposal.of(session.engine(), copy, system, Map.of(), cancelled);
    }

    @Override
    boolean show(Optional<Proposal> proposal) {
        Proposal found = proposal.orElse(null);
        Optional<BeforeAndAfter> sides =
                proposal.flatMap(Proposal::after).map(after -> new BeforeAndAfter(found.before(), after));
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
            blocks.stream()
                    .filter(Advice.class::isInstance)
                    .forEach(block -> notes.add(Words.say(((Advice) block).text()), Looks.INK));
        }
        study.show(blocks, MESSAGES.get(found == null ? "optimise.waiting" : "optimise.nothing"));
        return sides.isPresent();
    }
}
