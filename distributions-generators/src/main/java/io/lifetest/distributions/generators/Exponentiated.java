package io.lifetest.distributions.generators;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Raises the cdf to a power. */
public final class Exponentiated extends Transform {
    public Exponentiated() {
        super("exponentiated", "Exponentiated: cdf F^a", Parameter.positive("a"));
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        return baseline.cdfToThe(p.get(0));
    }

    @Override
    protected double baselineHazardAt(double hazard, double[] p) {
        return -LogSpace.log1mExp(LogSpace.log1mExp(-hazard) / p[0]);
    }
}
