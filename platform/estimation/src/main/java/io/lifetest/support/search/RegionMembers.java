package io.lifetest.support.search;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Region;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Points that are known to lie in a confidence region, from which a walk to its rim may start. */
final class RegionMembers {
    private final Region region;
    private final List<Member> points = new ArrayList<>();
    private final List<Summit> tails = new ArrayList<>();
    private boolean isWidened;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Member(double[] point, double height) {}

    /** Takes those that the search saw. */
    RegionMembers(Region region, Optimum optimum) {
        this.region = region;
        for (Summit tail : optimum.profiles().tails()) {
            if (holds(tail.point(), tail.value())) {
                tails.add(tail);
            }
        }
        for (Climb seen : optimum.profiles().points()) {
            if (holds(seen.point(), seen.value()) && Vectors.largest(seen.point()) < Newton.END_OF_RANGE) {
                points.add(new Member(optimum.space().folded(seen.point()), seen.value()));
            }
        }
    }

    /** Returns the plateaus that a profile falls to without leaving the region. */
    List<Summit> tails() {
        return tails;
    }

    /** Adds a point just inside the rim, toward the origin of the walk that found it. */
    void addNear(double[] rim, double[] origin) {
        addIfHeld(Vectors.plus(rim, 0.02, Vectors.plus(origin, -1, rim)));
    }

    /** Adds points near the rim on either side of those on a ridge, since a function may be furthest beside any stretch of it. */
    void widen() {
        for (int i = 0, known = isWidened ? 0 : points.size(); i < known; i++) {
            Expansion here = region.objective().expand(points.get(i).point());
            for (int axis = 0; axis < here.gradient().length; axis++) {
                double width = 0.8 * Math.sqrt(2 * (here.value() - region.level()) / -here.hessian()[axis][axis]);
                for (int side = -1; side <= 1 && width < 10; side += 2) {
                    double[] beside = points.get(i).point().clone();
                    beside[axis] += side * width;
                    addIfHeld(beside);
                }
            }
        }
        isWidened = true;
    }

    /** Of two that are about as far, it prefers the one with the more moderate coordinates. */
    Optional<double[]> furthest(Objective function, int direction) {
        return best(member -> direction * function.value(member.point()) - 1e-4 * Vectors.largest(member.point()));
    }

    Optional<double[]> nearest(double[] place) {
        return best(member -> -Vectors.distance(member.point(), place));
    }

    /** Returns the point where a ridge first comes within 0.01 of its plateau, and rounding has yet to set in. */
    Optional<double[]> onsetOf(Summit plateau) {
        double[] heading = Vectors.plus(plateau.point(), -1, plateau.approach());
        return best(member -> {
            double[] rest = Vectors.plus(plateau.point(), -1, member.point());
            double along = Vectors.dot(rest, heading) / Math.sqrt(Vectors.dot(heading, heading));
            boolean isOnRidge = along > 0.98 * Math.sqrt(Vectors.dot(rest, rest));
            return isOnRidge && Math.abs(member.height() - plateau.value()) < 0.01 ? along : Double.NaN;
        });
    }

    private Optional<double[]> best(ToDoubleFunction<Member> score) {
        Optional<double[]> best = Optional.empty();
        double highest = Double.NEGATIVE_INFINITY;
        for (Member member : points) {
            double value = score.applyAsDouble(member);
            if (value > highest) {
                highest = value;
                best = Optional.of(member.point());
            }
        }
        return best;
    }

    private void addIfHeld(double[] point) {
        double height = region.objective().value(point);
        if (holds(point, height)) {
            points.add(new Member(point, height));
        }
    }

    private boolean holds(double[] point, double height) {
        return height > region.level() + 0.01
                && height <= region.top() + 1e-3
                && region.objective().isInLabelOrder(point);
    }
}
