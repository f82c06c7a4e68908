package io.lifetest.api;

import org.apiguardian.api.API;

/**
 * Something the user must know before relying on a result.
 *
 * @param code stable and in kebab case, for programs
 * @param message what happened and what to do, in plain words
 */
@API(status = API.Status.STABLE)
public record Warning(String code, String message) {}
