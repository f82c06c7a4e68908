package io.lifetest.numerics;

import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apiguardian.api.API;

/**
 * Logs of the regularised incomplete gamma functions at y, whose logarithm serves where y is out of range. Commons Numbers gives the functions but not their
 * logs, so where they underflow each is taken as the prefix y^a·exp(−y)/Γ(a) over its continued fraction.
 */
@API(status = API.Status.EXPERIMENTAL)
public record IncompleteGamma(double a, double y, double logY) {
    private static final double UNDERFLOW = 1e-280;
    private static final double FAR_TAIL = -Math.log(UNDERFLOW);

    /** All the rows of a sample ask for the same shape. */
    private static final RecentResults<Double> LOG_GAMMA = new RecentResults<>(31, at -> LogGamma.value(at[0]));

    private static final RecentResults<Moments> OF_WHOLE_LAW =
            new RecentResults<>(31, at -> new Moments(Polygamma.digamma(at[0]), Polygamma.trigamma(at[0])));

    public double logPrefix() {
        if (a < 1000) {
            return a * logY - y - LOG_GAMMA.of(a);
        }
        // Stirling's form, since the terms above cancel.
        double logRatio = y < UNDERFLOW ? logY - Math.log(a) : LogSpace.logRatio(y, a);
        return (isNearlyNormal() ? -a * halfDeviance() : a * logRatio - (y - a))
                + Math.log(a / (2 * Math.PI)) / 2
                - (1 - 1 / (30 * a * a)) / (12 * a);
    }

    public double logLower() {
        if (isNearlyNormal()) {
            return -LogSpace.log1pExp(-logOdds());
        }
        double lower = y == Double.POSITIVE_INFINITY ? 1 : lower();
        if (lower > 0.5) {
            return y == Double.POSITIVE_INFINITY ? 0 : Math.log1p(-upper());
        }
        return lower < UNDERFLOW ? logPrefix() - logLowerFraction() : Math.log(lower);
    }

    public double logUpper() {
        if (isNearlyNormal()) {
            return -LogSpace.log1pExp(logOdds());
        }
        if (y == Double.POSITIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        double upper = upper();
        if (upper > 0.5) {
            return Math.log1p(-lower());
        }
        return upper < UNDERFLOW ? logPrefix() - logUpperFraction() : Math.log(upper);
    }

    /** Returns the lower tail's logarithm less the upper's, for about the cost of one of them. */
    public double logOdds() {
        if (y == Double.POSITIVE_INFINITY) {
            return y;
        }
        boolean isLower = y < a;
        if (isNearlyNormal()) {
            double logTail = logTailByTemme();
            return (isLower ? 1 : -1) * (logTail - LogSpace.log1mExp(logTail));
        }
        double tail = isLower ? lower() : upper();
        if (!(tail >= UNDERFLOW && tail < 0.9)) {
            return tail < UNDERFLOW
                    ? (isLower ? logPrefix() - logLowerFraction() : logUpperFraction() - logPrefix())
                    : logLower() - logUpper();
        }
        return (isLower ? 1 : -1) * Math.log(tail / (1 - tail));
    }

    public double logPrefixOverLower() {
        return logPrefixOverLower(logOdds());
    }

    public double logPrefixOverUpper() {
        return logPrefixOverUpper(logOdds());
    }

    /** Takes {@link #logOdds}. Far in the tail the two logarithms would cancel. */
    public double logPrefixOverLower(double logOdds) {
        return logOdds < -FAR_TAIL && !isNearlyNormal()
                ? logLowerFraction()
                : logPrefix() + LogSpace.log1pExp(-logOdds);
    }

    public double logPrefixOverUpper(double logOdds) {
        return logOdds > FAR_TAIL && !isNearlyNormal() ? logUpperFraction() : logPrefix() + LogSpace.log1pExp(logOdds);
    }

    /** The first two derivatives by a of each tail's logarithm. */
    public record ByShape(double lowerSlope, double lowerBend, double upperSlope, double upperBend) {}

    /**
     * Over a tail, the derivatives are the mean and variance of log y, less those over the whole law. They come from a series
     * or a continued fraction, and where both would be long, from an integral over the tail that leads away from the mode.
     */
    public ByShape byShape() {
        return byShape(logOdds());
    }

    /** Returns the same, given {@link #logOdds}. */
    public ByShape byShape(double logOdds) {
        double reach = 1.5 * Math.sqrt(a);
        boolean isAbove = y > a + reach + 4;
        boolean byFraction = isAbove || (a > 100 && y < a - 2 * reach);
        boolean bySeries = !byFraction && a < 2e4;
        int side = y > a && !bySeries ? 1 : -1;
        Moments moments = byFraction ? fractionMoments(side) : bySeries ? seriesMoments() : tailMoments(side);
        Moments whole = OF_WHOLE_LAW.of(a);
        double slope = logY - whole.mean() + moments.mean();
        double bend = moments.variance() - whole.variance();
        double odds = Math.exp(-side * logOdds);
        double otherSlope = odds == 0 ? 0 : -odds * slope;
        double otherBend = odds == 0 ? 0 : -odds * (bend + slope * slope) - otherSlope * otherSlope;
        return side > 0
                ? new ByShape(otherSlope, otherBend, slope, bend)
                : new ByShape(slope, bend, otherSlope, otherBend);
    }

    /** Those of the logarithm of the variable: over y within a tail, or as it is over the whole law. */
    private record Moments(double mean, double variance) {}

    private Moments seriesMoments() {
        double term = 1;
        double reciprocals = 0;
        double squares = 0;
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int n = 0; term > 1e-18 * sum; n++) {
            double reciprocal = 1 / (a + n);
            term *= n == 0 ? 1 : y * reciprocal;
            reciprocals += reciprocal;
            squares += reciprocal * reciprocal;
            sum += term;
            first += term * reciprocals;
            second += term * (reciprocals * reciprocals + squares);
        }
        return new Moments(-first / sum, second / sum - first / sum * (first / sum));
    }

