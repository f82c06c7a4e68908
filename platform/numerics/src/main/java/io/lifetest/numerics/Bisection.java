package io.lifetest.numerics;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;

/**
 * Inverts a monotone condition over all doubles. Unlike Commons Math's solvers it needs no bracket and
 * no finite function values, and it ends on the last bit at any magnitude.
 */
@API(status = API.Status.STABLE)
public final class Bisection {
    private Bisection() {}

    /** Returns the smallest double above {@code low} at which the condition holds, or {@code high} if none does. */
    public static double first(DoublePredicate holds, double low, double high) {
        long below = rank(low);
        long above = rank(high);
        while (below + 1 < above) {
            long middle = (below & above) + ((below ^ above) >> 1);
            if (holds.test(ofRank(middle))) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return ofRank(above);
    }

    /** Does the same for where a function turns positive. Between finite values Brent's method serves, in far fewer steps. */
    @API(status = API.Status.EXPERIMENTAL)
    public static double firstPositive(DoubleUnaryOperator function, double low, double high) {
        double atLow = function.applyAsDouble(low);
        double atHigh = function.applyAsDouble(high);
        double middle = low + (high - low) / 2;
        return atLow < 0 && atHigh > 0 && Double.isFinite(atHigh - atLow) && low < middle && middle < high
                ? new BrentSolver(1e-15, 1e-15 * (high - low), 0)
                        .solve(Integer.MAX_VALUE, function::applyAsDouble, low, high)
                : first(x -> function.applyAsDouble(x) > 0, low, high);
    }

    /** The sizes of doubles are ordered as their bits are. */
    private static long rank(double value) {
        long size = Double.doubleToLongBits(Math.abs(value));
        return value < 0 ? -size : size;
    }

    private static double ofRank(long rank) {
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }
}
