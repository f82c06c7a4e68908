package io.lifetest.api.fit;

import org.apiguardian.api.API;

/** An interval estimate. An end that the data do not bound is the edge of the domain, perhaps infinite. */
@API(status = API.Status.STABLE)
public record Interval(double low, double high) {
    public boolean contains(double value) {
        return value >= low && value <= high;
    }
}
