package io.lifetest.numerics.search;

import java.util.List;

/**
 * Where a ridge may go on from its last points. Far out, its coordinates grow in proportion to one another or as one another's
 * exponentials. A line follows the first kind, and a parabola on which large coordinates count by their logarithms follows the second.
 */
final class RidgeCourse {
    /** A coordinate counts as it is well below this size, and by its logarithm well above. */
    private static final double LARGE = 8;

    /** A point of a ridge, and its position on whatever the ridge is followed by. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Place(double position, double[] point) {}

    private RidgeCourse() {}

    /** Returns the points of the line and of the parabola at a position. The first two places may be the same. */
    static List<double[]> at(double position, Place first, Place second, Place third) {
        double share = (position - third.position) / (third.position - second.position);
        double[] onLine = Vectors.plus(third.point, share, Vectors.plus(third.point, -1, second.point));
        double a = compressed(first.position);
        double b = compressed(second.position);
        double c = compressed(third.position);
        double t = compressed(position);
        double[] onParabola = new double[onLine.length];
        for (int i = 0; i < onParabola.length; i++) {
            double middle = compressed(second.point[i]);
            double last = compressed(third.point[i]);
            double slope = (last - middle) / (c - b);
            double bend = a == b ? 0 : (slope - (middle - compressed(first.point[i])) / (b - a)) / (c - a);
            onParabola[i] = expanded(last + (t - c) * (slope + (t - b) * bend));
        }
        return List.of(onLine, onParabola);
    }

    private static double compressed(double coordinate) {
        double size = Math.abs(coordinate) / LARGE;
        return Math.copySign(Math.log(size + Math.sqrt(1 + size * size)), coordinate);
    }

    private static double expanded(double compressed) {
        double growth = Math.exp(compressed);
        return LARGE / 2 * (growth - 1 / growth);
    }
}
