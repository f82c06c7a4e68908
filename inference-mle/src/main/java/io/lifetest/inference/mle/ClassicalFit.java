package io.lifetest.inference.mle;

import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Turns an optimum into a fit: estimates, standard errors, intervals and what must be said about them. */
final class ClassicalFit {
    /** The default comes first. */
    static final List<IntervalKind> INTERVALS = List.of(WaldInterval.LOG, WaldInterval.PLAIN);

    private final Inference inference;
    private final Function<Estimand, Optional<Interval>> intervals;

    private ClassicalFit(Inference inference, Function<Estimand, Optional<Interval>> intervals) {
        this.inference = inference;
        this.intervals = intervals;
    }

    static Fit of(FitRequest request) {
        Spec interval =
                request.interval().orElseGet(() -> Spec.parse(INTERVALS.get(0).id()));
        IntervalKind kind = interval.select("interval", INTERVALS);
        Options options = Options.bind(interval, kind.options());

        Optimum optimum = Optimum.search(request.model(), request.sample());
        Fit.Builder fit = Fit.builder(request, optimum.status());
        new Findings(optimum, fit).report();
        if (optimum.status() == Fit.Status.BOUNDARY) {
            optimum.edges().forEach(fit::edge);
        }
        optimum.law().ifPresent(law -> {
            fit.law(law).interval(interval).logLikelihood(optimum.summit().value());
            Inference inference = new Inference(request, optimum, optimum.covariance(), fit);
            new ClassicalFit(inference, kind.prepare(inference, options)).addEstimates();
        });
        return fit.build();
    }

    private void addEstimates() {
        Fit.Builder fit = inference.fit();
        if (inference.optimum().status() == Fit.Status.CONVERGED
                && inference.covariance().isEmpty()) {
            fit.warn(
                    "singular-information",
                    "The information matrix at the maximum is singular or undefined, so there are no standard errors;"
                            + " fix a parameter or fit a simpler model.");
        }
        SearchSpace space = inference.optimum().space();
        for (int axis = 0; axis < space.size(); axis++) {
            fit.parameter(space.index(axis), estimate(Estimand.ofParameter(space, axis)));
        }
        List<Quantity> quantities = inference.request().quantities();
        for (int i = 0; i < quantities.size(); i++) {
            fit.quantity(i, estimate(Estimand.of(quantities.get(i))));
        }
    }

    private Estimate estimate(Estimand estimand) {
        Estimate estimate = Estimate.of(estimand.name(), estimand.estimate(inference.optimum()))
                .withStandardError(inference.standardError(estimand));
        if (inference.isPinned(estimand)) {
            inference
                    .fit()
                    .warn(
                            "threshold",
                            estimand.name() + " is a threshold, estimated by the first failure time, so it has no"
                                    + " standard error; the other standard errors hold it fixed.");
            return estimate;
        }
        return intervals.apply(estimand).map(estimate::withInterval).orElse(estimate);
    }
}
