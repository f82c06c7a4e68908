package io.lifetest.inference.mle;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.function.Function;

/** The estimate plus or minus a multiple of its standard error, on the unconstrained scale. */
public final class LogWaldInterval extends NamedInterval {
    public LogWaldInterval() {
        super("log-wald", "Wald on the log scale (logit for a probability), mapped back", 20, IntervalTrait.QUICK);
    }

    @Override
    public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
        double z = inference.criticalValue();
        return estimand -> {
            double centre = inference.unconstrainedEstimate(estimand);
            double margin = z * inference.unconstrainedError(estimand);
            Domain domain = estimand.domain();
            return Optional.of(new Interval(
                            domain.fromUnconstrained(centre - margin), domain.fromUnconstrained(centre + margin)))
                    .filter(interval -> Double.isFinite(centre) && interval.low() <= interval.high());
        };
    }
}
