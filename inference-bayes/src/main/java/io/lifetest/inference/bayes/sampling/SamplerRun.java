package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.fit.Fit;
import java.util.OptionalDouble;

/** Draws, with what their sampler knows about their error. */
public interface SamplerRun {
    /** Names the sampler for the user. */
    String sampler();

    Trace draws();

    /** Returns the Monte Carlo standard error of the weighted mean of one finite value for each draw. */
    double errorOfMean(double[] values);

    /** Returns rank-normalised split R-hat, if the draws come from chains. */
    OptionalDouble rHat(double[] values);

    /** Returns whether the sampler's own diagnostics allow its errors to be believed. */
    boolean isSound();

    /** Returns whether they are so poor that no figure should be shown. */
    default boolean isHopeless() {
        return false;
    }

    /** Records the sampler's own diagnostics, and warns of poor ones. */
    void report(Fit.Builder fit);
}
