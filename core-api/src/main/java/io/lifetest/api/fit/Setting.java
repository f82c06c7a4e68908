package io.lifetest.api.fit;

import org.apiguardian.api.API;

/**
 * A choice that a result rests on, such as a prior, whether the user made it or the method did.
 *
 * @param key stable, for programs
 * @param label for people
 */
@API(status = API.Status.STABLE)
public record Setting(String key, String label, String value) {}
