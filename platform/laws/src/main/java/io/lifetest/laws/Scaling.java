package io.lifetest.laws;

import java.util.OptionalInt;
import org.apiguardian.api.API;

/**
 * How a parameter takes up a factor c on all times, or on the hazard. Its unconstrained value moves by log c times
 * {@code power}, and times the value of the parameter {@code by}, if there is one, to the {@code exponent} 1 or −1. With
 * time, a scale has power 1 and a rate −1; λ in exp(−λxᵏ) has power −1 by k; and a location has power 1 by itself.
 */
@API(status = API.Status.EXPERIMENTAL)
public record Scaling(double power, OptionalInt by, int exponent) {
    public static final Scaling NONE = new Scaling(0, OptionalInt.empty(), 1);

    public boolean isBy(int index) {
        return by.isPresent() && by.getAsInt() == index;
    }
}
