package io.lifetest.inference.mle;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.laws.OrderedLaws;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offers {@link ChiSquareBounds}, where the model and the data allow them. */
public final class ChiSquareInterval extends NamedInterval {
    private static final Option<String> STOPPED = Option.choice(
            "stopped", "at a failure or a time, if not as the plan and the data show", "as-shown", "failure", "time");
    private static final int TRIAL_TESTS = 50;

    public ChiSquareInterval() {
        super(
                "chi-square",
                "For one free parameter, as in the exponential or a Weibull of known shape; exact if the test stopped at a failure",
                60,
                IntervalTrait.EXACT);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STOPPED);
    }

    @Override
    public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
        FitRequest request = inference.request();
        boolean atFailure = options.get(STOPPED).equals("as-shown")
                ? stoppedAtFailure(request, inference.law())
                : options.get(STOPPED).equals("failure");
        return new ChiSquareBounds(require(request), request, atFailure, fit)::of;
    }

    /** Returns the bounds of a sample with no failure, which engineers call Weibayes, if the model and the request allow them. */
    @Override
    public Optional<Fit> withoutFailures(FitRequest request) {
        Sample sample = request.sample();
        if (sample.units() == 0
                || !sample.isPlain()
                || OrderedLaws.of(request.model()).isEmpty()) {
            return Optional.empty();
        }
        request.model().requireAdmits(sample);
        Fit.Builder fit = Fit.builder(request, Fit.Status.BOUNDARY).interval(Spec.parse(id()));
        ChiSquareBounds bounds = new ChiSquareBounds(require(request), request, false, fit);
        if (!bounds.ruleOutAny()) {
            throw InputException.inData("No unit failed, and the units ran too briefly to rule out any law of "
                    + request.model() + "; run the test longer.");
        }
        Function<Quantity, Estimate> estimate = estimand -> {
            Estimate none = Estimate.absent(estimand.name());
            return bounds.of(estimand).map(none::withInterval).orElse(none);
        };
        int index = request.model().freeIndices()[0];
        Parameter free = request.model().parameters().get(index);
        fit.parameter(index, estimate.apply(Quantity.of(free.name(), free.domain(), law -> law.values()[index])));
        for (int i = 0; i < request.quantities().size(); i++) {
            fit.quantity(i, estimate.apply(request.quantities().get(i)));
        }
        return Optional.of(fit.warn(CommonWarning.NO_FAILURES.of(
                        "No unit failed, so there is no estimate, and only the bounds toward short life say anything. They rest wholly on "
                                + request.model() + " being right; try other shapes too."
                                + (request.bound() == Bound.BOTH
                                        ? " A two-sided interval spends half its risk on the open end; a one-sided bound is tighter."
                                        : "")))
                .build());
    }

    private OrderedLaws require(FitRequest request) {
        Sample sample = request.sample();
        if (sample.hasIntervals() || !sample.isPlain()) {
            throw InputException.inData(Message.of(
                    "The interval " + id() + " needs exact failure times, with no effects, causes or cut-offs; use ",
                    Message.option("interval", "profile"),
                    "."));
        }
        return OrderedLaws.of(request.model())
                .filter(any -> request.model().movingSupport().isEmpty())
                .orElseThrow(() -> InputException.of(
                        "The interval " + id()
                                + " needs one free parameter that scales life or hazard, which " + request.model()
                                + " lacks; fix the shape and any threshold, or use ",
                        Message.option("interval", "profile"),
                        "."));
    }

    /** A rounded time can make a failure and a timed stop coincide, so a plan must also be able to stop that way. */
    private static boolean stoppedAtFailure(FitRequest request, Law fitted) {
        Sample sample = request.sample();
        RandomGenerator random = new SplittableRandom(request.seed());
        return withdrawsAtFailures(sample)
                && (sample.censored() == 0
                        || request.plan()
                                .map(plan -> Stream.generate(() -> plan.simulate(fitted, random))
                                        .limit(TRIAL_TESTS)
                                        .anyMatch(test -> test.censored() > 0 && withdrawsAtFailures(test)))
                                .orElse(true));
    }

    private static boolean withdrawsAtFailures(Sample sample) {
        Set<Double> failures = sample.observations().stream()
                .filter(Observation::isFailure)
                .map(Observation::lower)
                .collect(Collectors.toSet());
        return sample.observations().stream().allMatch(row -> failures.contains(row.lower()));
    }
}
