package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.laws.StartingValues;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.family.Scaling;
import io.lifetest.support.family.Scalings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starting points on a surface: the family's own, then the likeliest combinations of the data's scales. */
record StartingPoints(CriterionSurface surface) {
    /** A thinned sample keeps about this many rows. */
    private static final int THINNED = 20_000;

    private static final double NEARBY = 0.3;

    /** Climbs a likelihood that has at most one peak. A large sample starts from the peak of a thinned one. */
    Optional<Climb> climbToOnlyPeak() {
        List<Observation> rows = surface.sample().observations();
        Optional<Climb> rough = rows.size() < 4 * THINNED
                ? Optional.empty()
                : new StartingPoints(surface.over(thinned(rows))).climbToOnlyPeak();
        return rough.map(Climb::point)
                .or(this::any)
                .map(start -> Newton.climb(surface, start))
                .filter(climb -> climb.ending() == Climb.Ending.PEAK);
    }

    /** Returns one start, for a search whose end does not depend on it. */
    Optional<double[]> any() {
        SearchSpace space = surface.space();
        List<double[]> declared = space.model().family().startingValues(surface.sample());
        return (declared.isEmpty() ? inUnitOfData() : Optional.of(declared.get(0)))
                .or(() -> StartingValues.quickGuess(space.model(), surface.sample(), surface::valueFor))
                .map(space::point);
    }

    /** Returns values that are all 1 in the data's own unit of time, if each parameter follows that unit by a power. It tries no others. */
    private Optional<double[]> inUnitOfData() {
        Model model = surface.space().model();
        double[] values = model.fixedValues();
        boolean isPlain = surface.sample().isPlain()
                && surface.space().size() == values.length
                && model.movingSupport().isEmpty()
                && model.widestSupport().lower() == 0;
        List<Scaling> scalings = isPlain ? Scalings.withTime(model.family()) : List.of();
        double logUnit = -Math.log(surface.sample().crudeRate());
        for (int i = 0; i < scalings.size(); i++) {
            Domain domain = model.parameters().get(i).domain();
            // A real shape of 0 is often a limit that the formula leaves undefined.
            if (scalings.get(i).by().isPresent() || domain.isReal()) {
                return Optional.empty();
            }
            values[i] = domain.fromUnconstrained(scalings.get(i).power() * logUnit);
        }
        return scalings.isEmpty() || !Double.isFinite(surface.valueFor(values))
                ? Optional.empty()
                : Optional.of(values);
    }

    List<double[]> all() {
        List<double[]> declared = declared();
        // The starts of several causes hold each one's own guesses, which blind combinations of them all seldom better.
        boolean suffice =
                !declared.isEmpty() && surface.space().model().components().size() > 1;
        return suffice ? declared : withDistinct(declared, guessed());
    }

    /** Starts that nearly coincide lead to the same places, unless the end of a support lies between them. */
    private List<double[]> withDistinct(List<double[]> declared, List<double[]> guessed) {
        boolean keepsAll = !surface.space().model().movingSupport().isEmpty();
        List<double[]> all = new ArrayList<>(declared);
        for (double[] guess : guessed) {
            if (keepsAll || all.stream().allMatch(other -> Vectors.distance(other, guess) > NEARBY)) {
                all.add(guess);
            }
        }
        return all;
    }

    /** Returns those of the family's starts at which the data are possible. */
    private List<double[]> declared() {
        SearchSpace space = surface.space();
        List<double[]> possible = new ArrayList<>();
        for (double[] values : space.model().family().startingValues(surface.sample())) {
            double[] point = space.point(values);
            if (Double.isFinite(surface.value(point))) {
                possible.add(point);
            }
        }
        return possible;
    }

    private List<double[]> guessed() {
        SearchSpace space = surface.space();
        return StartingValues.guess(space.model(), surface.sample(), values -> surface.value(space.point(values)))
                .stream()
                .map(space::point)
                .toList();
    }

    /** Heavy rows, such as the one for all the survivors, are kept with their share of the weight. */
    private static Sample thinned(List<Observation> rows) {
        int stride = rows.size() / THINNED;
        Sample.Builder thinned = Sample.builder();
        for (int i = 0; i < rows.size(); i++) {
            Observation row = rows.get(i);
            if (row.weight() >= stride) {
                thinned.add(row.times(row.weight() / stride));
            } else if (i % stride == 0) {
                thinned.add(row);
            }
        }
        return thinned.build();
    }
}
