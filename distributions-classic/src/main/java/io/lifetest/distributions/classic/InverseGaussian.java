package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.expressions.LawExpression;
import java.util.List;

/** The time at which a Brownian motion with drift first reaches a level. */
public final class InverseGaussian extends FormulaFamily {
    private static final String SURVIVAL =
            "pnorm(-sqrt(shape/x)*(x/mean - 1)) - exp(2*shape/mean)*pnorm(-sqrt(shape/x)*(x/mean + 1))";
    private static final String CDF =
            "pnorm(sqrt(shape/x)*(x/mean - 1)) + exp(2*shape/mean)*pnorm(-sqrt(shape/x)*(x/mean + 1))";
    private static final String DENSITY = "sqrt(shape/(2*pi))*x^-1.5*exp(-shape*(x/mean - 1)^2/(2*x))";

    public InverseGaussian() {
        super(
                "inverse-gaussian",
                "Inverse Gaussian: the first passage time with a mean and a shape",
                SURVIVAL,
                Support.POSITIVE,
                "mean",
                "shape");
    }

    /** The survival function is a difference, whose complement and derivative would cancel. */
    @Override
    protected LawExpression law(Expression x, List<Expression> p) {
        return LawExpression.ofLogTails(
                read(CDF, x, p).log(),
                read(SURVIVAL, x, p).log(),
                read(DENSITY, x, p).log());
    }

    @Override
    public double mean(double[] p) {
        return p[0];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1 / sample.crudeRate(), sample.typicalTime()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of("the Levy law, a first passage without drift", Edge.upper("mean")));
    }

    @Override
    public boolean isComparedByDefault() {
        return false;
    }
}
