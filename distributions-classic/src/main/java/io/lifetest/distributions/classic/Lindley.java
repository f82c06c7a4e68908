package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.expressions.LawExpression;
import java.util.List;

/** A mixture of an exponential and a gamma law with shape 2. */
public final class Lindley extends FormulaFamily {
    private static final String SURVIVAL = "(1 + theta*x/(1 + theta))*exp(-theta*x)";
    private static final String CDF = "(theta*(1 - exp(-theta*x)) + pgamma(theta*x, 2))/(1 + theta)";
    private static final String DENSITY = "theta^2/(1 + theta)*(1 + x)*exp(-theta*x)";

    public Lindley() {
        super(
                "lindley",
                "Lindley: density theta^2 (1 + x) exp(-theta x)/(1 + theta), x >= 0",
                SURVIVAL,
                Support.NON_NEGATIVE,
                "theta");
    }

    /** Under a small theta the two factors of the survival function cancel near 0. */
    @Override
    protected LawExpression law(Expression x, List<Expression> p) {
        return LawExpression.ofLogTails(
                read(CDF, x, p).log(),
                read(SURVIVAL, x, p).log(),
                read(DENSITY, x, p).log());
    }

    @Override
    public double mean(double[] p) {
        return (p[0] + 2) / (p[0] + 1) / p[0];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1.5 * sample.crudeRate()});
    }

    @Override
    public boolean isComparedByDefault() {
        return false;
    }
}
