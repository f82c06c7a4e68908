package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Climb.Ending;
import io.lifetest.numerics.search.Summit.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The search for a global maximum, or for the edge that stands in for one: Newton's method from several starts, then a walk along the profile of every coordinate. */
@API(status = API.Status.EXPERIMENTAL)
public final class GlobalSearch {

    private static final int MOST_ROUNDS = 4;

    /** Points this close count as one. */
    private static final double SAME = 1e-2;

    /** The walks from a peak this close to the first start stand for those from the start. */
    private static final double NEAR_START = 4;

    /** A search that has run this long repays waking another thread. */
    private static final long SLOW_NANOS = 20_000_000;

    private final long began = System.nanoTime();
    private final Watched objective;
    private final List<double[]> starts;
    private final double[] firstStart;

    private final KnownRidges ridges = new KnownRidges();

    private final double deepestValley;
    private final Summits summits;

    private final List<Summit> tails = new ArrayList<>();
    private final List<Climb> points = new ArrayList<>();
    private final List<double[]> explored = new ArrayList<>();

    private GlobalSearch(Objective objective, List<double[]> starts, double deepestValley) {
        this.starts = starts;
        this.firstStart = starts.get(0);
        this.deepestValley = deepestValley;
        this.objective = new Watched(objective);
        this.summits = new Summits(this.objective, firstStart, Math.min(objective.value(firstStart), Double.MAX_VALUE));
    }

    /**
     * Searches for the highest point.
     *
     * @param starts at least one, the most plausible first
     * @param deepestValley how far below the best value a walk goes on looking for another hill
     */
    public static GlobalSearch maximise(Objective objective, List<double[]> starts, double deepestValley) {
        return ofAscents(objective, starts, deepestValley).explore();
    }

    /** Takes only the first half of {@link #maximise}, for a caller that may walk the profiles itself. {@link #explore} is the other. */
    public static GlobalSearch ofAscents(Objective objective, List<double[]> starts, double deepestValley) {
        GlobalSearch search = new GlobalSearch(objective, starts, deepestValley);
        for (double[] start : starts) {
            Climb climb = search.ridges.climb(search.objective, start);
            search.summits.add(Summit.at(climb.ending() == Ending.PEAK ? Kind.PEAK : Kind.UNRESOLVED, climb));
        }
        return search;
    }

    /** Returns the peak at which every ascent ended, if the profiles through it are all that is left to explore. */
    public Optional<Summit> agreedPeak() {
        return summits.highest(Kind.PEAK)
                .filter(top -> objective.pole.isEmpty()
                        && Vectors.distance(top.point(), firstStart) <= NEAR_START
                        && summits.areNearPeaks()
                        && summits.all().stream()
                                .allMatch(other -> Vectors.distance(other.point(), top.point()) <= SAME));
    }

    /**
     * Returns the highest summit. An infinite spike is passed over for the highest peak or plateau, since it
     * is an artefact of a density and not an estimate.
     */
    public Summit best() {
        return summits.best();
    }

    /** Returns every summit that was found, some of them more than once. */
    public List<Summit> summits() {
        return Stream.concat(summits.all().stream(), objective.pole.stream()).toList();
    }

    /** Where there is a spike, a point may owe its height to that, so none is given. */
    public Profiles profiles() {
        boolean hasSpike =
                objective.pole.isPresent() || summits.highest(Kind.SPIKE).isPresent();
        return new Profiles(
                hasSpike ? List.of() : List.copyOf(points), hasSpike ? List.of() : List.copyOf(tails), false);
    }

