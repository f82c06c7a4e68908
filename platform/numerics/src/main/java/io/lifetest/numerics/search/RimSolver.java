package io.lifetest.numerics.search;

import java.util.Optional;

/**
 * Newton's method on the equations of a profile's end: the objective is at the region's level, and can rise no further without
 * a change in the function. From a peak its first step is to Wald's limit. It gives up where a walk would be safer.
 */
final class RimSolver {
    private static final int MOST_STEPS = 30;
    private static final int MOST_SETBACKS = 4;

    /** No coordinate moves further at first, so that a valley is not jumped. */
    private static final double FIRST_RADIUS = 1.2;

    /** A profile stays above the level if its slope has died to this share of its margin, and goes on dying at the rate below. */
    private static final double LEVEL = 0.02;

    private static final double LEAST_DECAY = 0.2;

    /** Where a function's profile leaves a region and the function's value there, which is infinite if it never does. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Rim(double[] point, double position) {}

    private RimSolver() {}

    /** A coordinate that grows as the exponential of the function leaves the range of doubles within a step or two from here. */
    private static boolean nearsEndOfRange(ProfilePoint at) {
        double largest = Vectors.largest(at.point());
        return largest > Newton.RANGE / 3 && Vectors.largest(at.tangent()) > largest / 2;
    }

    static Optional<Rim> solve(Region region, Objective function, double[] start, double direction) {
        double[] place = start;
        double[] previous = start;
        double radius = FIRST_RADIUS;
        double startHeight = Double.NaN;
        double levelSince = Double.POSITIVE_INFINITY;
        double levelSlope = 0;
        ProfileTrail trail = new ProfileTrail();
        for (int steps = 0, setbacks = 0; steps < MOST_STEPS && setbacks <= MOST_SETBACKS; steps++) {
            Expansion position = function.expand(place);
            Optional<ProfilePoint> found =
                    ProfilePoint.onFunction(place, region.objective().expand(place), position);
            if (found.isEmpty()) {
                if (steps == 0) {
                    break;
                }
                setbacks++;
                double[] back = Vectors.plus(previous, -1, place);
                place = Vectors.plus(place, 0.5, back);
                radius = Vectors.largest(back) / 2;
                continue;
            }
            ProfilePoint at = found.get();
            startHeight = steps == 0 ? at.value() - at.gain() : startHeight;
            double margin = at.value() - region.level();
            double slope = direction * at.slope();
            double square = slope * slope - 2 * at.bend() * margin;
            boolean isRough = at.gain() > (margin < 0 && slope > -2 * at.gain() ? 1e-3 : 0.5);
            if (!isRough && (region.isAboveTop(at.value()) || (slope >= 0 && margin < 0))) {
                break;
            }
            if (!isRough && margin > 0 && at.gain() < 0.05 * margin) {
                // A plateau may also be where the walk began, before it has come to any slope.
                boolean isLevel =
                        Math.abs(slope) < Math.min(LEVEL * margin, (startHeight - at.value() - at.gain()) / 10);
                double run = direction * position.value() - levelSince;
                if (isLevel && run > 1 && Math.abs(slope) + at.gain() / 4 < levelSlope * Math.exp(-LEAST_DECAY * run)) {
                    return Optional.of(new Rim(at.point(), direction * Double.POSITIVE_INFINITY));
                }
                if (!isLevel || !(run >= 0)) {
                    levelSince = isLevel ? direction * position.value() : Double.POSITIVE_INFINITY;
                    levelSlope = Math.abs(slope);
                }
            }
            if (at.gain() < 0.01 * margin) {
                trail.add(direction * position.value(), margin);
                if (nearsEndOfRange(at) && trail.isNearlyLevel(ProfileTrail.LEAST_RUN)) {
                    return Optional.of(new Rim(at.point(), direction * Double.POSITIVE_INFINITY));
                }
            }
            double root = Math.sqrt(Math.max(0, square));
            boolean meetsLevel = margin < 0 || (square > 0 && root > slope && at.relief() > LEVEL * margin);
            // Past the radius the step along the profile is cut, but not the correction across it.
            double wanted = meetsLevel ? 2 * margin / (root - slope) : Double.POSITIVE_INFINITY;
            double longest = radius / Vectors.largest(at.tangent());
            // A long step magnifies the error in the tangent.
            boolean isHeld = isRough
                    || (Math.abs(wanted) > longest
                            && radius > FIRST_RADIUS
                            && at.gain() > Math.max(1e-5, Math.min(0.01, Math.abs(slope))));
            double step = isHeld ? 0 : direction * Math.max(-longest, Math.min(longest, wanted));
            double[] next = at.ahead(step);
            double[] move = Vectors.plus(next, -1, place);
            double length = Vectors.largest(move);
            if (Math.abs(margin) < 1e-3 && at.gain() < 1e-6 && Math.abs(step) < 3e-3 && square > 0) {
                return Optional.of(new Rim(next, position.value() + step));
            }
            previous = place;
            place = length <= 2 * radius ? next : Vectors.plus(place, 2 * radius / length, move);
            radius *= Math.abs(wanted) > longest && !isHeld && at.gain() < 0.1 ? 1.7 : 1;
        }
        return Optional.empty();
    }
}
