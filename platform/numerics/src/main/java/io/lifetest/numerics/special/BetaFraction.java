package io.lifetest.numerics.special;

import java.util.Optional;

/**
 * DiDonato and Morris's continued fraction g, for which I(x; a, b) = x^a·(1 − x)^b / (a·B(a, b)·g). Its terms take 1 − x as given,
 * so it holds where one shape is huge and x is within rounding of an end.
 *
 * @param rest 1 − x
 */
record BetaFraction(double x, double rest, double a, double b) {
    /** Where it needs more, quadrature is quicker. */
    private static final int MOST_TERMS = 600;

    /** The value is NaN if the fraction does not settle. */
    record Sum(double value, int terms) {
        static final Sum UNSETTLED = new Sum(Double.NaN, MOST_TERMS);
    }

    BetaFraction complement() {
        return new BetaFraction(rest, x, b, a);
    }

    /** Returns whether this tail's fraction converges sooner than its complement's. */
    boolean isShorter() {
        return x * (b + 1) < rest * (a + 1);
    }

    /** Takes this fraction's sum, and returns the derivatives of its logarithm if they settle. */
    Optional<IncompleteBeta.ByShapes> byShapes(Sum own) {
        // A whole b ends the fraction but not its derivatives, so near one the terms are counted midway between whole
        // numbers.
        boolean endsEarly = b > 0.75 && b < own.terms() + 2 && Math.abs(b - Math.rint(b)) < 0.25;
        Sum sum = endsEarly ? new BetaFraction(x, rest, a, Math.floor(b) + 0.5).sum() : own;
        return sum.value() > 0 ? Optional.of(fromLastTerm(sum.terms() + 2)) : Optional.empty();
    }

    /** Sums by Lentz's method. Commons Numbers' own does not count its terms. */
    Sum sum() {
        double fraction = first();
        double above = fraction;
        double below = 0;
        for (int m = 1; m <= MOST_TERMS; m++) {
            double p = 1 / (a + (2 * m - 1));
            double c = m * ((b - m) * x);
            double numerator = (m == 1 ? p : 1 - m * p) * (x + (b - m) * x * p) * c;
            double denominator = m + c * p + (1 - (m + 1) / (a + (2 * m + 1))) * (gap() + m * (1 + rest));
            below = 1 / (denominator + numerator * below);
            above = denominator + numerator / above;
            fraction *= above * below;
            if (Math.abs(above * below - 1) < 1e-15) {
                return new Sum(fraction, m);
            }
        }
        return Sum.UNSETTLED;
    }

    private IncompleteBeta.ByShapes fromLastTerm(int terms) {
        double t = 0;
        double tA = 0;
        double tB = 0;
        double tAa = 0;
        double tAb = 0;
        double tBb = 0;
        for (int m = terms; m > 0; m--) {
            double p = 1 / (a + (2 * m - 1));
            double q = 1 / (a + (2 * m + 1));
            double excess = (b - m) * x;
            double c = m * excess;
            double cB = m * x;
            // The denominator m + c·p + w·l, with the tail t.
            double w = 1 - (m + 1) * q;
            double wA = (m + 1) * q * q;
            double l = gap() + m * (1 + rest);
            double inverse = 1 / (m + c * p + w * l + t);
            double dA = wA * l + w * rest - c * p * p + tA;
            double dB = cB * p - w * x + tB;
            double dAa = 2 * (c * p * p * p + wA * (rest - q * l)) + tAa;
            double dAb = tAb - cB * p * p - wA * x;
            // The numerator u·v·c.
            double u = m == 1 ? p : 1 - m * p;
            double uA = (m == 1 ? -1 : m) * p * p;
            double v = x + excess * p;
            double vA = -excess * p * p;
            double vB = x * p;
            double uvA = uA * v + u * vA;
            t = u * v * c * inverse;
            tA = (uvA * c - t * dA) * inverse;
            tB = (u * (vB * c + v * cB) - t * dB) * inverse;
            tAa = (2 * (uA * vA - p * uvA) * c - 2 * tA * dA - t * dAa) * inverse;
            tAb = ((uA - u * p) * vB * c + uvA * cB - tA * dB - tB * dA - t * dAb) * inverse;
            tBb = (2 * u * vB * cB - 2 * tB * dB - t * tBb) * inverse;
        }
        double q = 1 / (a + 1);
        double inverse = 1 / (first() + t);
        double firstA = x * (b - 1) * q * q;
        double byA = (firstA + tA) * inverse;
        double byB = (tB - x * q) * inverse;
        return new IncompleteBeta.ByShapes(
                byA,
                byB,
                (tAa - 2 * q * firstA) * inverse - byA * byA,
                (tAb + x * q * q) * inverse - byA * byB,
                tBb * inverse - byB * byB);
    }

    private double first() {
        return gap() / (a + 1);
    }

    private double gap() {
        return a * rest - b * x + 1;
    }
}
