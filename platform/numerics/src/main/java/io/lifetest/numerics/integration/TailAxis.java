package io.lifetest.numerics.integration;

import io.lifetest.numerics.ContinuousLaw;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.UnboundedAxis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The two tails of a law, among the units that pass some time, on an axis where a power of the time is an exponential. They
 * meet at a central position. Side 1 is the later tail, and −1 the earlier.
 */
public final class TailAxis {
    /** About a sixth of the units fail before the first of these cumulative hazards, and as many after the second. */
    private static final double EARLY = 0.2;

    private static final double LATE = 1.7;
    private static final double VERY_LATE = 8;
    private static final double WIDE = 10;
    private static final double NEAREST = 1e-300;
    private static final double NARROWEST = 1e-13;

    final ContinuousLaw law;
    public final double passed;
    public final double earlyTime;
    final double centre;

    /** Half the distance on the axis between the early time and the late one. */
    final double spread;

    private final double lateTime;
    private final double hazardPassed;
    private final UnboundedAxis axis;
    private final double firstTime;
    private final double lastTime;

    /** The whole line has no origin or unit of its own, so it takes the law's. */
    private final double origin;

    private final double unit;

    /** Takes the latest time at which the law can be trusted. */
    TailAxis(ContinuousLaw law, double passed, double farthest) {
        this.law = law;
        this.passed = Math.max(passed, law.lower());
        hazardPassed = -law.logSurvival(this.passed);
        axis = new UnboundedAxis(this.passed, law.upper());
        firstTime = Math.max(-farthest, Math.max(Math.nextUp(this.passed), this.passed + NEAREST));
        lastTime = Math.min(farthest, Math.nextDown(axis.upper()));
        earlyTime = inRange(law.timeAtCumulativeHazard(hazardPassed + EARLY));
        lateTime = inRange(law.timeAtCumulativeHazard(hazardPassed + LATE));
        boolean isWholeLine = Double.isInfinite(axis.lower()) && Double.isInfinite(axis.upper());
        origin = isWholeLine ? earlyTime / 2 + lateTime / 2 : 0;
        unit = isWholeLine ? 2 * halfRangeTo(lateTime) : 1;
        centre = (position(earlyTime) + position(lateTime)) / 2;
        spread = Math.max(NARROWEST, position(lateTime) - centre);
    }

    /** Returns the axis for the moments up to an order, unless the law lacks that one. */
    public static Optional<TailAxis> forMoment(ContinuousLaw law, double passed, double order) {
        FarTail tail = FarTail.of(law);
        boolean hasPole = order <= -1 && law.lower() < 0;
        return hasPole || tail.index() <= order * (1 + PowerMeans.LEAST_DECAY)
                ? Optional.empty()
                : Optional.of(new TailAxis(law, passed, tail.time()));
    }

    /** Returns the powers from the first to some order, about the centre and in the law's own unit. */
    public List<TimePower> centredPowers(int highestOrder) {
        double middle = time(centre);
        double size = halfRangeTo(longLife());
        return IntStream.rangeClosed(1, highestOrder)
                .mapToObj(order -> new TimePower(middle, size, order))
                .toList();
    }

    /** Returns a time that is typical of the long lives. A law that spans many powers of ten has its moments far past the late time. */
    public double longLife() {
        return spread > WIDE ? inRange(law.timeAtCumulativeHazard(hazardPassed + VERY_LATE)) : lateTime;
    }

    /** Returns half the time from the early time to another, and never 0. */
    double halfRangeTo(double time) {
        return Math.max(time / 2 - earlyTime / 2, Math.ulp(time));
    }

    double time(double position) {
        return inRange(origin + unit * axis.value(position));
    }

    /** Returns the logarithm of the time's derivative by the position. */
    double logSlope(double time) {
        return unit == 1 ? axis.logSlope(time - origin) : Math.log(Math.hypot(unit, time - origin));
    }

    /** Returns the furthest position on a side at which a double tells the time from the end of the support. */
    double end(int side) {
        return position(side < 0 ? firstTime : lastTime);
    }

    /** Returns whether the support goes on past that, to infinity or toward 0. */
    boolean goesOn(int side) {
        double end = side < 0 ? axis.lower() : axis.upper();
        return end == 0 || Double.isInfinite(end);
    }

    /** Returns the logarithm of the share of the units that lie beyond a time. */
    double logTail(int side, double time) {
        return side < 0 && hazardPassed == 0 ? law.logCdf(time) : logTailAt(side, -law.logSurvival(time));
    }

    /** Does the same for a time's cumulative hazard. */
    double logTailAt(int side, double hazard) {
        double logSurvival = Math.min(0, hazardPassed - hazard);
        return side > 0 ? logSurvival : LogSpace.log1mExp(logSurvival);
    }

    private double position(double time) {
        return axis.position(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, (time - origin) / unit)));
    }

    private double inRange(double time) {
        return Math.max(firstTime, Math.min(lastTime, time));
    }
}
