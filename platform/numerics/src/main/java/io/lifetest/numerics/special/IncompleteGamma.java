package io.lifetest.numerics.special;

import io.lifetest.numerics.LogSpace;

/**
 * The logarithms of both regularised incomplete gamma functions with shape a at y, whose logarithm serves where y is out of range. All
 * are NaN unless the shape is positive. Commons Numbers has no logarithms and no derivatives, and a likelihood built on it takes over twice as long.
 */
public final class IncompleteGamma {
    private static final Tail UNDEFINED = new Tail(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private final Tail lower;
    private final Tail upper;

    /**
     * One of the two functions. The last three components are derivatives by the shape.
     *
     * @param log its logarithm
     * @param logRate the logarithm of the size of that one's derivative by log y
     */
    public record Tail(double log, double logRate, double slope, double bend, double rateSlope) {}

    private IncompleteGamma(Tail lower, Tail upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /** Leaves the derivatives by the shape meaningless. */
    public static IncompleteGamma of(double a, double y, double logY) {
        return of(a, y, logY, false);
    }

    /** Gives the same values to the bit, and their derivatives by the shape. */
    public static IncompleteGamma byShape(double a, double y, double logY) {
        return of(a, y, logY, true);
    }

    /** Returns the logarithm of y^a·exp(−y)/Γ(a), which is y times the density. */
    public static double logPrefix(double a, double y, double logY) {
        if (!isShape(a)) {
            return Double.NaN;
        }
        GammaShape shape = GammaShape.of(a);
        return shape.logPrefix(y, logY, shape.logRatio(y, logY));
    }

    /** Returns the derivative of {@link #logPrefix} by the shape. */
    public static double prefixSlope(double a, double y, double logY) {
        if (!isShape(a)) {
            return Double.NaN;
        }
        GammaShape shape = GammaShape.of(a);
        return shape.prefixSlope(logY, shape.logRatio(y, logY));
    }

    public Tail lower() {
        return lower;
    }

    public Tail upper() {
        return upper;
    }

    private static boolean isShape(double a) {
        return a > 0 && a < Double.POSITIVE_INFINITY;
    }

    private static IncompleteGamma of(double a, double y, double logY, boolean byShape) {
        if (!isShape(a) || !(y >= 0)) {
            return new IncompleteGamma(UNDEFINED, UNDEFINED);
        }
        if (y == Double.POSITIVE_INFINITY) {
            return new IncompleteGamma(new Tail(0, -y, 0, 0, logY), new Tail(-y, logY, logY, 0, 0));
        }
        GammaShape shape = GammaShape.of(a);
        double logRatio = shape.logRatio(y, logY);
        double logPrefix = shape.logPrefix(y, logY, logRatio);
        double prefixSlope = shape.prefixSlope(logY, logRatio);
        if (a < GammaShape.SMALL && GammaTail.isWithinSeries(shape, y)) {
            Tail lower = ofSmallShape(shape, y, logY);
            return new IncompleteGamma(lower, complement(lower, logPrefix, prefixSlope));
        }
        GammaTail sum = GammaTail.of(shape, y, logRatio, byShape);
        Tail own = new Tail(
                logPrefix + sum.logRatio(),
                -sum.logRatio(),
                prefixSlope + sum.mean(),
                sum.variance() - shape.trigamma(),
                -sum.mean());
        Tail other = complement(own, logPrefix, prefixSlope);
        return sum.isUpper() ? new IncompleteGamma(other, own) : new IncompleteGamma(own, other);
    }

    /** The lower tail is y^a/Γ(1 + a)·(1 + a·Σ(−y)ⁿ/(n!·(a + n))), whose logarithm keeps its digits as a vanishes (DLMF 8.7.3). */
    private static Tail ofSmallShape(GammaShape shape, double y, double logY) {
        double a = shape.a;
        double sum = 0;
        double slope = 0;
        double bend = 0;
        for (double n = 1, term = -y; Math.abs(term) > 1e-17; n++, term *= -y / n) {
            double reciprocal = 1 / (a + n);
            double part = term * reciprocal;
            sum += part;
            slope += n * part * reciprocal;
            bend -= 2 * n * part * reciprocal * reciprocal;
        }
        double logSum = LogSpace.log1p(a * sum);
        double logSlope = slope / (1 + a * sum);
        return new Tail(
                shape.logFirstTerm(logY) + logSum,
                shape.logA - y - logSum,
                shape.firstTermSlope(logY) + logSlope,
                bend / (1 + a * sum) - logSlope * logSlope - shape.nextTrigamma,
                1 / a - logSlope);
    }

    private static Tail complement(Tail tail, double logPrefix, double prefixSlope) {
        boolean isMost = tail.log() > -0.7;
        double smaller = isMost ? -LogSpace.expm1(tail.log()) : Math.exp(tail.log());
        double log = isMost ? Math.log(smaller) : LogSpace.log1p(-smaller);
        double odds = isMost ? (1 - smaller) / smaller : smaller / (1 - smaller);
        double slope = odds == 0 ? 0 : -odds * tail.slope();
        double bend = odds == 0 ? 0 : -odds * (tail.bend() + tail.slope() * tail.slope()) - slope * slope;
        return new Tail(log, logPrefix - log, slope, bend, prefixSlope - slope);
    }
}
