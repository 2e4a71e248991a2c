package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.proposal.ProtectionProposal;
import org.ramal.model.Project;
import org.ramal.ui.RemarkList;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Looks;

/** Shows the protections that were simulated for the shown system's mains, and adopts the cheapest as one step. */
public final class ProtectDialog extends ProposalDialog<ProtectionProposal> {

    private RemarkList tried;
    private RemarkList notes;

    private ProtectDialog(Session session) {
        super(session, "protect");
    }

    public static void open(Session session) {
        new ProtectDialog(session).openAndAdopt(ProtectionProposal::project);
    }

    @Override
    Form fill(Composite pane) {
        Composite top = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(top);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(top);
        tried = new RemarkList(top, 330);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(top.getChildren()[0]);
        Form form = new Form(pane, session, 360);
        GridDataFactory.fillDefaults().hint(540, 230).applyTo(form.control());
        notes = new RemarkList(pane, 230);
        return form;
    }

    @Override
    Form.Group options() {
        return new Form.Group(
                MESSAGES.get("optimise.options"),
                MESSAGES.get("protect.prices"),
                Parameters.of(session.system()).properties(ProtectionProposal.options(session.engine())),
                List.of());
    }

    @Override
    ProtectionProposal propose(Project copy, int system, BooleanSupplier cancelled) {
        return ProtectionProposal.of(session.engine(), copy, system, cancelled);
    }

    @Override
    boolean show(Optional<ProtectionProposal> proposal) {
        ProtectionProposal found = proposal.orElse(null);
        notes.clear();
        tried.clear();
        if (found == null) {
            tried.add(MESSAGES.get("protect.waiting"), Looks.INK);
            return false;
        }
        found.tried().forEach(line -> tried.add(Words.say(line), Looks.INK));
        if (found.tried().isEmpty()) {
            tried.add(MESSAGES.get("protect.none"), Looks.INK);
        }
        found.adopted().forEach(words -> notes.add(MESSAGES.get("protect.chosen", words), Looks.INK));
        if (found.adopted().isEmpty()) {
            notes.add(MESSAGES.get("optimise.nothing"), Looks.INK);
        }
        found.remaining().forEach(notes::add);
        return !found.adopted().isEmpty();
    }
}
