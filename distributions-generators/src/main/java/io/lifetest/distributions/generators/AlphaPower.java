package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** The alpha-power transform. Swapping F with S and α with 1/α leaves it unchanged, which gives its other tail. */
public final class AlphaPower extends Transform {
    public AlphaPower() {
        super("alpha-power", "Alpha power: cdf (alpha^F - 1)/(alpha - 1)", Parameter.positive("alpha"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        Expression log = p.get(0).log();
        Expression exponent = log.times(baseline.cdf());
        Expression mirrored = log.negate();
        return baseline.times(
                exponent.logExprel().minus(log.logExprel()),
                mirrored.times(baseline.survival()).logExprel().minus(mirrored.logExprel()),
                exponent.minus(log.logExprel()));
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        double log = Math.log(p[0]);
        return hazard < 1
                ? -LogSpace.log1p(-baselineTail(-LogSpace.expm1(-hazard), log))
                : -Math.log(baselineTail(Math.exp(-hazard), -log));
    }

    private static double baselineTail(double tail, double logAlpha) {
        return LogSpace.log1p(tail * LogSpace.expm1(logAlpha)) / logAlpha;
    }
}
