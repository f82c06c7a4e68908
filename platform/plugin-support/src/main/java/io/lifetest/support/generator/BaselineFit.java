package io.lifetest.support.generator;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.laws.StartingValues;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A baseline's rough fit, which starts an assembly from the best member that it already contains. */
final class BaselineFit {
    /** A fit that has run this far on a log scale is heading for an edge, which is no place to start. */
    private static final double FARTHEST = 8;

    private BaselineFit() {}

    /** Takes the baseline with every parameter free. */
    static Optional<double[]> of(Model model, Sample sample) {
        Interruption.check();
        if (sample.failures() == 0) {
            return Optional.empty();
        }
        LogLikelihood likelihood = LogLikelihood.of(model, sample);
        for (double[] start : model.family().startingValues(sample)) {
            Optional<double[]> fitted = improved(model.parameters(), likelihood, start);
            if (fitted.isPresent()) {
                return fitted;
            }
        }
        return StartingValues.guess(model, sample, likelihood::value).stream()
                .findFirst()
                .flatMap(start -> improved(model.parameters(), likelihood, start));
    }

    /** Thresholds stay where they start. It gives nothing if the data are impossible there. */
    private static Optional<double[]> improved(List<Parameter> parameters, LogLikelihood likelihood, double[] start) {
        int[] places = new int[start.length];
        int count = 0;
        for (int i = 0; i < start.length; i++) {
            if (!parameters.get(i).isThreshold()) {
                places[count++] = i;
            }
        }
        int[] moving = Arrays.copyOf(places, count);
        Objective shifted = new Objective() {
            @Override
            public double value(double[] shift) {
                return likelihood.value(moved(parameters, start, moving, shift));
            }

            @Override
            public Optional<Expansion> exactly(double[] shift) {
                double[] gradient = new double[start.length];
                double[][] hessian = Vectors.square(start.length);
                OptionalDouble value =
                        likelihood.derivatives(moved(parameters, start, moving, shift), gradient, hessian);
                Expansion all = new Expansion(value.orElse(Double.NaN), gradient, hessian);
                for (int i = start.length - 1; i >= 0; i--) {
                    all = parameters.get(i).isThreshold() ? all.without(i) : all;
                }
                return value.isPresent() ? Optional.of(all) : Optional.empty();
            }
        };
        Climb climb = Newton.climb(shifted, new double[moving.length]);
        return climb.ending() == Climb.Ending.PEAK && Vectors.largest(climb.point()) < FARTHEST
                ? Optional.of(moved(parameters, start, moving, climb.point()))
                : Optional.of(start).filter(values -> Double.isFinite(likelihood.value(values)));
    }

    private static double[] moved(List<Parameter> parameters, double[] start, int[] moving, double[] shift) {
        double[] moved = start.clone();
        for (int axis = 0; axis < moving.length; axis++) {
            Domain domain = parameters.get(moving[axis]).domain();
            moved[moving[axis]] = domain.fromUnconstrained(domain.toUnconstrained(start[moving[axis]]) + shift[axis]);
        }
        return moved;
    }
}
