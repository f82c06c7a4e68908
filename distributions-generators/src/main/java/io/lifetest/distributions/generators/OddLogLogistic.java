package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Raises the odds of failing to a power. */
public final class OddLogLogistic extends Transform {
    public OddLogLogistic() {
        super("odd-log-logistic", "Odd log-logistic: cdf F^a/(F^a + S^a)", Parameter.positive("a"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        return LawExpression.ofLogOdds(
                p.get(0).times(baseline.logOdds()), p.get(0).log().plus(baseline.logOddsSlope()));
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        return LogSpace.log1pExp(LogSpace.logExpm1(hazard) / p[0]);
    }
}
