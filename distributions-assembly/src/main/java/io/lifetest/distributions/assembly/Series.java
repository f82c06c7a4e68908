package io.lifetest.distributions.assembly;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.function.Predicate;

/** A unit that fails when the first of two independent parts does. */
public final class Series extends NamedGenerator {
    public Series() {
        super("series", "Series system: survival S1 S2");
    }

    @Override
    public int baselines() {
        return 2;
    }

    @Override
    LifetimeDistribution make(AssembledFamily.Parts parts) {
        return new Family(parts);
    }

    private static final class Family extends TwoBaselineFamily {
        private final Support support =
                supportUpTo(Math.min(fixedSupport(0).upper(), fixedSupport(1).upper()));

        Family(Parts parts) {
            super(parts, List.of());
        }

        @Override
        SymbolicLaw symbolic(List<Node> own, List<SymbolicLaw> baselines) {
            SymbolicLaw first = component(baselines, 0);
            SymbolicLaw second = component(baselines, 1);
            Algebra algebra = first.algebra();
            Node log = algebra.raw(Op.LOG_SUM_EXP, first.logCumulativeHazard(), second.logCumulativeHazard());
            Node logHazard = algebra.raw(Op.LOG_SUM_EXP, first.logHazard(), second.logHazard());
            return SymbolicLaw.ofLogCumulativeHazard(algebra, log, algebra.subtract(logHazard, log))
                    .withHazard(algebra.add(first.logSurvival(), second.logSurvival()), logHazard)
                    .guardedBy(algebra.add(first.guard(), second.guard()));
        }

        @Override
        public Support support(double[] p) {
            return support;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return law(0, p).logSurvival(x) + law(1, p).logSurvival(x);
        }

        @Override
        public double logCdf(double x, double[] p) {
            double logSurvival = logSurvival(x, p);
            return logSurvival < -1e-20
                    ? LogSpace.log1mExp(logSurvival)
                    : LogSpace.logSumExp(law(0, p).logCdf(x), law(1, p).logCdf(x));
        }

        @Override
        public double logHazard(double x, double[] p) {
            return LogSpace.logSumExp(law(0, p).logHazard(x), law(1, p).logHazard(x));
        }

        @Override
        double[] ownStart(double share) {
            return new double[0];
        }

        @Override
        double[] swappedOwn(double[] p) {
            return new double[0];
        }

        /** A failure of one part censors the other. */
        @Override
        Sample baselineData(Sample sample, Predicate<Observation> explains) {
            return Sample.of(sample.observations().stream()
                    .map(row -> explains.test(row)
                            ? row
                            : Observation.censored(row.lower()).times(row.weight()))
                    .toList());
        }
    }
}
