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

    List<String> lines() {
        return text.lines().toList();
    }
}
