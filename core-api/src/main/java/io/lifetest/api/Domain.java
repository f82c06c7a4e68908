package io.lifetest.api;

import org.apiguardian.api.API;

/**
 * An open interval of the real line, with a map onto the whole line: the identity, a logarithm or a logit.
 *
 * @param lower may be negative infinity only if {@code upper} is infinite too
 */
@API(status = API.Status.STABLE)
public record Domain(double lower, double upper) {
    public static final Domain REAL = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Domain POSITIVE = new Domain(0, Double.POSITIVE_INFINITY);
    public static final Domain UNIT = new Domain(0, 1);

    public Domain {
        if (!(lower < upper) || (Double.isInfinite(lower) && Double.isFinite(upper))) {
            throw new IllegalArgumentException("Not a domain: from " + lower + " to " + upper);
        }
    }

    public boolean contains(double value) {
        return value > lower && value < upper;
    }

    /** Returns whether this is the whole real line. */
    public boolean isReal() {
        return Double.isInfinite(lower);
    }

    /** Maps a value onto the whole real line. */
    public double toUnconstrained(double value) {
        if (isReal()) {
            return value;
        }
        return Double.isInfinite(upper) ? Math.log(value - lower) : Math.log((value - lower) / (upper - value));
    }

    /** Inverts {@link #toUnconstrained}. */
    public double fromUnconstrained(double z) {
        if (isReal()) {
            return z;
        }
        return Double.isInfinite(upper) ? lower + Math.exp(z) : lower + (upper - lower) / (1 + Math.exp(-z));
    }

    /** Returns the derivative of {@link #fromUnconstrained} where it gives this value. */
    public double jacobian(double value) {
        if (isReal()) {
            return 1;
        }
        return Double.isInfinite(upper) ? value - lower : (value - lower) * (upper - value) / (upper - lower);
    }

    /** Completes "it must be …". */
    @Override
    public String toString() {
        if (isReal()) {
            return "a number";
        }
        if (Double.isInfinite(upper)) {
            return lower == 0 ? "a positive number" : "a number above " + Text.number(lower);
        }
        return "a number strictly between " + Text.number(lower) + " and " + Text.number(upper);
    }
}
