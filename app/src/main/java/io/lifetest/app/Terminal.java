package io.lifetest.app;

import io.lifetest.api.Warning;
import java.io.Console;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where results and messages go.
 *
 * @param notices warnings that concern every command, such as a plugin that was left out
 */
record Terminal(PrintWriter out, PrintWriter err, Supplier<List<Warning>> notices) {
    void warn(String message) {
        err.println("Warning: " + message);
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
