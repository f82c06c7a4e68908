package io.lifetest.data.text;

import io.lifetest.data.table.Vocabulary;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;

/**
 * All that there is to go by in finding a text's dialect.
 *
 * @param text its first lines
 * @param decimal the decimal sign that the user gave
 */
record TextStart(String text, Vocabulary vocabulary, Optional<Character> decimal) {
    Reader reader() {
        return new StringReader(text);
    }

    /** Returns whether a line is one name for certain, and not several that spaces set apart, as "event time_to_failure" is. */
    boolean isOneName(String line) {
        return !line.contains(" ") || (vocabulary.isKnown(line) && !vocabulary.isStatus(line));
    }

    List<String> lines() {
        return text.lines().toList();
    }
}
