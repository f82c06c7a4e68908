package io.lifetest.numerics.special;

import io.lifetest.numerics.special.IncompleteBeta.ByShapes;
import io.lifetest.numerics.special.IncompleteBeta.Expanded;

/**
 * The incomplete beta function where one shape is so large that it is an incomplete gamma function of the other. That is the first term
 * of DiDonato and Morris's expansion (ACM Transactions on Mathematical Software 18, 1992, equation 9). Searches follow ridges to there.
 */
final class BetaAsGamma {
    private static final double LEAST_SHAPE = 1e7;

    private BetaAsGamma() {}

    /** Returns whether the next term is lost in rounding. */
    static boolean holds(double logOdds, double a, double b) {
        double large = Math.max(a, b);
        double small = Math.min(a, b);
        if (large < LEAST_SHAPE) {
            return false;
        }
        double size = (1 + small) / large + Math.exp(a > b ? -logOdds : logOdds);
        return (1 + small) * size * size < 1e-14;
    }

    static double log(double logOdds, double a, double b) {
        double logY = logArgument(logOdds, a, b);
        IncompleteGamma gamma = IncompleteGamma.of(Math.min(a, b), Math.exp(logY), logY);
        return (a > b ? gamma.upper() : gamma.lower()).log();
    }

    static Expanded expanded(double logOdds, double a, double b) {
        double small = Math.min(a, b);
        double large = shifted(a, b);
        double logY = logArgument(logOdds, a, b);
        double y = Math.exp(logY);
        IncompleteGamma gamma = IncompleteGamma.byShape(small, y, logY);
        IncompleteGamma.Tail tail = a > b ? gamma.upper() : gamma.lower();
        double byLogY = (a > b ? -1 : 1) * Math.exp(tail.logRate());
        double byLarge = byLogY / large;
        double byLargeTwice = byLogY == 0 ? 0 : byLarge * (small - 1 - y - byLogY) / large;
        double byBoth = byLogY == 0 ? 0 : byLarge * tail.rateSlope();
        // The small shape moves the argument too, half as fast as the large one.
        double bySmall = tail.slope() + byLarge / 2;
        double bySmallTwice = tail.bend() + byBoth + byLargeTwice / 4;
        double mixed = byBoth + byLargeTwice / 2;
        return new Expanded(
                tail.log(),
                a > b
                        ? new ByShapes(byLarge, bySmall, byLargeTwice, mixed, bySmallTwice)
                        : new ByShapes(bySmall, byLarge, bySmallTwice, mixed, byLargeTwice));
    }

    private static double shifted(double a, double b) {
        return Math.max(a, b) + (Math.min(a, b) - 1) / 2;
    }

    /** The argument is the shifted shape times −log x, or −log(1 − x) if b is the large one. The odds are under 1e-7. */
    private static double logArgument(double logOdds, double a, double b) {
        double logSmallOdds = a > b ? -logOdds : logOdds;
        double odds = Math.exp(logSmallOdds);
        return Math.log(shifted(a, b)) + logSmallOdds - odds * (0.5 - 5 * odds / 24);
    }
}
