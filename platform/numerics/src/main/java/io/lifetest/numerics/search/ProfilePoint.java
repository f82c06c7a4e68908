package io.lifetest.numerics.search;

import java.util.Optional;

/**
 * A point of a profile with the profile's two derivatives, all estimated from one expansion near it. The errors of the value
 * and the slope are of a higher order than the distance, so the other coordinates seldom need a climb of their own.
 *
 * @param tangent how each coordinate moves for a unit step along the profile
 * @param gain how much higher the value is than where the expansion was taken
 * @param correction how far the point is from there
 */
@SuppressWarnings("ArrayRecordComponent") // Made in inner loops, and never compared.
record ProfilePoint(
        double[] point, double value, double slope, double bend, double[] tangent, double gain, double correction) {
    /** Returns the point on an axis' profile, unless the objective fails to curve down across it. It overwrites the expansion. */
    static Optional<ProfilePoint> onAxis(double[] at, Expansion here, int axis) {
        double[] gradient = here.gradient();
        double[][] hessian = here.hessian();
        int size = at.length;
        double gain = 0;
        // Gauss–Jordan elimination of every other coordinate.
        for (int k = 0; k < size; k++) {
            double pivot = hessian[k][k];
            if (k == axis) {
                continue;
            }
            if (!(pivot < 0)) {
                return Optional.empty();
            }
            gain -= gradient[k] * gradient[k] / pivot / 2;
            for (int i = 0; i < size; i++) {
                if (i != k) {
                    double factor = -hessian[i][k] / pivot;
                    gradient[i] += factor * gradient[k];
                    Vectors.add(hessian[i], factor, hessian[k]);
                }
            }
        }
        double[] point = new double[size];
        double[] tangent = new double[size];
        double correction = 0;
        for (int k = 0; k < size; k++) {
            double shift = k == axis ? 0 : -gradient[k] / hessian[k][k];
            correction += Math.abs(shift);
            point[k] = at[k] + shift;
            tangent[k] = k == axis ? 1 : -hessian[k][axis] / hessian[k][k];
        }
        return Double.isFinite(here.value() + gain + gradient[axis] + hessian[axis][axis] + Vectors.sum(tangent))
                ? Optional.of(new ProfilePoint(
                        point, here.value() + gain, gradient[axis], hessian[axis][axis], tangent, gain, correction))
                : Optional.empty();
    }

    /** Returns the point on a function's profile, by making the function a coordinate in place of the one that moves it most. */
    static Optional<ProfilePoint> onFunction(double[] at, Expansion here, Expansion function) {
        int size = at.length;
        double[] normal = function.gradient();
        double[][] hessian = here.hessian();
        int axis = Vectors.placeOfLargest(normal);
        // That coordinate's change is the new ones' changes, times these.
        double[] rates = new double[size];
        for (int i = 0; i < size; i++) {
            rates[i] = (i == axis ? 1 : -normal[i]) / normal[axis];
        }
        double multiplier = here.gradient()[axis] / normal[axis];
        for (int i = 0; i < size; i++) {
            Vectors.add(hessian[i], -multiplier, function.hessian()[i]);
            substitute(hessian[i], axis, rates);
        }
        substitute(here.gradient(), axis, rates);
        double[] row = hessian[axis];
        hessian[axis] = new double[size];
        for (int i = 0; i < size; i++) {
            Vectors.add(hessian[i], rates[i], row);
        }
        Optional<ProfilePoint> found = onAxis(new double[size], here, axis);
        if (found.isPresent()) {
            double[] point = found.get().point;
            point[axis] = Vectors.dot(rates, point);
            Vectors.add(point, 1, at);
            found.get().tangent[axis] = Vectors.dot(rates, found.get().tangent);
        }
        return found;
    }

    /** Returns the place that a step along the tangent leads to. */
    double[] ahead(double step) {
        return Vectors.plus(point, step, tangent);
    }

    /**
     * Returns the like along an axis' profile, allowing for how it has turned since an earlier point. A turn mostly dies away
     * as a ridge straightens, but a coordinate that grows in proportion to itself goes on so.
     */
    double[] ahead(double step, ProfilePoint earlier, int axis) {
        double[] place = ahead(step);
        double span = point[axis] - earlier.point[axis];
        double lever = 0.8 * step * step / (2 + Math.abs(step));
        for (int i = 0; span != 0 && i < place.length; i++) {
            place[i] = runsAway(i, step, earlier)
                    ? point[i] * Math.exp(step * tangent[i] / point[i])
                    : place[i] + lever * (tangent[i] - earlier.tangent[i]) / (span * Math.max(1, Math.abs(span) / 1.5));
        }
        return place;
    }

    /** Returns the longest such step that keeps every coordinate within a limit. */
    double room(int direction, ProfilePoint earlier, double limit) {
        double room = Double.POSITIVE_INFINITY;
        for (int i = 0; i < point.length; i++) {
            double speed = Math.abs(tangent[i]);
            double size = Math.abs(point[i]);
            room = Math.min(
                    room,
                    runsAway(i, direction, earlier)
                            ? Math.log(limit / size) * size / speed
                            : (limit - Math.signum(direction * tangent[i]) * point[i]) / speed);
        }
        return room;
    }

    private boolean runsAway(int i, double step, ProfilePoint earlier) {
        return step * tangent[i] * point[i] > 0
                && Math.abs(point[i]) > 2
                && Math.abs(tangent[i]) > Math.max(2, 1.3 * Math.abs(earlier.tangent[i]));
    }

    /** Returns how far from level the profile is. */
    double relief() {
        return Math.abs(slope) + Math.abs(bend);
    }

    private static void substitute(double[] row, int axis, double[] rates) {
        double replaced = row[axis];
        row[axis] = 0;
        Vectors.add(row, replaced, rates);
    }
}
