package io.lifetest.expressions.typed;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.expressions.integrals.RateIntegral;
import io.lifetest.expressions.symbolic.Cancellation;
import io.lifetest.expressions.symbolic.LogDensityTerms;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Tape;
import io.lifetest.numerics.special.RecentResults;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A family whose tails are integrals of its density. The smaller one is integrated, so both keep their digits. */
public final class IntegratedDensity extends IntegratedFamily {
    private final Tape alarm;

    /** An interval's probability asks for both tails at both ends, and its neighbour shares one. */
    private final RecentResults<RateIntegral.Tail> smallerTails = new RecentResults<>(
            61,
            valuesAndTime -> integral(Arrays.copyOf(valuesAndTime, valuesAndTime.length - 1))
                    .smallerTail(valuesAndTime[valuesAndTime.length - 1]));

    public IntegratedDensity(String id, Formula formula) {
        this(id, formula, LogDensityTerms.regrouped(formula.algebra, formula.algebra.log(formula.value)));
    }

    private IntegratedDensity(String id, Formula formula, Node log) {
        super(id, formula, log, true);
        alarm = new Tape(Cancellation.alarmOfTerms(formula.algebra, log));
    }

    /** Returns the density's integral, or NaN if it cannot be found. */
    double total(double[] p) {
        return integral(p).total();
    }

    @Override
    public double literalLogSurvival(double x, double[] p) {
        return logTail(x, p, 1);
    }

    @Override
    public boolean isReliableAt(double x, double[] p) {
        return logRate.isReliableAt(x, p);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return watchedLogRate.at(x, p);
    }

    @Override
    public double logCdf(double x, double[] p) {
        return x == support(p).lower() ? Double.NEGATIVE_INFINITY : logTail(x, p, -1);
    }

    /** The formula was tried only at moderate values, and a fit may end far from those. */
    @Override
    public List<Warning> warnings(double[] p) {
        return DoubleStream.of(total(p))
                .filter(total -> total > 1.001 || (total > 0.01 && total < 0.999))
                .mapToObj(total -> FormulaWarning.NOT_A_DENSITY.of("At these values the density seems to integrate to "
                        + Text.number(total, 4) + ", not 1; declare the ranges in which it is valid, or type its cdf."))
                .toList();
    }

    private double logTail(double x, double[] p, int side) {
        double[] valuesAndTime = Arrays.copyOf(p, p.length + 1);
        valuesAndTime[p.length] = x;
        return alarm.at(x, p) != 0 ? Double.NaN : smallerTails.of(valuesAndTime).logTail(side);
    }
}
