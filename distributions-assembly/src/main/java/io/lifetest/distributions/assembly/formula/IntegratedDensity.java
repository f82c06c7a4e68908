package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.distributions.assembly.formula.likelihood.DensityIntegral;
import io.lifetest.distributions.assembly.formula.likelihood.FailuresApart;
import io.lifetest.distributions.assembly.formula.likelihood.IntegratedRate;
import io.lifetest.distributions.assembly.formula.likelihood.Lazy;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicLikelihood;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Cancellation;
import io.lifetest.distributions.assembly.formula.symbolic.LogDensityTerms;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.RecentResults;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A family whose tails are integrals of its density. The smaller one is integrated, so both keep their digits. */
final class IntegratedDensity extends FormulaFamily implements BatchLikelihood, BatchCumulativeHazard {
    private final Formula formula;
    private final Tape logDensity;
    private final Tape alarm;
    private final Lazy<IntegratedRate> survivals;
    private final Lazy<BatchLikelihood> likelihood;

    /** An interval's probability asks for both tails at both ends, and its neighbour shares one. */
    private final RecentResults<DensityIntegral.Tail> smallerTails = new RecentResults<>(
            61,
            valuesAndTime -> integral(Arrays.copyOf(valuesAndTime, valuesAndTime.length - 1))
                    .smallerTail(valuesAndTime[valuesAndTime.length - 1]));

    IntegratedDensity(String id, Formula formula) {
        super(id, formula);
        this.formula = formula;
        Algebra algebra = formula.algebra;
        Node log = LogDensityTerms.regrouped(algebra, algebra.log(formula.value));
        logDensity = new Tape(log);
        alarm = new Tape(Cancellation.alarmOfTerms(algebra, log));
        survivals = new Lazy<>(algebra, () -> IntegratedRate.ofDensity(formula, log));
        likelihood = new Lazy<>(
                algebra,
                () -> new FailuresApart(
                        new SymbolicLikelihood(
                                algebra,
                                formula.parameters(),
                                algebra.sum(
                                        log,
                                        Cancellation.alarm(formula, List.of(log)),
                                        Cancellation.ofLogDensity(algebra, log)),
                                algebra.constant(0)),
                        survivals.get()));
    }

    /** Returns the density's integral, or NaN if it cannot be found. */
    double total(double[] p) {
        return integral(p).total();
    }

    @Override
    Optional<FormulaFamily> quickerForm() {
        return TailInDensity.closedForm(this, formula);
    }

    @Override
    double literalLogSurvival(double x, double[] p) {
        return logTail(x, p, 1);
    }

    @Override
    boolean isReliableAt(double x, double[] p) {
        return logDensity.isReliableAt(x, p);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logDensity.at(x, p);
    }

    @Override
    public double logCdf(double x, double[] p) {
        return x == support(p).lower() ? Double.NEGATIVE_INFINITY : logTail(x, p, -1);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return logHazard(x, logSurvival(x, p), p);
    }

    @Override
    double logHazard(double x, double logSurvival, double[] p) {
        return logSurvival < -1e9 ? Double.NaN : logDensity(x, p) - logSurvival;
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return likelihood.get().kernel(times, failures, exits);
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return survivals.get().cumulativeHazards(times);
    }

    /** The formula was tried only at moderate values, and a fit may end far from those. */
    @Override
    public List<Warning> warnings(double[] p) {
        return DoubleStream.of(total(p))
                .filter(total -> total > 1.001 || (total > 0.01 && total < 0.999))
                .mapToObj(total -> new Warning(
                        "not-a-density",
                        "At these values the density seems to integrate to " + Text.number(total, 4)
                                + ", not 1; declare the ranges in which it is valid, or type its cdf."))
                .toList();
    }

    private double logTail(double x, double[] p, int side) {
        double[] valuesAndTime = Arrays.copyOf(p, p.length + 1);
        valuesAndTime[p.length] = x;
        return alarm.at(x, p) != 0 ? Double.NaN : smallerTails.of(valuesAndTime).logTail(side);
    }

    private DensityIntegral integral(double[] p) {
        return new DensityIntegral(logDensity.boundTo(p)::at, support(p));
    }
}
