package io.lifetest.api.plan;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import org.apiguardian.api.API;

/** An optional ability of a {@link TestPlan} : to integrate over its outcomes. */
@API(status = API.Status.STABLE)
public interface ExpectedFailures {
    /**
     * Returns a quadrature rule as weighted failures, exact or between inspections. The weighted sum of a smooth function over them is the
     * expectation of that function's sum over the failures of one test, so the weights add up to the expected number
     * of failures.
     */
    Sample expectedFailures(Law law);
}
