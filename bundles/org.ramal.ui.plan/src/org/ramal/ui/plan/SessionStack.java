package org.ramal.ui.plan;

import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.ramal.edit.Edit;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.text.UserException;

/** The one adapter between GEF's commands and the project's own undo stack. */
final class SessionStack extends CommandStack {
    /** An edit as a GEF command. It needs no undo of its own, since the session records what it changes. */
    static final class EditCommand extends Command {
        private final Edit edit;

        EditCommand(String label, Edit edit) {
            super(label);
            this.edit = edit;
        }
    }

    private final Session session;
    private final Consumer<String> refusals;

    SessionStack(Session session, Consumer<String> refusals) {
        this.session = session;
        this.refusals = refusals;
    }

    @Override
    public void execute(Command command) {
        try {
            session.edit(command.getLabel(), command instanceof EditCommand own ? own.edit : command::execute);
        } catch (UserException refusal) {
            refusals.accept(Words.say(refusal.text()));
        }
    }

    @Override
    public boolean canUndo() {
        return session.history().undoLabel().isPresent();
    }

    @Override
    public boolean canRedo() {
        return session.history().redoLabel().isPresent();
    }

    @Override
    public void undo() {
        session.undo();
    }

    @Override
    public void redo() {
        session.redo();
    }

    @Override
    public boolean isDirty() {
        return session.history().isDirty();
    }
}
