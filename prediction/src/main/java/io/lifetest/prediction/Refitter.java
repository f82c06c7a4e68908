package io.lifetest.prediction;

import io.lifetest.api.Domain;
import io.lifetest.api.Monitor;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.numerics.Replicates;
import io.lifetest.plans.Bootstrap;
import io.lifetest.support.estimation.Likelihood;
import io.lifetest.support.estimation.Refitting;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Makes the bootstrap refits for a calibration.
 *
 * <p>Unless a family has a pivot, a bound's true level depends on the true law, and the fit can be far from that. So
 * each test is run again with the same random numbers, under a law moved against the refit's error, until the refit
 * nearly reproduces the fit. With ten failures that raises the coverage of {@code moee}'s last failure from 88% to 95%.
 */
final class Refitter {
    private static final int CORRECTIONS = 2;
    private static final int MOST_TRIES = 8;

    /** A law moved off a curved ridge is drawn back until its log-likelihood is this close to the fit's. */
    private static final double MOST_DROP = 8;

    private final FitRequest request;
    private final FitMethod method;
    private final Rerun rerun;
    private final boolean followsLaw;
    private final Law fitted;
    private final Likelihood likelihood;
    private final double floor;
    private final List<Law> interiorLaws;

    /** A simulated test, the law that it was run under and the law fitted to it. */
    record Refit(Law truth, Sample sample, Law law, boolean atBoundary) {}

    Refitter(Fit fit, FitMethod method) {
        this.request = fit.request()
                .withQuantities(List.of())
                .withoutUncertainty()
                .withPrecision(0.1)
                .withMonitor(Monitor.NONE);
        this.method = method;
        this.likelihood = Likelihood.of(request);
        Optional<Rerun> parametric = likelihood.rerun();
        this.rerun = parametric.orElseGet(() -> Bootstrap.resamplingUnits(request.sample()));
        this.followsLaw = parametric.isPresent();
        this.fitted = fit.law().orElseThrow();

        this.floor = likelihood.value(fitted.values()) - MOST_DROP;
        this.interiorLaws = followsLaw ? InteriorLaws.of(fit, request, method) : List.of();
    }

    /** Gives nothing if the test has no failure or no estimate. */
    Optional<Refit> next(RandomGenerator random) {
        if (!interiorLaws.isEmpty()) {
            return nextAtBoundary(random);
        }
        long luck = random.nextLong();
        Optional<Refit> latest = refit(fitted, luck);
        for (int round = 0; followsLaw && round < CORRECTIONS; round++) {
            latest = latest.map(last -> refit(corrected(last), luck).orElse(last));
        }
        return latest;
    }

    /** No small move leads off a plateau, so tests are run under laws from further in until one ends at the edge too. */
    private Optional<Refit> nextAtBoundary(RandomGenerator random) {
        Law truth = interiorLaws.get(random.nextInt(interiorLaws.size()));
        Optional<Refit> latest = Optional.empty();
        for (int tries = 0;
                tries < MOST_TRIES && latest.filter(Refit::atBoundary).isEmpty();
                tries++) {
            latest = refit(truth, random.nextLong());
        }
        return latest;
    }

    private Optional<Refit> refit(Law truth, long luck) {
        return Refitting.once(rerun, truth, Replicates.stream(luck, 0), sample -> {
            Fit fit = method.fit(request.withSample(sample));
            return fit.law()
                    .map(law -> new Refit(truth, sample, law, !fit.edges().isEmpty()));
        });
    }

    private Law corrected(Refit refit) {
        double[] aim = fitted.values();
        double[] reached = refit.law().values();
        for (double share = 1; share > 0.01; share *= 0.7) {
            double[] values = refit.truth().values();
            for (int i : request.model().freeIndices()) {
                Domain domain = fitted.family().parameters().get(i).domain();
                double error = domain.toUnconstrained(reached[i]) - domain.toUnconstrained(aim[i]);
                values[i] = domain.fromUnconstrained(domain.toUnconstrained(values[i]) - share * error);
            }
            if (likelihood.value(values) >= floor) {
                return Law.of(fitted.family(), values);
            }
        }
        return refit.truth();
    }
}
