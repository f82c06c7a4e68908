package io.lifetest.support.family;

import io.lifetest.api.Text;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.Quadrature;
import io.lifetest.numerics.UnboundedAxis;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks that a law's functions describe one distribution. The survival function is the reference for the rest. */
final class LawChecks {
    private static final double TOLERANCE = 1e-7;
    private static final int PIECES = 1000;
    private static final double[] HAZARDS = {0.002, 0.02, 0.1, 0.3, 0.7, 1.5, 3, 6};

    private LawChecks() {}

    static void survivalFalls(Law law) {
        double[] times = times(law);
        if (times.length < 3) {
            throw new Violation(
                    "log S does not pass through -0.002, -0.02 and -0.1 in turn; it must fall steadily from 0");
        }
        double before = 0;
        for (int i = 1; i < times.length; i++) {
            for (int step = 0; step < 8; step++) {
                double x = times[i - 1] + (times[i] - times[i - 1]) * step / 8;
                if (!(law.logSurvival(x) <= before)) {
                    throw new Violation("log S rises to " + Text.number(law.logSurvival(x), 8) + at(x));
                }
                before = law.logSurvival(x);
            }
        }
    }

    static void densityIntegrates(Law law) {
        double[] times = times(law);
        for (int i = 1; i < times.length; i++) {
            double fall = law.survival(times[i - 1]) - law.survival(times[i]);
            double integral = integral(law, law::density, times[i - 1], times[i]);
            if (Math.abs(integral - fall) > TOLERANCE * fall) {
                // A density with a jump needs finer panels.
                double from = times[i - 1];
                double width = (times[i] - from) / PIECES;
                integral = IntStream.range(0, PIECES)
                        .mapToDouble(k -> integral(law, law::density, from + k * width, from + (k + 1) * width))
                        .sum();
            }
            Violation.unlessClose(
                    "the density's integral" + between(times[i - 1], times[i]),
                    integral,
                    "the fall in the survival function",
                    fall,
                    TOLERANCE);
        }
    }

    static void cdfComplements(Law law) {
        agree(law, "the cdf", law::cdf, "1 - S", x -> -Math.expm1(law.logSurvival(x)));
    }

    static void hazardAgrees(Law law) {
        agree(law, "the hazard", law::hazard, "f/S", x -> law.density(x) / law.survival(x));
    }

    static void reversedHazardAgrees(Law law) {
        agree(law, "the reversed hazard", law::reversedHazard, "f/F", x -> law.density(x) / law.cdf(x));
    }

    static void quantileInverts(Law law) {
        for (double x : times(law)) {
            Violation.unlessClose(
                    "the quantile of " + Text.number(law.cdf(x), 4),
                    law.timeAtCumulativeHazard(-law.logSurvival(x)),
                    "the time with that cdf",
                    x,
                    TOLERANCE);
        }
    }

    static void meanAgrees(Law law) {
        double integral = Law.fromCumulativeHazard(
                        law.support().lower(), x -> -law.logSurvival(x), hazard -> timeAt(law, hazard))
                .mean();
        Violation.unlessClose("the mean", law.mean(), "the integral", integral, 1e-5);
    }

    /** A log survival taken from a survival near 1 reads 0 long before it should. */
    static void lowerTailHolds(Law law) {
        double from = timeAt(law, 1e-14);
        double to = timeAt(law, 1e-13);
        if (from - law.support().lower() > 1e-6 * Math.abs(from) && Math.abs(from) > 1e-290) {
            Violation.unlessClose(
                    "the fall in log S" + between(from, to),
                    law.logSurvival(from) - law.logSurvival(to),
                    "the density's integral",
                    integral(law, law::density, from, to),
                    1e-5);
            Violation.unlessClose("log S" + at(to), law.logSurvival(to), "what was sought", -1e-13, 1e-5);
        }
    }

    /** A log survival taken from 1 − cdf is infinite once the survival is below 1e-16. */
    static void upperTailHolds(Law law) {
        double x = timeAt(law, 100);
        if (x < 1e290 && law.support().upper() - x > 1e-6 * Math.abs(x)) {
            Violation.unlessClose("log S" + at(x), law.logSurvival(x), "what was sought", -100, 1e-5);
            double from = timeAt(law, 90);
            Violation.unlessClose(
                    "the hazard's integral" + between(from, x),
                    integral(law, law::hazard, from, x),
                    "the fall in log S",
                    10,
                    1e-5);
        }
    }

    /** Returns times spread over the law, found without its own quantile function. */
    static double[] times(Law law) {
        return Arrays.stream(HAZARDS)
                .flatMap(hazard -> DoubleStream.of(timeAt(law, hazard))
                        .filter(x -> x < 1e290 && Math.abs(law.logSurvival(x) / hazard + 1) < 1e-9))
                .toArray();
    }

    private static double timeAt(Law law, double hazard) {
        Support support = law.support();
        // A formula may overflow to NaN at either extreme, so the search keeps to where it has values.
        double anchor = new UnboundedAxis(support.lower(), support.upper()).value(0);
        return Bisection.first(
                x -> Double.isNaN(law.logSurvival(x)) ? x > anchor : -law.logSurvival(x) >= hazard,
                support.lower(),
                support.upper());
    }

    private static void agree(
            Law law, String what, DoubleUnaryOperator actual, String source, DoubleUnaryOperator expected) {
        for (double x : times(law)) {
            Violation.unlessClose(what + at(x), actual.applyAsDouble(x), source, expected.applyAsDouble(x), TOLERANCE);
        }
    }

    private static double integral(Law law, DoubleUnaryOperator function, double from, double to) {
        UnboundedAxis axis = new UnboundedAxis(law.support().lower(), Double.POSITIVE_INFINITY);
        DoubleUnaryOperator overLogTime =
                log -> Math.exp(axis.logSlope(axis.value(log))) * function.applyAsDouble(axis.value(log));
        double start = axis.position(from);
        double end = axis.position(to);
        return Quadrature.integrate(
                overLogTime, start, end, 1e-11 * (end - start) * overLogTime.applyAsDouble((start + end) / 2));
    }

    private static String at(double x) {
        return " at x = " + Text.number(x, 5);
    }

    private static String between(double from, double to) {
        return " from " + Text.number(from, 5) + " to " + Text.number(to, 5);
    }
}
