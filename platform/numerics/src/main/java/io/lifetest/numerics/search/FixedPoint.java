package io.lifetest.numerics.search;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * Where an ascending map, such as an EM step, comes to rest. It is accelerated by the squared extrapolation (SQUAREM)
 * of Varadhan and Roland, 2008.
 *
 * @param steps how often the map was applied
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@API(status = API.Status.EXPERIMENTAL)
public record FixedPoint(double[] point, int steps, boolean converged) {
    /**
     * Iterates until a step moves no coordinate by more than the tolerance.
     *
     * @param objective what the map never lowers; an extrapolation that lowers it is shortened
     */
    public static FixedPoint of(
            UnaryOperator<double[]> map, Objective objective, double[] start, double tolerance, int mostSteps) {
        double[] point = start;
        double longest = 4;
        int steps = 0;
        while (steps < mostSteps) {
            double[] once = map.apply(point);
            double[] first = Vectors.plus(once, -1, point);
            if (!(Vectors.largest(first) > tolerance)) {
                return new FixedPoint(once, steps + 1, Double.isFinite(objective.value(once)));
            }
            double[] twice = map.apply(once);
            double[] bend = Vectors.plus(Vectors.plus(twice, -1, once), -1, first);
            double length = Math.min(longest, Math.sqrt(Vectors.dot(first, first) / Vectors.dot(bend, bend)));
            double floor = objective.value(point);
            double[] next = twice;
            for (steps += 2; length > 1.5; length /= 4) {
                double[] leap = Vectors.plus(Vectors.plus(point, 2 * length, first), length * length, bend);
                if (Double.isFinite(objective.value(leap))) {
                    double[] settled = map.apply(leap);
                    steps++;
                    if (objective.value(settled) >= floor - 1e-14 * Math.abs(floor)) {
                        next = settled;
                        longest *= length == longest ? 4 : 1;
                        break;
                    }
                }
            }
            point = next;
        }
        return new FixedPoint(point, steps, false);
    }
}
