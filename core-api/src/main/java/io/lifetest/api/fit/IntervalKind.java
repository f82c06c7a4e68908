package io.lifetest.api.fit;

import io.lifetest.api.spec.Described;
import java.util.Set;
import org.apiguardian.api.API;

/** One of an estimator's {@link Estimator#intervals intervals} that says what it is good for. */
@API(status = API.Status.EXPERIMENTAL)
public interface IntervalKind extends Described {
    default Set<IntervalTrait> traits() {
        return Set.of();
    }
}
