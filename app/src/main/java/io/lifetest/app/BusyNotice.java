package io.lifetest.app;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;

/** A line that counts the seconds of a long command, until the command has something else to say. */
final class BusyNotice {
    private static final String TURNS = "|/-\\";

    private final PrintWriter screen;
    private int shownLength;
    private int turn;
    private boolean isOver;

    BusyNotice(PrintWriter screen) {
        this.screen = screen;
    }

    synchronized void show(Duration elapsed) {
        if (!isOver) {
            String line = "Working " + TURNS.charAt(turn++ % TURNS.length()) + " " + elapsed.toSeconds() + " s";
            screen.print("\r" + line);
            screen.flush();
            shownLength = line.length();
        }
    }

    synchronized void end() {
        if (shownLength > 0 && !isOver) {
            screen.print("\r" + " ".repeat(shownLength) + "\r");
            screen.flush();
        }
        isOver = true;
    }

    /** Returns a writer to the same screen that ends the notice before it writes. */
    Writer yieldingTo(Writer other) {
        return new FilterWriter(other) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                end();
                super.write(text, offset, length);
            }

            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                end();
                super.write(text, offset, length);
            }
        };
    }
}
