package org.ramal.edit;

import org.ramal.text.UserException;

/** Changes the model. When it throws, whatever it had changed is put back. */
@FunctionalInterface
public interface Edit {
    void apply() throws UserException;
}
