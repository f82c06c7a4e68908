package io.lifetest.commands;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Place;

/** Why a command gave nothing, in a sentence for its user. */
public record Failure(int status, Message text, Place place) {
    public static Failure of(Throwable thrown, Plugins plugins) {
        if (thrown instanceof InputException fault) {
            return new Failure(ExitStatus.BAD_INPUT, fault.text(), fault.place());
        }
        String words = thrown instanceof OutOfMemoryError
                ? "Out of memory; give Java more, as with JAVA_OPTS=-Xmx8g."
                : plugins.blame(thrown)
                        .map(jar -> "The plugin " + jar + " failed (" + thrown + "); "
                                + (thrown instanceof LinkageError
                                        ? "it needs a missing library or a newer Lifetest."
                                        : "LIFETEST_TRACE=1 shows where."))
                        .orElse("Internal error (" + thrown
                                + "); run again with LIFETEST_TRACE=1 and report what it prints.");
        return new Failure(ExitStatus.INTERNAL_ERROR, Message.of(words), Place.NOWHERE);
    }

    /** Returns whether the user has asked to see where it was thrown. */
    public boolean wantsTrace() {
        return status == ExitStatus.INTERNAL_ERROR && System.getenv("LIFETEST_TRACE") != null;
    }
}
