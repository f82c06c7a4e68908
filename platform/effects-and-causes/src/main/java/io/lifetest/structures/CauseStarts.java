package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.laws.StartingValues;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.Ordering;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starting values for competing causes: each family's own, for the failures that are or may be its cause's. */
final class CauseStarts {
    /** With this share of the failures masked, it matters which cause is given the early ones. */
    private static final double MOSTLY_MASKED = 0.5;

    private CauseStarts() {}

    static List<double[]> of(CauseModel model, Sample sample) {
        double masked = sample.observations().stream()
                .filter(row -> model.suspects(row).size() > 1)
                .mapToDouble(Observation::weight)
                .sum();
        Stream<Sample> guesses = masked > MOSTLY_MASKED * sample.failures()
                ? Stream.of(inOrderOfTime(model, sample, false), inOrderOfTime(model, sample, true), sample)
                : Stream.of(sample);
        return guesses.flatMap(guess -> starts(model, guess)).toList();
    }

    /** Joins the causes' first starts, then their second ones, and so on. */
    private static Stream<double[]> starts(CauseModel model, Sample sample) {
        int causes = model.components().size();
        List<List<double[]>> own = IntStream.rangeClosed(1, causes)
                .mapToObj(cause -> model.components().get(cause - 1).isAbsent()
                        ? List.<double[]>of()
                        : ownStarts(model.modelOf(cause), CauseSamples.apportioned(sample, cause, causes)))
                .toList();
        return IntStream.range(0, own.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(rank -> joined(model, own, rank));
    }

    /** A common parameter starts at the mean of its causes' starts, and a common threshold inside them all. */
    private static double[] joined(CauseModel model, List<List<double[]>> starts, int rank) {
        double[] values = Probe.law(Model.of(model), 0).values();
        int[] counts = new int[values.length];
        for (int cause = 0; cause < starts.size(); cause++) {
            List<double[]> own = starts.get(cause);
            int[] places = model.components().get(cause).places();
            for (int i = 0; !own.isEmpty() && i < places.length; i++) {
                int place = places[i];
                double value = own.get(rank % own.size())[i];
                values[place] = ++counts[place] == 1
                        ? value
                        : pooled(model.parameters().get(place), values[place], value, counts[place]);
            }
        }
        return values;
    }

    private static double pooled(Parameter parameter, double known, double next, int count) {
        if (parameter.isThreshold()) {
            return parameter.isUpperThreshold() ? Math.max(known, next) : Math.min(known, next);
        }
        Domain domain = parameter.domain();
        return domain.fromUnconstrained(
                (domain.toUnconstrained(known) * (count - 1) + domain.toUnconstrained(next)) / count);
    }

    /** A cause with no failure gets part of one at the end, which starts it as rare. */
    private static List<double[]> ownStarts(Model model, Sample rows) {
        Sample own = rows.failures() > 0 || rows.units() == 0
                ? rows
                : Sample.of(Stream.concat(
                                rows.observations().stream(),
                                Stream.of(Observation.failure(rows.lastTime())
                                        .times(0.5)
                                        .inGroup(rows.observations().get(0).group())))
                        .toList());
        List<double[]> declared = model.family().startingValues(own);
        return model.family().hasSinglePeak() && !declared.isEmpty()
                ? declared.subList(0, 1)
                : Stream.concat(
                                declared.stream(),
                                StartingValues.guess(model, own, LogLikelihood.of(model, own)::value).stream())
                        .toList();
    }

    /** Gives the masked failures to their suspects one after another, which parts causes that nothing else tells apart. */
    private static Sample inOrderOfTime(CauseModel model, Sample sample, boolean isReversed) {
        double[] times = sample.observations().stream()
                .filter(Observation::isFailure)
                .mapToDouble(Observation::upper)
                .sorted()
                .toArray();
        return sample.map(row -> {
            int[] suspects = model.suspects(row).numbers();
            if (suspects.length < 2) {
                return row;
            }
            int place = (int) ((long) suspects.length * Ordering.countBelow(times, row.upper()) / times.length);
            return row.causedBy(suspects[isReversed ? suspects.length - 1 - place : place]);
        });
    }
}
