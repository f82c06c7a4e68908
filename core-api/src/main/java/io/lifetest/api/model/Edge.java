package io.lifetest.api.model;

import org.apiguardian.api.API;

/** One end of a parameter's domain. */
@API(status = API.Status.STABLE)
public record Edge(String parameter, boolean isUpper) {
    public static Edge lower(String parameter) {
        return new Edge(parameter, false);
    }

    public static Edge upper(String parameter) {
        return new Edge(parameter, true);
    }
}
