package io.lifetest.support.family;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.StatedFormula;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.UnboundedAxis;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks that a family behaves as estimators assume. */
final class UsageChecks {
    private static final double STEP = 1e-5;

    private UsageChecks() {}

    static void supportFollowsThresholds(Law law) {
        List<Parameter> parameters = law.family().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Law moved = Probe.moved(law, i, -0.1);
            boolean isUpper = parameters.get(i).isUpperThreshold();
            if (parameters.get(i).isThreshold()
                    && (isUpper ? moved.support().upper() : moved.support().lower()) != moved.values()[i]) {
                throw new Violation("the support does not " + (isUpper ? "end" : "start") + " at the threshold "
                        + parameters.get(i));
            }
            if (!parameters.get(i).isThreshold()
                    && parameters.get(i).domain().equals(Domain.POSITIVE)
                    && moved.support().lower() == moved.values()[i]) {
                throw new Violation("the support starts at " + parameters.get(i)
                        + ", which is not declared with Parameter.threshold");
            }
        }
    }

    static void survivesExtremes(Law law) {
        LifetimeDistribution family = law.family();
        for (int i = 0; i < family.parameters().size(); i++) {
            for (double step : new double[] {-300, -25, 25, 300}) {
                double[] values = Probe.moved(law, i, step).values();
                if (family.parameters().get(i).domain().contains(values[i])) {
                    double[] handed = values.clone();
                    Support support = family.support(handed);
                    DoubleStream.of(1e-200, 0.5, 1e200)
                            .map(x -> new UnboundedAxis(support.lower(), support.upper()).value(Math.log(x)))
                            .filter(support::contains)
                            .forEach(x -> {
                                family.logDensity(x, handed);
                                family.logSurvival(x, handed);
                                family.logCdf(x, handed);
                            });
                    family.timeAtCumulativeHazard(1, handed);
                    if (!Arrays.equals(values, handed)) {
                        throw new Violation("a method changed the array of parameter values");
                    }
                }
            }
        }
    }

    static void startsAreValid(Law law) {
        Sample sample = sample(law);
        List<double[]> starts = law.family().startingValues(sample);
        starts.forEach(start -> Law.of(law.family(), start));
        if (!starts.isEmpty()
                && starts.stream()
                        .noneMatch(start -> Double.isFinite(
                                LogLikelihood.of(law.family(), sample).value(start)))) {
            throw new Violation("a sample is impossible at every starting value");
        }
    }

    static void formulaAgrees(Law law) {
        StatedFormula.checked(law.family());
    }

    static void likelihoodAgrees(Law law) {
        Sample sample = sample(law);
        LogLikelihood likelihood = LogLikelihood.of(law.family(), sample);
        int size = law.values().length;
        double[] gradient = new double[size];
        double[][] hessian = new double[size][size];
        OptionalDouble value = likelihood.derivatives(law.values(), gradient, hessian);
        if (value.isEmpty()) {
            return;
        }
        double rowByRow = sample.observations().stream()
                .mapToDouble(row ->
                        row.weight() * (row.isFailure() ? law.logDensity(row.lower()) : law.logSurvival(row.lower())))
                .sum();
        near("the likelihood", likelihood.value(law.values()), "the sum over rows", rowByRow);
        near("the value given with the derivatives", value.getAsDouble(), "the sum over rows", rowByRow);
        for (int i = 0; i < size; i++) {
            double[] up = new double[size];
            double[] down = new double[size];
            double rise = likelihood
                            .derivatives(Probe.moved(law, i, STEP).values(), up, new double[size][size])
                            .orElse(Double.NaN)
                    - likelihood
                            .derivatives(Probe.moved(law, i, -STEP).values(), down, new double[size][size])
                            .orElse(Double.NaN);
            near("gradient[" + i + "]", gradient[i], "the difference quotient", rise / (2 * STEP));
            for (int j = 0; j <= i; j++) {
                near(
                        "hessian[" + i + "][" + j + "]",
                        hessian[i][j],
                        "the difference quotient",
                        (up[j] - down[j]) / (2 * STEP));
            }
        }
    }

    /** Leaves out the earliest times, at which a threshold's derivatives are too steep for differences. */
    private static Sample sample(Law law) {
        double[] times = Arrays.stream(LawChecks.times(law))
                .skip(1)
                .filter(x -> x - law.support().lower() > 0.005 * Math.abs(x)
                        && law.support().upper() - x > 0.005 * Math.abs(x))
                .toArray();
        return Sample.of(IntStream.range(0, times.length)
                .mapToObj(i -> i % 3 == 2 ? Observation.censored(times[i]).times(2) : Observation.failure(times[i]))
                .toList());
    }

    private static void near(String what, double actual, String source, double expected) {
        if (!(Math.abs(actual - expected) < 1e-5)) {
            Violation.unlessClose(what, actual, source, expected, 1e-5);
        }
    }
}
