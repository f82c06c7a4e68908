package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicLikelihood;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Cancellation;
import io.lifetest.distributions.assembly.formula.symbolic.Concavity;
import io.lifetest.distributions.assembly.formula.symbolic.Derivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import java.util.List;

/** A family whose log survival is a formula too, so that its likelihood has exact derivatives. */
final class ClosedForm extends FormulaFamily implements BatchLikelihood {
    private final Tape logSurvival;
    private final Tape logCdf;
    private final SymbolicLikelihood likelihood;
    private final boolean hasSinglePeak;

    ClosedForm(String id, Formula formula, Node logHazard, Node logSurvival) {
        super(id, formula, logHazard);
        Algebra algebra = formula.algebra;
        this.logSurvival = new Tape(logSurvival);
        this.logCdf = new Tape(algebra.log(algebra.oneMinus(algebra.exp(logSurvival))));
        Node alarm = Cancellation.alarm(formula, List.of(logHazard, logSurvival));
        this.likelihood =
                new SymbolicLikelihood(algebra, formula.parameters(), logHazard, algebra.add(logSurvival, alarm));
        this.hasSinglePeak = Concavity.holds(algebra, formula.parameters(), logSurvival);
    }

    static ClosedForm ofLogSurvival(String id, Formula formula, Node logSurvival) {
        Algebra algebra = formula.algebra;
        return new ClosedForm(
                id,
                formula,
                algebra.log(algebra.negate(Derivative.byTime(algebra).of(logSurvival))),
                logSurvival);
    }

    @Override
    double literalLogSurvival(double x, double[] p) {
        return logSurvival.at(x, p);
    }

    @Override
    public double logCdf(double x, double[] p) {
        double direct = logCdf.at(x, p);
        return Double.isNaN(direct) ? super.logCdf(x, p) : direct;
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return likelihood.kernel(times, failures, exits);
    }

    @Override
    public boolean hasSinglePeak() {
        return hasSinglePeak;
    }
}
