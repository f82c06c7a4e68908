package io.lifetest.distributions.classic;

import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;

/** Logs of times, taken relative to one of them so that a large shape parameter does not magnify their rounding. */
final class LogTimes {
    private final double reference;
    private final double[] logs;

    LogTimes(double[] times) {
        this.reference = times[0];
        this.logs = ArrayMath.logRatios(times, reference);
    }

    double at(int index) {
        return logs[index];
    }

    /** Returns the log of any positive number on the same footing. */
    double relative(double value) {
        return LogSpace.logRatio(value, reference);
    }
}
