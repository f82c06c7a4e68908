package io.lifetest.distributions.assembly;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.List;
import java.util.stream.DoubleStream;

/** A lifetime whose power follows the baseline. */
public final class Power extends NamedGenerator {
    private static final List<Parameter> OWN = List.of(Parameter.positive("power"));
    private static final double LOG_FARTHEST = Math.log(1e300);

    public Power() {
        super("power", "Power: cdf F(x^power)");
    }

    @Override
    LifetimeDistribution make(AssembledFamily.Parts parts) {
        Support support = Model.of(parts.withFixedSupports().withPositiveTimes().baseline())
                .widestSupport();
        if (!DoubleStream.of(support.lower(), support.upper())
                .allMatch(end -> end == 0 || end == 1 || Double.isInfinite(end))) {
            throw new InputException(
                    "power needs a model whose support ends at 0, 1 or infinity, which no power moves; "
                            + parts.baseline().id() + " has " + support + ", so apply power first.");
        }
        Support kept = new Support(support.lower(), support.lower() == 1 && support.includesLower(), support.upper());
        return new Family(parts, kept);
    }

    private static final class Family extends AssembledFamily {
        private final Support support;

        Family(Parts parts, Support support) {
            super(parts, OWN);
            this.support = support;
        }

        @Override
        SymbolicLaw symbolic(List<Node> own, List<SymbolicLaw> baselines) {
            SymbolicLaw baseline = baselines.get(0);
            Algebra algebra = baseline.algebra();
            Node log = algebra.multiply(own.get(0), algebra.log(algebra.time()));
            return baseline.at(
                    algebra.exp(log),
                    algebra.sum(algebra.log(own.get(0)), log, algebra.negate(algebra.log(algebra.time()))));
        }

        @Override
        public Support support(double[] p) {
            return support;
        }

        /** Past the largest double the baseline goes on as a power law, which decides whether there is a mean. */
        @Override
        public double logSurvival(double x, double[] p) {
            double beyond = p[0] * Math.log(x) - LOG_FARTHEST;
            Law law = law(0, p);
            return beyond > 0 ? law.logSurvival(1e300) - law.tailIndex() * beyond : law.logSurvival(Math.pow(x, p[0]));
        }

        @Override
        public double logCdf(double x, double[] p) {
            return law(0, p).logCdf(Math.pow(x, p[0]));
        }

        @Override
        public double logHazard(double x, double[] p) {
            return law(0, p).logHazard(Math.pow(x, p[0])) + Math.log(p[0]) + (p[0] - 1) * Math.log(x);
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            double raised = baseline(0).timeAtCumulativeHazard(h, valuesOf(0, p));
            return raised < 1e300 ? Math.pow(raised, 1 / p[0]) : super.timeAtCumulativeHazard(h, p);
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            return startOf(0, sample).map(start -> join(new double[] {1}, start)).stream()
                    .toList();
        }
    }
}
