package io.lifetest.expressions;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Support;
import org.apiguardian.api.API;

/** What {@link Hazards} hold at a time outside the support, of which a formula knows nothing. */
@API(status = API.Status.EXPERIMENTAL)
public final class OutsideSupport {
    /** The cumulative hazard that no unit survives. Unlike infinity, it cannot come from an overflow. */
    public static final double EXTINCT = Double.MAX_VALUE;

    /** The log hazard at which no unit can fail, likewise. */
    public static final double IMPOSSIBLE = -Double.MAX_VALUE;

    private OutsideSupport() {}

    /** Overwrites one row if its time is outside a support. Takes the number of columns of each function. */
    public static void overwrite(
            Support support, double time, double[][] out, int row, int columns, boolean withLogHazard) {
        if (!support.contains(time)) {
            for (int column = 0; column < (withLogHazard ? 2 : 1) * columns; column++) {
                out[column][row] =
                        column == columns ? IMPOSSIBLE : column == 0 && time >= support.upper() ? EXTINCT : 0;
            }
        }
    }
}
