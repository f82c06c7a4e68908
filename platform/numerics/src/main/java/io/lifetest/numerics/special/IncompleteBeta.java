package io.lifetest.numerics.special;

import io.lifetest.numerics.LogSpace;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The logarithm of the regularised incomplete beta function I(x; a, b), with x given by its log odds so that neither end is
 * lost. Commons Numbers gives neither the logarithm nor the derivatives, so those come from a continued fraction, and
 * where that is long or leaves too little of the other tail, from the integral over the log odds.
 */
public record IncompleteBeta(double logOdds, double a, double b) {
    private static final double UNDERFLOW = 1e-290;

    /** Past this the library's continued fraction is the slower way. */
    private static final double LARGE = 1e5;

    /** A tail whose logarithm is above this leaves its complement fewer than twelve digits. */
    private static final double NEARLY_WHOLE = -1e-3;

    private static final ByShapes LEVEL = new ByShapes(0, 0, 0, 0, 0);

    /** All the rows of a sample ask for the same shapes. */
    private static final RecentResults<Double> LOG_DIVISOR = new RecentResults<>(31, at -> logDivisor(at[0], at[1]));

    private static final RecentResults<ByShapes> OF_DIVISOR = new RecentResults<>(31, at -> ofDivisor(at[0], at[1]));

    /** The first and second derivatives of the logarithm by a and b. */
    public record ByShapes(double a, double b, double aa, double ab, double bb) {}

    /** The logarithm with its derivatives. */
    public record Expanded(double log, ByShapes byShapes) {}

    /** Returns 1 less this function. */
    public IncompleteBeta complement() {
        return new IncompleteBeta(-logOdds, b, a);
    }

    public double log() {
        if (!isDefined()) {
            return Double.NaN;
        }
        if (Double.isInfinite(logOdds)) {
            return Math.min(0, logOdds);
        }
        if (BetaAsGamma.holds(logOdds, a, b)) {
            return BetaAsGamma.log(logOdds, a, b);
        }
        if (isNearZero()) {
            return a * logOdds - LOG_DIVISOR.of(a, b);
        }
        if (complement().isNearZero()) {
            return LogSpace.log1mExp(complement().log());
        }
        if (BetaIntegral.isNearLargeMode(logOdds, a, b)) {
            return isBelowMode()
                    ? integral().logNearMode()
                    : LogSpace.log1mExp(complement().integral().logNearMode());
        }
        BetaFraction own = fraction();
        boolean isShorter = own.isShorter();
        BetaFraction fraction = isShorter ? own : own.complement();
        double logShorter = (isShorter ? this : complement()).logByFraction(fraction, sumOf(fraction));
        if (logShorter < NEARLY_WHOLE) {
            return isShorter ? logShorter : LogSpace.log1mExp(logShorter);
        }
        double plain = plain();
        if (plain > UNDERFLOW) {
            return plain < 0.5 ? Math.log(plain) : Math.log1p(-complement().plain());
        }
        double logOther = isBelowMode() ? 0 : complement().integral().log();
        if (logOther < -0.1) {
            return LogSpace.log1mExp(logOther);
        }
        double log = integral().log();
        return log < -0.1 ? log : LogSpace.log1mExp(complement().integral().log());
    }

    /** Returns {@link #log}, to the bit, and its derivatives for little more than they cost. */
    public Expanded expanded() {
        if (isDefined() && Double.isFinite(logOdds) && BetaAsGamma.holds(logOdds, a, b)) {
            return BetaAsGamma.expanded(logOdds, a, b);
        }
        if (isDefined() && BetaIntegral.isNearLargeMode(logOdds, a, b)) {
            return isBelowMode()
                    ? integral().expandedNearMode()
                    : ofComplement(complement().integral().expandedNearMode());
        }
        BetaFraction own = fraction();
        boolean isShorter = own.isShorter();
        BetaFraction fraction = isShorter ? own : own.complement();
        IncompleteBeta shorter = isShorter ? this : complement();
        BetaFraction.Sum sum = !isDefined() || isNearZero() || complement().isNearZero()
                ? BetaFraction.Sum.UNSETTLED
                : sumOf(fraction);
        double logShorter = Double.isNaN(sum.value()) ? Double.NaN : shorter.logByFraction(fraction, sum);
        Optional<ByShapes> known =
                logShorter < NEARLY_WHOLE ? shorter.byShapesOfFraction(fraction, sum) : Optional.empty();
        if (known.isEmpty()) {
            double log = log();
            return new Expanded(log, byShapesOverEitherTail(log));
        }
        Expanded ofShorter = new Expanded(logShorter, known.get());
        return isShorter ? ofShorter : ofComplement(ofShorter);
    }

    private static Expanded ofComplement(Expanded other) {
        return new Expanded(
                LogSpace.log1mExp(other.log()), ofComplement(other.byShapes(), 1 / Math.expm1(-other.log())));
    }

