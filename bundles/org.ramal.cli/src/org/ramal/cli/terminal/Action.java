package org.ramal.cli.terminal;

import org.ramal.text.UserException;

/** A command whose options have been read. */
public interface Action {
    /** @return the exit code */
    int run(Terminal terminal) throws UserException;
}
