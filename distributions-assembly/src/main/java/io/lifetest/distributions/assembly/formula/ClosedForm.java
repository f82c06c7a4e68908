package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.distributions.assembly.formula.likelihood.Lazy;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicHazards;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicLikelihood;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Cancellation;
import io.lifetest.distributions.assembly.formula.symbolic.Concavity;
import io.lifetest.distributions.assembly.formula.symbolic.Derivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.PlainSums;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** A family whose log survival is a formula too. */
final class ClosedForm extends FormulaFamily implements BatchLikelihood, BatchCumulativeHazard {
    private final Tape logHazard;
    private final Tape logSurvival;
    private final Tape logCdf;

    /** Where a kernel gives no number, the rows meet its alarm again here. */
    private final Tape alarm;

    private final Lazy<BatchLikelihood> likelihood;
    private final Lazy<BatchCumulativeHazard> hazards;
    private final boolean hasSinglePeak;
    private final Optional<String> cumulativeHazard;

    /** Takes the cumulative hazard as text too, where the user's text gives it. */
    ClosedForm(String id, Formula formula, Node logHazard, Node logSurvival, Optional<String> cumulativeHazard) {
        super(id, formula);
        Algebra algebra = formula.algebra;
        this.logHazard = new Tape(logHazard);
        this.logSurvival = new Tape(logSurvival);
        this.logCdf = new Tape(algebra.log(algebra.oneMinus(algebra.exp(logSurvival))));
        Node lostDigits = algebra.add(
                Cancellation.alarm(formula, List.of(logSurvival)), Cancellation.ofLogDensity(algebra, logSurvival));
        this.alarm = new Tape(lostDigits);
        this.hazards =
                new Lazy<>(algebra, () -> new SymbolicHazards(algebra, formula.parameters(), logSurvival, lostDigits));
        this.hasSinglePeak = !formula.lower.usesParameters
                && !formula.upper.usesParameters
                && Concavity.holds(algebra, formula.parameters(), logSurvival);
        this.cumulativeHazard = cumulativeHazard;
        this.likelihood = new Lazy<>(
                algebra,
                () -> SymbolicLikelihood.byHazard(
                        algebra,
                        formula.parameters(),
                        new PlainSums(algebra).in(logHazard),
                        new PlainSums(algebra).in(logSurvival),
                        Cancellation.alarm(formula, List.of(logHazard, logSurvival)),
                        formula.upper.usesParameters));
    }

    /** Takes the cumulative hazard as a pattern, in which %s stands for the formula. */
    static ClosedForm of(String id, Formula formula, Node logSurvival, String cumulativeHazard) {
        return of(id, formula, logSurvival, Optional.of(cumulativeHazard.formatted(formula.expression())));
    }

    static ClosedForm of(String id, Formula formula, Node logSurvival, Optional<String> cumulativeHazard) {
        Algebra algebra = formula.algebra;
        return new ClosedForm(
                id,
                formula,
                algebra.log(algebra.negate(Derivative.byTime(algebra).of(logSurvival))),
                logSurvival,
                cumulativeHazard);
    }

    @Override
    double literalLogSurvival(double x, double[] p) {
        return logSurvival.at(x, p);
    }

    @Override
    boolean isReliableAt(double x, double[] p) {
        return logSurvival.isReliableAt(x, p);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return logHazard.at(x, p);
    }

    /** Near 0 it comes from the cdf, where the formula gives that the more accurately. */
    @Override
    public double logSurvival(double x, double[] p) {
        if (alarm.at(x, p) != 0) {
            return Double.NaN;
        }
        double direct = super.logSurvival(x, p);
        double logCdf = direct > -1e-3 ? this.logCdf.at(x, p) : Double.NaN;
        return logCdf < -6 ? LogSpace.log1mExp(logCdf) : direct;
    }

    @Override
    public double logCdf(double x, double[] p) {
        double direct = logCdf.at(x, p);
        return Double.isNaN(direct) ? super.logCdf(x, p) : direct;
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return likelihood.get().kernel(times, failures, exits);
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return hazards.get().cumulativeHazards(times);
    }

    @Override
    public boolean hasSinglePeak() {
        return hasSinglePeak;
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return cumulativeHazard;
    }
}
