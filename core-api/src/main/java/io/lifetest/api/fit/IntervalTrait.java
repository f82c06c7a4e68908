package io.lifetest.api.fit;

import io.lifetest.api.spec.Described;
import org.apiguardian.api.API;

/** What an {@link IntervalKind} declares of itself, so that one can be chosen for a purpose without being named. */
@API(status = API.Status.EXPERIMENTAL)
public enum IntervalTrait {
    /** It costs nothing beyond the standard errors, and keeps to the estimand's range. */
    QUICK,
    /** It holds at a boundary, and leaves open an end that the data do not bound. */
    FINDS_OPEN_ENDS,
    /** It rests on no large-sample approximation, so no other should take its place. */
    EXACT,
    /** Each end holds its own level in a small sample, as a one-sided bound needs. */
    ACCURATE_ON_EACH_SIDE,
    /** It fits many simulated tests. */
    REFITS;

    /** Returns whether one of an estimator's {@link Estimator#intervals intervals} declares it. */
    public boolean isOf(Described interval) {
        return interval instanceof IntervalKind kind && kind.traits().contains(this);
    }
}
