package io.lifetest.support.estimation;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.likelihood.SampleObjective;
import io.lifetest.support.objective.SearchSpace;
import io.lifetest.support.search.ConfidenceRegion;
import io.lifetest.support.search.FitWarning;
import io.lifetest.support.search.Optimum;
import io.lifetest.support.search.SearchWarnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns an optimum into a fit: estimates, standard errors, intervals and what must be said about them. */
final class ClassicalFit {
    private final SolvedInference inference;
    private final FitRequest request;
    private final Solution solution;
    private final Optimum optimum;
    private final Fit.Builder fit;

    private ClassicalFit(SolvedInference inference, Fit.Builder fit) {
        this.inference = inference;
        this.request = inference.request();
        this.solution = inference.solution();
        this.optimum = solution.optimum();
        this.fit = fit;
    }

    /** Takes the intervals on offer, the default first. With none, a fit has standard errors alone. */
    static Fit of(
            CriterionEstimator estimator,
            List<IntervalMethod> offered,
            FitRequest request,
            boolean expectedInformation) {
        Optional<ChosenInterval> chosen = ChosenInterval.among(offered, request);
        if (expectedInformation && request.plan().isEmpty()) {
            throw InputException.inData(Message.of(
                    "The expected information depends on the test plan, which these data do not"
                            + " show; name it with ",
                    Message.option("scheme"),
                    ", or use the observed information."));
        }
        Optional<Fit> unfailed = estimator.criterion().isLikelihood()
                ? ChosenInterval.withoutFailures(offered, chosen, request)
                : Optional.empty();
        if (unfailed.isPresent()) {
            return unfailed.get();
        }
        Function<Sample, SampleObjective> objective =
                sample -> estimator.criterion().objective(request.model(), sample);
        Solution searched = Solution.search(objective.apply(request.sample()));
        Optimum found = searched.optimum();
        Optional<Fit> refusal = unsound(request, searched);
        if (refusal.isPresent()) {
            return refusal.get();
        }
        Fit.Builder fit = Fit.builder(request, found.status());
        new SearchWarnings(found, estimator.criterion().name(), fit::warn).report();
        if (found.status() == Fit.Status.BOUNDARY) {
            found.edges().forEach(fit::edge);
        }
        boolean isPeak = found.summit().kind() == Summit.Kind.PEAK;
        Solution solution = searched.law()
                .flatMap(law -> estimator.conclude(
                        new CriterionEstimator.Maximum(
                                law,
                                isPeak ? Fit.Status.CONVERGED : found.status(),
                                found.summit().value()),
                        solved(request, searched),
                        fit))
                .filter(law -> isPeak)
                .map(law -> Solution.of(searched.asked(), found.movedTo(law.values())))
                .orElse(searched);
        if (solution.law().isEmpty()) {
            return fit.evaluations(found.evaluations()).build();
        }
        Optional<double[][]> covariance = Optional.empty();
        if (request.wantsUncertainty()) {
            chosen.map(ChosenInterval::spec).ifPresent(fit::interval);
            covariance = expectedInformation
                    ? ExpectedInformation.covariance(solution, request.plan().orElseThrow(), request.seed(), fit)
                    : solution.optimum().covariance();
        }
        // A distance cannot be proved to have one peak, and a full search is too slow to repeat a thousand times.
        boolean startsNearby = isPeak && !estimator.criterion().isLikelihood();
        Function<Sample, Solution> refit = objective.andThen(own -> Solution.of(
                own,
                (startsNearby ? solution.optimum().peakNearby(own) : Optional.<Optimum>empty())
                        .orElseGet(() -> Optimum.search(own))));
        new ClassicalFit(new SolvedInference(request, solution, covariance, refit), fit).addEstimates(chosen);
        return fit.evaluations(found.evaluations()).build();
    }

    /** Returns the request without any factors that the search set aside. */
    private static FitRequest solved(FitRequest request, Solution found) {
        return found.optimum().factors().setAside().isEmpty()
                ? request
                : request.withModel(found.solved().model())
                        .withSample(found.solved().sample());
    }

