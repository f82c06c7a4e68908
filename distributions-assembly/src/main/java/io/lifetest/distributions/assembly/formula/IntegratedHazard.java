package io.lifetest.distributions.assembly.formula;

import io.lifetest.numerics.Quadrature;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A family whose hazard has no integral in closed form. It is integrated over the logarithm of the time elapsed. */
final class IntegratedHazard extends FormulaFamily {
    private static final double SPACING = 0.125;

    /** The exp-sinh rule's distances back from the end, which crowd there and reach 660 at the other side. */
    private static final double[] BACK = IntStream.rangeClosed(-30, 17)
            .mapToDouble(k -> Math.exp(Math.PI / 2 * Math.sinh(k * SPACING)))
            .toArray();

    private static final double[] WEIGHTS = IntStream.rangeClosed(-30, 17)
            .mapToDouble(k -> SPACING * Math.PI / 2 * Math.cosh(k * SPACING) * BACK[k + 30])
            .toArray();

    IntegratedHazard(String id, Formula formula, Node logHazard) {
        super(id, formula, logHazard);
    }

    @Override
    double literalLogSurvival(double x, double[] p) {
        double lower = support(p).lower();
        double end = Math.log(x - lower);
        DoubleUnaryOperator integrand = back -> {
            double time = lower + Math.exp(end - back);
            return time - lower > Double.MIN_NORMAL ? Math.exp(end - back + logHazard(time, p)) : 0;
        };
        double fine = 0;
        double coarse = 0;
        for (int k = 0; k < BACK.length; k++) {
            double term = WEIGHTS[k] * integrand.applyAsDouble(BACK[k]);
            fine += term;
            coarse += k % 2 == 0 ? 2 * term : 0;
        }
        // Halving the spacing about squares the error.
        if (!Double.isFinite(fine) || Math.abs(fine - coarse) <= 1e-6 * fine) {
            return -fine;
        }
        double sum = 0;
        double earliest = end - Math.log(Math.max(1e-300, 4 * Math.ulp(lower)));
        for (double from = 0; from < earliest; from = 2 * from + 0.25) {
            sum += Quadrature.integrate(integrand, from, Math.min(earliest, 2 * from + 0.25), 1e-11 * fine);
        }
        // A hazard that still counts at the least time that a double can hold would be cut short.
        return integrand.applyAsDouble(earliest) > 1e-6 * Math.max(sum, 1e-3) ? Double.NaN : -sum;
    }
}
