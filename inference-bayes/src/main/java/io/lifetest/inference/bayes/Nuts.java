package io.lifetest.inference.bayes;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Value;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.sampling.NutsSampler;
import io.lifetest.inference.bayes.sampling.Sampler;
import java.util.Optional;

/** The no-U-turn sampler, which follows the gradient and so copes with many parameters. */
public final class Nuts extends BayesEstimator {
    private static final NutsSampler.Tuning USUAL = new NutsSampler.Tuning(4, 300, 0.8, 10);
    private static final int DEEPEST = 15;

    private static final Option<Integer> SHORT_BURN_IN = Option.integer(
                    "burn-in", "tuning iterations that each chain discards", 0)
            .orElse(USUAL.burnIn());
    private static final Option<Double> ACCEPTANCE = Option.number(
                    "acceptance", "the mean acceptance to tune to; higher takes shorter steps", Domain.UNIT)
            .orElse(USUAL.acceptance());
    private static final Option<Integer> DEPTH = Option.<Integer>of(
                    "depth",
                    "the most times that a trajectory is doubled",
                    "a whole number from 1 to " + DEEPEST,
                    value -> value instanceof Value.Scalar scalar
                                    && scalar.number() >= 1
                                    && scalar.number() <= DEEPEST
                                    && scalar.number() % 1 == 0
                            ? Optional.of((int) scalar.number())
                            : Optional.empty())
            .orElse(USUAL.depth());

    public Nuts() {
        super(
                "nuts",
                "Bayes by the no-U-turn sampler, for many parameters",
                DRAWS,
                SHORT_BURN_IN,
                CHAINS,
                PRECISION_BY_SIZE,
                ACCEPTANCE,
                DEPTH);
    }

    static Sampler withUsualTuning(PosteriorModes posteriorModes, long seed) {
        return new NutsSampler(posteriorModes, USUAL, seed);
    }

    @Override
    double defaultPrecision(FitRequest request) {
        return precisionBySize(request);
    }

    @Override
    PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        NutsSampler.Tuning tuning = new NutsSampler.Tuning(
                chosen.get(CHAINS), chosen.get(SHORT_BURN_IN), chosen.get(ACCEPTANCE), chosen.get(DEPTH));
        return run(new NutsSampler(posteriorModes, tuning, request.seed()), request, chosen);
    }
}
