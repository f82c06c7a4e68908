package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.columns.CompiledColumns;
import io.lifetest.expressions.columns.FailuresApart;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Cancellation;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.symbolic.PlainSums;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The hazards of a law that is typed as a density or a hazard with no integral in closed form. */
public final class IntegratedRate implements Hazards {
    private static final Scratch INTEGRALS = new Scratch();
    private static final Scratch TOTALLED = new Scratch();

    private final Formula formula;
    private final CompiledColumns logRate;
    private final FailuresApart.Total ofFailures;
    private final boolean isDensity;
    private final boolean hasLocation;

    /** Takes the logarithm of the typed formula. */
    public IntegratedRate(Formula formula, Node typed, boolean isDensity) {
        Algebra algebra = formula.algebra;
        Node log = new PlainSums(algebra).in(typed);
        Node swamped = algebra.raw(Op.NOT_NEGATIVE, Cancellation.alarmOfTerms(algebra, log));
        this.formula = formula;
        this.logRate = new CompiledColumns(algebra, formula.parameters(), List.of(algebra.add(log, swamped)));
        this.ofFailures = FailuresApart.Total.of(
                algebra,
                formula.parameters(),
                algebra.sum(Cancellation.watched(algebra, log), Cancellation.alarm(formula, List.of(typed))));
        this.isDensity = isDensity;
        this.hasLocation = LocationSlopes.applyTo(formula);
    }

    @Override
    public Columns at(double[] times, boolean withLogHazard) {
        Columns cumulative = cumulative(times, Accuracy.EACH_GAP);
        if (!withLogHazard) {
            return cumulative;
        }
        Columns rates = logRate.at(times);
        return (p, order, out) -> {
            int columns = Hazards.columns(p.length, order);
            cumulative.fill(p, order, out);
            rates.fill(p, order, Arrays.copyOfRange(out, columns, 2 * columns));
            for (int column = 0; isDensity && column < columns; column++) {
                for (int row = 0; row < times.length; row++) {
                    out[columns + column][row] += out[column][row];
                }
            }
        };
    }

    @Override
    public Optional<LikelihoodTerms> total(double[] times, double[] failures, double[] exits) {
        // A hazard, unlike a density, leaves the survival of the failures still to be counted.
        return Optional.of(new FailuresApart(ofFailures, this::logSurvivals)
                .over(times, failures, isDensity ? exits : Vectors.plus(exits, 1, failures)));
    }

    private LikelihoodTerms logSurvivals(double[] times, double[] weights) {
        Columns cumulative = cumulative(times, Accuracy.TOTAL);
        return (p, order, gradient, hessian) -> {
            double[][] columns = TOTALLED.columns(Hazards.columns(p.length, order), times.length);
            cumulative.fill(p, order, columns);
            for (int i = 0; order > 0 && i < p.length; i++) {
                gradient[i] -= Vectors.dot(weights, columns[1 + i]);
                for (int j = 0; order > 1 && j <= i; j++) {
                    hessian[i][j] -= Vectors.dot(weights, columns[Hazards.column(p.length, i, j)]);
                }
            }
            return -Vectors.dot(weights, columns[0]);
        };
    }

    /** The integrals give second derivatives whenever they give slopes. */
    private Columns cumulative(double[] times, Accuracy accuracy) {
        Columns integrals = integrals(times, accuracy);
        return (p, order, out) -> {
            double[][] all = order == 1 ? INTEGRALS.columns(Hazards.columns(p.length, 2), times.length) : out;
            integrals.fill(p, order, all);
            for (int column = 0; order == 1 && column <= p.length; column++) {
                System.arraycopy(all[column], 0, out[column], 0, times.length);
            }
        };
    }

    private Columns integrals(double[] times, Accuracy accuracy) {
        if (!formula.lower.usesParameters && !formula.upper.usesParameters) {
            return within(formula.support(new double[0]), times, accuracy);
        }
        Columns moving = new OverMovingSupport(formula::support, support -> within(support, times, accuracy));
        return hasLocation ? new LocationSlopes(formula, moving, logRate.at(times), times.length, isDensity) : moving;
    }

    private Columns within(Support support, double[] times, Accuracy accuracy) {
        GapIntegrals gaps = new GapIntegrals(
                logRate,
                TimeAxis.over(support),
                times,
                side -> !hasLocation && (side < 0 ? formula.lower : formula.upper).usesParameters);
        return isDensity ? new SurvivalIntegrals(gaps, accuracy) : new HazardIntegrals(gaps, accuracy);
    }
}
