package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Parameter values from which an estimator may start. Each array has all the family's parameters, in its order. */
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
                free.stream().map(parameter -> choices(parameter, sample)).toList(),
                score);
        return usual.isEmpty()
                ? best(
                        model,
                        free.stream()
                                .map(parameter -> farChoices(parameter, sample))
                                .toList(),
                        score)
                : usual;
    }

    /** An extreme fixed value can make the likelihood overflow unless another parameter is as extreme. */
    private static double[] farChoices(Parameter parameter, Sample sample) {
        Domain domain = parameter.domain();
        return parameter.isThreshold() || domain.isReal() || Double.isFinite(domain.upper())
                ? choices(parameter, sample)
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
                .limit(Math.max(1, 2 * free.length - 2))
                .map(Candidate::values)
                .toList();
    }

    private static double[] choices(Parameter parameter, Sample sample) {
        Domain domain = parameter.domain();
        double typical = sample.typicalTime();
        double first = Domain.POSITIVE.contains(sample.firstFailure()) ? sample.firstFailure() : typical;
        if (parameter.isThreshold()) {
            return new double[] {first, 0.9 * first, 0.3 * first};
        }
        if (domain.isReal()) {
            return new double[] {0, Math.log(typical), -Math.log(typical), typical};
        }
        if (Double.isFinite(domain.upper())) {
            return DoubleStream.of(0, -2, 2).map(domain::fromUnconstrained).toArray();
        }
        return DoubleStream.of(1, typical, sample.crudeRate(), first, 1 / sample.lastTime())
                .map(distance -> domain.lower() + distance)
                .distinct()
                .toArray();
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(double[] values, double score) {}
}
