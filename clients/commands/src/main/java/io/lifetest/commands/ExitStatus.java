package io.lifetest.commands;

/** How a command ended, as scripts and clients may rely on. */
public final class ExitStatus {
    public static final int RESULT = 0;
    public static final int INTERNAL_ERROR = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_RESULT = 3;

    /** As if SIGPIPE had ended the process. */
    public static final int CLOSED_PIPE = 141;

    private ExitStatus() {}
}
