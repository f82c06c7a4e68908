package io.lifetest.app;

/** The exit statuses that scripts may rely on. */
final class ExitStatus {
    static final int RESULT = 0;
    static final int INTERNAL_ERROR = 1;
    static final int BAD_INPUT = 2;
    static final int NO_RESULT = 3;

    /** As if SIGPIPE had ended the process. */
    static final int CLOSED_PIPE = 141;

    private ExitStatus() {}
}
