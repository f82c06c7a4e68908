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

/** A global search: Newton's method from several starts, then a walk along the profile of every coordinate. */
@API(status = API.Status.EXPERIMENTAL)
public final class Survey {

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
    private final FarPoints far;
    private final KnownRidges ridges = new KnownRidges();
    private final double startHeight;
    private final double deepestValley;
    private final List<Summit> summits = new ArrayList<>();

    private final List<Summit> tails = new ArrayList<>();
    private final List<Climb> points = new ArrayList<>();
    private final List<double[]> explored = new ArrayList<>();

    private Survey(Objective objective, List<double[]> starts, double deepestValley) {
        this.starts = starts;
        this.firstStart = starts.get(0);
        this.startHeight = Math.min(objective.value(firstStart), Double.MAX_VALUE);
        this.deepestValley = deepestValley;
        this.objective = new Watched(objective);
        this.far = new FarPoints(this.objective, firstStart);
    }

    /**
     * Searches for the highest point.
     *
     * @param starts at least one, the most plausible first
     * @param deepestValley how far below the best value a walk goes on looking for another hill
     */
    public static Survey of(Objective objective, List<double[]> starts, double deepestValley) {
        return ofAscents(objective, starts, deepestValley).explore();
    }

    /** Takes only the first half of {@link #of}, for a caller that may walk the profiles itself. {@link #explore} is the other. */
    public static Survey ofAscents(Objective objective, List<double[]> starts, double deepestValley) {
        Survey survey = new Survey(objective, starts, deepestValley);
        for (double[] start : starts) {
            Climb climb = survey.ridges.climb(survey.objective, start);
            survey.add(Summit.at(climb.ending() == Ending.PEAK ? Kind.PEAK : Kind.UNRESOLVED, climb));
        }
        return survey;
    }

    /** Returns the peak at which every ascent ended, if the profiles through it are all that is left to explore. */
    public Optional<Summit> agreedPeak() {
        return highest(Kind.PEAK)
                .filter(top -> objective.pole.isEmpty()
                        && !isApart(top.point(), firstStart, NEAR_START)
                        && summits.stream()
                                .allMatch(
                                        other -> far.isNearPeak(other) && !isApart(other.point(), top.point(), SAME)));
    }

    /**
     * Returns the highest summit. An infinite spike is passed over for the highest peak or plateau, since it
     * is an artefact of a density and not an estimate.
     */
    public Summit best() {
        Summit top = highestOfAll();
        // Rounding alone ranks the points far along a plateau, and the nearest of them keeps the most digits.
        return top.kind() != Kind.PLATEAU
                ? top
                : summits.stream()
                        .filter(s -> s.kind() == Kind.PLATEAU
                                && s.value() >= top.value() - ProfileStepper.tolerance(top.value()) / 10)
                        .filter(s -> far.fromStart(s.point()) > far.fromStart(s.approach()))
                        .min(Comparator.comparingDouble(s -> far.fromStart(s.point())))
                        .orElse(top);
    }

    private Summit highestOfAll() {
        Optional<Summit> peak = highest(Kind.PEAK);
        // A plateau that is lower than a start says nothing of a hill that leads up to a spike.
        Optional<Summit> finite = reaching(
                        Kind.PLATEAU, peak.map(top -> top.value() + 1e-3).orElse(startHeight))
                .or(() -> peak);
        Optional<Summit> spike = reaching(Kind.SPIKE, finite.map(Summit::value).orElse(Double.NEGATIVE_INFINITY));
        if (spike.isPresent()) {
            return finite.orElse(spike.get());
        }
        double top = summits.stream().mapToDouble(Summit::value).max().orElseThrow();
        double tie = 5 * ProfileStepper.tolerance(top);
        // A peak must stand clear of a plateau; and an ascent can get further along a ridge than the walk that explains
        // it.
        return reaching(Kind.FLAT, top - tie)
                .or(() -> reaching(Kind.PLATEAU, top - tie))
                .or(() -> reaching(Kind.PEAK, top - tie))
                .or(() -> reaching(Kind.PLATEAU, top - 1e-3))
                .or(() -> reaching(Kind.OUT_OF_RANGE, top - 1 - 0.01 * Math.abs(top)))
                .or(() -> highest(Kind.UNRESOLVED))
                .orElseThrow();
    }

