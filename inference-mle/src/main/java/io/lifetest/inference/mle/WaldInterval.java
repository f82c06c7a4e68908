package io.lifetest.inference.mle;

import io.lifetest.api.Message;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.function.Function;

/** The estimate plus or minus a multiple of its standard error. */
public final class WaldInterval extends NamedInterval {
    public WaldInterval() {
        super("wald", "Estimate +/- z standard errors, not cut off at the domain's edge", 30);
    }

    @Override
    public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
        double z = inference.criticalValue();
        Bound bound = inference.request().bound();
        return estimand -> {
            double centre = inference.estimate(estimand);
            double margin = z * inference.standardError(estimand);
            if ((bound != Bound.UPPER && centre - margin < estimand.domain().lower())
                    || (bound != Bound.LOWER
                            && centre + margin > estimand.domain().upper())) {
                fit.warn(ClassicalMethodWarning.INTERVAL_LEAVES_DOMAIN.of(
                        "The Wald interval of " + estimand.name() + " holds impossible values, a sign that its"
                                + " normal approximation is poor; use ",
                        Message.option("interval", "profile"),
                        "."));
            }
            return Optional.of(new Interval(centre - margin, centre + margin))
                    .filter(interval -> interval.low() <= interval.high());
        };
    }
}
