package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Climb.Ending;
import io.lifetest.numerics.search.Summit.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A global search: Newton's method from several starts, then a walk along the profile of every coordinate. */
public final class Survey {
    /** How far below the best value a walk goes on looking for another hill. */
    private static final double DEEPEST_VALLEY = 12;

    private static final int MOST_ROUNDS = 4;

    private final Objective objective;
    private final List<Summit> summits = new ArrayList<>();
    private final List<double[]> explored = new ArrayList<>();

    private Survey(Objective objective) {
        this.objective = objective;
    }

    /**
     * Searches for the highest point.
     *
     * @param starts at least one, the most plausible first
     */
    public static Survey of(Objective objective, List<double[]> starts) {
        Survey survey = new Survey(objective);
        for (double[] start : starts) {
            Climb climb = Newton.climb(objective, start);
            survey.summits.add(Summit.at(climb.ending() == Ending.PEAK ? Kind.PEAK : Kind.UNRESOLVED, climb));
        }
        survey.explore(starts);
        return survey;
    }

    /**
     * Returns the highest summit. An infinite spike is passed over for a peak, or failing that a plateau, since it
     * is an artefact of a density and not an estimate.
     */
    public Summit best() {
        if (spike().isPresent()) {
            return highest(Kind.PEAK)
                    .or(() -> highest(Kind.PLATEAU))
                    .or(this::spike)
                    .orElseThrow();
        }
        double top = summits.stream().mapToDouble(Summit::value).max().orElseThrow();
        // Among summits of the same height, the kind that says the most wins.
        return Stream.of(Kind.FLAT, Kind.PEAK, Kind.PLATEAU, Kind.OUT_OF_RANGE, Kind.UNRESOLVED)
                .flatMap(kind -> highest(kind).filter(s -> s.value() >= top - slack(kind, top)).stream())
                .findFirst()
                .or(() -> highest(Kind.UNRESOLVED))
                .orElseThrow();
    }

    public Optional<Summit> spike() {
        return highest(Kind.SPIKE);
    }

    /** Returns every summit that was found, some of them more than once. */
    public List<Summit> summits() {
        return List.copyOf(summits);
    }

    /** An ascent can get a little further along a ridge than the walk that explains it. */
    private static double slack(Kind kind, double top) {
        return switch (kind) {
            case PEAK -> Walker.tolerance(top);
            case FLAT -> 10 * Walker.tolerance(top);
            case PLATEAU -> 1e-3;
            case OUT_OF_RANGE -> 1 + 0.01 * Math.abs(top);
            case SPIKE, UNRESOLVED -> 0;
        };
    }

    private Optional<Summit> highest(Kind kind) {
        return summits.stream().filter(s -> s.kind() == kind).max(Comparator.comparingDouble(Summit::value));
    }

    private void explore(List<double[]> starts) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Summit> peak = highest(Kind.PEAK).filter(s -> isNew(s.point(), 1e-2));
            if (peak.isPresent()) {
                walkFrom(peak.get().point());
            } else if (isNew(starts.get(0), best().kind() == Kind.PEAK ? 4 : 1e-2)) {
                walkFrom(starts.get(0));
            } else if (best().kind() == Kind.UNRESOLVED) {
                nextOrigin(starts).ifPresent(this::walkFrom);
            }
        }
    }

    /** The best ascent is unexplained: walk from where it began, and then from where it ended. */
    private Optional<double[]> nextOrigin(List<double[]> starts) {
        int bestStart = IntStream.range(0, starts.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> summits.get(i).value()))
                .orElseThrow();
        return Stream.of(starts.get(bestStart), best().point())
                .filter(point -> isNew(point, 1e-2))
                .findFirst();
    }

    private boolean isNew(double[] point, double distance) {
        return explored.stream().allMatch(origin -> Vectors.largest(Vectors.plus(origin, -1, point)) > distance);
    }

    private void walkFrom(double[] origin) {
        explored.add(origin);
        Optional<double[][]> covariance = objective.expand(origin).covariance();
        for (int axis = 0; axis < origin.length; axis++) {
            Profile profile = new Profile(objective, axis);
            Climb first = profile.at(origin);
            if (!Double.isFinite(first.value()) || first.ending() == Ending.EXHAUSTED) {
                continue;
            }
            double width = covariance.isPresent() ? Math.sqrt(covariance.get()[axis][axis]) : 1;
            double known = highest(Kind.PEAK).map(Summit::value).orElse(first.value());
            double floor = Math.max(known, first.value()) - DEEPEST_VALLEY;
            summits.addAll(new Ridge(objective, profile, first, Math.min(2 * width, 0.5), floor).summits(summits));
        }
    }
}
