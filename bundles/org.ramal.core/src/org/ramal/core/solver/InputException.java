package org.ramal.core.solver;

import org.ramal.core.result.Finding;
import org.ramal.text.UserException;

/** Stops a solver because its input is wrong or lacking. The finding says where, and what to do. */
public class InputException extends UserException {
    private static final long serialVersionUID = 1L;

    private final transient Finding finding;

    public InputException(Finding finding) {
        super(finding.message());
        this.finding = finding;
    }

    public Finding finding() {
        return finding;
    }
}
