package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Motion over a posterior. Momenta and forces are measured along the metric's directions. */
record Hamiltonian(Posterior posterior, Metric metric) {
    /** In posterior standard deviations. A rough force costs only acceptance, so one-sided differences serve. */
    private static final double DIFFERENCE = 1e-5;

    /** A point with its log density, the slopes of that, and a momentum. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record State(double[] point, double height, double[] force, double[] momentum) {
        double energy() {
            return Vectors.dot(momentum, momentum) / 2 - height;
        }

        State with(double[] other) {
            return new State(point, height, force, other);
        }
    }

    /** Returns the state at rest at a point. */
    State at(double[] point) {
        double[] gradient = new double[point.length];
        OptionalDouble exact = posterior.valueWithGradient(point, gradient);
        if (exact.isPresent() && Double.isFinite(exact.getAsDouble() + Vectors.sum(gradient))) {
            return new State(point, exact.getAsDouble(), metric.along(gradient), new double[point.length]);
        }
        double height = posterior.value(point);
        double[] force = new double[point.length];
        if (Double.isFinite(height)) {
            Arrays.setAll(force, j -> {
                double rise = posterior.value(Vectors.plus(point, DIFFERENCE, metric.direction(j))) - height;
                return Double.isFinite(rise) ? rise / DIFFERENCE : 0;
            });
        }
        return new State(point, height, force, new double[point.length]);
    }

    /** Takes one leapfrog step, back in time if it is negative. */
    State leap(State from, double step) {
        double[] momentum = Vectors.plus(from.momentum(), step / 2, from.force());
        State to = at(metric.moved(from.point(), step, momentum));
        Vectors.add(momentum, step / 2, to.force());
        return to.with(momentum);
    }
}
