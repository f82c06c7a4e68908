package io.lifetest.inference.mle;

/** Maximum likelihood. */
public final class MaximumLikelihood extends ClassicalEstimator {
    public MaximumLikelihood() {
        super("ml", "Maximum likelihood");
    }
}
