package io.lifetest.inference.bayes;

import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.posterior.PosteriorModes;

/** Random-walk Metropolis on all the unconstrained parameters at once. */
public final class Metropolis extends BayesEstimator {
    public Metropolis() {
        super("metropolis", "Bayes by joint random-walk Metropolis", DRAWS, BURN_IN, CHAINS, PRECISION);
    }

    @Override
    PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        return runChains(posteriorModes, false, request, chosen);
    }
}
