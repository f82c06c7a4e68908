package io.lifetest.distributions.generators;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
import java.util.List;
import java.util.stream.DoubleStream;

/** A lifetime whose power follows the baseline. */
public final class Power extends NamedGenerator {
    private static final List<Parameter> OWN = List.of(Parameter.positive("power"));

    public Power() {
        super("power", "Power: cdf F(x^power)");
    }

    @Override
    LifetimeDistribution make(Assembly.Parts parts) {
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

    private static final class Family extends Assembly {
        private final Support support;

        Family(Parts parts, Support support) {
            super(parts, OWN);
            this.support = support;
        }

        @Override
        protected LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines) {
            return baselines.get(0).atRising(x.pow(own.get(0)));
        }

        @Override
        public Support support(double[] p) {
            return support;
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            return startOf(0, sample).map(start -> join(new double[] {1}, start)).stream()
                    .toList();
        }
    }
}
