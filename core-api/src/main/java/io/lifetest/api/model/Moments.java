package io.lifetest.api.model;

import io.lifetest.numerics.Quadrature;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/** Means of functions of a lifetime. One that does not exist is infinite. */
@API(status = API.Status.EXPERIMENTAL)
public final class Moments {
    private static final double TOLERANCE = 1e-11;
    private static final double LEAST_LOG_HAZARD = -700;

    private final Law law;

    public Moments(Law law) {
        this.law = law;
    }

    /** Returns the mean of a power of the lifetime. The order may be negative, and for positive times a fraction. */
    public double raw(double order) {
        return MomentFunction.raw(order).of(law);
    }

    public double standardDeviation() {
        return MomentFunction.STANDARD_DEVIATION.of(law);
    }

    /** Returns the skewness for order 3, and for 4 the kurtosis, which is 3 for a normal law. */
    public double standardised(int order) {
        return MomentFunction.standardised(order).of(law);
    }

    /** Returns the mean further life of a unit that has reached a time; NaN if none does. */
    public double residualLife(double time) {
        return MomentFunction.residualLife(time).of(law);
    }

    /** Returns Shannon's differential entropy in nats, or NaN if some units never fail. */
    public double entropy() {
        return law.shareNeverFailing() > 0
                ? Double.NaN
                : integral(logHazard -> {
                    double hazard = Math.exp(logHazard);
                    double term = -Math.exp(logHazard - hazard) * law.logDensity(law.timeAtCumulativeHazard(hazard));
                    // Rounding puts the most extreme quantiles on the ends of the support.
                    return Double.isFinite(term) || logHazard - hazard > -12 ? term : 0;
                });
    }

    /** Integrates over the logarithm of the cumulative hazard, adding panels outward in each direction until they no longer count. */
    private static double integral(DoubleUnaryOperator integrand) {
        double size =
                DoubleStream.of(-2, -1, 0, 1).map(integrand).map(Math::abs).sum();
        double total = 0;
        for (int side = 1; side >= -1; side -= 2) {
            double last = Double.POSITIVE_INFINITY;
            for (double from = 0, width = 1;
                    Math.abs(from) < 3 || !(Math.abs(last) <= TOLERANCE * size);
                    width *= side < 0 ? 2 : 1) {
                if (from < LEAST_LOG_HAZARD || from > 40 || !Double.isFinite(total + size)) {
                    return Double.isNaN(total) ? total : Double.POSITIVE_INFINITY;
                }
                double to = from + side * Math.min(width, 32);
                last = Quadrature.integrate(integrand, Math.min(from, to), Math.max(from, to), TOLERANCE * size);
                total += last;
                size = Math.max(size, Math.abs(last));
                from = to;
            }
        }
        return total;
    }
}
