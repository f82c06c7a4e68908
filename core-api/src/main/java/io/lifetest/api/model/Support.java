package io.lifetest.api.model;

import io.lifetest.api.Text;
import org.apiguardian.api.API;

/**
 * The times at which a unit can fail: from {@code lower} to just short of {@code upper}.
 *
 * @param includesLower whether a failure exactly at {@code lower} is valid
 */
@API(status = API.Status.STABLE)
public record Support(double lower, boolean includesLower, double upper) {
    /** x &gt; 0. */
    public static final Support POSITIVE = new Support(0, false, Double.POSITIVE_INFINITY);

    /** The whole real line, as for the logarithms of lifetimes. */
    @API(status = API.Status.EXPERIMENTAL)
    public static final Support REAL = new Support(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY);

    /** x ≥ 0. */
    public static final Support NON_NEGATIVE = from(0);

    /** Returns x ≥ lower. */
    public static Support from(double lower) {
        return new Support(lower, true, Double.POSITIVE_INFINITY);
    }

    public boolean contains(double time) {
        return (includesLower ? time >= lower : time > lower) && time < upper;
    }

    @Override
    public String toString() {
        if (lower == Double.NEGATIVE_INFINITY) {
            return Double.isInfinite(upper) ? "x real" : "x < " + Text.number(upper);
        }
        return "x " + (includesLower ? ">= " : "> ") + Text.number(lower)
                + (Double.isInfinite(upper) ? "" : " and x < " + Text.number(upper));
    }
}
