package org.ramal.edit;

import java.util.Locale;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The messages of this bundle. */
public final class Words {
    public static final Messages MESSAGES = Messages.beside(Words.class);

    private Words() {}

    /** A text in the language of the running program. */
    public static String say(Text text) {
        return text.in(Locale.getDefault());
    }

    public static UserException refusal(String key, Object... arguments) {
        return new UserException(MESSAGES.text(key, arguments));
    }
}
