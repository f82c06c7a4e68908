package io.lifetest.support.estimation;

import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.function.Function;

/** A way to put intervals around classical estimates. */
interface IntervalKind extends IntervalMethod {
    /** Does any work that the estimands share, and returns what gives each its interval. */
    Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options);
}
