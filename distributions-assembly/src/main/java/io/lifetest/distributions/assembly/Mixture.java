package io.lifetest.distributions.assembly;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A population of two kinds of unit. */
public final class Mixture extends NamedGenerator {
    public Mixture() {
        super("mixture", "Mixture: survival p S1 + (1 - p) S2");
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
                supportUpTo(Math.max(fixedSupport(0).upper(), fixedSupport(1).upper()));

        Family(Parts parts) {
            super(parts, List.of(Parameter.of("p", Domain.UNIT)));
        }

        @Override
        SymbolicLaw symbolic(List<Node> own, List<SymbolicLaw> baselines) {
            SymbolicLaw first = component(baselines, 0);
            SymbolicLaw second = component(baselines, 1);
            Algebra algebra = first.algebra();
            Function<Function<SymbolicLaw, Node>, Node> mix = log -> algebra.raw(
                    Op.LOG_SUM_EXP,
                    algebra.add(algebra.log(own.get(0)), log.apply(first)),
                    algebra.add(algebra.log(algebra.oneMinus(own.get(0))), log.apply(second)));
            return SymbolicLaw.ofTails(
                            algebra,
                            mix.apply(SymbolicLaw::logCdf),
                            mix.apply(SymbolicLaw::logSurvival),
                            mix.apply(SymbolicLaw::logDensity))
                    .guardedBy(algebra.add(first.guard(), second.guard()));
        }

        @Override
        public Support support(double[] p) {
            return support;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            double logSurvival = mix(p, law -> law.logSurvival(x));
            return logSurvival < -0.1 ? logSurvival : LogSpace.log1mExp(logCdf(x, p));
        }

        @Override
        public double logCdf(double x, double[] p) {
            double logCdf = mix(p, law -> law.logCdf(x));
            return logCdf < -0.1 ? logCdf : LogSpace.log1mExp(mix(p, law -> law.logSurvival(x)));
        }

        /** One kind of unit can be long extinct, with a hazard and a survival that have both overflowed. */
        @Override
        public double logDensity(double x, double[] p) {
            return mix(p, law -> {
                double logDensity = law.logDensity(x);
                return Double.isNaN(logDensity) && Double.isInfinite(law.logSurvival(x))
                        ? Double.NEGATIVE_INFINITY
                        : logDensity;
            });
        }

        @Override
        public double logHazard(double x, double[] p) {
            return logDensity(x, p) - logSurvival(x, p);
        }

        @Override
        public double mean(double[] p) {
            return p[0] * law(0, p).mean() + (1 - p[0]) * law(1, p).mean();
        }

        @Override
        double[] ownStart(double share) {
            return new double[] {share};
        }

        @Override
        Sample baselineData(Sample sample, Predicate<Observation> explains) {
            return Sample.of(sample.observations().stream().filter(explains).toList());
        }

        @Override
        double[] swappedOwn(double[] p) {
            return new double[] {1 - p[0]};
        }

        private double mix(double[] p, ToDoubleFunction<Law> log) {
            return LogSpace.logSumExp(
                    Math.log(p[0]) + log.applyAsDouble(law(0, p)), Math.log1p(-p[0]) + log.applyAsDouble(law(1, p)));
        }
    }
}
