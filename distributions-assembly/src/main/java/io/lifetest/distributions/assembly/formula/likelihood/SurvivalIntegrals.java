package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Kernels for the survival terms of a law that is given by its density. One tail is integrated, and then the stretch back to
 * each earlier time. The derivatives of S over S are the means, over those nodes, of the density's over the density.
 */
public final class SurvivalIntegrals implements BatchLikelihood, BatchCumulativeHazard {
    private final Function<double[], DensityIntegral> integrals;

    /** Totals the density over nodes whose column of failures holds the logarithms of their weights. */
    private final BatchLikelihood overNodes;

    private final boolean hasMovingEnd;

    public SurvivalIntegrals(Formula formula, Node logDensity, Function<double[], DensityIntegral> integrals) {
        this.integrals = integrals;
        Algebra algebra = formula.algebra;
        this.overNodes = new SymbolicLikelihood(
                algebra,
                formula.parameters(),
                algebra.constant(0),
                algebra.exp(algebra.add(logDensity, algebra.column(Op.FAILURES))));
        this.hasMovingEnd = formula.lower.usesParameters || formula.upper.usesParameters;
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        int[] order = Ordering.ascending(times);
        return new Kernel() {
            @Override
            public double value(double[] p) {
                return total(new Moments(p, 0), new double[0], new double[0][]);
            }

            /** An end that moves would add terms of its own, so differences serve there. */
            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                return hasMovingEnd
                        ? Double.NaN
                        : SymbolicLikelihood.ifAllFinite(total(new Moments(p, p.length), gradient, hessian), hessian);
            }

            private double total(Moments moments, double[] gradient, double[][] hessian) {
                double[] total = {0};
                sweep(times, order, moments, (row, logSurvival) -> {
                    total[0] += exits[row] * logSurvival;
                    moments.addLogDerivatives(exits[row], gradient, hessian);
                });
                return total[0];
            }
        };
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        int[] order = Ordering.ascending(times);
        return new Columns() {
            @Override
            public void values(double[] p, double[] out) {
                sweep(times, order, new Moments(p, 0), (row, logSurvival) -> out[row] = -logSurvival);
            }

            @Override
            public void derivatives(double[] p, double[][] out) {
                if (hasMovingEnd) {
                    Arrays.fill(out[0], Double.NaN);
                    return;
                }
                Moments moments = new Moments(p, p.length);
                sweep(times, order, moments, (row, logSurvival) -> {
                    out[0][row] = -logSurvival;
                    moments.putHazardDerivatives(row, out);
                });
            }
        };
    }

    private interface RowConsumer {
        void accept(int row, double logSurvival);
    }

    /** Hands over each row from the latest back, while the moments are that row's. */
    private void sweep(double[] times, int[] order, Moments moments, RowConsumer consumer) {
        DensityIntegral integral = integrals.apply(moments.p);
        double logSurvival = 0;
        for (int rank = order.length - 1; rank >= 0; rank--) {
            double time = times[order[rank]];
            if (rank == order.length - 1 || (integral.isAtStart(time) && !Double.isNaN(logSurvival))) {
                logSurvival = moments.startAt(integral, time);
            } else if (!Double.isNaN(logSurvival) && time < times[order[rank + 1]]) {
                DensityIntegral.Piece stretch = integral.between(time, times[order[rank + 1]]);
                logSurvival = LogSpace.logSumExp(logSurvival, stretch.logProbability());
                double share = Math.exp(stretch.logProbability() - logSurvival);
                moments.mix(1 - share, share, integral, stretch);
            }
            consumer.accept(order[rank], logSurvival);
        }
    }

    /** The first and second derivatives of S over S, by so many parameters. */
    private final class Moments {
        private final double[] p;
        private final double[] first;
        private final double[][] second;

        Moments(double[] p, int size) {
            this.p = p;
            this.first = new double[size];
            this.second = new double[size][size];
        }

        /** Returns log S. */
        double startAt(DensityIntegral integral, double time) {
            if (integral.isAtStart(time)) {
                scale(0);
                return 0;
            }
            DensityIntegral.Piece tail = integral.smallerTail(time);
            double logSurvival = tail.logTail(1);
            boolean isWhole = tail.logRest() < logSurvival - 20;
            mix(
                    0,
                    isWhole ? tail.side() * Math.exp(tail.rule().logIntegral() - logSurvival) : Double.NaN,
                    integral,
                    tail);
            return logSurvival;
        }

        void mix(double kept, double share, DensityIntegral integral, DensityIntegral.Piece piece) {
            scale(kept);
            if (first.length > 0 && share != 0) {
                DoubleStream.Builder nodes = DoubleStream.builder();
                DoubleStream.Builder logWeights = DoubleStream.builder();
                integral.forEachNode(piece, (time, weight) -> {
                    nodes.add(time);
                    logWeights.add(Math.log(weight) - integral.logDensity(time));
                });
                double[] times = nodes.build().toArray();
                double[] shares = new double[times.length];
                Arrays.fill(shares, share);
                overNodes.kernel(times, logWeights.build().toArray(), shares).derivatives(p, first, second);
            }
        }

        void addLogDerivatives(double weight, double[] gradient, double[][] hessian) {
            for (int i = 0; i < first.length; i++) {
                gradient[i] += weight * first[i];
                for (int j = 0; j <= i; j++) {
                    hessian[i][j] += weight * (second[i][j] - first[i] * first[j]);
                }
            }
        }

        void putHazardDerivatives(int row, double[][] columns) {
            for (int i = 0, column = 1; i < first.length; i++) {
                columns[column++][row] = -first[i];
                for (int j = 0; j <= i; j++) {
                    columns[column++][row] = first[i] * first[j] - second[i][j];
                }
            }
        }

        private void scale(double factor) {
            for (int i = 0; i < first.length; i++) {
                first[i] *= factor;
                for (int j = 0; j <= i; j++) {
                    second[i][j] *= factor;
                }
            }
        }
    }
}
