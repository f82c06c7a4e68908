package io.lifetest.support.estimation;

import io.lifetest.api.fit.Interval;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.function.Function;

/** The values that a likelihood-ratio test does not reject. */
record ProfileInterval() implements IntervalKind {
    @Override
    public String id() {
        return "profile";
    }

    @Override
    public String summary() {
        return "Profile likelihood; an end that the data do not bound is open";
    }

    @Override
    public Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options) {
        double z = inference.criticalValue();
        return new ConfidenceRegion(inference.optimum(), z * z / 2, inference.covariance())
                .ranges(inference.estimands());
    }
}
