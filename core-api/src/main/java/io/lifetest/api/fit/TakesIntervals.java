package io.lifetest.api.fit;

import java.util.List;
import org.apiguardian.api.API;

/** An optional ability of an {@link Estimator}: to offer those of the plugins' intervals that suit it. */
@API(status = API.Status.EXPERIMENTAL)
public interface TakesIntervals {
    /** Takes them in the order in which to list them. */
    Estimator withIntervals(List<IntervalMethod> methods);
}
