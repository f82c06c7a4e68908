package io.lifetest.distributions.generators;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Adds a time before which no unit fails. */
public final class Shifted extends NamedGenerator {
    public Shifted() {
        super("shifted", "Shifted: cdf F(x - shift)");
    }

    @Override
    LifetimeDistribution make(Assembly.Parts parts) {
        Support support = Model.of(parts.withFixedSupports().withPositiveTimes().baseline())
                .widestSupport();
        if (support.lower() > 0 || Double.isFinite(support.upper())) {
            throw new InputException("shifted needs a model on all positive times, but "
                    + parts.baseline().id() + " has " + support + "; choose another.");
        }
        return new Family(parts, support.includesLower());
    }

    private static final class Family extends Assembly {
        private final boolean includesLower;

        Family(Parts parts, boolean includesLower) {
            super(parts, List.of(Parameter.threshold("shift")));
            this.includesLower = includesLower;
        }

        @Override
        protected LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines) {
            return baselines.get(0).atRising(x.minus(own.get(0)));
        }

        @Override
        public Support support(double[] p) {
            return new Support(p[0], includesLower, Double.POSITIVE_INFINITY);
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            return p[0] + baseline(0).timeAtCumulativeHazard(h, valuesOf(0, p));
        }

        @Override
        public double mean(double[] p) {
            return p[0] + baseline(0).mean(valuesOf(0, p));
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            return DoubleStream.of(0.5, 0.9, 0.1)
                    .map(share -> share * sample.firstFailure())
                    .mapToObj(shift -> startOf(0, less(sample, shift)).map(start -> join(new double[] {shift}, start)))
                    .flatMap(Optional::stream)
                    .toList();
        }

        private static Sample less(Sample sample, double shift) {
            return Sample.of(sample.observations().stream()
                    .map(row -> Observation.between(Math.max(0, row.lower() - shift), row.upper() - shift)
                            .times(row.weight()))
                    .toList());
        }
    }
}
