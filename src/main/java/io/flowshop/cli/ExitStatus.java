package io.flowshop.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILURE = 1;

    /** Bad usage, or a rejected request: the user can mend it. */
    static final int BAD_INPUT = 2;

    private ExitStatus() {}
}
