package io.lifetest.data.table;

import io.lifetest.api.InputException;

/** Bad input on a known line of a file whose name the thrower does not know. */
public final class LineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long line;

    public LineException(long line, String message) {
        super(message);
        this.line = line;
    }

    public InputException in(String file) {
        return new InputException(String.valueOf(getMessage())).in(line > 0 ? file + ", line " + line : file);
    }
}
