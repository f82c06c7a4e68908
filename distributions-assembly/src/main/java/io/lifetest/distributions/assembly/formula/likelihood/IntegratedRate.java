package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.numerics.Scratch;

/** Cumulative hazards by integrating a typed density or hazard, and kernels that total log S over their exits. */
public final class IntegratedRate implements BatchCumulativeHazard, BatchLikelihood {
    private static final Scratch HAZARDS = new Scratch();

    private final Formula formula;
    private final BatchCumulativeHazard logRate;
    private final boolean isDensity;
    private final boolean hasLocation;

    private IntegratedRate(Formula formula, Node log, boolean isDensity) {
        Algebra algebra = formula.algebra;
        this.formula = formula;
        this.logRate = new SymbolicHazards(algebra, formula.parameters(), algebra.negate(log), algebra.constant(0));
        this.isDensity = isDensity;
        this.hasLocation = LocationSlopes.applyTo(formula);
    }

    public static IntegratedRate ofDensity(Formula formula, Node logDensity) {
        return new IntegratedRate(formula, logDensity, true);
    }

    static IntegratedRate ofHazard(Formula formula, Node logHazard) {
        return new IntegratedRate(formula, logHazard, false);
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return at(times, Accuracy.EACH_GAP);
    }

    private Columns at(double[] times, Accuracy accuracy) {
        if (!formula.lower.usesParameters && !formula.upper.usesParameters) {
            return within(formula.support(new double[0]), times, accuracy);
        }
        Columns moving = new OverMovingSupport(formula::support, support -> within(support, times, accuracy));
        return hasLocation
                ? new LocationSlopes(formula, moving, logRate.cumulativeHazards(times), times.length, isDensity)
                : moving;
    }

    private Columns within(Support support, double[] times, Accuracy accuracy) {
        GapIntegrals gaps = new GapIntegrals(
                logRate,
                TimeAxis.over(support),
                times,
                side -> !hasLocation && (side < 0 ? formula.lower : formula.upper).usesParameters);
        return isDensity ? new SurvivalIntegrals(gaps, accuracy) : new HazardIntegrals(gaps, accuracy);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        Columns hazards = at(times, Accuracy.TOTAL);
        return new Kernel() {
            @Override
            public double value(double[] p) {
                double[] column = HAZARDS.columns(1, times.length)[0];
                hazards.values(p, column);
                return total(column);
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                double[][] columns = HAZARDS.columns(Mass.columns(p.length), times.length);
                hazards.derivatives(p, columns);
                for (int i = 0, column = 1; i < p.length; i++) {
                    gradient[i] += total(columns[column++]);
                    for (int j = 0; j <= i; j++) {
                        hessian[i][j] += total(columns[column++]);
                    }
                }
                return SymbolicLikelihood.ifAllFinite(total(columns[0]), hessian);
            }

            private double total(double[] column) {
                double sum = 0;
                for (int row = 0; row < exits.length; row++) {
                    sum -= exits[row] * column[row];
                }
                return sum;
            }
        };
    }
}
