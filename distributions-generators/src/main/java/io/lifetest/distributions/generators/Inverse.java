package io.lifetest.distributions.generators;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
import java.util.List;

/** The reciprocal of a lifetime. */
public final class Inverse extends NamedGenerator {
    public Inverse() {
        super("inverse", "Inverse: survival F(1/x)");
    }

    @Override
    LifetimeDistribution make(Assembly.Parts parts) {
        return new Family(parts.withFixedSupports().withPositiveTimes());
    }

    private static final class Family extends Assembly {
        private final Support support = new Support(
                1 / fixedSupport(0).upper(), false, 1 / fixedSupport(0).lower());

        Family(Parts parts) {
            super(parts, List.of());
        }

        @Override
        protected LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines) {
            return baselines.get(0).atFalling(x.pow(-1));
        }

        @Override
        public Support support(double[] p) {
            return support;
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
