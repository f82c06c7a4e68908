package io.lifetest.assessment;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.plans.Bootstrap;
import io.lifetest.support.estimation.Refitting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apiguardian.api.API;

/**
 * Tests of a fitted law against the nonparametric estimate. The p-values come from simulating the test under the fit
 * and fitting again, so they allow for the censoring and for the estimated parameters. Units in groups or with cut-offs are
 * tested together, by their {@link Residuals}.
 */
@API(status = API.Status.STABLE)
public final class GoodnessOfFit {
    private static final int MOST_TEXTBOOK_UNITS = 1_000_000;

    private final Fit fit;
    private final Distances observed;
    private final List<Distances> simulated;
    private final int attempted;

    /** A distance, with the share of simulated tests that were at least as far off. */
    public record Statistic(double value, OptionalDouble pValue) {}

    private GoodnessOfFit(Fit fit, Distances observed, List<Distances> simulated, int attempted) {
        this.fit = fit;
        this.observed = observed;
        this.simulated = simulated;
        this.attempted = attempted;
    }

    /**
     * Tests a fit, in parallel and from its request's seed.
     *
     * @param refit the method that made the fit
     * @param replicates the number of tests to simulate; with 0 there are no p-values
     * @throws InputException if the fit has no law
     */
    public static GoodnessOfFit of(Fit fit, FitMethod refit, int replicates) {
        return of(fit, refit, replicates, () -> SurvivalCurve.of(fit.request().sample()));
    }

    static GoodnessOfFit of(Fit fit, FitMethod refit, int replicates, Supplier<SurvivalCurve> curve) {
        Law law = fit.law().orElseThrow(() -> new InputException("This fit has no law to test; see its warnings."));
        FitRequest request = fit.request().withQuantities(List.of()).withoutUncertainty();
        Distances observed = distancesOf(fit, curve).orElseThrow();
        Optional<Rerun> simulator =
                replicates > 0 ? Bootstrap.parametric(request.sample(), request.plan()) : Optional.empty();
        if (simulator.isEmpty()) {
            return new GoodnessOfFit(fit, observed, List.of(), 0);
        }
        List<Distances> simulated = Refitting.repeatedly(
                replicates,
                request,
                simulator.get(),
                law,
                sample -> distancesOf(refit.fit(request.withSample(sample)), () -> SurvivalCurve.of(sample)));
        return new GoodnessOfFit(fit, observed, simulated, replicates);
    }

    private static Optional<Distances> distancesOf(Fit fit, Supplier<SurvivalCurve> curve) {
        Sample sample = fit.request().sample();
        boolean nearsLimit = fit.status() == Fit.Status.BOUNDARY;
        return fit.law().map(law -> {
            if (!Residuals.areNeeded(sample)) {
                return new Distances(law, sample, curve.get(), nearsLimit);
            }
            Sample residuals = Residuals.coxSnell(law, sample);
            return new Distances(Residuals.UNIT_EXPONENTIAL, residuals, SurvivalCurve.of(residuals), nearsLimit);
        });
    }

    public Statistic kolmogorovSmirnov() {
        return statistic(Distances::kolmogorovSmirnov);
    }

    public Statistic andersonDarling() {
        return statistic(Distances::andersonDarling);
    }

    public Statistic cramerVonMises() {
        return statistic(Distances::cramerVonMises);
    }

    /**
     * Returns the Kolmogorov–Smirnov p-value that papers quote for a complete sample. It takes the parameters as
     * known, so it is far too large when they were estimated.
     */
    public OptionalDouble textbookPValue() {
        Sample sample = fit.request().sample();
        boolean complete =
                sample.isPlain() && sample.censored() == 0 && !sample.hasIntervals() && !sample.isTruncated();
        if (!complete || sample.units() < 2 || sample.units() > MOST_TEXTBOOK_UNITS || !sample.hasWholeWeights()) {
            return OptionalDouble.empty();
        }
        double[] times = sample.observations().stream()
                .flatMapToDouble(row -> DoubleStream.generate(row::lower).limit((long) row.weight()))
                .toArray();
        return OptionalDouble.of(KolmogorovSmirnovTest.withDefaults()
                .test(times, fit.law().orElseThrow()::cdf)
                .getPValue());
    }

    /** Returns how many tests were simulated: none if the data do not show how their units were inspected. */
    public int replicates() {
        return attempted;
    }

    /** Returns how many of them could not be fitted. They are left out, and if over half are there is no p-value. */
    public int failedRefits() {
        return attempted - simulated.size();
    }

    private Statistic statistic(ToDoubleFunction<Distances> distance) {
        double value = distance.applyAsDouble(observed);
        if (simulated.isEmpty() || failedRefits() > simulated.size() || Double.isNaN(value)) {
            return new Statistic(value, OptionalDouble.empty());
        }
        // A model that reproduces its data exactly gives distances that differ only by rounding.
        long further = simulated.stream()
                .filter(other -> !(distance.applyAsDouble(other) < value - 1e-7))
                .count();
        return new Statistic(value, OptionalDouble.of((further + 1.0) / (simulated.size() + 1)));
    }
}
