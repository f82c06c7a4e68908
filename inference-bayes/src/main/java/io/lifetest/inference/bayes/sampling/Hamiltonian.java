package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;

/** Motion over a posterior. Momenta and forces are measured along the metric's directions. */
record Hamiltonian(Posterior posterior, Metric metric) {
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

    /** Returns the state at rest at a point. A rough force costs only acceptance, so there is none along an axis that has no slope. */
    State at(double[] point) {
        Interruption.check();
        Expansion here = posterior.linearise(point);
        double[] slopes = here.gradient();
        if (here.status() == Expansion.Status.NOT_SMOOTH) {
            Arrays.setAll(slopes, axis -> Double.isFinite(slopes[axis]) ? slopes[axis] : 0);
        }
        return new State(point, here.value(), metric.along(slopes), new double[point.length]);
    }

    /** Takes one leapfrog step, back in time if it is negative. */
    State leap(State from, double step) {
        double[] momentum = Vectors.plus(from.momentum(), step / 2, from.force());
        State to = at(metric.moved(from.point(), step, momentum));
        Vectors.add(momentum, step / 2, to.force());
        return to.with(momentum);
    }
}