    private static Optional<Fit> unsound(FitRequest request, Solution found) {
        List<Parameter> redundant = found.optimum().status() == Fit.Status.CONVERGED
                        && found.optimum().others().isEmpty()
                ? List.of()
                : FamilyDiagnostics.redundant(found);
        if (!redundant.isEmpty()) {
            return Optional.of(Fit.builder(request, Fit.Status.FAILED)
                    .evaluations(found.optimum().evaluations())
                    .warn(
                            CommonWarning.NOT_IDENTIFIABLE.of(
                                    "The model is not identifiable: "
                                            + redundant.stream()
                                                    .map(Parameter::name)
                                                    .collect(Collectors.joining(" and "))
                                            + " can change without changing the distribution, so no data can determine them. Fix a parameter or fit a simpler model."))
                    .build());
        }
        return found.law()
                .flatMap(law -> FamilyDiagnostics.inconsistency(
                                law, solved(request, found).sample())
                        .map(time -> Fit.builder(request, Fit.Status.FAILED)
                                .evaluations(found.optimum().evaluations())
                                .warn(FitWarning.INCONSISTENT_FAMILY.of(
                                        "The best fit found is " + law + ", but its density at " + Text.number(time)
                                                + " is not the slope of its cdf. The family has a mistake, which ",
                                        Message.analysis("check"),
                                        " will show, or loses its accuracy there."))
                                .build()));
    }

    private void addEstimates(Optional<ChosenInterval> chosen) {
        Law law = solution.law().orElseThrow();
        fit.law(law);
        if (optimum.factors().unsolved().isEmpty()) {
            fit.logLikelihood(
                    maximisesLikelihood()
                            ? optimum.summit().value()
                            : Likelihood.of(solved(request, solution)).value(law.values()));
        }
        Function<Estimand, Estimate> estimates = this::pointEstimate;
        if (optimum.isOnMovingThreshold()) {
            fit.onMovingThreshold()
                    .warn(FitWarning.MOVING_THRESHOLD.of(
                            "The effects move the start of the support, and the maximum lies where it meets failures. Such estimates"
                                    + " have no standard errors or intervals here; for those, use ",
                            Message.option("method", "mps"),
                            " or ",
                            Message.option("method", "bayes"),
                            ", or put the effect on hazard."));
        } else if (request.wantsUncertainty() && optimum.space().size() > 0) {
            if (optimum.summit().kind() == Summit.Kind.PEAK
                    && solution.asked().hints().isLikelihood()
                    && inference.onAxes().filter(ClassicalFit::isWhole).isEmpty()) {
                fit.warn(
                        CommonWarning.SINGULAR_INFORMATION.of(
                                "The information matrix at the maximum is singular or undefined, so"
                                        + " there are no standard errors; rely on profile intervals, fix a parameter or fit a simpler model."));
            }
            inference.correlation().ifPresent(fit::correlation);

            chosen.ifPresent(own -> IntervalWarnings.report(inference, own.method(), fit));
            Function<Quantity, Optional<Interval>> intervals = chosen.map(
                            own -> own.method().prepare(inference, own.options(), fit))
                    .orElse(estimand -> Optional.empty());
            estimates = estimand -> ofThreshold(estimand).orElseGet(() -> withUncertainty(estimand, intervals));
        }
        SearchSpace space = optimum.space();
        List<Estimate> all = new ArrayList<>();
        for (Estimand estimand : inference.listed()) {
            all.add(solution.determines(estimand) ? estimates.apply(estimand) : Estimate.absent(estimand.name()));
        }
        warnOfUnknownEnds(all);
        for (int i = 0; i < all.size(); i++) {
            Estimate estimate = all.get(i);
            if (i < space.size()) {
                fit.parameter(space.index(i), estimate);
            } else {
                fit.quantity(i - space.size(), estimate);
            }
        }
    }

    private static boolean isWhole(double[][] covariance) {
        return !Double.isNaN(Vectors.largestOnDiagonal(covariance));
    }

    private void warnOfUnknownEnds(List<Estimate> estimates) {
        List<String> names = new ArrayList<>();
        for (Estimate estimate : estimates) {
            if (request.bound()
                    .of(estimate)
                    .interval()
                    .filter(Interval::hasUnknownEnd)
                    .isPresent()) {
                names.add(estimate.name());
            }
        }
        if (!names.isEmpty()) {
            fit.warn(FitWarning.PROFILE_INCOMPLETE.of(
                    "The profile could not be followed to an end for " + String.join(", ", names)
                            + ". An unknown end says nothing about the data; ",
                    Message.option("interval", "bootstrap"),
                    " may find it."));
        }
    }

