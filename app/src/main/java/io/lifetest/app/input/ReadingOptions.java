package io.lifetest.app.input;

import java.util.List;
import java.util.Optional;

/**
 * What the user says about a file, where it does not speak for itself.
 *
 * @param columns each as {@code ROLE=NAME}
 * @param decimal the decimal sign
 * @param failureCode the status that means a failure
 * @param by the column that splits the file into groups
 */
public record ReadingOptions(
        List<String> columns,
        Optional<Character> decimal,
        Optional<String> failureCode,
        Optional<String> sheet,
        Optional<String> by) {}
