package org.ramal.cli;

/** What the process returns. Scripts rely on these. */
final class ExitCode {
    static final int DONE = 0;
    static final int WRONG_INPUT = 1;
    static final int WRONG_USAGE = 2;
    static final int CRITERION_BROKEN = 3;

    private ExitCode() {}
}
