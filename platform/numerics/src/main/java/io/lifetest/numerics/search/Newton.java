package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Climb.Ending;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * Newton's method in a trust region. Commons Math has no optimiser that takes a Hessian, and none that tells a peak
 * from a ridge that has merely become flat, which is the distinction a likelihood needs.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Newton {
    /** The exponential of a coordinate beyond this nears the end of the floating-point range. */
    static final double RANGE = 700;

    /** A coordinate past this has nearly used up that range. */
    public static final double END_OF_RANGE = 600;

    /** A second derivative this many times the value means a ridge about 1e-9 wide. */
    private static final double RAZOR = 1e18;

    /** A peak with a larger variance along an axis needs confirming by other means. */
    private static final double WIDEST_PEAK = 1e4;

    private static final int MOST_STEPS = 200;

    /** A climb that takes more steps than this is probably on a curved ridge. */
    private static final int PLAIN_STEPS = 8;

    private static final int MOST_CORRECTIONS = 5;

    /** So many runs of ten steps that deliver next to nothing of a large promise show that the derivatives are rounding error. */
    private static final int MOST_EMPTY_PROMISES = 3;

    /** A step that promises less than this is nearly always taken. */
    private static final double SAFE_GAIN = 3;

    /** From this far below a ridge, the way back is not worth the cost of differences. */
    static final double FAR_BELOW = 1e4;

    private final Objective objective;
    private final double allowance;
    private double[] point;
    private double value;
    private double radius = 1;
    private boolean metWall;
    private Predicate<Climb> isFarEnough = here -> false;

    /** The expansion at the point, if the step there came with it. */
    private Optional<Expansion> known = Optional.empty();

    /** The same at the latest point that was tried and found lower. */
    private Optional<Expansion> rejected = Optional.empty();

    private Newton(Objective objective, double[] start, double allowance) {
        this.allowance = allowance;
        this.objective = objective;
        this.point = start.clone();
    }

    /** Climbs from the start to the nearest peak, or as far as it can. */
    public static Climb climb(Objective objective, double[] start) {
        return climb(objective, start, MOST_STEPS);
    }

    /** Takes on trust a last step that promises less than the allowance, and so ends with a value that is only predicted. */
    static Climb climbRoughly(Objective objective, double[] start, double allowance) {
        return new Newton(objective, start, allowance).climb(MOST_STEPS);
    }

    /** Gives up sooner, for a caller that will go on from wherever it gets to. */
    static Climb climb(Objective objective, double[] start, int mostSteps) {
        return new Newton(objective, start, 0).climb(mostSteps);
    }

    /** Shows each point of a long climb to a watcher, which may end it there. */
    static Climb climbUntil(Objective objective, double[] start, Predicate<Climb> isFarEnough) {
        Newton newton = new Newton(objective, start, 0);
        newton.isFarEnough = isFarEnough;
        return newton.climb(MOST_STEPS);
    }

    private Climb climb(int mostSteps) {
        Ending ending = run(mostSteps);
        return new Climb(point, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value, ending);
    }

    private Ending run(int mostSteps) {
        double atLastCheck = Double.NEGATIVE_INFINITY;
        int emptyPromises = 0;
        for (int steps = 0; steps < mostSteps; steps++) {
            Expansion here = known.isPresent() ? known.get() : objective.expand(point);
            value = here.value();
            Expansion.Status status = here.status();
            if (status == Expansion.Status.UNDEFINED) {
                return Ending.UNDEFINED;
            }
            if (status != Expansion.Status.SMOOTH
                    || Vectors.largest(point) > RANGE
                    || Vectors.largestOnDiagonal(here.hessian()) > RAZOR * magnitude()) {
                return Ending.EXHAUSTED;
            }
            if (steps >= PLAIN_STEPS && isFarEnough.test(new Climb(point, value, Ending.STALLED))) {
                return Ending.STALLED;
            }
            Curvature curvature = new Curvature(here.hessian());
            double[] step = curvature.step(here.gradient(), Math.max(radius, 1));
            double promised = Math.abs(gain(here, step));
            if (promised < 1e-11 + 1e-15 * magnitude()) {
                return finish(curvature, step, true);
            }
            if (promised < allowance && Vectors.largest(step) < 0.2 && curvature.isPeak()) {
                point = Vectors.plus(point, 1, step);
                value += promised;
                return Ending.PEAK;
            }
            boolean crawling = steps % 10 == 0 && value - atLastCheck < 1e-9;
            if (steps % 10 == 0) {
                emptyPromises = promised > Math.max(0.01, 10 * (value - atLastCheck)) ? emptyPromises + 1 : 0;
                atLastCheck = value;
            }
            if (crawling
                    || emptyPromises == MOST_EMPTY_PROMISES
                    || !advance(here, curvature, step, steps >= PLAIN_STEPS)) {
                if (promised < 1e-7 + 1e-12 * magnitude()) {
                    return finish(curvature, step, false);
                }
                return metWall ? Ending.EXHAUSTED : Ending.STALLED;
            }
        }
        return Ending.STALLED;
    }

    private Ending finish(Curvature curvature, double[] lastStep, boolean isSettled) {
        if (Vectors.largest(lastStep) > 1e-2
                || curvature
                        .inverse()
                        .filter(covariance -> Vectors.largestOnDiagonal(covariance) < WIDEST_PEAK)
                        .isEmpty()) {
            return Ending.LEVEL;
        }
        // The last gain is below rounding, but the step still doubles the digits of the position.
        double[] polished = Vectors.plus(point, 1, lastStep);
        double reached = isSettled && Vectors.largest(lastStep) < 1e-5 ? value : objective.value(polished);
        if (Double.isFinite(reached) && reached >= value - 1e-12 * magnitude()) {
            point = polished;
            value = reached;
        }
        return Ending.PEAK;
    }

    private boolean advance(Expansion here, Curvature curvature, double[] firstStep, boolean mayBend) {
        for (boolean first = true; radius > 1e-13; first = false) {
            double[] step = first && radius >= 1 ? firstStep : curvature.step(here.gradient(), radius);
            double length = Vectors.largest(step);
            double promised = gain(here, step);
            double before = value;
            if (moveIfHigher(step, mayBend || (first && promised < SAFE_GAIN)) || (mayBend && moveAlongBend(step))) {
                double delivered = (value - before) / promised;
                if (delivered > 1.1) {
                    stretch(step);
                }
                radius = delivered > 0.5 ? Math.max(radius, 2 * length) : Math.max(radius / 2, length / 2);
                return true;
            }
            if (Math.abs(promised) < 1e-15 * magnitude()) {
                return false;
            }
            radius = Math.min(radius, length) / 4;
        }
        return false;
    }

    /** On the side of an exponential, Newton's steps are short and all alike, so doubling them saves hundreds. */
    private void stretch(double[] step) {
        double[] further = step;
        while (2 * Vectors.largest(further) <= radius && moveIfHigher(further, false)) {
            further = Vectors.plus(further, 1, further);
        }
    }

    /**
     * A straight step leaves a narrow ridge that curves, however well it aims. Shorter steps from its end lead back to
     * the ridge, so that the radius need not shrink to the ridge's width.
     */
    private boolean moveAlongBend(double[] step) {
        double[] trial = Vectors.plus(point, 1, step);
        double shortfall = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < MOST_CORRECTIONS && Vectors.largest(trial) <= RANGE; turn++) {
            Optional<Expansion> near = turn == 0 && rejected.isPresent() ? rejected : expansionUnlessFarBelow(trial);
            if (near.isEmpty()) {
                return false;
            }
            Expansion there = near.get();
            if (!there.isFinite() || !(value - there.value() < shortfall / 2)) {
                return false;
            }
            if (there.value() > value) {
                point = trial;
                known = Optional.of(there);
                value = there.value();
                return true;
            }
            shortfall = value - there.value();
            trial = Vectors.plus(
                    trial, 1, new Curvature(there.hessian()).stepAcross(there.gradient(), Vectors.largest(step) / 2));
        }
        return false;
    }

    private Optional<Expansion> expansionUnlessFarBelow(double[] trial) {
        return objective
                .exactly(trial)
                .or(() -> objective.value(trial) > value - FAR_BELOW
                        ? Optional.of(objective.expand(trial))
                        : Optional.empty());
    }

    /** A step that is likely to be taken or corrected is tried with the derivatives, which saves finding the value twice. */
    private boolean moveIfHigher(double[] step, boolean isLikely) {
        rejected = Optional.empty();
        double[] trial = Vectors.plus(point, 1, step);
        if (Vectors.largest(trial) > RANGE + 5) {
            metWall = true;
            return false;
        }
        Optional<Expansion> there = isLikely ? objective.exactly(trial).filter(Expansion::isFinite) : Optional.empty();
        double reached = there.isPresent() ? there.get().value() : objective.value(trial);
        if (!(reached > value)) {
            metWall = !Double.isFinite(reached);
            rejected = there;
            return false;
        }
        point = trial;
        known = there;
        value = reached;
        return true;
    }

    private double magnitude() {
        return Math.max(1, Math.abs(value));
    }

    private static double gain(Expansion here, double[] step) {
        return Vectors.dot(here.gradient(), step) + Vectors.quadraticForm(here.hessian(), step) / 2;
    }
}
