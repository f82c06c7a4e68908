package io.lifetest.inference.bayes;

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
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import io.lifetest.inference.bayes.prior.PriorKind;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.support.estimation.Likelihood;
import io.lifetest.support.estimation.PercentileBootstrap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An estimator that expands posterior means about a peak. It has no draws, so its intervals come from the bootstrap. */
abstract class ApproximateBayes extends PriorEstimator {
    /** A correction of more standard deviations than this is not the small term that an expansion takes it for. */
    private static final double LARGE_CORRECTION = 1.5;

    /** A parameter moved by more standard deviations than this shows that the peak does not hold the posterior's mass. */
    private static final double VOID_CORRECTION = 10;

    private final String peak;

    /** Takes the name of the point that it expands about. */
    ApproximateBayes(String id, String summary, String peak) {
        super(id, summary);
        this.peak = peak;
    }

    /** Gives nothing if there is no smooth peak inside the parameter space. */
    abstract Optional<PosteriorApproximation> expand(Likelihood likelihood, ToDoubleFunction<double[]> logPrior);

    @Override
    public final Set<DataFeature> features() {
        return Set.of(DataFeature.CAUSES, DataFeature.CUTOFFS);
    }

    @Override
    public final List<Described> intervals() {
        return List.of(PercentileBootstrap.KIND);
    }

    @Override
    final FitMethod configure(Options options, List<PriorKind> priorKinds, List<Loss> losses) {
        return request -> fit(request, priorKinds, losses);
    }

    private Fit fit(FitRequest request, List<PriorKind> priorKinds, List<Loss> losses) {
        Model model = request.model();
        BayesEstimator.requirePosterior(request);
        Spec lossSpec = request.loss().orElseGet(() -> Spec.parse(losses.get(0).id()));
        Loss loss = lossSpec.select("loss", losses);
        Options lossOptions = Options.bind(lossSpec, loss.options());
        ToDoubleFunction<PosteriorApproximation.Of> rule =
                estimand -> loss.approximation().applyAsDouble(estimand, lossOptions);
        PercentileBootstrap bootstrap = new PercentileBootstrap(request);
        Likelihood likelihood = Likelihood.of(request);
        Priors priors = priorsOf(request, likelihood, priorKinds);
        Fit.Builder fit = Fit.builder(request, Fit.Status.BOUNDARY);
        priors.describe(fit);
        fit.setting(new Setting("loss", "Loss", lossSpec.toString()));
        Optional<PosteriorApproximation> posterior = expand(likelihood, priors::logDensity);
        if (posterior.isEmpty()) {
            return fit.warn(BayesWarning.EXPANSION_AT_BOUNDARY.of(
                            "The method " + id() + " expands about the " + peak
                                    + ", which here lies at a boundary, on a threshold"
                                    + " or outside a prior's range, so it gives no estimate; fix any threshold, or use ",
                            Message.option("method", "bayes"),
                            "."))
                    .build();
        }
        double[] top = posterior.get().expansion().peak();
        Law law = Law.of(model.family(), top);
        List<Quantity> wanted = estimands(request);
        double[] approximations = approximate(posterior.get(), model, wanted, rule);
        if (leavesPeak(posterior.get(), model, wanted, approximations)) {
            return fit.warn(BayesWarning.IMPOSSIBLE_APPROXIMATION.of(
                            "The method " + id() + " moves a parameter over " + Text.number(VOID_CORRECTION)
                                    + " standard deviations from the " + peak
                                    + ", so the expansion does not hold and gives no estimate; use ",
                            Message.option("method", "bayes"),
                            "."))
                    .status(Fit.Status.FAILED)
                    .build();
        }
        List<Estimate> estimates = IntStream.range(0, wanted.size())
                .mapToObj(
                        i -> estimate(wanted.get(i), of(posterior.get(), model, wanted.get(i)), approximations[i], fit))
                .toList();
        if (request.wantsUncertainty()) {
            estimates = bootstrap.around(
                    estimates,
                    law,
                    sample -> expand(Likelihood.of(model, sample), priors::logDensity)
                            .flatMap(other -> Optional.of(approximate(other, model, wanted, rule))
                                    .filter(values -> !leavesPeak(other, model, wanted, values)))
                            .map(values -> IntStream.range(0, values.length)
                                    .mapToDouble(i -> possible(wanted.get(i), values[i]))
                                    .toArray()),
                    fit);
        }
        int[] free = model.freeIndices();
        for (int i = 0; i < estimates.size(); i++) {
            if (i < free.length) {
                fit.parameter(free[i], estimates.get(i));
            } else {
                fit.quantity(i - free.length, estimates.get(i));
            }
        }
        return fit.setting(new Setting(
                        "expansion",
                        "Expanded about",
                        "the " + peak + ", which gives the log-likelihood and any plot or prediction"))
                .law(law)
                .logLikelihood(likelihood.value(top))
                .status(Fit.Status.CONVERGED)
                .build();
    }

