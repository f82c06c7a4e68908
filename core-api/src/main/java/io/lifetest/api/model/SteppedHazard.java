package io.lifetest.api.model;

import java.util.Arrays;
import org.apiguardian.api.API;

/** An optional ability of a {@link LifetimeDistribution} whose hazard may jump at fixed times, where a quadrature must break. */
@API(status = API.Status.EXPERIMENTAL)
public interface SteppedHazard {
    /** Returns the times in ascending order. They do not depend on the parameters. */
    double[] stepTimes();

    /** Returns the least cumulative hazard above a given one at which a law steps, or infinity. */
    static double nextAfter(double hazard, Law law) {
        return Arrays.stream(law.stepTimes())
                .map(time -> -law.logSurvival(time))
                .filter(step -> step > hazard)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
