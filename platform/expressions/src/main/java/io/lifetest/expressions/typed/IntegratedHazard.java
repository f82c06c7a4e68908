package io.lifetest.expressions.typed;

import io.lifetest.expressions.syntax.Formula;

/** A family whose hazard has no integral in closed form. */
public final class IntegratedHazard extends IntegratedFamily {
    public IntegratedHazard(String id, Formula formula) {
        super(id, formula, formula.algebra.log(formula.value), false);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return watchedLogRate.at(x, p);
    }

    @Override
    public double logDensity(double x, double[] p) {
        double logSurvival = logSurvival(x, p);
        return Double.isInfinite(logSurvival) ? logSurvival : logHazard(x, p) + logSurvival;
    }

    /** A hazard with fewer digits than this may be too rough to integrate. */
    @Override
    public boolean isReliableAt(double x, double[] p) {
        return logRate.isReliableAt(x, p, 1e-9);
    }

    @Override
    public double literalLogSurvival(double x, double[] p) {
        return -Math.exp(integral(p).logUpTo(x));
    }
}
