package io.lifetest.api.model;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A family within a model, such as that of one cause of failure.
 *
 * @param places those of its parameters among the model's; components share a parameter by sharing its place
 */
@API(status = API.Status.EXPERIMENTAL)
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Component(LifetimeDistribution family, int[] places) {
    /** A cause that never strikes. */
    public static final Component ABSENT = new Component(NoFailure.FAMILY, new int[0]);

    /** Picks its own from an array with an entry for each of the model's parameters. */
    public double[] pick(double[] all) {
        double[] own = new double[places.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = all[places[i]];
        }
        return own;
    }

    /** Inverts {@link #pick}, in place. */
    public void put(double[] own, double[] all) {
        for (int i = 0; i < own.length; i++) {
            all[places[i]] = own[i];
        }
    }

    /** Returns the place among its own of one of the model's parameters, or −1. */
    public int find(int place) {
        int own = places.length - 1;
        while (own >= 0 && places[own] != place) {
            own--;
        }
        return own;
    }

    public boolean isAbsent() {
        return family == NoFailure.FAMILY;
    }

    /** Returns the family's ability to give laws under other conditions, if it has that. */
    public Optional<Regression> regression() {
        return family instanceof Regression regression ? Optional.of(regression) : Optional.empty();
    }
}
