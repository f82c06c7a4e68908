package io.lifetest.api.fit;

import org.apiguardian.api.API;

/** An interval estimate. An end that the data do not bound is the edge of the domain, perhaps infinite. One that could not be found is NaN. */
@API(status = API.Status.STABLE)
public record Interval(double low, double high) {
    @API(status = API.Status.EXPERIMENTAL)
    public boolean hasUnknownEnd() {
        return Double.isNaN(low) || Double.isNaN(high);
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }
}
