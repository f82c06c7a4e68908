package io.lifetest.numerics.special;

import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Quadrature;
import io.lifetest.numerics.integration.LogQuadrature;
import io.lifetest.numerics.special.IncompleteBeta.ByShapes;
import io.lifetest.numerics.special.IncompleteBeta.Expanded;
import org.apache.commons.numbers.gamma.LogBeta;

/** The lower tail of a beta law, as an integral over the fall t of the log odds from their value at x. */
final class BetaIntegral {
    /** From these shapes on, and within so many standard deviations of the mode, a fixed rule is quicker than the fraction. */
    private static final double LARGE_SHAPE = 1000;

    private static final double NEAR_MODE = 3;

    /** The rule ends where a normal density would have fallen by this logarithm. Skewness leaves the true fall above 37. */
    private static final double DEPTH = 42;

    private final double a;
    private final double b;
    private final double logOdds;
    private final double logX;
    private final double logRest;
    private final double x;
    private final double rest;

    /** It is made on first use, which most fits never come to. */
    private static final class Fixed {
        static final Quadrature.Rule RULE = new Quadrature.Rule(24);
    }

    BetaIntegral(double logOdds, double a, double b) {
        this.a = a;
        this.b = b;
        this.logOdds = logOdds;
        this.logX = -LogSpace.log1pExp(-logOdds);
        this.logRest = -LogSpace.log1pExp(logOdds);
        this.x = Math.exp(logX);
        this.rest = Math.exp(logRest);
    }

    static boolean isNearLargeMode(double logOdds, double a, double b) {
        return Math.min(a, b) >= LARGE_SHAPE && Math.abs(logOdds - LogSpace.logRatio(a, b)) < NEAR_MODE * spread(a, b);
    }

    /** Returns the tail's logarithm by adaptive quadrature. */
    double log() {
        return logDensity() + adaptive().logIntegral();
    }

    ByShapes byShapes() {
        Moments moments = new Moments();
        adaptive().forEachNode((t, weight) -> moments.add(changeOfLogX(t), changeOfLogRest(t), weight));
        return moments.byShapes(1);
    }

    /** Gives the logarithm for a point that {@link #isNearLargeMode} and not above it. */
    double logNearMode() {
        return logDensity() + Math.log(byFixedRule().mass);
    }

    Expanded expandedNearMode() {
        Moments moments = byFixedRule();
        return new Expanded(logDensity() + Math.log(moments.mass), moments.byShapes(moments.mass));
    }

    private Moments byFixedRule() {
        double spread = spread(a, b);
        double distance = (LogSpace.logRatio(a, b) - logOdds) / spread;
        Moments moments = new Moments();
        Fixed.RULE.forEachNode(0, spread * (Math.sqrt(distance * distance + 2 * DEPTH) - distance), (t, weight) -> {
            double first = changeOfLogX(t);
            double second = changeOfLogRest(t);
            moments.add(first, second, weight * Math.exp(a * first + b * second));
        });
        return moments;
    }

    private LogQuadrature adaptive() {
        return LogQuadrature.over(Double.POSITIVE_INFINITY, t -> a * changeOfLogX(t) + b * changeOfLogRest(t));
    }

    private static double spread(double a, double b) {
        return Math.sqrt(1 / a + 1 / b);
    }

    private double logDensity() {
        return a * logX + b * logRest - LogBeta.value(a, b);
    }

    private double changeOfLogX(double t) {
        return t < 600 ? -LogSpace.log1p(rest * LogSpace.expm1(t)) : -LogSpace.logSumExp(logX, logRest + t);
    }

    private double changeOfLogRest(double t) {
        double fall = t > 40 ? -x : x * LogSpace.expm1(-t);
        return fall > -0.5 ? -LogSpace.log1p(fall) : -LogSpace.logSumExp(logRest, logX - t);
    }

    /** Weighted sums of the changes in log x and log(1 − x), and of their products. */
    private final class Moments {
        private double mass;
        private double first;
        private double second;
        private double firstSquared;
        private double product;
        private double secondSquared;

        void add(double ofLogX, double ofLogRest, double weight) {
            mass += weight;
            first += weight * ofLogX;
            second += weight * ofLogRest;
            firstSquared += weight * ofLogX * ofLogX;
            product += weight * ofLogX * ofLogRest;
            secondSquared += weight * ofLogRest * ofLogRest;
        }

        /** The derivatives are the means and covariances over the tail, less those over the whole law. */
        ByShapes byShapes(double total) {
            double meanFirst = first / total;
            double meanSecond = second / total;
            return new ByShapes(
                    logX + meanFirst + Polygamma.digammaDifference(a, b),
                    logRest + meanSecond + Polygamma.digammaDifference(b, a),
                    firstSquared / total - meanFirst * meanFirst + Polygamma.trigammaDifference(a, b),
                    product / total - meanFirst * meanSecond + Polygamma.trigamma(a + b),
                    secondSquared / total - meanSecond * meanSecond + Polygamma.trigammaDifference(b, a));
        }
    }
}
