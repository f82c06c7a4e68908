package io.lifetest.api.fit;

import io.lifetest.api.spec.Described;
import java.util.Set;
import org.apiguardian.api.API;

/** A way to put intervals around classical estimates. */
@API(status = API.Status.EXPERIMENTAL)
public interface IntervalMethod extends Described {
    default Set<IntervalTrait> traits() {
        return Set.of();
    }
}
