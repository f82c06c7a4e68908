package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Cancellation;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Kernels for a hazard with no integral in closed form. The survival terms add up to one integral, of the hazard times
 * the number at risk. Where its usual mesh is not accurate a dense one is tried, and then the family's own methods.
 */
public final class QuadratureLikelihood implements BatchLikelihood {
    private final LifetimeDistribution family;
    private final double lower;
    private final SymbolicLikelihood atFailures;
    private final SymbolicLikelihood atNodes;

    /** The support must start at a constant. */
    public QuadratureLikelihood(LifetimeDistribution family, Formula formula, Node logHazard) {
        Algebra algebra = formula.algebra;
        this.family = family;
        lower = formula.lower.number;
        atFailures = new SymbolicLikelihood(
                algebra, formula.parameters(), logHazard, Cancellation.alarm(formula, List.of(logHazard)));
        atNodes = new SymbolicLikelihood(
                algebra, formula.parameters(), algebra.constant(0), algebra.negate(algebra.exp(logHazard)));
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        Kernel hazards = atFailures.kernel(times, failures, exits);
        Kernel usual = new RiskIntegral(atNodes, RiskIntegral.USUAL, lower, times, exits);
        AtomicReference<Kernel> dense = new AtomicReference<>();
        return new Kernel() {
            @Override
            public double value(double[] p) {
                double logHazards = hazards.value(p);
                if (Double.isNaN(logHazards)) {
                    return logHazards;
                }
                double integral = usual.value(p);
                double value = logHazards + (Double.isNaN(integral) ? dense().value(p) : integral);
                return Double.isFinite(value) ? value : RowByRow.value(Law.of(family, p), times, failures, exits);
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                double integral = usual.derivatives(p, gradient, hessian);
                if (Double.isNaN(integral)) {
                    Arrays.fill(gradient, 0);
                    Arrays.stream(hessian).forEach(row -> Arrays.fill(row, 0));
                    integral = dense().derivatives(p, gradient, hessian);
                }
                return SymbolicLikelihood.ifAllFinite(integral + hazards.derivatives(p, gradient, hessian), hessian);
            }

            private Kernel dense() {
                return dense.updateAndGet(made ->
                        made == null ? new RiskIntegral(atNodes, RiskIntegral.DENSE, lower, times, exits) : made);
            }
        };
    }
}
