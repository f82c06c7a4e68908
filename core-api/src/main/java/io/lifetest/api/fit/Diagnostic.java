package io.lifetest.api.fit;

import org.apiguardian.api.API;

/**
 * A figure about the computation itself, such as a count of iterations.
 *
 * @param key stable and in camel case, for programs
 * @param label for people
 */
@API(status = API.Status.STABLE)
public record Diagnostic(String key, String label, double value) {}
