package io.lifetest.assessment;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Monitor;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.model.Model;
import io.lifetest.numerics.Interruption;
import io.lifetest.plans.Bootstrap;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Several models fitted to one sample, ranked by AIC. */
@API(status = API.Status.STABLE)
public final class Comparison {
    /** With more of the failures tied than this, the times were rounded enough to matter. */
    private static final double TIED_SHARE = 0.2;

    private static final int DEFAULT_REPLICATES = 199;

    /** Past this many rows, the default p-values for every family would take minutes. */
    private static final int MOST_ROWS_BY_DEFAULT = 1000;

    /** Finding whether one family holds another takes several fits for each pair. */
    private static final int MOST_FOR_NESTING = 6;

    private static final Warning SLOW_REFITS = AssessmentWarning.NO_P_VALUES.of(
            "A model whose threshold moves with an effect is slow to refit, so its p-values were skipped; add ",
            Message.option("replicates", String.valueOf(DEFAULT_REPLICATES)),
            " to get them.");

    private final long seed;
    private final FitMethod method;
    private final List<Candidate> ranking = new ArrayList<>();
    private final List<Exclusion> excluded = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<LikelihoodRatio> betweenFamilies = new ArrayList<>();
    private final SurvivalCurve curve;

    /** A model that could not compete, and why. */
    public record Exclusion(Model model, Message text) {
        public Exclusion(Model model, String reason) {
            this(model, Message.of(reason));
        }

        /** Returns the text in the plain spelling. */
        public String reason() {
            return text.toString();
        }
    }

    /** Starts a comparison on a request's data, which takes its models by {@link #enter} and ends with {@link #finish}. */
    Comparison(FitRequest first, FitMethod method) {
        this.method = method;
        seed = first.seed();
        curve = SurvivalCurve.of(first.sample());
    }

    /**
     * Fits and tests each request's model.
     *
     * @param requests at least one, all with the same sample
     * @param method one that maximises the likelihood, since the criteria assume so
     * @param replicates the tests to simulate for each model's p-values
     * @throws InputException if the sample has no failure
     */
    public static Comparison of(List<FitRequest> requests, FitMethod method, int replicates) {
        return of(requests, method, OptionalInt.of(replicates));
    }

    /** Does the same with 199 simulated tests, or past 1,000 rows with none and a warning. */
    public static Comparison of(List<FitRequest> requests, FitMethod method) {
        return of(requests, method, OptionalInt.empty());
    }

    /** Returns the method that made the fits. */
    @API(status = API.Status.EXPERIMENTAL)
    public FitMethod method() {
        return method;
    }

    private static Comparison of(List<FitRequest> requests, FitMethod method, OptionalInt replicates) {
        FitRequest first = requests.get(0);
        requireFailure(first.sample());
        requests.forEach(request ->
                request.sample().legend().requireSameIn(request.model().legend()));
        Comparison comparison = new Comparison(first, method);
        Runnable count = first.monitor().counting("models", requests.size());
        for (FitRequest request : requests) {
            comparison.enter(request, replicates);
            count.run();
        }
        comparison.finish(first, replicates);
        if (requests.size() <= MOST_FOR_NESTING && first.sample().isPlain()) {
            comparison.betweenFamilies.addAll(
                    new FamilyNesting(method, replicates.orElse(usualReplicates(first))).among(comparison.ranking));
        }
        return comparison;
    }

    static void requireFailure(Sample sample) {
        if (sample.failures() == 0) {
            throw InputException.inData("The data hold no failure, so they cannot tell models apart; check that"
                    + " failures have status 1, or run the test longer.");
        }
    }

    /**
     * Compares every family under every set of effects. A family that lacks an effect's target is left out.
     *
     * @param request the data and the seed; its model plays no part
     * @param groups what the sample's groups stand for
     * @param replicates if empty, as in {@link #of(List, FitMethod)}
     */
    @API(status = API.Status.EXPERIMENTAL)
    public static Comparison across(
            List<Model> families,
            List<Effects> effects,
            Conditions groups,
            FitRequest request,
            FitMethod method,
            OptionalInt replicates) {
        request.sample().legend().requireSameIn(new Legend(Optional.of(groups), List.of()));
        List<FitRequest> requests = new ArrayList<>();
        List<Exclusion> unfit = new ArrayList<>();
        for (Effects own : effects) {
            List<InputException> faults = new ArrayList<>();
            for (Model family : families) {
                try {
                    requests.add(request.withModel(own.model(family, groups)));
                } catch (InputException fault) {
                    faults.add(fault);
                    unfit.add(new Exclusion(family, fault.in("Under " + own).text()));
                }
            }
            if (faults.size() == families.size()) {
                throw faults.get(0);
            }
        }
        Comparison comparison = of(requests, method, replicates);
        comparison.excluded.addAll(unfit);
        return comparison;
    }

