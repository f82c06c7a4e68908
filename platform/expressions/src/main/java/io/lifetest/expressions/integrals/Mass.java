package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Hazards;
import java.util.Arrays;

/**
 * An integral and its derivatives, in the order of {@link Hazards#columns}. They share a
 * factor that is held as its logarithm, so they keep their digits past the range of doubles.
 */
final class Mass {
    private final double[] sums;
    private double logFactor;

    /** Takes the number of parameters that it is differentiated by. */
    Mass(int parameters) {
        this(new double[Hazards.columns(parameters, 2)], Double.NEGATIVE_INFINITY);
    }

    Mass(double[] sums, double logFactor) {
        this.sums = sums;
        this.logFactor = logFactor;
    }

    /** Adds terms that are each to be multiplied by a factor. */
    void add(double[] terms, double logOfTheirs) {
        if (logOfTheirs == Double.NEGATIVE_INFINITY) {
            return;
        }
        if (logFactor == Double.NEGATIVE_INFINITY) {
            logFactor = logOfTheirs;
        } else if (logOfTheirs > logFactor) {
            double shrink = Math.exp(logFactor - logOfTheirs);
            for (int i = 0; i < sums.length; i++) {
                sums[i] *= shrink;
            }
            logFactor = logOfTheirs;
        }
        double share = logOfTheirs == logFactor ? 1 : Math.exp(logOfTheirs - logFactor);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += share * terms[i];
        }
    }

    void add(Mass other) {
        add(other.sums, other.logFactor);
    }

    Mass plus(Mass other) {
        Mass sum = new Mass(sums.clone(), logFactor);
        sum.add(other);
        return sum;
    }

    /** Marks it, and every sum that it joins, as unknown. */
    void spoil() {
        Arrays.fill(sums, Double.NaN);
        logFactor = 0;
    }

    boolean isSpoilt() {
        return Double.isNaN(sums[0]);
    }

    double log() {
        return logFactor + Math.log(sums[0]);
    }

    /** Returns the integral in a unit that is given by its logarithm. A negligible one can come out negative, and counts as 0. */
    double inUnitsOf(double logUnit) {
        return sums[0] <= 0 ? 0 : sums[0] * Math.exp(logFactor - logUnit);
    }

    /** Writes the integral and its derivatives to a row of columns. */
    void put(double[][] columns, int row) {
        double factor = Math.exp(logFactor);
        for (int i = 0; i < sums.length; i++) {
            columns[i][row] = factor * sums[i];
        }
    }

    /** Does the same for minus its logarithm. */
    void putMinusLog(int parameters, double[][] columns, int row) {
        putMinusLog(log(), 1 / sums[0], parameters, columns, row);
    }

    /** Does the same for minus the logarithm of 1 less the integral. */
    void putMinusLogOfComplement(int parameters, double[][] columns, int row) {
        double factor = Math.exp(logFactor);
        double integral = factor * sums[0];
        putMinusLog(Math.log1p(-integral), -factor / (1 - integral), parameters, columns, row);
    }

    /** Takes a function's logarithm, and what turns the sums into its derivatives over its value. */
    private void putMinusLog(double log, double toShares, int parameters, double[][] columns, int row) {
        columns[0][row] = -log;
        for (int i = 0, column = 1 + parameters; i < parameters; i++) {
            double slope = toShares * sums[1 + i];
            columns[1 + i][row] = -slope;
            for (int j = 0; j <= i; j++, column++) {
                columns[column][row] = slope * toShares * sums[1 + j] - toShares * sums[column];
            }
        }
    }
}
