package io.lifetest.inference.bayes;

import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.sampling.ImportanceSampler;

/** Adaptive importance sampling. */
public final class Importance extends BayesEstimator {
    public Importance() {
        super("importance", "Bayes by adaptive importance sampling on quasi-random points", DRAWS, PRECISION);
    }

    @Override
    PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        return run(new ImportanceSampler(posteriorModes, request.seed()), request, chosen);
    }
}
