package org.ramal.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.text.UserException;

/** A project's one undo stack. Each edit is one EMF command, however much it changes. */
public final class UndoHistory {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final Journal journal;
    private boolean differsFromFile;

    /** An edit that has been applied once already. */
    private final class Step extends AbstractCommand {
        private final WaterSystem system;
        private List<Runnable> inverses;

        Step(String label, WaterSystem system, List<Runnable> inverses) {
            super(label);
            this.system = system;
            this.inverses = inverses;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // The journal ran it while recording.
        }

        @Override
        public void undo() {
            inverses = journal.revert(inverses);
        }

        @Override
        public void redo() {
            undo();
        }
    }

    UndoHistory(Project project) {
        journal = new Journal(project);
    }

    /** Says whether the edit changed anything; one that did not leaves no step. */
    boolean apply(String label, WaterSystem system, Edit edit) throws UserException {
        List<Runnable> inverses = journal.record(edit);
        if (!inverses.isEmpty()) {
            stack.execute(new Step(label, system, inverses));
        }
        return !inverses.isEmpty();
    }

    /** Gives the system in which the step was made, so that the designer sees what is taken back. */
    WaterSystem undo() {
        Step step = (Step) stack.getUndoCommand();
        stack.undo();
        return step.system;
    }

    WaterSystem redo() {
        Step step = (Step) stack.getRedoCommand();
        stack.redo();
        return step.system;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    public boolean isDirty() {
        return differsFromFile || stack.isSaveNeeded();
    }

    void markSaved() {
        differsFromFile = false;
        stack.saveIsDone();
    }

    void markDirty() {
        differsFromFile = true;
    }
}
