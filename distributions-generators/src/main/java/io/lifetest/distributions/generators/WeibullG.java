package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Gives the odds of failing a Weibull law. */
public final class WeibullG extends Transform {
    public WeibullG() {
        super("weibull-g", "Weibull-G: survival exp(-a (F/S)^b)", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        return LawExpression.ofLogCumulativeHazard(
                p.get(0).log().plus(p.get(1).times(baseline.logOdds())),
                p.get(1).log().plus(baseline.logOddsSlope()));
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        return LogSpace.log1pExp(Math.log(hazard / p[0]) / p[1]);
    }
}
