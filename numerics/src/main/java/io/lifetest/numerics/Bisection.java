package io.lifetest.numerics;

import java.util.function.DoublePredicate;
import org.apiguardian.api.API;

/**
 * Inverts a monotone condition over all non-negative doubles. Unlike Commons Math's solvers it needs no bracket and
 * no finite function values, and it ends on the last bit at any magnitude.
 */
@API(status = API.Status.STABLE)
public final class Bisection {
    private Bisection() {}

    /** Returns the smallest double above {@code low} at which the condition holds, or {@code high} if none does. */
    public static double first(DoublePredicate holds, double low, double high) {
        // Non-negative doubles are ordered as their bits are; abs turns -0.0 into one.
        long below = Double.doubleToLongBits(Math.abs(low));
        long above = Double.doubleToLongBits(high);
        while (above - below > 1) {
            long middle = below + (above - below) / 2;
            if (holds.test(Double.longBitsToDouble(middle))) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(above);
    }
}
