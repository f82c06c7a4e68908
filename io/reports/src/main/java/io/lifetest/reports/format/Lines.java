package io.lifetest.reports.format;

import java.util.regex.Pattern;

/** Keeps users' text on one line, and from acting on a terminal or a parser. */
final class Lines {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

    private Lines() {}

    static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }
}
