package io.lifetest.api.predict;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** Something to predict that users can ask for by name. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.EXPERIMENTAL)
public interface TargetKind extends Described {
    /**
     * Returns the targets for a finished test, the same kinds and ranks for every sample of one plan.
     *
     * @throws InputException if the data hold nothing of the kind to predict
     */
    List<Target> targets(Options options, Sample sample, Optional<TestPlan> plan);
}