    private Estimate pointEstimate(Estimand estimand) {
        double value = estimand.estimate(solution);
        if (Double.isInfinite(value) && estimand.quantity().ifInfinite().isPresent()) {
            fit.warn(CommonWarning.NO_ESTIMATE.of(
                    estimand.name() + " " + estimand.quantity().ifInfinite().get() + "."));
        } else if (Double.isInfinite(value) && estimand.quantity().isMean()) {
            fit.warn(CommonWarning.INFINITE_MEAN.of(
                    "The fitted distribution has no finite " + estimand.name() + "; use ",
                    Message.option("quantity", "quantile(0.5)"),
                    "."));
        } else if (Double.isInfinite(value)
                && solution.law()
                        .filter(law -> Double.isFinite(law.tailIndex()))
                        .isPresent()) {
            fit.warn(CommonWarning.NO_ESTIMATE.of(estimand.name()
                    + " does not exist for the fitted distribution, whose tail is too heavy; use quantiles."));
        } else if (!Double.isFinite(value) && estimand.axis().isEmpty()) {
            fit.warn(CommonWarning.NO_ESTIMATE.of(estimand.name()
                    + (optimum.status() == Fit.Status.BOUNDARY
                            ? " does not settle on a value at the boundary"
                            : " is undefined or out of range in the fitted distribution")
                    + "; ask for a time or a share within the range of the data."));
        }
        return Estimate.of(estimand.name(), value);
    }

    private Estimate withUncertainty(Estimand estimand, Function<Quantity, Optional<Interval>> intervals) {
        Estimate estimate = pointEstimate(estimand);
        if (estimate.value().isPresent() && !Double.isFinite(estimand.unconstrained(solution))) {
            fit.warn(CommonWarning.NO_INTERVAL.of(
                    estimand.name() + " is at the end of its range in the fitted distribution, so it has"
                            + " no standard error or interval; ask for a time within the range of the data."));
            return estimate;
        }
        if (inference.followsPinnedThreshold(estimand.quantity())) {
            return ConfidenceRegion.ofThreshold(optimum, request.confidence())
                    .range(solution.interest(estimand))
                    .map(estimate::withInterval)
                    .orElse(estimate);
        }
        Estimate withError = estimate.withStandardError(inference.standardError(estimand.quantity()));
        return intervals.apply(estimand.quantity()).map(withError::withInterval).orElse(withError);
    }

    /** Whatever the estimator and the interval asked for, only the likelihood ratio is valid for such a threshold. */
    private Optional<Estimate> ofThreshold(Estimand estimand) {
        if (!estimand.isThreshold(optimum.space())) {
            return Optional.empty();
        }
        Solution likeliest = maximisesLikelihood()
                ? solution
                : Solution.search(FitCriterion.LIKELIHOOD.objective(request.model(), request.sample()));
        Optional<Solution.Local> pinned = likeliest
                .law()
                .flatMap(any -> estimand.in(likeliest, optimum.space()))
                .filter(own -> likeliest.optimum().isPinned(own.axis().getAsInt()))
                .map(likeliest::localise);
        if (pinned.isEmpty()) {
            return Optional.empty();
        }
        fit.warn(CommonWarning.THRESHOLD.of(estimand.name() + " is a threshold that the "
                + (optimum.space().parameter(estimand.axis().getAsInt()).isUpperThreshold() ? "last" : "first")
                + " failure bounds, so it has no standard"
                + " error, and its interval comes from the likelihood ratio's exponential law."
                + (maximisesLikelihood() ? " The other standard errors hold it fixed." : "")));
        return ConfidenceRegion.ofThreshold(pinned.get().optimum(), request.confidence())
                .range(pinned.get().interest())
                .map(range -> upToKnownFailure(
                        range, optimum.space().parameter(estimand.axis().getAsInt())))
                .map(pointEstimate(estimand)::withInterval);
    }

    /** A threshold that rests on a masked failure may lie later, but not past a failure that is surely its cause's. */
    private Interval upToKnownFailure(Interval range, Parameter threshold) {
        return threshold.isUpperThreshold()
                ? range
                : new Interval(range.low(), Math.max(range.high(), threshold.limitIn(request.sample())));
    }

    @SuppressWarnings("ReferenceEquality") // Another criterion is the likelihood of a sample made for the purpose.
    private boolean maximisesLikelihood() {
        return solution.asked().hints().isLikelihood()
                && (solution.solved().sample() == request.sample()
                        || !optimum.factors().unsolved().isEmpty());
    }
}
