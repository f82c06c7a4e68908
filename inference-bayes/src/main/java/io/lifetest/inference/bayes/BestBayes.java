package io.lifetest.inference.bayes;

import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.sampling.ImportanceSampler;

/** Importance sampling where that works, and chains where it does not. */
public final class BestBayes extends BayesEstimator {
    /** Past this, a proposal seldom fits well enough to repay its cost. */
    private static final int MOST_FOR_IMPORTANCE = 5;

    public BestBayes() {
        super("bayes", "Bayes by the best route for the problem, with no tuning", PRECISION);
    }

    @Override
    PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        if (posteriorModes.posterior().size() > MOST_FOR_IMPORTANCE) {
            return runChains(posteriorModes, false, request, chosen);
        }
        PosteriorSample weighted = run(new ImportanceSampler(posteriorModes, request.seed()), request, chosen);
        if (weighted.run().isSound() && weighted.worstError() <= precision(request, chosen)) {
            return weighted;
        }
        PosteriorSample chained = runChains(posteriorModes, false, request, chosen);
        return weighted.run().isSound() && weighted.worstError() < chained.worstError() ? weighted : chained;
    }
}
