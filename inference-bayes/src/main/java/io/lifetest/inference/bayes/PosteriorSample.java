package io.lifetest.inference.bayes;

import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.inference.bayes.prior.Centring;
import io.lifetest.inference.bayes.sampling.Sampler;
import io.lifetest.inference.bayes.sampling.SamplerRun;
import io.lifetest.inference.bayes.sampling.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntToDoubleFunction;

/** A run, with the marginal of each free parameter and then of each quantity. */
record PosteriorSample(SamplerRun run, Draws draws, List<Marginal> marginals) {
    /** The errors are themselves estimates, so a run stops only when they are well inside what was asked. */
    private static final double MARGIN = 0.85;

    static PosteriorSample of(SamplerRun run, FitRequest request) {
        Trace trace = run.draws();
        LifetimeDistribution family = request.model().family();
        Draws draws = trace.chains() == 0
                ? Draws.weighted(family, trace.values(), trace.weights())
                : Draws.ofChains(family, trace.values(), trace.chains());
        List<Marginal> marginals = new ArrayList<>();
        for (int index : request.model().freeIndices()) {
            Parameter parameter = request.model().parameters().get(index);
            double[] values = new double[draws.size()];
            for (int n = 0; n < values.length; n++) {
                values[n] = draws.value(n, index);
            }
            marginals.add(new Marginal(parameter.name(), parameter.domain(), run, values));
        }
        for (Quantity quantity : request.quantities()) {
            marginals.add(new Marginal(quantity.name(), quantity.domain(), run, valuesOf(quantity, draws)));
        }
        return new PosteriorSample(run, draws, marginals);
    }

    private static double[] valuesOf(Quantity quantity, Draws draws) {
        double[] values = new double[draws.size()];
        IntToDoubleFunction ofDraw = n -> quantity.valueFor(draws.law(n));
        // A study's replications have the cores already.
        if (ForkJoinTask.inForkJoinPool()) {
            Arrays.setAll(values, ofDraw);
        } else {
            Arrays.parallelSetAll(values, ofDraw);
        }
        return values;
    }

    /** Draws until every mean's Monte Carlo error is under this many posterior standard deviations, or the budget is spent. */
    static PosteriorSample toPrecision(Sampler sampler, FitRequest request, double precision) {
        PosteriorSample sampled = of(sampler.aimAt(precision), request);
        while (true) {
            double excess = sampled.worstError() / (MARGIN * precision);
            Optional<SamplerRun> better =
                    excess <= 1 && sampled.run().isSound() ? Optional.empty() : sampler.improve(excess);
            if (better.isEmpty()) {
                return sampled;
            }
            sampled = of(better.get(), request);
        }
    }

    /** Returns the marginal of a parameter's value at the centre of the data. */
    Marginal atCentre(int axis, int index, Centring centring) {
        if (!centring.moves(index)) {
            return marginals.get(axis);
        }
        double[] values = new double[draws.size()];
        Arrays.setAll(values, n -> centring.toCentre(draws.law(n).values())[index]);
        return new Marginal(marginals.get(axis).name(), marginals.get(axis).domain(), run, values);
    }

    /** Returns the largest Monte Carlo error, in posterior standard deviations. */
    double worstError() {
        return marginals.stream().mapToDouble(Marginal::relativeError).max().orElse(0);
    }
}
