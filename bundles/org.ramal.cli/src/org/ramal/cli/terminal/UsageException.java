package org.ramal.cli.terminal;

import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The command line itself is wrong. */
public final class UsageException extends UserException {
    private static final long serialVersionUID = 1L;

    public UsageException(Text text) {
        super(text);
    }
}
