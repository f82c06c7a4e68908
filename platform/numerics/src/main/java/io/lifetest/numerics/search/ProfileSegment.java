package io.lifetest.numerics.search;

/** The stretch of an axis' profile between two points, judged by the values and derivatives at its ends. */
final class ProfileSegment {
    private static final int SAMPLES = 8;

    /** A slope that dips below this share of those at the ends may well cross 0. */
    private static final double CLEARANCE = 0.25;

    private final ProfilePoint from;
    private final ProfilePoint to;
    private final double length;

    /** The coefficients of t² to t⁴ in the slope of the quintic through both ends, as t runs from 0 to 1. */
    private final double second;

    private final double third;
    private final double fourth;

    ProfileSegment(ProfilePoint from, ProfilePoint to, int axis) {
        this.from = from;
        this.to = to;
        this.length = to.point()[axis] - from.point()[axis];
        double value = (to.value() - from.value()) / length - from.slope() - from.bend() * length / 2;
        double slope = to.slope() - from.slope() - from.bend() * length;
        double bend = (to.bend() - from.bend()) * length;
        second = 30 * value - 12 * slope + 1.5 * bend;
        third = -60 * value + 28 * slope - 4 * bend;
        fourth = 30 * value - 15 * slope + 2.5 * bend;
    }

    /** Returns whether nothing suggests a turn between the ends, beyond the one that opposite slopes there demand. */
    boolean isPlain() {
        int turns = 0;
        double least = CLEARANCE * Math.min(Math.abs(from.slope()), Math.abs(to.slope()));
        boolean isGentle = from.slope() > 0 == to.slope() > 0 && least < 0.1;
        boolean rose = from.slope() > 0;
        for (int k = 1; k <= SAMPLES; k++) {
            double slope = k == SAMPLES ? to.slope() : slopeAt((double) k / SAMPLES);
            boolean rises = slope > 0;
            turns += isGentle && Math.abs(slope) < least ? 2 : 0;
            turns += rises == rose ? 0 : 1;
            rose = rises;
        }
        return turns <= 1 || isExponential();
    }

    /** Returns whether the slope stays clear of 0 on the way to an end at which it is 0. */
    boolean keepsItsSlope() {
        boolean keeps = true;
        for (int k = 1; k < SAMPLES; k++) {
            double t = (double) k / SAMPLES;
            keeps &= slopeAt(t) / from.slope() > CLEARANCE * (1 - t);
        }
        return keeps;
    }

    /** Returns a place near the turn between two opposite slopes. */
    double[] nearTurn() {
        double share = 0;
        for (double width = 0.5; width > 1e-3; width /= 2) {
            share += slopeAt(share + width) > 0 == from.slope() > 0 ? width : 0;
        }
        double rest = 1 - share;
        double[] place = new double[from.point().length];
        for (int i = 0; i < place.length; i++) {
            place[i] = rest * rest * ((1 + 2 * share) * from.point()[i] + share * length * from.tangent()[i])
                    + share * share * ((1 + 2 * rest) * to.point()[i] - rest * length * to.tangent()[i]);
        }
        return place;
    }

    private double slopeAt(double t) {
        return from.slope() + t * (from.bend() * length + t * (second + t * (third + t * fourth)));
    }

    /** A polynomial swings about a slope that grows or dies exponentially, as it does up a wall and toward a plateau. */
    boolean isExponential() {
        double early = from.bend() / from.slope();
        double late = to.bend() / to.slope();
        double rate = Math.log(to.slope() / from.slope()) / length;
        double change = (to.slope() - from.slope()) / rate;
        double margin = 0.2 * Math.abs(rate);
        return rate > Math.min(early, late) - margin
                && rate < Math.max(early, late) + margin
                && Math.abs(early - late) < 1.5 * Math.abs(rate)
                && Math.abs(to.value() - from.value() - change)
                        < 0.6 * Math.abs(change) + 0.2 * (from.gain() + to.gain());
    }
}
