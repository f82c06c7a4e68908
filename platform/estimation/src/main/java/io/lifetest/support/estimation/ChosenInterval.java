package io.lifetest.support.estimation;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;

/** The interval that a request names, or else the first on offer. */
record ChosenInterval(Spec spec, IntervalMethod method, Options options) {
    static Optional<ChosenInterval> among(List<IntervalMethod> offered, FitRequest request) {
        return request.interval()
                .or(() -> offered.stream().findFirst().map(first -> new Spec(first.id(), List.of())))
                .map(spec -> {
                    IntervalMethod method = spec.select("interval", offered);
                    return new ChosenInterval(spec, method, Options.bind(spec, method.options()));
                });
    }

    /** Any interval may answer if none was named. But a study, which names a precision, measures the default and no other. */
    static Optional<Fit> withoutFailures(
            List<IntervalMethod> offered, Optional<ChosenInterval> chosen, FitRequest request) {
        if (request.sample().failures() > 0 || !request.wantsUncertainty()) {
            return Optional.empty();
        }
        return (request.interval().isEmpty() && request.precision().isEmpty()
                        ? offered.stream()
                        : chosen.stream().map(ChosenInterval::method))
                .map(method -> method.withoutFailures(request))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }
}
