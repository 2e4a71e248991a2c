package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.Office;
import org.ramal.edit.store.UserFolders;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** What the user keeps from one project to the next. */
public final class Preferences {
    private Preferences() {}

    /** @param code empty for the system's language */
    static void chooseLanguage(String code) {
        try {
            UserFolders.write(
                    UserFolders.settings().resolve("language"),
                    stream -> stream.write(code.getBytes(StandardCharsets.UTF_8)));
            Locale locale = code.isEmpty() ? Locale.getDefault() : new Locale(code);
            MessageDialog.openInformation(
                    Projects.shell(), "Ramal", MESSAGES.text("language.restart").in(locale));
        } catch (UserException failure) {
            Typing.complain(Projects.shell(), Words.say(failure.text()));
        }
    }

    public static void saveOffice(Session session) {
        try {
            if (MessageDialog.openConfirm(
                    Projects.shell(), "Ramal", Looks.literal(MESSAGES.get("office.confirm", Office.file())))) {
                Office.save(session.project());
            }
        } catch (UserException failure) {
            Typing.complain(Projects.shell(), Words.say(failure.text()));
        }
    }
}
