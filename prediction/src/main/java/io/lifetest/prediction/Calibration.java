package io.lifetest.prediction;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.numerics.Replicates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The ensemble whose intervals are the plug-in ones, calibrated by the bootstrap.
 *
 * <p>A plug-in bound allows a unit some extra hazard. Each refit turns that allowance into a time, and the fitted law,
 * which is the truth of the bootstrap, says how much hazard that time really holds. Averaging the target's probability
 * over those hazards gives the bound's true level. Working in hazards keeps levels of 1e-1000 in reach.
 */
final class Calibration implements Ensemble {
    private final Law fitted;
    private final double[] withdrawingFailures;
    private final List<Refit> refits;

    /** A refitted law, and the times of the failures at which its test withdrew units. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Refit(Law law, double[] withdrawingFailures) {}

    private Calibration(Law fitted, double[] withdrawingFailures, List<Refit> refits) {
        this.fitted = fitted;
        this.withdrawingFailures = withdrawingFailures;
        this.refits = refits;
    }

    static Calibration of(Fit fit, FitMethod method, int replicates) {
        Law fitted = fit.law().orElseThrow();
        FitRequest request =
                fit.request().withQuantities(List.of()).withoutUncertainty().withPrecision(0.1);
        Rerun rerun =
                Rerun.of(request.sample(), request.plan()).orElseGet(() -> Rerun.resamplingUnits(request.sample()));
        boolean planned = request.plan().isPresent();
        List<Optional<Refit>> refits = Replicates.run(replicates, request.seed(), random -> {
            try {
                Sample sample = rerun.simulate(fitted, random);
                return method.fit(request.withSample(sample))
                        .law()
                        .map(law -> new Refit(law, planned ? withdrawingFailures(sample) : new double[0]));
            } catch (InputException unfittable) {
                return Optional.empty();
            }
        });
        return new Calibration(
                fitted,
                withdrawingFailures(request.sample()),
                refits.stream().flatMap(Optional::stream).toList());
    }

    @Override
    public int size() {
        return refits.size();
    }

    @Override
    public double weight(int member) {
        return 1.0 / refits.size();
    }

    @Override
    public Clock clock(int member, double after) {
        Refit refit = refits.get(member);
        // A withdrawal at a failure is itself random, and depends on the same data as the estimates.
        int place = Arrays.binarySearch(withdrawingFailures, after);
        double there = place >= 0 && refit.withdrawingFailures().length == withdrawingFailures.length
                ? refit.withdrawingFailures()[place]
                : after;
        Clock allowance = Clock.of(fitted, after);
        Clock estimate = Clock.of(refit.law(), there);
        Clock truth = Clock.of(fitted, there);
        return new Clock() {
            @Override
            public double hazardBy(double time) {
                return truth.hazardBy(
                        time < fitted.support().lower()
                                ? beforeThreshold(refit.law(), time)
                                : estimate.timeAt(allowance.hazardBy(time)));
            }

            @Override
            public double timeAt(double hazard) {
                return allowance.timeAt(estimate.hazardBy(truth.timeAt(hazard)));
            }
        };
    }

    /**
     * A new unit can fail before an estimated threshold, where no plug-in bound reaches. The cumulative hazard is
     * continued backward as a line in log time, which is exact for the Pareto family.
     */
    private double beforeThreshold(Law refit, double time) {
        double threshold = fitted.support().lower();
        double other = refit.support().lower();
        double stretch = threshold * fitted.hazard(threshold) / (other * refit.hazard(other));
        return other * Math.pow(time / threshold, stretch > 0 && Double.isFinite(stretch) ? stretch : 1);
    }

    private static double[] withdrawingFailures(Sample sample) {
        double[] failures = sample.observations().stream()
                .filter(row -> row.kind() == Observation.Kind.EXACT)
                .mapToDouble(Observation::lower)
                .sorted()
                .toArray();
        return sample.observations().stream()
                .filter(row -> !row.isFailure())
                .mapToDouble(Observation::lower)
                .filter(time -> Arrays.binarySearch(failures, time) >= 0)
                .sorted()
                .toArray();
    }
}