    /** Returns every summit that was found, some of them more than once. */
    public List<Summit> summits() {
        return Stream.concat(summits.stream(), objective.pole.stream()).toList();
    }

    /** Where there is a spike, a point may owe its height to that, so none is given. */
    public Profiles profiles() {
        boolean hasSpike = objective.pole.isPresent() || highest(Kind.SPIKE).isPresent();
        return new Profiles(
                hasSpike ? List.of() : List.copyOf(points), hasSpike ? List.of() : List.copyOf(tails), false);
    }

    private void add(Summit summit) {
        double[] point = summit.point();
        boolean gaveOut = summit.kind() == Kind.UNRESOLVED
                || summit.kind() == Kind.OUT_OF_RANGE
                || (summit.kind() == Kind.PEAK && far.isRazor(point));
        if (objective.isPole(point)) {
            summits.add(new Summit(Kind.SPIKE, point, summit.value(), point));
        } else if (gaveOut && Double.isFinite(summit.value()) && objective.isOnSpike(point)) {
            double[] approach = new double[point.length];
            Arrays.setAll(
                    approach,
                    axis -> Math.abs(point[axis] - firstStart[axis]) > FarPoints.FAR / 2
                            ? firstStart[axis]
                            : point[axis]);
            summits.add(new Summit(Kind.SPIKE, point, summit.value(), approach));
        } else {
            summits.add(summit);
        }
    }

    private Optional<Summit> reaching(Kind kind, double height) {
        return highest(kind).filter(summit -> summit.value() >= height);
    }

    private Optional<Summit> highest(Kind kind) {
        Optional<Summit> highest = Optional.empty();
        for (Summit summit : summits) {
            if (summit.kind() == kind
                    && (highest.isEmpty()
                            || Double.compare(summit.value(), highest.get().value()) > 0)) {
                highest = Optional.of(summit);
            }
        }
        return highest;
    }

