package org.ramal.cli.terminal;

/** What the process returns. Scripts rely on these. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int WRONG_INPUT = 1;
    public static final int WRONG_USAGE = 2;
    public static final int CRITERION_BROKEN = 3;

    private ExitCode() {}
}
