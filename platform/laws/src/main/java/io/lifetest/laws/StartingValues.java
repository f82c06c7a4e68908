package io.lifetest.laws;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Parameter values from which an estimator may start. Each array has all the family's parameters, in its order. */
@API(status = API.Status.STABLE)
public final class StartingValues {
    private static final int MOST_COMBINATIONS = 700;

    private StartingValues() {}

    /**
     * Returns the best few combinations of the data's own scales, best first. A parameter's unit is unknown, so each
     * is tried as a pure number, a time and a rate.
     *
     * @param score higher for better values, and not finite for impossible ones
     */
    public static List<double[]> guess(Model model, Sample sample, ToDoubleFunction<double[]> score) {
        List<Parameter> free = Arrays.stream(model.freeIndices())
                .mapToObj(model.parameters()::get)
                .toList();
        List<double[]> usual = best(
                model,
                free.stream()
                        .map(parameter -> choices(model, parameter, sample))
                        .toList(),
                score);
        return usual.isEmpty()
                ? best(
                        model,
                        free.stream()
                                .map(parameter -> farChoices(model, parameter, sample))
                                .toList(),
                        score)
                : usual;
    }

    /**
     * Returns one such combination, chosen a parameter at a time, unless that finds none possible. It costs far less
     * than {@link #guess}, and serves where any start leads to the same peak.
     */
    public static Optional<double[]> quickGuess(Model model, Sample sample, ToDoubleFunction<double[]> score) {
        double[] best = model.fixedValues();
        int[] free = model.freeIndices();
        double[][] choices = new double[free.length][];
        for (int axis = 0; axis < free.length; axis++) {
            choices[axis] = choices(model, model.parameters().get(free[axis]), sample);
            best[free[axis]] = choices[axis][0];
        }
        double highest = score.applyAsDouble(best.clone());
        for (int axis = 0; axis < free.length; axis++) {
            for (int n = 1; n < choices[axis].length; n++) {
                double[] values = best.clone();
                values[free[axis]] = choices[axis][n];
                double height = score.applyAsDouble(values);
                if (height > highest || !Double.isFinite(highest)) {
                    best = values;
                    highest = height;
                }
            }
        }
        return Double.isFinite(highest) ? Optional.of(best) : Optional.empty();
    }

    /** An extreme fixed value can make the likelihood overflow unless another parameter is as extreme. */
    private static double[] farChoices(Model model, Parameter parameter, Sample sample) {
        Domain domain = parameter.domain();
        return parameter.isThreshold() || domain.isReal() || Double.isFinite(domain.upper())
                ? choices(model, parameter, sample)
                : IntStream.rangeClosed(-30, 30)
                        .mapToDouble(step -> domain.fromUnconstrained(3.0 * step))
                        .toArray();
    }

    private static List<double[]> best(Model model, List<double[]> choices, ToDoubleFunction<double[]> score) {
        int[] free = model.freeIndices();
        double all = choices.stream().mapToDouble(choice -> choice.length).reduce(1, (a, b) -> a * b);
        SplittableRandom random = new SplittableRandom(0);
        List<Candidate> candidates = new ArrayList<>();
        for (int n = 0; n < Math.min(all, MOST_COMBINATIONS); n++) {
            long digits = all <= MOST_COMBINATIONS ? n : random.nextLong((long) all);
            double[] values = model.fixedValues();
            for (int axis = 0; axis < free.length; axis++) {
                double[] choice = choices.get(axis);
                values[free[axis]] = choice[(int) (digits % choice.length)];
                digits /= choice.length;
            }
            candidates.add(new Candidate(values, score.applyAsDouble(values)));
        }
        return candidates.stream()
                .filter(candidate -> Double.isFinite(candidate.score()))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.score()))
                .limit(Math.max(
                        1,
                        2
                                        * Arrays.stream(free)
                                                .filter(i -> !model.parameters()
                                                        .get(i)
                                                        .isCoefficient())
                                                .count()
                                - 2))
                .map(Candidate::values)
                .toList();
    }

    private static double[] choices(Model model, Parameter parameter, Sample sample) {
        if (parameter.isCoefficient()) {
            return new double[] {0};
        }
        Domain domain = parameter.domain();
        double typical = sample.typicalTime();
        double first = Domain.POSITIVE.contains(sample.firstFailure()) ? sample.firstFailure() : typical;
        if (parameter.isUpperThreshold()) {
            double limit = parameter.limitIn(sample);
            return new double[] {1.02 * limit, 1.3 * limit, 4 * limit};
        }
        if (parameter.isThreshold()) {
            double limit = Domain.POSITIVE.contains(parameter.limitIn(sample)) ? parameter.limitIn(sample) : typical;
            return new double[] {limit, 0.9 * limit, 0.3 * limit};
        }
        if (!Double.isFinite(domain.upper()) && model.widestSupport().lower() < 0) {
            double spread = sample.spread();
            return domain.isReal()
                    ? new double[] {sample.centre(), 0, 0.1, Math.min(sample.firstFailure(), sample.lastTime()) - spread
                    }
                    : distinctAbove(domain.lower(), spread, 1, 1 / spread, typical, 0.1);
        }
        if (domain.isReal()) {
            // A shape of 0 is often a limit that the formula leaves undefined.
            return new double[] {0, Math.log(typical), -Math.log(typical), typical, 0.1};
        }
        if (Double.isFinite(domain.upper())) {
            return DoubleStream.of(0, -2, 2).map(domain::fromUnconstrained).toArray();
        }
        double last = sample.lastTime();
        return model.movingSupport().contains(parameter)
                ? distinctAbove(domain.lower(), 1, typical, 1.1 * last, first / 2, 0.5 / last, 0.1)
                : distinctAbove(domain.lower(), 1, typical, sample.crudeRate(), first, 1 / last);
    }

    /** A stream would take as long as a Newton step. */
    private static double[] distinctAbove(double lower, double... distances) {
        double[] values = new double[distances.length];
        int count = 0;
        for (double distance : distances) {
            values[count] = lower + distance;
            int same = 0;
            while (Double.compare(values[same], values[count]) != 0) {
                same++;
            }
            count += same == count ? 1 : 0;
        }
        return Arrays.copyOf(values, count);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(double[] values, double score) {}
}
