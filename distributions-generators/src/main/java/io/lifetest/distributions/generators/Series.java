package io.lifetest.distributions.generators;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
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
    LifetimeDistribution make(Assembly.Parts parts) {
        return new Family(parts);
    }

    private static final class Family extends TwoBaselineFamily {
        private final Support support =
                supportUpTo(Math.min(fixedSupport(0).upper(), fixedSupport(1).upper()));

        Family(Parts parts) {
            super(parts, List.of());
        }

        @Override
        protected LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines) {
            LawExpression first = component(baselines, 0, support);
            LawExpression second = component(baselines, 1, support);
            return LawExpression.ofLogHazards(
                            first.logCumulativeHazard().logSumExp(second.logCumulativeHazard()),
                            first.logSurvival().plus(second.logSurvival()),
                            first.logHazard().logSumExp(second.logHazard()))
                    .onlyWhereDefined(first)
                    .onlyWhereDefined(second);
        }

        @Override
        public Support support(double[] p) {
            return support;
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
