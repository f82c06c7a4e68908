package io.lifetest.api.fit;

/** An interval estimate. An end that the data do not bound is the edge of the domain, perhaps infinite. */
public record Interval(double low, double high) {
    public boolean contains(double value) {
        return value >= low && value <= high;
    }
}
