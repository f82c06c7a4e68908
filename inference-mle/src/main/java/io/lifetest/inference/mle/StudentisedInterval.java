package io.lifetest.inference.mle;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.support.estimation.Refits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The interval from the percentiles of the t statistics of simulated tests. */
public final class StudentisedInterval extends NamedInterval {
    public StudentisedInterval() {
        super(
                "bootstrap-t",
                "The same refits, studentised on the log or logit scale",
                50,
                IntervalTrait.REFITS,
                IntervalTrait.ACCURATE_ON_EACH_SIDE);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Refits.REPLICATES);
    }

    @Override
    public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
        int count = Refits.replicates(options, inference.request().level());
        if (inference.covariance().isEmpty()) {
            fit.warn(CommonWarning.NO_INTERVAL.of(
                    "bootstrap-t needs standard errors, and this fit has none; use ",
                    Message.option("interval", "profile"),
                    "."));
            return estimand -> Optional.empty();
        }
        Map<Quantity, Double> centres = inference.estimands().stream()
                .distinct()
                .collect(Collectors.toMap(estimand -> estimand, inference::unconstrainedEstimate));
        ToDoubleFunction<Quantity> centre = estimand -> centres.getOrDefault(estimand, Double.NaN);
        RefittedEstimands refits = new RefittedEstimands(
                inference,
                count,
                (refit, estimand) -> (refit.unconstrainedEstimate(estimand) - centre.applyAsDouble(estimand))
                        / refit.unconstrainedError(estimand),
                fit);
        return estimand -> {
            double middle = centre.applyAsDouble(estimand);
            double error = inference.unconstrainedError(estimand);
            return refits.interval(
                    estimand, "standard error", t -> new Interval(middle - t.high() * error, middle - t.low() * error));
        };
    }
}
