package io.lifetest.api.fit;

/**
 * A choice that a result rests on, such as a prior, whether the user made it or the method did.
 *
 * @param key stable, for programs
 * @param label for people
 */
public record Setting(String key, String label, String value) {}