    /** Walks along the profiles, and returns this survey. */
    public Survey explore() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Summit> peak = highest(Kind.PEAK).filter(s -> isNew(s.point(), SAME));
            if (peak.isPresent()) {
                walkFrom(peak.get().point(), false);
            } else if (isNew(firstStart, best().kind() == Kind.PEAK ? NEAR_START : SAME)) {
                walkFrom(firstStart, true);
            } else if (unexplained().isPresent()) {
                nextOrigin().ifPresent(origin -> walkFrom(origin, starts.contains(origin)));
            }
        }
        unexplained().filter(top -> isNew(top.point(), SAME)).ifPresent(top -> walkFrom(top.point(), false));
        Summit best = best();
        // An ascent can carry further coordinates to their limits before the walk that explains it begins.
        if (best.kind() == Kind.PLATEAU
                && IntStream.range(0, best.point().length)
                        .anyMatch(axis ->
                                !best.runs(axis) && Math.abs(best.point()[axis] - firstStart[axis]) > FarPoints.FAR)) {
            walkFrom(best.point(), false);
        }
        if (!summits.stream().allMatch(far::isNearPeak)) {
            reinterpret();
        }
        return this;
    }

    /** Far out, rounding and the end of the range make summits that are not what they seem. */
    private void reinterpret() {
        // Where a spike is, a plateau that is as narrow is only where rounding stopped the way up it.
        if (highest(Kind.SPIKE).isPresent()) {
            summits.removeIf(summit -> summit.kind() == Kind.PLATEAU && far.isRazor(summit.point()));
        }
        double top = best().value();
        summits.removeIf(
                summit -> summit.kind() == Kind.PEAK && summit.value() < top - 1e-3 && far.isRazor(summit.point()));
        Optional.of(best())
                .filter(peak -> peak.kind() == Kind.PEAK)
                .flatMap(peak -> far.asStringOfPeaks(peak, summits))
                .ifPresent(summits::add);
        Summit last = best();
        (last.kind() == Kind.PLATEAU
                        ? Optional.of(last)
                        : last.kind() == Kind.SPIKE || last.kind() == Kind.UNRESOLVED
                                ? highest(Kind.UNRESOLVED)
                                : Optional.<Summit>empty())
                .filter(end -> end.value() >= startHeight)
                .flatMap(far::asPlateau)
                .ifPresent(summits::add);
        // Beside a spike, a ridge on which a whole component has vanished is a limit like any other.
        reaching(Kind.FLAT, best().value() + 1e-3)
                .flatMap(flat -> far.asPlateau(new Summit(Kind.FLAT, flat.point(), flat.value(), flat.point())))
                .ifPresent(summits::add);
        cutShort()
                .flatMap(end -> far.asEndOfLevelRidge(end, points).or(() -> far.asEndOfSlowRise(end)))
                .ifPresent(summits::add);
        Optional.of(best())
                .filter(peak -> peak.kind() == Kind.PEAK && far.isSingular(peak.point()))
                .flatMap(peak -> far.asEndOfLevelRidge(peak, points))
                .ifPresent(summits::add);
        double highest = best().value();
        summits.replaceAll(summit -> summit.kind() == Kind.PEAK
                        && summit.value() < highest - 1e-3
                        && far.fromStart(summit.point()) > FarPoints.FAR
                ? far.asPlateau(summit).orElse(summit)
                : summit);
    }

    /** Returns the highest place at which an ascent or a walk gave out, unless a peak or a plateau is as high. */
    private Optional<Summit> cutShort() {
        Summit best = best();
        double least = best.value() + (best.kind() == Kind.PEAK || best.kind() == Kind.PLATEAU ? 1e-3 : 0);
        return Stream.of(Kind.UNRESOLVED, Kind.OUT_OF_RANGE)
                .flatMap(kind -> reaching(kind, least).stream())
                .max(Comparator.comparingDouble(Summit::value));
    }

    /** Returns the end of an ascent that is higher than whatever has been accounted for. */
    private Optional<Summit> unexplained() {
        Summit best = best();
        return highest(Kind.UNRESOLVED)
                .filter(top -> best.kind() == Kind.UNRESOLVED
                        || (best.kind() == Kind.OUT_OF_RANGE && top.value() > best.value() + 0.01));
    }

    /** The best ascent is unexplained: walk from where it began, and then from where it ended. */
    private Optional<double[]> nextOrigin() {
        int bestStart = IntStream.range(0, starts.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> summits.get(i).value()))
                .orElseThrow();
        return Stream.of(starts.get(bestStart), unexplained().orElseThrow().point())
                .filter(point -> isNew(point, SAME))
                .findFirst();
    }

    private boolean isNew(double[] point, double distance) {
        return explored.stream().allMatch(origin -> isApart(origin, point, distance));
    }

    private static boolean isApart(double[] one, double[] other, double distance) {
        return Vectors.largest(Vectors.plus(one, -1, other)) > distance;
    }

    /** A ridge that is flat around a start is flat outright; around a point far out it may be the end of a plateau. */
    private void walkFrom(double[] origin, boolean isStart) {
        explored.add(origin);
        Optional<double[][]> covariance = objective.expand(origin).covariance();
        for (int axis = 0; axis < origin.length; axis++) {
            if (highest(Kind.PEAK).isPresent() && !objective.isWorthScanning(axis)) {
                continue;
            }
            Profile profile = new Profile(objective, axis);
            Climb first = profile.at(origin);
            if (first.isLost()) {
                continue;
            }
            double width = covariance.isPresent() ? Math.sqrt(covariance.get()[axis][axis]) : 1;
            double known = highest(Kind.PEAK).map(Summit::value).orElse(first.value());
            ProfileScan scan = scan(profile, first, Math.min(2 * width, 0.5), Math.max(known, first.value()));
            tails.addAll(scan.tails());
            points.addAll(scan.points());
            scan
                    .summits(
                            summits,
                            !isStart
                                    && highest(Kind.UNRESOLVED)
                                            .filter(top -> Arrays.equals(top.point(), origin))
                                            .isPresent())
                    .stream()
                    .filter(summit -> isStart || summit.kind() != Kind.FLAT)
                    .forEach(this::add);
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