    private boolean isDefined() {
        return a > 0 && b > 0 && Double.isFinite(a + b) && !Double.isNaN(logOdds);
    }

    private ByShapes byShapesOverEitherTail(double log) {
        if (isBelowMode()) {
            return byShapesOverTail();
        }
        double odds = Math.exp(complement().log() - log);
        return odds == 0 ? LEVEL : ofComplement(complement().byShapesOverTail(), odds);
    }

    /** Takes the other tail's derivatives, and that tail over this one. */
    private static ByShapes ofComplement(ByShapes other, double odds) {
        if (odds == 0) {
            return LEVEL;
        }
        double byA = -odds * other.b();
        double byB = -odds * other.a();
        return new ByShapes(
                byA,
                byB,
                -odds * (other.bb() + other.b() * other.b()) - byA * byA,
                -odds * (other.ab() + other.a() * other.b()) - byA * byB,
                -odds * (other.aa() + other.a() * other.a()) - byB * byB);
    }

    private BetaFraction fraction() {
        double odds = Math.exp(-Math.abs(logOdds));
        double larger = 1 / (1 + odds);
        return logOdds < 0
                ? new BetaFraction(odds * larger, larger, a, b)
                : new BetaFraction(larger, odds * larger, a, b);
    }

    private static BetaFraction.Sum sumOf(BetaFraction fraction) {
        return Math.min(fraction.x(), fraction.rest()) < UNDERFLOW ? BetaFraction.Sum.UNSETTLED : fraction.sum();
    }

    /** Gives NaN where the fraction cannot serve. */
    private double logByFraction(BetaFraction fraction, BetaFraction.Sum sum) {
        double logLarger = LogSpace.log1p(-Math.min(fraction.x(), fraction.rest()));
        return a * (logLarger + Math.min(0, logOdds))
                + b * (logLarger - Math.max(0, logOdds))
                - LOG_DIVISOR.of(a, b)
                - Math.log(sum.value());
    }

    private Optional<ByShapes> byShapesOfFraction(BetaFraction fraction, BetaFraction.Sum sum) {
        return fraction.byShapes(sum)
                .map(by -> withPrefix(-LogSpace.log1pExp(-logOdds), -LogSpace.log1pExp(logOdds), by));
    }

    /** Differentiates the logarithm of x^a·(1 − x)^b / (a·B(a, b)·g), given the derivatives of log g. */
    private ByShapes withPrefix(double logX, double logRest, ByShapes ofFraction) {
        ByShapes divisor = OF_DIVISOR.of(a, b);
        return new ByShapes(
                logX - divisor.a() - ofFraction.a(),
                logRest - divisor.b() - ofFraction.b(),
                -divisor.aa() - ofFraction.aa(),
                -divisor.ab() - ofFraction.ab(),
                -divisor.bb() - ofFraction.bb());
    }

    /**
     * Returns the logarithm of a·B(a, b). For a small a it is of the order of a, and its two terms cancel, so there Gauss's two nodes
     * integrate its derivative.
     */
    private static double logDivisor(double a, double b) {
        if (a > 1e-3 || a > b) {
            return Math.log(a) + LogBeta.value(a, b);
        }
        double offset = a / Math.sqrt(12);
        return Math.log1p(a / b)
                - a / 2 * Polygamma.digammaDifference(1 + a / 2 - offset, b)
                - a / 2 * Polygamma.digammaDifference(1 + a / 2 + offset, b);
    }

    /** Differentiates {@link #logDivisor}. */
    private static ByShapes ofDivisor(double a, double b) {
        return new ByShapes(
                1 / (a + b) - Polygamma.digammaDifference(a + 1, b),
                -Polygamma.digammaDifference(b, a),
                -Polygamma.trigammaDifference(a + 1, b) - 1 / (a + b) / (a + b),
                -Polygamma.trigamma(a + b),
                -Polygamma.trigammaDifference(b, a));
    }

    private ByShapes byShapesOverTail() {
        return isNearZero() ? withPrefix(logOdds, 0, LEVEL) : integral().byShapes();
    }

    /** There the first term of the series is all of it. */
    private boolean isNearZero() {
        return logOdds < -40 && logOdds + LogSpace.log1p(a + b) < -40;
    }

    private boolean isBelowMode() {
        return logOdds < LogSpace.logRatio(a, b);
    }

    /** Gives 0 where the library cannot serve. */
    private double plain() {
        double smaller = 1 / (1 + Math.exp(Math.abs(logOdds)));
        if (smaller < UNDERFLOW || Math.min(a, b) > LARGE || a + b > 1e290) {
            return 0;
        }
        try {
            return logOdds < 0 ? RegularizedBeta.value(smaller, a, b) : RegularizedBeta.complement(smaller, b, a);
        } catch (ArithmeticException notConverged) {
            return 0;
        }
    }

    private BetaIntegral integral() {
        return new BetaIntegral(logOdds, a, b);
    }
}
