package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Multiplies the odds of surviving by α. */
public final class MarshallOlkin extends Transform {
    public MarshallOlkin() {
        super("marshall-olkin", "Marshall-Olkin: survival alpha S/(1 - (1 - alpha) S)", Parameter.positive("alpha"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        Expression logAlpha = p.get(0).log();
        Expression logShare = baseline.cdf()
                .plus(p.get(0).times(baseline.survival()))
                .plainLog()
                .negate();
        return baseline.times(
                logShare, logAlpha.plus(logShare), logAlpha.plus(logShare).plus(logShare));
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        return LogSpace.log1p(p[0] * LogSpace.expm1(hazard));
    }
}
