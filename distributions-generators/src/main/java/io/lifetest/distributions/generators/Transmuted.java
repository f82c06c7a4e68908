package io.lifetest.distributions.generators;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** The quadratic rank transmutation. Swapping F with S and λ with −λ leaves it unchanged. */
public final class Transmuted extends Transform {
    public Transmuted() {
        super(
                "transmuted",
                "Transmuted: cdf F (1 + lambda S), -1 < lambda < 1",
                Parameter.of("lambda", new Domain(-1, 1)));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        Expression early = p.get(0).times(baseline.survival());
        Expression late = p.get(0).times(baseline.cdf());
        return baseline.times(
                early.plus(1).log(),
                late.oneMinus().log(),
                early.minus(late).plus(1).log());
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        return hazard < 1
                ? -LogSpace.log1p(-baselineTail(-LogSpace.expm1(-hazard), p[0]))
                : -Math.log(baselineTail(Math.exp(-hazard), -p[0]));
    }

    /** The root of the quadratic, in the form that does not cancel. */
    private static double baselineTail(double tail, double lambda) {
        return 2 * tail / (1 + lambda + Math.sqrt((1 + lambda) * (1 + lambda) - 4 * lambda * tail));
    }
}
