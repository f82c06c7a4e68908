package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Raises the cdf to one power, and the survival function that results to another. */
public final class Kumaraswamy extends Transform {
    public Kumaraswamy() {
        super("kumaraswamy", "Kumaraswamy: survival (1 - F^a)^b", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        return baseline.cdfToThe(p.get(0)).survivalToThe(p.get(1));
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        return -LogSpace.log1mExp(LogSpace.log1mExp(-hazard / p[1]) / p[0]);
    }
}
