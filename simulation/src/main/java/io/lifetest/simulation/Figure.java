package io.lifetest.simulation;

/** A measure with its Monte Carlo standard error. Either is NaN or infinite if it does not exist. */
public record Figure(double value, double error) {
    public Figure plus(double constant) {
        return new Figure(value + constant, error);
    }
}