    /** Differentiates that tail's continued fraction by a, from its last term back. */
    private Moments fractionMoments(int side) {
        double gap = side * (y - a);
        int terms = 16 + (int) ((side > 0 ? 220 : 440) * (y / gap) / gap);
        double fraction = Double.POSITIVE_INFINITY;
        double slope = 0;
        double bend = 0;
        for (int n = terms; n > 0; n--) {
            double inverse = 1 / fraction;
            double ratio = n * ((side > 0 ? a - n : y) * inverse);
            double ratioSlope = ((side > 0 ? n : 0) - ratio * slope) * inverse;
            bend = -(2 * ratioSlope * slope + ratio * bend) * inverse;
            slope = ratioSlope - side;
            fraction = gap + (side > 0 ? 2 * n - 1 : n - 1) + ratio;
        }
        return new Moments(-slope / fraction, slope / fraction * (slope / fraction) - bend / fraction);
    }

    private Moments tailMoments(int side) {
        double[] sums = new double[2];
        LogQuadrature.over(Double.POSITIVE_INFINITY, t -> a * side * t - y * LogSpace.expm1(Math.max(-40, side * t)))
                .forEachNode((t, weight) -> {
                    sums[0] += weight * side * t;
                    sums[1] += weight * t * t;
                });
        return new Moments(sums[0], sums[1] - sums[0] * sums[0]);
    }

    /** There the library's series take of the order of √a terms. */
    private boolean isNearlyNormal() {
        return a > 1e5 && Math.abs(y - a) < 0.1 * a;
    }

    /** Returns m − log(1 + m) for m = y/a − 1, by a series since it cancels. */
    private double halfDeviance() {
        double excess = (y - a) / a;
        double sum = 0;
        for (int n = 18; n >= 2; n--) {
            sum = 1.0 / n - excess * sum;
        }
        return excess * excess * sum;
    }

    /** Returns the logarithm of the tail that leads away from a, by two terms of Temme's uniform expansion (DLMF 8.12). */
    private double logTailByTemme() {
        int side = y < a ? -1 : 1;
        double eta = side * Math.sqrt(2 * halfDeviance());
        double first = -1.0 / 3
                + eta
                        * (1.0 / 12
                                + eta
                                        * (-2.0 / 135
                                                + eta
                                                        * (1.0 / 864
                                                                + eta
                                                                        * (1.0 / 2835
                                                                                + eta
                                                                                        * (-139.0 / 777600
                                                                                                + eta / 25515)))));
        double second = -1.0 / 540 + eta * (-1.0 / 288 + eta / 378);
        return Math.log(StandardNormal.scaledTail(eta * Math.sqrt(a))
                        + side * (first + second / a) / Math.sqrt(2 * Math.PI * a))
                - a * halfDeviance();
    }

    private double lower() {
        return y < UNDERFLOW ? Math.exp(a * logY - LogGamma.value(a + 1)) : orNaN(() -> RegularizedGamma.P.value(a, y));
    }

    private double upper() {
        return y < UNDERFLOW
                ? -Math.expm1(a * logY - LogGamma.value(a + 1))
                : orNaN(() -> RegularizedGamma.Q.value(a, y));
    }

    private double logLowerFraction() {
        return logFraction(a - y, n -> Coefficient.of(n * y, a - y + n));
    }

    private double logUpperFraction() {
        return logFraction(y - a + 1, n -> Coefficient.of(n * (a - n), y - a + 1 + 2 * n));
    }

    private static double logFraction(double first, IntFunction<Coefficient> term) {
        int[] index = {0};
        return orNaN(
                () -> Math.log(GeneralizedContinuedFraction.value(first, () -> term.apply(++index[0]), 1e-15, 10_000)));
    }

    /** A search may try parameters at which a series does not converge; a family reports that as NaN. */
    private static double orNaN(DoubleSupplier function) {
        try {
            return function.getAsDouble();
        } catch (ArithmeticException notConverged) {
            return Double.NaN;
        }
    }
}
