package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.StartingValues;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.LogLikelihood;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.Ordering;
import java.util.List;
import java.util.Optional;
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
        return guesses.map(guess -> start(model, guess)).toList();
    }

    /** A common parameter starts at the mean of its causes' starts, and a common threshold at the least. */
    private static double[] start(CauseModel model, Sample sample) {
        List<Parameter> parameters = model.parameters();
        double[] values = Probe.law(Model.of(model), 0).values();
        int[] counts = new int[values.length];
        List<Component> causes = model.components();
        for (int cause = 1; cause <= causes.size(); cause++) {
            Component component = causes.get(cause - 1);
            Optional<double[]> own = component.isAbsent()
                    ? Optional.empty()
                    : ownStart(component.family(), CauseSamples.apportioned(sample, cause, causes.size()));
            for (int i = 0; own.isPresent() && i < own.get().length; i++) {
                int place = component.places()[i];
                values[place] = ++counts[place] == 1
                        ? own.get()[i]
                        : pooled(parameters.get(place), values[place], own.get()[i], counts[place]);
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
    private static Optional<double[]> ownStart(LifetimeDistribution family, Sample rows) {
        Sample own = rows.failures() > 0 || rows.units() == 0
                ? rows
                : Sample.of(Stream.concat(
                                rows.observations().stream(),
                                Stream.of(Observation.failure(rows.lastTime())
                                        .times(0.5)
                                        .inGroup(rows.observations().get(0).group())))
                        .toList());
        return family.startingValues(own).stream().findFirst().or(() -> {
            Model model = Model.of(family);
            return StartingValues.guess(model, own, LogLikelihood.of(model, own)::value).stream()
                    .findFirst();
        });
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
