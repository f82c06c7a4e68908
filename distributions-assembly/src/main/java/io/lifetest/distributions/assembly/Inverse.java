package io.lifetest.distributions.assembly;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The reciprocal of a lifetime. */
public final class Inverse extends NamedGenerator {
    public Inverse() {
        super("inverse", "Inverse: survival F(1/x)");
    }

    @Override
    LifetimeDistribution make(AssembledFamily.Parts parts) {
        return new Family(parts.withFixedSupports().withPositiveTimes());
    }

    private static final class Family extends AssembledFamily {
        private final Support support = new Support(
                1 / fixedSupport(0).upper(), false, 1 / fixedSupport(0).lower());

        Family(Parts parts) {
            super(parts, List.of());
        }

        @Override
        SymbolicLaw symbolic(List<Node> own, List<SymbolicLaw> baselines) {
            SymbolicLaw baseline = baselines.get(0);
            Algebra algebra = baseline.algebra();
            Node logTime = algebra.log(algebra.time());
            return baseline.swapped()
                    .guardedBy(baseline.guard())
                    .at(
                            algebra.divide(algebra.constant(1), algebra.time()),
                            algebra.multiply(algebra.constant(-2), logTime));
        }

        @Override
        public Support support(double[] p) {
            return support;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return law(0, p).logCdf(1 / x);
        }

        @Override
        public double logCdf(double x, double[] p) {
            return law(0, p).logSurvival(1 / x);
        }

        @Override
        public double logDensity(double x, double[] p) {
            return law(0, p).logDensity(1 / x) - 2 * Math.log(x);
        }

        @Override
        public double logHazard(double x, double[] p) {
            return support.contains(x) && Double.isFinite(1 / x)
                    ? baseline(0).logReversedHazard(1 / x, p) - 2 * Math.log(x)
                    : Double.NaN;
        }

        @Override
        public double logReversedHazard(double x, double[] p) {
            return law(0, p).logHazard(1 / x) - 2 * Math.log(x);
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            double hazard = -LogSpace.log1mExp(-h);
            return hazard > Double.MIN_NORMAL
                    ? 1 / baseline(0).timeAtCumulativeHazard(hazard, p)
                    : super.timeAtCumulativeHazard(h, p);
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            return startOf(
                            0,
                            Sample.of(sample.observations().stream()
                                    .filter(row -> Double.isFinite(1 / row.upper()))
                                    .map(row -> Observation.between(1 / row.upper(), 1 / row.lower())
                                            .times(row.weight()))
                                    .toList()))
                    .stream()
                    .toList();
        }
    }
}