    private Estimate estimate(Quantity wanted, PosteriorApproximation.Of estimand, double value, Fit.Builder fit) {
        if (Double.isNaN(possible(wanted, value))) {
            fit.warn(BayesWarning.IMPOSSIBLE_APPROXIMATION.of(
                    "The method " + id() + " gives " + wanted.name()
                            + (Double.isFinite(value) ? " the impossible value " + Text.number(value, 4) : " no value")
                            + " under this loss; use ",
                    Message.option("method", "bayes"),
                    "."));
            return Estimate.absent(wanted.name());
        }
        if (Math.abs(value - estimand.atPeak()) > LARGE_CORRECTION * estimand.spread()) {
            fit.warn(BayesWarning.ROUGH_APPROXIMATION.of(
                    "The method " + id() + " moves " + wanted.name() + " over " + Text.number(LARGE_CORRECTION)
                            + " standard deviations from the " + peak
                            + ", too far for an expansion; compare it with ",
                    Message.option("method", "bayes"),
                    "."));
        }
        return Estimate.of(wanted.name(), value).withStandardError(estimand.spread());
    }

    private static double[] approximate(
            PosteriorApproximation posterior,
            Model model,
            List<Quantity> wanted,
            ToDoubleFunction<PosteriorApproximation.Of> rule) {
        return wanted.stream()
                .mapToDouble(each -> rule.applyAsDouble(of(posterior, model, each)))
                .toArray();
    }

    /** Judges by the parameters alone, since a quantity may have no spread at the peak. */
    private static boolean leavesPeak(
            PosteriorApproximation posterior, Model model, List<Quantity> wanted, double[] values) {
        return IntStream.range(0, model.freeIndices().length).anyMatch(i -> {
            PosteriorApproximation.Of parameter = of(posterior, model, wanted.get(i));
            return Math.abs(possible(wanted.get(i), values[i]) - parameter.atPeak())
                    > VOID_CORRECTION * parameter.spread();
        });
    }

    private static double possible(Quantity wanted, double value) {
        return wanted.domain().contains(value) ? value : Double.NaN;
    }

    private static PosteriorApproximation.Of of(PosteriorApproximation posterior, Model model, Quantity wanted) {
        return new PosteriorApproximation.Of(
                posterior,
                wanted.domain(),
                values -> model.lawAt(values).map(wanted::valueFor).orElse(Double.NaN));
    }

    /** Returns the free parameters and then the quantities. */
    private static List<Quantity> estimands(FitRequest request) {
        List<Parameter> parameters = request.model().parameters();
        return Stream.concat(
                        Arrays.stream(request.model().freeIndices())
                                .mapToObj(i -> Quantity.of(
                                        parameters.get(i).name(),
                                        parameters.get(i).domain(),
                                        law -> law.values()[i])),
                        request.quantities().stream())
                .toList();
    }
}
