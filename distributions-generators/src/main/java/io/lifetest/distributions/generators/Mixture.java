package io.lifetest.distributions.generators;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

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
    LifetimeDistribution make(Assembly.Parts parts) {
        return new Family(parts);
    }

    private static final class Family extends TwoBaselineFamily {
        private final Support support =
                supportUpTo(Math.max(fixedSupport(0).upper(), fixedSupport(1).upper()));

        Family(Parts parts) {
            super(parts, List.of(Parameter.of("p", Domain.UNIT)));
        }

        @Override
        protected LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines) {
            LawExpression first = component(baselines, 0, support);
            LawExpression second = component(baselines, 1, support);
            Expression share = own.get(0);
            Function<Function<LawExpression, Expression>, Expression> mix = log -> share.log()
                    .plus(log.apply(first))
                    .logSumExp(share.oneMinus().log().plus(log.apply(second)));
            return LawExpression.ofLogTails(
                            mix.apply(LawExpression::logCdf),
                            mix.apply(LawExpression::logSurvival),
                            mix.apply(LawExpression::logDensity))
                    .onlyWhereDefined(first)
                    .onlyWhereDefined(second);
        }

        @Override
        public Support support(double[] p) {
            return support;
        }

        @Override
        public double mean(double[] p) {
            return p[0] * lawOf(0, p).mean() + (1 - p[0]) * lawOf(1, p).mean();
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
    }
}
