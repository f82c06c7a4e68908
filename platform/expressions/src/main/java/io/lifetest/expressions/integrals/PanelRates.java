package io.lifetest.expressions.integrals;

import static io.lifetest.expressions.integrals.RatePanel.NODES;

import io.lifetest.api.model.Hazards;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.integration.ClenshawCurtis;
import java.util.Arrays;

/** A rate at one set of parameter values, on the nodes of the panel that was read last. */
final class PanelRates {
    static final double NEGLIGIBLE = 1e-18;

    private static final Scratch DERIVATIVES = new Scratch();

    /** No unit can enter this far out, so only an integral's logarithm matters, and a steep rate gives that as an exponential would. */
    private static final double LOG_REMOTE = 1e5;

    private static final double STEEP_FALL = 60;

    private final double[] p;
    private final int parameters;
    private final double[] logs = new double[NODES];
    private final double[] logShares = new double[NODES];
    private final double[] shares = new double[NODES];
    private final double[] terms;
    private int peak;

    PanelRates(double[] p, int parameters) {
        this.p = p;
        this.parameters = parameters;
        terms = new double[Hazards.columns(parameters, 2)];
    }

    /** Returns whether any logarithm is finite. If none is, only {@link #hasOverflow} may be asked. */
    boolean read(RatePanel panel) {
        panel.nodes().logs(p, logs);
        peak = -1;
        for (int node = 0; node < NODES; node++) {
            peak = Double.isFinite(logs[node]) && (peak < 0 || logs[node] > logs[peak]) ? node : peak;
        }
        return peak >= 0;
    }

    boolean hasOverflow() {
        return Arrays.stream(logs).anyMatch(log -> !(log < Double.POSITIVE_INFINITY));
    }

    double logHighest() {
        return logs[peak];
    }

    boolean isHighestInLaterHalf() {
        return peak < NODES / 2;
    }

    /** Returns whether the rate is that remote, and falls steeply from one end of the panel. */
    boolean isRemoteAndSteep() {
        return Math.abs(logs[peak]) > LOG_REMOTE
                && peak % (NODES - 1) == 0
                && logs[peak] - logs[NODES - 1 - peak] > STEEP_FALL
                && logs[peak] > logs[besideEnd()]
                && Double.isFinite(logs[besideEnd()]);
    }

    /** Adds the integral of such a rate. */
    void addAsExponential(RatePanel panel, Mass mass) {
        mass.add(panel.nodes().exponentialFrom(peak, besideEnd(), logs, p, parameters));
    }

    private int besideEnd() {
        return peak == 0 ? 1 : NODES - 2;
    }

    /**
     * Works out the rates as shares of the highest, and returns how far they are from a polynomial. One that overflowed counts as 0 if its
     * neighbours are negligible.
     */
    double misfit() {
        double top = logs[peak];
        Arrays.setAll(logShares, node -> logs[node] - top);
        ArrayMath.exp(logShares, shares, NODES);
        boolean isSound = true;
        for (int node = 0; node < NODES; node++) {
            if (!(logs[node] <= top)) {
                for (int next = Math.max(0, node - 1); next < Math.min(NODES, node + 2); next++) {
                    isSound &= !(logs[next] <= top && shares[next] > NEGLIGIBLE);
                }
                shares[node] = 0;
            }
        }
        return isSound ? ClenshawCurtis.sizeOfLastCoefficients(shares) : Double.POSITIVE_INFINITY;
    }

    /** Returns a weighted sum of the shares. */
    double total(double[] weights) {
        return total(weights, shares);
    }

    /** Adds each piece's integral of the polynomial through the shares to its gap. Returns the logarithm of the largest. */
    double addAsPolynomial(RatePanel panel, Mass[] gaps) {
        double[][] columns = DERIVATIVES.columns(terms.length, NODES);
        if (parameters > 0) {
            panel.nodes().derivativesOfLogs(p, columns);
        }
        for (int node = 0; node < NODES; node++) {
            RateNodes.exponentiate(
                    columns, node, parameters, shares[node] > NEGLIGIBLE * NEGLIGIBLE ? shares[node] : 0);
        }
        double largest = 0;
        for (RatePanel.Piece piece : panel.pieces()) {
            for (int column = 0; column < terms.length; column++) {
                terms[column] = total(piece.ofIntegral(), columns[column]);
            }
            gaps[piece.gap()].add(terms, logs[peak]);
            largest = Math.max(largest, terms[0]);
        }
        return logs[peak] + Math.log(largest);
    }

    private static double total(double[] weights, double[] atNodes) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            sum += weights[node] * atNodes[node];
        }
        return sum;
    }
}
