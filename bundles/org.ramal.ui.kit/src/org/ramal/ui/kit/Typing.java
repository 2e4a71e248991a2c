package org.ramal.ui.kit;

import static org.ramal.ui.kit.Looks.MESSAGES;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.ramal.edit.Edit;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Reading;
import org.ramal.text.Numbers;
import org.ramal.text.UserException;

/** Puts what was typed into the model, and asks about a number that can be read in two ways. */
public final class Typing {
    /** The event on which a field commits what it holds. A listener clears {@code doit} when it cannot. */
    public static final int COMMIT = 1000;

    /** An edit that reads numbers. */
    @FunctionalInterface
    public interface Writing {
        void apply(Reading reading) throws UserException;
    }

    private Typing() {}

    /** Gives the refusal, or nothing when the edit was made. */
    public static Optional<String> apply(Shell shell, Session session, String label, Writing writing) {
        Reading reading = Reading.ASK;
        while (true) {
            Reading chosen = reading;
            try {
                session.edit(label, () -> writing.apply(chosen));
                return Optional.empty();
            } catch (Reading.Ambiguous question) {
                Locale locale = Locale.getDefault();
                int answer = MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        MESSAGES.get("ambiguous"),
                        Looks.literal(Words.say(question.text())),
                        SWT.NONE,
                        Numbers.plain(question.decimal(), locale),
                        Numbers.plain(question.thousands(), locale),
                        IDialogConstants.CANCEL_LABEL);
                if (answer != 0 && answer != 1) {
                    return Optional.of(Words.say(question.text()));
                }
                reading = answer == 0 ? Reading.DECIMAL : Reading.THOUSANDS;
            } catch (UserException refusal) {
                return Optional.of(Words.say(refusal.text()));
            }
        }
    }

    /** Commits the field that has the focus, since a menu or toolbar does not take it away. Says whether all is in. */
    public static boolean commitPending(Display display) {
        Event event = new Event();
        if (display.getFocusControl() != null) {
            display.getFocusControl().notifyListeners(COMMIT, event);
        }
        return event.doit;
    }

    /** Makes an edit, and shows a refusal in a dialog. */
    public static void edit(Shell shell, Session session, String label, Edit edit) {
        apply(shell, session, label, reading -> edit.apply()).ifPresent(refusal -> complain(shell, refusal));
    }

    public static void complain(Shell shell, String message) {
        MessageDialog.openError(shell, "Ramal", Looks.literal(message));
    }
}
