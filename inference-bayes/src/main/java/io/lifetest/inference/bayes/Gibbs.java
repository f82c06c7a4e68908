package io.lifetest.inference.bayes;

import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.posterior.PosteriorModes;

/** Metropolis within Gibbs, along directions in which the posterior is uncorrelated. */
public final class Gibbs extends BayesEstimator {
    public Gibbs() {
        super("gibbs", "Bayes by Metropolis within Gibbs", DRAWS, BURN_IN, CHAINS, PRECISION);
    }

    @Override
    PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        return runChains(posteriorModes, true, request, chosen);
    }
}
