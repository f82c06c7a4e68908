package io.lifetest.inference.bayes;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.prior.PriorKind;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.inference.bayes.sampling.ChainSampler;
import io.lifetest.inference.bayes.sampling.Sampler;
import io.lifetest.laws.Redundancy;
import io.lifetest.support.estimation.Likelihood;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An estimator that samples the posterior. Subclasses differ only in how. */
abstract class BayesEstimator extends PriorEstimator {
    private static final double FINE = 0.005;

    static final Option<Double> PRECISION = Option.number(
                    "precision", "the Monte Carlo error to reach, in posterior standard deviations", Domain.UNIT)
            .orElse(FINE);
    static final Option<Double> PRECISION_BY_SIZE = Option.number(
                    "precision",
                    "the Monte Carlo error to reach, in posterior standard deviations; nuts defaults to 0.01 past 5 parameters, and 0.02 past 20",
                    Domain.UNIT)
            .orElse(FINE);
    static final Option<Integer> DRAWS = Option.integer(
                    "draws", "a fixed number to keep, over all chains; 0 runs to the precision", 0)
            .orElse(0);
    static final Option<Integer> BURN_IN = Option.integer("burn-in", "tuning iterations that each chain discards", 0)
            .orElse(4000);
    static final Option<Integer> CHAINS =
            Option.integer("chains", "independent chains", 1).orElse(4);

    private static final int FEWEST_DRAWS = 100;
    private static final int MOST_DRAWS = 20_000_000;
    private static final int MOST_CHAINS = 1000;

    /** With chains this far apart, no figure from them means anything. */
    private static final double HOPELESS_R_HAT = 1.2;

    private static final double OFF_RIDGE = 3;

    private final List<Option<?>> options;

    BayesEstimator(String id, String summary, Option<?>... options) {
        super(id, summary);
        this.options = List.of(options);
    }

