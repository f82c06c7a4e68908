package io.lifetest.simulation.study;

/** A measure with its Monte Carlo standard error. Either is NaN or infinite if it does not exist. */
public record Figure(double value, double error) {
    Figure plus(double constant) {
        return new Figure(value + constant, error);
    }
}
