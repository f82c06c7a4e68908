package io.lifetest.inference.mle;

import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;

/** Maximum likelihood. */
public final class MaximumLikelihood extends CriterionEstimator {
    public MaximumLikelihood() {
        super("ml", "Maximum likelihood", FitCriterion.LIKELIHOOD);
    }
}
