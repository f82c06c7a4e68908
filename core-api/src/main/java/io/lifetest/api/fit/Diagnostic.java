package io.lifetest.api.fit;

/**
 * A figure about the computation itself, such as a count of iterations.
 *
 * @param key stable and in camel case, for programs
 * @param label for people
 */
public record Diagnostic(String key, String label, double value) {}
