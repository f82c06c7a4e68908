package io.lifetest.api.model;

/** One end of a parameter's domain. */
public record Edge(String parameter, boolean isUpper) {
    public static Edge lower(String parameter) {
        return new Edge(parameter, false);
    }

    public static Edge upper(String parameter) {
        return new Edge(parameter, true);
    }
}
