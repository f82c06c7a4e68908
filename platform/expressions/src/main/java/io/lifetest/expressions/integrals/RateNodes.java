package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Hazards;
import io.lifetest.expressions.columns.CompiledColumns;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;

/** The logarithm of a density or a hazard at some positions, for each unit of their axis. */
final class RateNodes {
    private static final Scratch DERIVATIVES = new Scratch();

    private final Hazards.Columns columns;
    private final double[] positions;
    private final double[] logSlopes;

    RateNodes(CompiledColumns logRate, TimeAxis axis, double[] positions) {
        this.positions = positions;
        double[] times = new double[positions.length];
        logSlopes = new double[positions.length];
        Arrays.setAll(times, node -> axis.time(positions[node]));
        Arrays.setAll(logSlopes, node -> axis.logSlope(times[node]));
        columns = logRate.at(times);
    }

    int size() {
        return positions.length;
    }

    void logs(double[] p, double[] out) {
        columns.fill(p, 0, new double[][] {out});
        for (int node = 0; node < logSlopes.length; node++) {
            out[node] += logSlopes[node];
        }
    }

    /** Writes the logarithm's derivatives to the columns after the first, which it uses for its own work. */
    void derivativesOfLogs(double[] p, double[][] out) {
        columns.fill(p, 2, out);
    }

    /** Turns those, at one node, into the rate and its derivatives. */
    static void exponentiate(double[][] columns, int node, int parameters, double rate) {
        columns[0][node] = rate;
        for (int i = parameters - 1; i >= 0; i--) {
            double slope = columns[1 + i][node];
            for (int j = 0; j <= i; j++) {
                double[] bends = columns[Hazards.column(parameters, i, j)];
                bends[node] = rate == 0 ? 0 : rate * (bends[node] + slope * columns[1 + j][node]);
            }
            columns[1 + i][node] = rate == 0 ? 0 : rate * slope;
        }
    }

    /** Returns the integral of an exponential that falls from one node, at the rate that the logarithms show beside another. */
    Mass exponentialFrom(int from, int other, double[] logs, double[] p, int parameters) {
        double fall = logs[other] - logs[from];
        double[][] out = DERIVATIVES.columns(Hazards.columns(parameters, 2), logs.length);
        if (parameters > 0) {
            derivativesOfLogs(p, out);
        }
        double[] terms = new double[Hazards.columns(parameters, 2)];
        // The other node takes the fall's derivatives over the fall, and the first those of the integral's logarithm.
        for (int column = 1; column < terms.length; column++) {
            out[column][other] = (out[column][other] - out[column][from]) / fall;
            out[column][from] -= out[column][other];
        }
        for (int i = 0; i < parameters; i++) {
            for (int j = 0; j <= i; j++) {
                out[Hazards.column(parameters, i, j)][from] += out[1 + i][other] * out[1 + j][other];
            }
        }
        exponentiate(out, from, parameters, 1);
        Arrays.setAll(terms, column -> out[column][from]);
        return new Mass(terms, logs[from] - Math.log(Math.abs(fall / (positions[from] - positions[other]))));
    }
}
