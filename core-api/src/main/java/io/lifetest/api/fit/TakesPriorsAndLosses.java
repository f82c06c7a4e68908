package io.lifetest.api.fit;

import java.util.List;
import org.apiguardian.api.API;

/** An optional ability of an {@link Estimator}: to offer the priors and losses that plugins provide, after its own. */
@API(status = API.Status.EXPERIMENTAL)
public interface TakesPriorsAndLosses {
    Estimator with(List<PriorFamily> priors, List<LossFunction> losses);
}
