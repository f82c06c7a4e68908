package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.distributions.assembly.formula.likelihood.QuadratureLikelihood;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;

/** A family whose hazard has no integral in closed form. */
final class IntegratedHazard extends FormulaFamily implements BatchLikelihood, BatchCumulativeHazard {
    private final Tape logHazard;
    private final QuadratureLikelihood likelihood;

    IntegratedHazard(String id, Formula formula, Node logHazard) {
        super(id, formula);
        this.logHazard = new Tape(logHazard);
        this.likelihood = new QuadratureLikelihood(this, formula, logHazard);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return logHazard.at(x, p);
    }

    /** A hazard with fewer digits than this may be too rough to integrate. */
    @Override
    boolean isReliableAt(double x, double[] p) {
        return logHazard.isReliableAt(x, p, 1e-9);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return likelihood.kernel(times, failures, exits);
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return likelihood.cumulativeHazards(times);
    }

    @Override
    double literalLogSurvival(double x, double[] p) {
        return likelihood.logSurvival(x, p);
    }
}
