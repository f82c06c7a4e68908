package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.distributions.assembly.formula.likelihood.QuadratureLikelihood;
import io.lifetest.distributions.assembly.formula.likelihood.RiskIntegral;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.Quadrature;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A family whose hazard has no integral in closed form. It is integrated over the logarithm of the time elapsed. */
final class IntegratedHazard extends FormulaFamily implements BatchLikelihood, BatchCumulativeHazard {
    private static final double SPACING = 0.125;

    /** Earlier than this, a term such as b/x^2 may overflow although the hazard has died away. */
    private static final double EARLY = 1e-40;

    /** The exp-sinh rule's distances back from the end, which crowd there and reach 660 at the other side. */
    private static final double[] BACK = IntStream.rangeClosed(-30, 17)
            .mapToDouble(k -> Math.exp(Math.PI / 2 * Math.sinh(k * SPACING)))
            .toArray();

    private static final double[] WEIGHTS = IntStream.rangeClosed(-30, 17)
            .mapToDouble(k -> SPACING * Math.PI / 2 * Math.cosh(k * SPACING) * BACK[k + 30])
            .toArray();

    private final Tape logHazard;
    private final QuadratureLikelihood likelihood;

    IntegratedHazard(String id, Formula formula, Node logHazard) {
        super(id, formula);
        this.logHazard = new Tape(logHazard);
        this.likelihood = new QuadratureLikelihood(this, formula, logHazard);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return logHazard.at(x, p);
    }

    @Override
    boolean isReliableAt(double x, double[] p) {
        return x < 1e10 || logHazard.isReliableAt(x, p);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return likelihood.kernel(times, failures, exits);
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return likelihood.cumulativeHazards(times);
    }

    @Override
    double literalLogSurvival(double x, double[] p) {
        double onPanels = x < Double.POSITIVE_INFINITY ? likelihood.logSurvival(x, p) : Double.NaN;
        return onPanels < 0 ? onPanels : byScalarRule(x, p);
    }

    private double byScalarRule(double x, double[] p) {
        double lower = support(p).lower();
        Tape.Bound bound = logHazard.boundTo(p);
        double end = Math.log(x - lower);
        DoubleUnaryOperator integrand = back -> {
            double time = lower + Math.exp(end - back);
            if (!(time - lower > Double.MIN_NORMAL)) {
                return 0;
            }
            double logHazard = bound.at(time);
            boolean overflowed = time - lower < EARLY && !(logHazard < Double.POSITIVE_INFINITY);
            return overflowed && bound.at(lower + EARLY) < 0 ? 0 : Math.exp(end - back + logHazard);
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
        double earliest = end - RiskIntegral.logLeastElapsed(lower);
        // A hazard that still counts at the least time that a double can hold would be cut short.
        if (integrand.applyAsDouble(earliest) > 1e-6 * Math.max(fine, 1e-3)) {
            return Double.NaN;
        }
        double sum = 0;
        for (double from = 0; from < earliest; from = 2 * from + 0.25) {
            sum += Quadrature.integrate(
                    integrand, from, Math.min(earliest, 2 * from + 0.25), 1e-11 * fine + Double.MIN_NORMAL);
        }
        return -sum;
    }
}
