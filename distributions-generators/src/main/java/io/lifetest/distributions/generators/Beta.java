package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Puts the cdf through the regularised incomplete beta function. */
public final class Beta extends Transform {

    /** If both shapes are larger, the terms of the density cancel to under eight digits, and a search would climb their rounding. */
    private static final double LARGEST_SHAPE = 1e8;

    public Beta() {
        super("beta", "Beta: cdf I(F; a, b)", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        Expression a = p.get(0);
        Expression b = p.get(1);
        Expression logCdf = baseline.logOdds().logBetaCdf(a, b);
        Expression logDensity = baseline.logOddsSlope()
                .plus(a.times(baseline.logCdf()))
                .plus(b.times(baseline.logSurvival()))
                .minus(a.logBeta(b));
        return LawExpression.ofLogTails(logCdf, logCdf.logComplement(), logDensity)
                .onlyWhere(a.atMost(b).negate().plus(LARGEST_SHAPE));
    }
}
