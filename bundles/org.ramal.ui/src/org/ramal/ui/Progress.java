package org.ramal.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.ramal.edit.Words;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Runs work off the screen's thread. Work that takes a while gets a dialog from which it can be cancelled. */
public final class Progress {
    private static final int QUIET_MILLIS = 400;
    private static final int POLL_MILLIS = 50;

    /** Work that throws {@link CancellationException} soon after it is cancelled. */
    public interface Work<T> {
        T run(BooleanSupplier cancelled) throws UserException;
    }

    private Progress() {}

    /** Gives nothing when the work was cancelled, or failed and the user has been told why. */
    public static <T> Optional<T> run(String title, Work<T> work) {
        AtomicBoolean cancelled = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> work.run(cancelled::get));
        Thread thread = new Thread(task, title);
        thread.setDaemon(true);
        thread.start();
        try {
            thread.join(QUIET_MILLIS);
            if (!task.isDone()) {
                new ProgressMonitorDialog(Projects.shell()).run(true, true, monitor -> {
                    monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                    while (!task.isDone() && !monitor.isCanceled()) {
                        thread.join(POLL_MILLIS);
                    }
                    cancelled.set(monitor.isCanceled());
                });
            }
            return cancelled.get() ? Optional.empty() : Optional.of(task.get());
        } catch (ExecutionException | InvocationTargetException failure) {
            if (!(failure.getCause() instanceof UserException known)) {
                throw new IllegalStateException(failure.getCause());
            }
            Typing.complain(Projects.shell(), Words.say(known.text()));
        } catch (InterruptedException interrupted) {
            cancelled.set(true);
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }
}
