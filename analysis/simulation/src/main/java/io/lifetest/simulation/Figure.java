package io.lifetest.simulation;

import org.apiguardian.api.API;

/** A measure with its Monte Carlo standard error. Either is NaN or infinite if it does not exist. */
@API(status = API.Status.EXPERIMENTAL)
public record Figure(double value, double error) {
    public Figure plus(double constant) {
        return new Figure(value + constant, error);
    }
}
