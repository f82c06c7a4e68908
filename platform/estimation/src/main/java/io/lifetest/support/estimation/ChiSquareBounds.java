package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.laws.properties.OrderedLaws;
import io.lifetest.numerics.Bisection;
import io.lifetest.support.likelihood.SampleObjective;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Bounds from the units' total cumulative hazard, twice which is χ² with 2r degrees of freedom when a test stops at its r-th failure.
 * That holds for any {@link OrderedLaws}, and needs no estimate, so it serves when nothing failed too.
 */
final class ChiSquareBounds {
    static final String ID = "chi-square";
    private static final Option<String> STOPPED = Option.choice(
            "stopped", "at a failure or a time, if not as the plan and the data show", "as-shown", "failure", "time");
    private static final int TRIAL_TESTS = 50;

    static final IntervalKind KIND = new IntervalKind() {
        @Override
        public String id() {
            return ID;
        }

        @Override
        public String summary() {
            return "For one free parameter, as in the exponential or a Weibull of known shape; exact if the test stopped at a failure";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(STOPPED);
        }

        @Override
        public Set<IntervalTrait> traits() {
            return Set.of(IntervalTrait.EXACT);
        }

        @Override
        public Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options) {
            FitRequest request = inference.request();
            boolean atFailure = options.get(STOPPED).equals("as-shown")
                    ? stoppedAtFailure(request, inference.solution().law().orElseThrow())
                    : options.get(STOPPED).equals("failure");
            ChiSquareBounds bounds = new ChiSquareBounds(request, atFailure, inference.fit());
            return estimand -> bounds.of(estimand.quantity());
        }
    };

    /** The laws at the two bounds, each with one of half its hazard, which shows the way that an estimand moves. */
    private final Optional<Law> worst;

    private final Optional<Law> best;
    private final Optional<Law> milder;

    private ChiSquareBounds(FitRequest request, boolean atFailure, Fit.Builder fit) {
        OrderedLaws laws = require(request);
        Sample sample = request.sample();
        ToDoubleFunction<Law> total = law -> sample.observations().stream()
                .mapToDouble(row -> row.weight() * (law.logSurvival(row.observedFrom()) - law.logSurvival(row.lower())))
                .sum();
        double failures = sample.failures();
        double tail = request.bound() == Bound.BOTH ? (1 - request.level()) / 2 : 1 - request.confidence();
        double most = gammaQuantile(atFailure ? failures : failures + 1, 1 - tail);
        worst = laws.where(total, most);
        milder = laws.where(total, most / 2);
        best = failures == 0 ? Optional.empty() : laws.where(total, gammaQuantile(failures, tail));
        String freedom = "2r = " + Text.number(2 * failures, 10);
        fit.setting(new Setting(
                "degreesOfFreedom",
                "Chi-square df",
                atFailure
                        ? freedom + ", for a test stopped at a failure"
                        : "2r + 2 = " + Text.number(2 * failures + 2, 10) + " toward short life"
                                + (failures > 0 ? " and " + freedom + " toward long" : "")
                                + ", for a test stopped at a time"));
    }

    /** Returns the bounds of a sample with no failure, which engineers call Weibayes, if the model and the request allow them. */
    static Optional<Fit> withoutFailures(FitRequest request) {
        Sample sample = request.sample();
        if (sample.failures() > 0
                || sample.units() == 0
                || !sample.isPlain()
                || !request.wantsUncertainty()
                // A study, which names a precision, measures the interval that it asked for and no other.
                || !request.interval()
                        .map(asked -> asked.name().equals(ID))
                        .orElse(request.precision().isEmpty())
                || OrderedLaws.of(request.model()).isEmpty()) {
            return Optional.empty();
        }
        request.model().requireAdmits(sample);
        Fit.Builder fit = Fit.builder(request, Fit.Status.BOUNDARY).interval(Spec.parse(ID));
        ChiSquareBounds bounds = new ChiSquareBounds(request, false, fit);
        if (bounds.worst.isEmpty()) {
            throw InputException.inData("No unit failed, and the units ran too briefly to rule out any law of "
                    + request.model() + "; run the test longer.");
        }
        List<Estimate> estimates = Estimand.all(request, SampleObjective.spaceOf(request.model(), sample)).stream()
                .map(estimand -> bounds.of(estimand.quantity())
                        .map(Estimate.absent(estimand.name())::withInterval)
                        .orElse(Estimate.absent(estimand.name())))
                .toList();
        fit.parameter(request.model().freeIndices()[0], estimates.get(0));
        IntStream.range(1, estimates.size()).forEach(i -> fit.quantity(i - 1, estimates.get(i)));
        return Optional.of(fit.warn(
                        "no-failures",
                        "No unit failed, so there is no estimate, and only the bounds toward short life say anything. They rest wholly on "
                                + request.model() + " being right; try other shapes too."
                                + (request.bound() == Bound.BOTH
                                        ? " A two-sided interval spends half its risk on the open end; a one-sided bound is tighter."
                                        : ""))
                .build());
    }

    private static OrderedLaws require(FitRequest request) {
        Sample sample = request.sample();
        if (sample.hasIntervals() || !sample.isPlain()) {
            throw InputException.inData("The interval " + ID
                    + " needs exact failure times, with no effects, causes or cut-offs; use profile.");
        }
        return OrderedLaws.of(request.model())
                .filter(any -> request.model().movingSupport().isEmpty())
                .orElseThrow(() -> new InputException("The interval " + ID
                        + " needs one free parameter that scales life or hazard, which " + request.model()
                        + " lacks; fix the shape and any threshold, or use profile."));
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

    private static double gammaQuantile(double shape, double share) {
        return Bisection.first(x -> RegularizedGamma.P.value(shape, x) >= share, 0, 100 + 10 * shape);
    }

    /** An end that no law reaches is open. */
    private Optional<Interval> of(Quantity quantity) {
        Function<Optional<Law>, Double> value =
                law -> law.map(quantity::valueFor).orElse(Double.NaN);
        double one = value.apply(worst);
        double other = value.apply(best);
        if (best.isEmpty() && milder.isPresent() && worst.isPresent()) {
            double rise = quantity.unconstrainedFor(milder.get()) - quantity.unconstrainedFor(worst.get());
            other = Math.abs(rise) < 1e-9
                    ? one
                    : rise > 0
                            ? quantity.domain().upper()
                            : rise < 0 ? quantity.domain().lower() : Double.NaN;
        }
        return Optional.of(new Interval(Math.min(one, other), Math.max(one, other)))
                .filter(ends -> !ends.hasUnknownEnd() && ends.low() < Double.POSITIVE_INFINITY);
    }
}
