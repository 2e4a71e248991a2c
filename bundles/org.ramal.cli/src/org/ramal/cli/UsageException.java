package org.ramal.cli;

import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The command line itself is wrong. */
final class UsageException extends UserException {
    private static final long serialVersionUID = 1L;

    UsageException(Text text) {
        super(text);
    }
}
