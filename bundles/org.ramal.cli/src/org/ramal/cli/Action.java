package org.ramal.cli;

import org.ramal.text.UserException;

/** A command whose options have been read. */
interface Action {
    /** @return the exit code */
    int run(Terminal terminal) throws UserException;
}