    abstract PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen);

    @Override
    public final Set<DataFeature> features() {
        return Set.of(DataFeature.GROUPS, DataFeature.CAUSES, DataFeature.CUTOFFS);
    }

    @Override
    public final List<Option<?>> options() {
        return options;
    }

    @Override
    public final List<Described> intervals() {
        return List.copyOf(CredibleInterval.ALL);
    }

    @Override
    final FitMethod configure(Options chosen, List<PriorKind> priorKinds, List<Loss> losses) {
        int draws = chosen.get(DRAWS);
        if (draws != 0 && (draws < FEWEST_DRAWS || draws > MOST_DRAWS)) {
            throw new InputException(
                    "In " + id() + ", draws is " + draws + "; give from " + FEWEST_DRAWS + " to " + MOST_DRAWS + ".");
        }
        if (draws != 0 && chosen.has(PRECISION)) {
            throw new InputException("In " + id() + ", draws and precision both set the length of the run; give one.");
        }
        if (chosen.get(CHAINS) > MOST_CHAINS) {
            throw new InputException(
                    "In " + id() + ", chains is " + chosen.get(CHAINS) + "; give at most " + MOST_CHAINS + ".");
        }
        return request -> fit(request, chosen, new Summariser(request, losses), priorKinds);
    }

    final PosteriorSample run(Sampler sampler, FitRequest request, Options chosen) {
        return chosen.get(DRAWS) > 0
                ? PosteriorSample.of(sampler.draw(chosen.get(DRAWS)), request)
                : PosteriorSample.toPrecision(sampler, request, precision(request, chosen));
    }

    final PosteriorSample runChains(
            PosteriorModes posteriorModes, boolean oneAtATime, FitRequest request, Options chosen) {
        return run(chains(posteriorModes, oneAtATime, request, chosen), request, chosen);
    }

    static Sampler chains(PosteriorModes posteriorModes, boolean oneAtATime, FitRequest request, Options chosen) {
        return new ChainSampler(posteriorModes, oneAtATime, chosen.get(CHAINS), chosen.get(BURN_IN), request.seed());
    }

    final double precision(FitRequest request, Options chosen) {
        return chosen.has(PRECISION)
                ? chosen.get(PRECISION)
                : request.precision().orElse(defaultPrecision(request));
    }

    double defaultPrecision(FitRequest request) {
        return FINE;
    }

    /** Each parameter makes a draw dearer, and an error of 0.02 standard deviations still changes no conclusion. */
    static double precisionBySize(FitRequest request) {
        int size = request.model().freeIndices().length;
        return size <= 5 ? FINE : size <= 20 ? 0.01 : 0.02;
    }

    static void requirePosterior(FitRequest request) {
        if (request.model().freeIndices().length == 0) {
            throw InputException.of(
                    "Every parameter of " + request.model() + " is fixed, so there is no posterior; free one, or use ",
                    Message.option("method", "ml"),
                    ".");
        }
        request.model().requireAdmits(request.sample());
    }

    private Fit fit(FitRequest request, Options chosen, Summariser summariser, List<PriorKind> priorKinds) {
        Likelihood likelihood = Likelihood.of(request);
        Priors priors = priorsOf(request, likelihood, priorKinds);
        requirePosterior(request);
        Fit.Builder fit = Fit.builder(request, Fit.Status.FAILED);
        priors.describe(fit);
        if (!Redundancy.of(request.model()).isEmpty()) {
            fit.warn(
                    CommonWarning.NOT_IDENTIFIABLE.of(
                            "The parameters " + Redundancy.of(request.model())
                                    + " seem able to change without changing the distribution, so only the priors tell them apart; fix one, or rely on reliabilities and quantiles."));
        }
        if (request.sample().has(DataFeature.CUTOFFS)) {
            fit.warn(BayesWarning.CUTOFF_PRIOR.of(
                    "Records of failures alone often cannot bound life from above, and the prior then does; ",
                    Message.option("method", "ml"),
                    " says whether these do."));
        }
        Optional<PosteriorModes> posteriorModes =
                PosteriorModes.explore(new Posterior(likelihood.objective(), priors), fit::warn);
        if (posteriorModes.isEmpty()) {
            return fit.build();
        }
        PosteriorSample sampled = sample(posteriorModes.get(), request, chosen);
        summariser.describe(fit);
        if (posteriorModes.get().hasRivalModes()) {
            fit.warn(
                    CommonWarning.SEVERAL_MODES.of(
                            "The posterior has several modes, as when a mixture's components can swap labels, so a parameter's estimate may lie between them; rely on reliabilities and quantiles, or separate them by priors."));
        }
        fit.setting(new Setting("sampler", "Sampler", sampled.run().sampler()));
        sampled.run().report(fit);
        if (sampled.run().isHopeless()) {
            return fit.build();
        }
        Posterior posterior = posteriorModes.get().posterior();
        List<Summariser.Summary> summaries = IntStream.range(
                        0, sampled.marginals().size())
                .mapToObj(i ->
                        summariser.estimate(sampled.marginals().get(i), tilting(posterior, request, chosen, i), fit))
                .toList();
        if (summaries.stream().anyMatch(summary -> summary.rHat() > HOPELESS_R_HAT)) {
            return fit.build();
        }
        List<Estimate> estimates =
                summaries.stream().map(Summariser.Summary::estimate).toList();
        if (chosen.get(DRAWS) == 0 && sampled.worstError() > precision(request, chosen)) {
            fit.warn(BayesWarning.IMPRECISE.of("The run stopped at its budget with a Monte Carlo error of "
                    + Text.number(sampled.worstError(), 2)
                    + " posterior standard deviations; ask for more draws, or use tighter priors or a simpler model."));
        }
        addEstimates(fit, request, priors, sampled, estimates);
        addLaw(fit, likelihood, posteriorModes.get(), estimates);
        return fit.draws(sampled.draws()).status(Fit.Status.CONVERGED).build();
    }

    /** Gives none to a request that names its precision, as the many fits of a study or a calibration do. */
    private Optional<Tilting> tilting(Posterior posterior, FitRequest request, Options chosen, int marginal) {
        if (request.precision().isPresent()) {
            return Optional.empty();
        }
        int[] free = request.model().freeIndices();
        boolean isParameter = marginal < free.length;
        List<Quantity> own =
                isParameter ? List.of() : List.of(request.quantities().get(marginal - free.length));
        FitRequest alone = request.withQuantities(own).withSeed(request.seed() + 1 + marginal);
        ToDoubleFunction<double[]> estimand = isParameter
                ? values -> values[free[marginal]]
                : values ->
                        request.model().lawAt(values).map(own.get(0)::valueFor).orElse(Double.NaN);
        return Optional.of(new Tilting(
                posterior,
                estimand,
                modes -> sample(modes, alone, chosen).marginals().get(Math.min(marginal, free.length))));
    }

    private static void addEstimates(
            Fit.Builder fit, FitRequest request, Priors priors, PosteriorSample sampled, List<Estimate> estimates) {
        int[] free = request.model().freeIndices();
        for (int axis = 0; axis < free.length; axis++) {
            fit.parameter(free[axis], estimates.get(axis));
        }
        priors.warnIfInfluential(
                sampled.draws(),
                axis -> sampled.atCentre(axis, free[axis], priors.centring()).equalTailed(0.6827),
                fit);
        for (int i = free.length; i < estimates.size(); i++) {
            fit.quantity(i - free.length, estimates.get(i));
        }
    }

    /** The law is the mode's, because on a curved ridge the separate estimates can together lie far off it. */
    private static void addLaw(
            Fit.Builder fit, Likelihood likelihood, PosteriorModes posteriorModes, List<Estimate> estimates) {
        double[] values = posteriorModes
                .posterior()
                .values(posteriorModes.modes().get(0).top().point());
        double atMode = likelihood.value(values);
        fit.law(Law.of(likelihood.model().family(), values)).logLikelihood(atMode);
        int[] free = likelihood.model().freeIndices();
        IntStream.range(0, free.length)
                .forEach(axis -> estimates.get(axis).value().ifPresent(value -> values[free[axis]] = value));
        if (likelihood.value(values) < atMode - OFF_RIDGE) {
            fit.warn(
                    BayesWarning.ESTIMATES_OFF_RIDGE.of(
                            "Each parameter's estimate is right by itself, but together they fit the data badly. Do not put them into a formula; ask for the quantity that you need."));
        }
    }
}
