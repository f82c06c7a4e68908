package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Summit.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The summits that a search has found, and its verdict on which is best. */
final class Summits {
    private final Objective objective;
    private final double[] firstStart;
    private final double startHeight;
    private final FarPoints far;
    private final List<Summit> summits = new ArrayList<>();

    Summits(Objective objective, double[] firstStart, double startHeight) {
        this.objective = objective;
        this.firstStart = firstStart;
        this.startHeight = startHeight;
        this.far = new FarPoints(objective, firstStart);
    }

    /** Returns a view of them, in the order of their finding. */
    List<Summit> all() {
        return Collections.unmodifiableList(summits);
    }

    boolean areNearPeaks() {
        return summits.stream().allMatch(far::isNearPeak);
    }

    Summit best() {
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

    void add(Summit summit) {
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

    Optional<Summit> highest(Kind kind) {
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

    /** Far out, rounding and the end of the range make summits that are not what they seem. */
    void reinterpret(List<Climb> walked) {
        if (areNearPeaks()) {
            return;
        }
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
                .flatMap(end -> far.asEndOfLevelRidge(end, walked).or(() -> far.asEndOfSlowRise(end)))
                .ifPresent(summits::add);
        Optional.of(best())
                .filter(peak -> peak.kind() == Kind.PEAK && far.isSingular(peak.point()))
                .flatMap(peak -> far.asEndOfLevelRidge(peak, walked))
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
    Optional<Summit> unexplained() {
        Summit best = best();
        return highest(Kind.UNRESOLVED)
                .filter(top -> best.kind() == Kind.UNRESOLVED
                        || (best.kind() == Kind.OUT_OF_RANGE && top.value() > best.value() + 0.01));
    }
}
