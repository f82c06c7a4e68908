package io.lifetest.simulation.study;

import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Fit;
import java.io.Serializable;
import java.util.List;

/**
 * What one simulated test gave.
 *
 * @param outcomes one for each estimator
 * @param values for each of its cell's rows in turn: the true value, the estimate and the interval's two ends; NaN
 *     where there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Millions are made, and none is compared.
public record Replication(double duration, double failures, List<Outcome> outcomes, double[] values)
        implements Serializable {
    static final int WIDTH = 4;

    /** How one estimator fared. */
    public record Outcome(Fit.Status status, List<Remark> remarks) implements Serializable {}

    /** A warning, without its kind, which a plugin need not have made serialisable. */
    public record Remark(String code, Message text) implements Serializable {
        Remark(Warning warning) {
            this(warning.code(), warning.text());
        }
    }

    public double truth(int row) {
        return values[WIDTH * row];
    }

    public double estimate(int row) {
        return values[WIDTH * row + 1];
    }

    public double low(int row) {
        return values[WIDTH * row + 2];
    }

    public double high(int row) {
        return values[WIDTH * row + 3];
    }
}
