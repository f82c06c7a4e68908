package io.lifetest.numerics.special;

/**
 * One tail of the gamma law over its prefix y^a·exp(−y)/Γ(a), with the first two derivatives of that ratio's logarithm by a. They are the
 * mean and variance of log(t/y) for t in the tail, and are left at 0 unless they are asked for.
 */
record GammaTail(boolean isUpper, double logRatio, double mean, double variance) {
    private static final double TOLERANCE = 2e-16;
    private static final int MOST_TERMS = 120;

    /** So many terms of {@link #nearMode} serve at the edge of its reach. */
    private static final int MOST_POWERS = 36;

    /** Beyond this many standard deviations from the mode, the continued fractions are short. */
    private static final double REACH = 6;

    /** The coefficients of ζⁿ in t′, t·t′ and t²·t′, where ζ²/2 = exp(t) − 1 − t. */
    private static final double[][] POWERS = powersOfLog();

    /** Takes the shorter way, which also leaves the other tail all but two of its digits. The log ratio is log(y/a). */
    static GammaTail of(GammaShape shape, double y, double logRatio, boolean byShape) {
        double a = shape.a;
        if (a < GammaShape.LARGE) {
            return isWithinSeries(shape, y) ? bySeries(a, y, byShape) : byFraction(a, y, true, byShape);
        }
        double distance = Math.sqrt(2 * shape.halfDeviance(y, logRatio));
        return distance < Math.min(REACH, 0.8 * shape.root)
                ? nearMode(shape, y > a, distance, logRatio)
                : byFraction(a, y, y > a, byShape);
    }

    static boolean isWithinSeries(GammaShape shape, double y) {
        return y < shape.a + shape.root + 1.5;
    }

    /** Sums Kummer's series for the lower tail (DLMF 8.7.1). */
    private static GammaTail bySeries(double a, double y, boolean byShape) {
        double term = 1;
        double sum = 1;
        double reciprocals = 0;
        double squares = 0;
        double first = 0;
        double second = 0;
        for (double n = 1; term > TOLERANCE * sum; n++) {
            double reciprocal = 1 / (a + n);
            term *= y * reciprocal;
            sum += term;
            if (byShape) {
                reciprocals += reciprocal;
                squares += reciprocal * reciprocal;
                first += term * reciprocals;
                second += term * (reciprocals * reciprocals + squares);
            }
        }
        double mean = first / sum;
        return new GammaTail(false, Math.log(sum / a), -mean - 1 / a, second / sum - mean * mean + 1 / a / a);
    }

    /**
     * Runs Wallis's recurrence, which needs no division, on the fraction 1 + n·c/(1 + n·d + …). For the upper tail that is Legendre's,
     * with c = a − n, and for the lower c = y; each is scaled by its first denominator, so that nothing overflows.
     */
    private static GammaTail byFraction(double a, double y, boolean isUpper, boolean byShape) {
        double first = isUpper ? y - a + 1 : a - y;
        double scale = 1 / first;
        double growth = isUpper ? 2 * scale : scale;
        double denominatorSlope = isUpper ? -scale : scale;
        Convergent above = new Convergent(1, 1, denominatorSlope);
        Convergent below = new Convergent(0, 1, 0);
        double gap = 1;
        for (double n = 1; gap > TOLERANCE * Math.abs(above.value * below.last); n++) {
            if (n > MOST_TERMS) {
                return new GammaTail(isUpper, Double.NaN, Double.NaN, Double.NaN);
            }
            double step = n * scale;
            double numerator = step * ((isUpper ? a - n : y) * scale);
            double numeratorSlope = isUpper ? step * scale : 0;
            double denominator = 1 + n * growth;
            if (byShape) {
                above.differentiate(numerator, numeratorSlope, denominator, denominatorSlope);
                below.differentiate(numerator, numeratorSlope, denominator, denominatorSlope);
            }
            above.advance(numerator, denominator);
            below.advance(numerator, denominator);
            // A whole shape ends the fraction but not its derivatives.
            gap *= Math.max(Math.abs(numerator), numeratorSlope);
        }
        return new GammaTail(
                isUpper,
                -Math.log(first * (above.value / below.value)),
                below.logSlope() - above.logSlope(),
                below.logBend() - above.logBend());
    }

    /** The numerator or the denominator of a continued fraction's last two convergents, with its derivatives. */
    private static final class Convergent {
        double last;
        double value;
        private double lastSlope;
        private double slope;
        private double lastBend;
        private double bend;

        Convergent(double last, double value, double slope) {
            this.last = last;
            this.value = value;
            this.slope = slope;
        }

        void advance(double numerator, double denominator) {
            double next = denominator * value + numerator * last;
            last = value;
            value = next;
        }

        void differentiate(double numerator, double numeratorSlope, double denominator, double denominatorSlope) {
            double nextSlope =
                    denominator * slope + numerator * lastSlope + (denominatorSlope * value + numeratorSlope * last);
            double nextBend = denominator * bend
                    + numerator * lastBend
                    + 2 * (denominatorSlope * slope + numeratorSlope * lastSlope);
            lastSlope = slope;
            slope = nextSlope;
            lastBend = bend;
            bend = nextBend;
        }

        double logSlope() {
            return slope / value;
        }

        double logBend() {
            return bend / value - logSlope() * logSlope();
        }
    }

    /**
     * With Temme's variable ζ the density of t = log(y/a) is normal times t′(ζ), so each power of ζ adds a moment of a normal tail. The
     * terms get fewer as the shape grows, where those of the other ways get more.
     */
    private static GammaTail nearMode(GammaShape shape, boolean isUpper, double distance, double logRatio) {
        double inverse = 1 / shape.a;
        double side = isUpper ? 1 : -1;
        double edge = side * distance / shape.root;
        double before = StandardNormal.scaledTail(distance) * Math.sqrt(2 * Math.PI) / shape.root;
        double moment = side * inverse;
        double power = moment;
        double sum = before;
        double first = 0;
        double second = 0;
        // The coefficients fall by about 3.5 a term.
        double bound = before * inverse * TOLERANCE;
        for (int n = 1; n < MOST_POWERS && Math.abs(moment) > bound; n++, bound *= 3.5) {
            sum += POWERS[0][n] * moment;
            first += POWERS[1][n] * moment;
            second += POWERS[2][n] * moment;
            power *= edge;
            double next = power + n * inverse * before;
            before = moment;
            moment = next;
        }
        double mean = first / sum;
        return new GammaTail(isUpper, Math.log(sum), mean - logRatio, second / sum - mean * mean);
    }

    /** With m = exp(t) − 1, the definition gives m·m′ = ζ·(1 + m) and t′·m = ζ, which are solved a power at a time. */
    private static double[][] powersOfLog() {
        double[] m = new double[MOST_POWERS + 1];
        double[] log = new double[MOST_POWERS + 1];
        double[][] powers = new double[3][MOST_POWERS];
        for (int n = 0; n < MOST_POWERS; n++) {
            m[n + 1] = n == 0 ? 1 : m[n] / (n + 2);
            for (int k = 2; k <= n; k++) {
                m[n + 1] -= m[k] * m[n + 2 - k] / 2;
            }
            powers[0][n] = n == 0 ? 1 : 0;
            for (int k = 1; k <= n; k++) {
                powers[0][n] -= m[k + 1] * powers[0][n - k];
                powers[1][n] += log[k] * powers[0][n - k];
                powers[2][n] += log[k] * powers[1][n - k];
            }
            log[n + 1] = powers[0][n] / (n + 1);
        }
        return powers;
    }
}
