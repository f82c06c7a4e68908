package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** A kind of test plan, such as progressive Type-II. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.STABLE)
public interface CensoringScheme extends Described {
    /**
     * Returns the plan that the options describe.
     *
     * @throws InputException if they contradict each other
     */
    TestPlan configure(Options options);
}