    /** Returns the tests between the ranked models whose effects are nested, or among up to six of a plain sample whose families are. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<LikelihoodRatio> likelihoodRatios() {
        return Stream.concat(LikelihoodRatio.among(ranking).stream(), betweenFamilies.stream())
                .toList();
    }

    /** Returns the families that a comparison takes if none is named. Negative times call for those on the whole line. */
    @API(status = API.Status.EXPERIMENTAL)
    public static List<Model> usualModels(Catalog catalog, Sample sample) {
        return catalog.families().stream()
                .filter(family -> sample.hasNegativeTimes()
                        ? Model.of(family).widestSupport().lower() < 0
                        : family.isComparedByDefault())
                .map(Model::of)
                .toList();
    }

    /** Returns the seed of the first request. */
    public long seed() {
        return seed;
    }

    /** Returns the fitted models, best first. One at a boundary competes with its likelihood's supremum. */
    public List<Candidate> ranking() {
        return List.copyOf(ranking);
    }

    public List<Exclusion> excluded() {
        return List.copyOf(excluded);
    }

    public SurvivalCurve curve() {
        return curve;
    }

    /** Returns what concerns the comparison; each fit has its own warnings too. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return ranking.stream().map(Candidate::toString).collect(Collectors.joining("; "));
    }

    /** Returns the model's entry, unless it is left out. */
    Optional<Candidate> enter(FitRequest request, OptionalInt replicates) {
        try {
            Fit fit = withErrors(request.withMonitor(Monitor.NONE), method);
            if (fit.law().isPresent() && fit.logLikelihood().isPresent()) {
                boolean isSkipped = replicates.isEmpty() && usualReplicates(request) > 0 && fit.isOnMovingThreshold();
                ranking.add(new Candidate(
                        fit,
                        GoodnessOfFit.of(
                                fit,
                                method,
                                isSkipped ? 0 : replicates.orElse(usualReplicates(request)),
                                () -> curve)));
                if (isSkipped && !warnings.contains(SLOW_REFITS)) {
                    warnings.add(SLOW_REFITS);
                }
                return Optional.of(ranking.get(ranking.size() - 1));
            }
            excluded.add(new Exclusion(
                    request.model(),
                    Message.join(" ", fit.warnings().stream().map(Warning::text).toList())));
        } catch (InputException refused) {
            excluded.add(new Exclusion(request.model(), refused.text()));
        } catch (RuntimeException | LinkageError broken) {
            Interruption.check();
            excluded.add(new Exclusion(
                    request.model(),
                    Message.of("Fitting it threw " + broken + "; run ", Message.analysis("check"), " on it.")));
        }
        return Optional.empty();
    }

    void finish(FitRequest request, OptionalInt replicates) {
        if (replicates.isEmpty() && usualReplicates(request) == 0) {
            warnings.add(AssessmentWarning.NO_P_VALUES.of(
                    "P-values take long on this many rows, so they were skipped; add ",
                    Message.option("replicates", String.valueOf(DEFAULT_REPLICATES)),
                    " to get them."));
        }
        ranking.sort(Comparator.comparingDouble(Candidate::aic));
        warnOfData(request, replicates.orElse(usualReplicates(request)));
        ranking.forEach(this::warnOf);
    }

    private static Fit withErrors(FitRequest request, FitMethod method) {
        return method.fit(method.intervalThat(IntervalTrait.QUICK)
                .map(request::withInterval)
                .orElseGet(request::withoutUncertainty));
    }

    private static int usualReplicates(FitRequest request) {
        return request.sample().observations().size() <= MOST_ROWS_BY_DEFAULT ? DEFAULT_REPLICATES : 0;
    }

    private void warnOfData(FitRequest request, int replicates) {
        Sample sample = request.sample();
        if (!curve.isConverged()) {
            warnings.add(
                    AssessmentWarning.CURVE_NOT_CONVERGED.of("Turnbull's estimate was still moving when it was stopped,"
                            + " so the distances are approximate; rely on the information criteria."));
        }
        if (replicates > 0 && request.plan().isEmpty() && !sample.hasWholeWeights()) {
            warnings.add(AssessmentWarning.NO_P_VALUES.of(
                    "There are no p-values, since a test with fractional weights cannot be simulated."));
        } else if (replicates > 0
                && Bootstrap.parametric(sample, request.plan()).isEmpty()) {
            warnings.add(
                    AssessmentWarning.NO_P_VALUES.of("There are no p-values, since the test cannot be simulated. That"
                            + " needs a scheme, or at most a million whole units with exact times, shared inspections or one"
                            + " inspection each."));
        } else if (replicates > 0
                && !sample.hasIntervals()
                && !sample.hasSparseGroups()
                && curve.steps().size() < (1 - TIED_SHARE) * sample.failures()) {
            warnings.add(
                    AssessmentWarning.TIES.of("Many failure times are tied, which counts against every model and makes"
                            + " the p-values too small; record rounded times as intervals."));
        }
    }

    private void warnOf(Candidate candidate) {
        GoodnessOfFit goodness = candidate.goodnessOfFit();
        if (goodness.failedRefits() > 0) {
            warnings.add(CommonWarning.FAILED_REFITS.of(
                    "For " + EffectModel.nameOf(candidate.fit().request().model()) + ", "
                            + goodness.failedRefits() + " of " + goodness.replicates()
                            + " simulated tests could not be fitted, and its p-values leave them out."));
        }
    }
}
