package io.lifetest.api.model;

import org.apiguardian.api.API;

/** Some terms of a log-likelihood, for fixed data. It is immutable and is called from many threads. */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface LikelihoodTerms {
    /**
     * Returns their sum: negative infinity if the data are impossible, and NaN if it cannot be computed so. From order 1 it adds the
     * slopes by the parameters' unconstrained values to the gradient, and at order 2 the second derivatives to the Hessian's lower triangle.
     */
    double sum(double[] p, int order, double[] gradient, double[][] hessian);
}
