package io.lifetest.simulation;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import org.apiguardian.api.API;

/** When each level of a test stops: at a time, which is Type-I censoring, or once a share has failed, which is Type-II. */
@API(status = API.Status.EXPERIMENTAL)
public final class Stopping {
    private final double duration;
    private final double share;

    private Stopping(double duration, double share) {
        this.duration = duration;
        this.share = share;
    }

    /** Takes a positive time, or throws an {@link InputException}. */
    public static Stopping atTime(double duration) {
        if (!(duration > 0 && Double.isFinite(duration))) {
            throw new InputException("The duration is " + Text.number(duration) + "; give a positive time.");
        }
        return new Stopping(duration, Double.NaN);
    }

    /** Takes a share above 0 and at most 1, or throws an {@link InputException}. */
    public static Stopping atShare(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new InputException("The share of the units that fail is " + Text.number(share, 4)
                    + "; it must be above 0 and at most 1, so m is from 1 to n.");
        }
        return new Stopping(Double.NaN, share);
    }

    public boolean isAtTime() {
        return Double.isNaN(share);
    }

    /** Returns the time, or NaN. */
    public double duration() {
        return duration;
    }

    /** Returns the share, or NaN. */
    public double share() {
        return share;
    }
}
