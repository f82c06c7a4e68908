package io.lifetest.simulation.study;

import java.util.Optional;

/**
 * What a row of a study is about.
 *
 * @param analysis the estimator's place in the design
 * @param truth the true value; NaN for a prediction, where it changes from test to test
 */
public record Label(int analysis, String estimator, String quantity, Optional<String> predictor, double truth) {}