    /** Walks along the profiles, and returns this search. */
    public GlobalSearch explore() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Summit> peak = summits.highest(Kind.PEAK).filter(s -> isNew(s.point(), SAME));
            if (peak.isPresent()) {
                walkFrom(peak.get().point(), false);
            } else if (isNew(firstStart, best().kind() == Kind.PEAK ? NEAR_START : SAME)) {
                walkFrom(firstStart, true);
            } else if (summits.unexplained().isPresent()) {
                nextOrigin().ifPresent(origin -> walkFrom(origin, starts.contains(origin)));
            }
        }
        summits.unexplained().filter(top -> isNew(top.point(), SAME)).ifPresent(top -> walkFrom(top.point(), false));
        Summit best = best();
        // An ascent can carry further coordinates to their limits before the walk that explains it begins.
        if (best.kind() == Kind.PLATEAU
                && IntStream.range(0, best.point().length)
                        .anyMatch(axis ->
                                !best.runs(axis) && Math.abs(best.point()[axis] - firstStart[axis]) > FarPoints.FAR)) {
            walkFrom(best.point(), false);
        }
        summits.reinterpret(points);
        return this;
    }

    /** The best ascent is unexplained: walk from where it began, and then from where it ended. */
    private Optional<double[]> nextOrigin() {
        int bestStart = IntStream.range(0, starts.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> summits.all().get(i).value()))
                .orElseThrow();
        return Stream.of(
                        starts.get(bestStart),
                        summits.unexplained().orElseThrow().point())
                .filter(point -> isNew(point, SAME))
                .findFirst();
    }

    private boolean isNew(double[] point, double distance) {
        return explored.stream().allMatch(origin -> Vectors.distance(origin, point) > distance);
    }

    /** A ridge that is flat around a start is flat outright; around a point far out it may be the end of a plateau. */
    private void walkFrom(double[] origin, boolean isStart) {
        explored.add(origin);
        Optional<double[][]> covariance = objective.expand(origin).covariance();
        for (int axis = 0; axis < origin.length; axis++) {
            if (summits.highest(Kind.PEAK).isPresent() && !objective.isWorthScanning(axis)) {
                continue;
            }
            Profile profile = new Profile(objective, axis);
            Climb first = profile.at(origin);
            if (first.isLost()) {
                continue;
            }
            double width = covariance.isPresent() ? Math.sqrt(covariance.get()[axis][axis]) : 1;
            double known = summits.highest(Kind.PEAK).map(Summit::value).orElse(first.value());
            ProfileScan scan = scan(profile, first, Math.min(2 * width, 0.5), Math.max(known, first.value()));
            tails.addAll(scan.tails());
            points.addAll(scan.points());
            scan
                    .summits(
                            summits.all(),
                            !isStart
                                    && summits.highest(Kind.UNRESOLVED)
                                            .filter(top -> Arrays.equals(top.point(), origin))
                                            .isPresent())
                    .stream()
                    .filter(summit -> isStart || summit.kind() != Kind.FLAT)
                    .forEach(summits::add);
        }
    }

    /** The two walks owe nothing to each other, so a slow search gives each a core, with the same result. */
    private ProfileScan scan(Profile profile, Climb origin, double firstStep, double top) {
        ProfileStepper.Scan known = new ProfileStepper.Scan(top, ridges);
        Watched ofUp = new Watched(objective.inner);
        ForkJoinTask<Walk> up = ForkJoinTask.adapt(
                () -> new Profile(ofUp, profile.axis()).scan(origin, firstStep, deepestValley, known));
        boolean forks = !ForkJoinTask.inForkJoinPool() && System.nanoTime() - began > SLOW_NANOS;
        if (forks) {
            up.fork();
        }
        Walk down = profile.scan(origin, -firstStep, deepestValley, known);
        ProfileScan scan = new ProfileScan(objective, profile, down, forks ? up.join() : up.invoke(), ridges);
        objective.pole = objective.pole.or(() -> ofUp.pole);
        return scan;
    }

    /** Notes the first pole that a climb steps on, since the climb itself is then lost. */
    private static final class Watched implements Objective {
        private final Objective inner;
        private Optional<Summit> pole = Optional.empty();

        Watched(Objective inner) {
            this.inner = inner;
        }

        @Override
        public double value(double[] point) {
            double value = inner.value(point);
            if (!Double.isFinite(value) && pole.isEmpty() && inner.isPole(point)) {
                pole = Optional.of(new Summit(Kind.SPIKE, point.clone(), Double.POSITIVE_INFINITY, point.clone()));
            }
            return value;
        }

        @Override
        public Optional<Expansion> exactly(double[] point) {
            return inner.exactly(point);
        }

        @Override
        public boolean isWorthScanning(int axis) {
            return inner.isWorthScanning(axis);
        }

        @Override
        public boolean isOnSpike(double[] point) {
            return inner.isOnSpike(point);
        }

        @Override
        public boolean isPole(double[] point) {
            return inner.isPole(point);
        }
    }
}
