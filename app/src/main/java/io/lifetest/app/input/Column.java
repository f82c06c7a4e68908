package io.lifetest.app.input;

import java.util.Locale;

/** The columns that a data file may have. */
enum Column {
    TIME,
    STATUS,
    COUNT,
    REMOVED,
    ENTRY,
    LOWER,
    UPPER;

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
