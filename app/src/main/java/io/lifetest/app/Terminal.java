package io.lifetest.app;

import io.lifetest.api.Message;
import java.io.Console;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;

/** Where results and messages go. */
record Terminal(PrintWriter out, PrintWriter err, BusyNotice notice) {
    /** Takes streams that no one watches. */
    static Terminal of(Writer out, Writer err) {
        return new Terminal(
                new PrintWriter(out), new PrintWriter(err), new BusyNotice(new PrintWriter(Writer.nullWriter())));
    }

    void remark(Message message) {
        err.println(message.spelled(Flags.SPELLING));
        err.flush();
    }

    /** Returns whether messages go to a screen. Java knows that only if input and output do too, so the launcher says. */
    static boolean isWatched() {
        return Optional.ofNullable(System.getProperty("lifetest.watched"))
                .map(Boolean::parseBoolean)
                .orElseGet(Terminal::isInteractive);
    }

    /** Some JDKs after 17 have a console even when output is redirected, and say so through a method that 17 lacks. */
    static boolean isInteractive() {
        return Optional.ofNullable(System.console())
                .filter(Terminal::isTerminal)
                .isPresent();
    }

    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }
}
