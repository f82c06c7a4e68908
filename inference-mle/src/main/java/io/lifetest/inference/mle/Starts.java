package io.lifetest.inference.mle;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starting points: the family's own, then the likeliest combinations of the data's scales. */
final class Starts {
    private static final int MOST_COMBINATIONS = 700;

    private final Surface surface;
    private final Sample sample;

    Starts(Surface surface) {
        this.surface = surface;
        this.sample = surface.sample();
    }

    List<double[]> all() {
        return Stream.concat(declared().stream(), guessed().stream()).toList();
    }

    /** Returns those of the family's starts at which the data are possible. */
    List<double[]> declared() {
        SearchSpace space = surface.space();
        return space.model().family().startingValues(sample).stream()
                .map(space::point)
                .filter(point -> Double.isFinite(surface.value(point)))
                .toList();
    }

    /** A parameter's unit is unknown, so each is tried as a pure number, a time and a rate. */
    List<double[]> guessed() {
        int size = surface.space().size();
        List<double[]> choices =
                IntStream.range(0, size).mapToObj(this::choices).toList();
        double all = choices.stream().mapToDouble(choice -> choice.length).reduce(1, (a, b) -> a * b);
        SplittableRandom random = new SplittableRandom(0);
        List<Candidate> candidates = new ArrayList<>();
        for (int n = 0; n < Math.min(all, MOST_COMBINATIONS); n++) {
            long digits = all <= MOST_COMBINATIONS ? n : random.nextLong((long) all);
            double[] values = surface.space().model().fixedValues();
            for (int axis = 0; axis < size; axis++) {
                double[] choice = choices.get(axis);
                values[surface.space().index(axis)] = choice[(int) (digits % choice.length)];
                digits /= choice.length;
            }
            candidates.add(new Candidate(surface.space().point(values)));
        }
        return candidates.stream()
                .filter(candidate -> Double.isFinite(candidate.value))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.value))
                .limit(Math.max(1, 2 * size - 2))
                .map(candidate -> candidate.point)
                .toList();
    }

    private double[] choices(int axis) {
        Parameter parameter = surface.space().parameter(axis);
        Domain domain = parameter.domain();
        double typical = sample.typicalTime();
        double first = sample.firstFailure() > 0 ? sample.firstFailure() : typical;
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

    private final class Candidate {
        final double[] point;
        final double value;

        Candidate(double[] point) {
            this.point = point;
            this.value = surface.value(point);
        }
    }
}
