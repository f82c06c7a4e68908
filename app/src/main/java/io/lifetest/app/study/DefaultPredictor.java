package io.lifetest.app.study;

import io.lifetest.api.catalog.Catalog;

/** The predictor that suits a method. */
public final class DefaultPredictor {
    private DefaultPredictor() {}

    public static String after(String method, Catalog catalog) {
        String id = method.split("\\(", 2)[0].strip();
        return catalog.estimators().stream()
                        .anyMatch(estimator ->
                                estimator.id().equals(id) && !estimator.priors().isEmpty())
                ? "bayes"
                : "calibrated";
    }
}
