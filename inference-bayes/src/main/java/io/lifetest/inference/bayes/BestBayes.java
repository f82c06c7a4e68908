package io.lifetest.inference.bayes;

import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.sampling.ChainSampler;
import io.lifetest.inference.bayes.sampling.ImportanceSampler;

/** Importance sampling where that works, and chains where it does not. */
public final class BestBayes extends BayesEstimator {
    /** Past this, a proposal seldom fits well enough to repay its cost. */
    private static final int MOST_FOR_IMPORTANCE = 5;

    /** Past this, a random walk is too slow to fall back on. */
    private static final int MOST_FOR_RANDOM_WALK = 10;

    private static final int TRIAL_ITERATIONS = 100_000;

    public BestBayes() {
        super("bayes", "Bayes by the best route for the problem, with no tuning", PRECISION_BY_SIZE);
    }

    @Override
    double defaultPrecision(FitRequest request) {
        return hasManyParameters(request) ? precisionBySize(request) : super.defaultPrecision(request);
    }

    @Override
    PosteriorSample sample(PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        int size = posteriorModes.posterior().size();
        boolean isSmooth = posteriorModes.modes().size() == 1
                && !posteriorModes.posterior().hasWalls();
        boolean suitsNuts = size > MOST_FOR_RANDOM_WALK || (hasManyParameters(request) && isSmooth);
        if (size > MOST_FOR_IMPORTANCE && !suitsNuts) {
            return runChains(posteriorModes, false, request, chosen);
        }
        PosteriorSample first = run(
                suitsNuts
                        ? Nuts.withUsualTuning(posteriorModes, request.seed())
                        : new ImportanceSampler(posteriorModes, request.seed()),
                request,
                chosen);
        if (size > MOST_FOR_RANDOM_WALK || !isWorthTryingChains(first, posteriorModes, request, chosen)) {
            return first;
        }
        PosteriorSample walked = runChains(posteriorModes, false, request, chosen);
        return first.run().isSound() && first.worstError() < walked.worstError() ? first : walked;
    }

    /** The chains' whole budget is several times that of a first run, so a short trial says whether they could beat it. */
    private boolean isWorthTryingChains(
            PosteriorSample first, PosteriorModes posteriorModes, FitRequest request, Options chosen) {
        double precision = precision(request, chosen);
        if (!first.run().isSound()) {
            return true;
        }
        if (first.worstError() <= precision) {
            return false;
        }
        PosteriorSample trial = PosteriorSample.of(
                chains(posteriorModes, false, request, chosen).draw(TRIAL_ITERATIONS), request);
        return ChainSampler.errorAtBudget(precision, TRIAL_ITERATIONS, trial.worstError()) < first.worstError();
    }

    /**
     * Parameters that come from groups or causes each have data of their own, and the posterior is then near normal. As many for one
     * plain sample mean funnels and curved ridges, where gradients do not repay their cost.
     */
    private static boolean hasManyParameters(FitRequest request) {
        int size = request.model().freeIndices().length;
        return size > (request.sample().isPlain() ? MOST_FOR_RANDOM_WALK : MOST_FOR_IMPORTANCE);
    }
}
