package io.lifetest.numerics;

import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/** Turns weighted items into equally weighted ones. */
@API(status = API.Status.EXPERIMENTAL)
public final class Resampling {
    private Resampling() {}

    /** Returns the places found at evenly spaced points along weights that add up to 1. */
    public static int[] systematic(int size, IntToDoubleFunction weight, int count) {
        int[] chosen = new int[count];
        int place = 0;
        double reached = weight.applyAsDouble(0);
        for (int i = 0; i < count; i++) {
            while (reached < (i + 0.5) / count && place < size - 1) {
                reached += weight.applyAsDouble(++place);
            }
            chosen[i] = place;
        }
        return chosen;
    }
}
