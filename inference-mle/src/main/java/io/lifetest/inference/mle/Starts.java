package io.lifetest.inference.mle;

import io.lifetest.api.fit.StartingValues;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starting points on a surface: the family's own, then the likeliest combinations of the data's scales. */
record Starts(Surface surface) {
    List<double[]> all() {
        return Stream.concat(declared().stream(), guessed().stream()).toList();
    }

    /** Returns those of the family's starts at which the data are possible. */
    List<double[]> declared() {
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

    List<double[]> guessed() {
        SearchSpace space = surface.space();
        return StartingValues.guess(space.model(), surface.sample(), values -> surface.value(space.point(values)))
                .stream()
                .map(space::point)
                .toList();
    }
}
