package io.lifetest.api.model;

import org.apiguardian.api.API;

/**
 * A family's cumulative hazard and log hazard over rows that differ in some parameters as well as in their times, with exact
 * derivatives. It is immutable and is called from many threads. Where it gives NaN, the family's own methods serve.
 */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface RowHazards {
    /**
     * Writes the columns of the cumulative hazard, and then as many of the log hazard. Each has its value, then from order 1 its
     * slope by every variable, and at order 2 its second derivatives by each variable i and j ≤ i. The variables are the
     * parameters' unconstrained values, and last the log time.
     *
     * @param p the values of the parameters that all the rows share
     * @param inputs the log times, which lie in the support, and then the values of each parameter that varies
     */
    void evaluate(double[] p, double[][] inputs, int length, int order, double[][] out);

    /** Returns the number of columns of one of the two functions. */
    static int columns(int variables, int order) {
        return 1 + (order > 0 ? variables : 0) + (order > 1 ? variables * (variables + 1) / 2 : 0);
    }
}
