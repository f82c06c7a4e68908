package io.lifetest.numerics.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A costly pure function that remembers its recent results. Each thread has its own, since sharing them costs more than it saves. */
public final class RecentResults<V> {
    private final ThreadLocal<Slots<V>> slots;
    private final Function<double[], V> function;

    /** The arguments lie side by side in one array, so that a miss reads little memory. */
    private static final class Slots<V> {
        final List<@Nullable V> results;
        double[] arguments = {};
        int latest;

        Slots(int size) {
            results = new ArrayList<>(Collections.nCopies(size, null));
        }

        boolean holds(int slot, double[] wanted) {
            boolean holds = true;
            for (int i = 0; i < wanted.length; i++) {
                holds &= arguments[slot * wanted.length + i] == wanted[i];
            }
            return holds;
        }
    }

    /** Takes a prime number of slots. */
    public RecentResults(int size, Function<double[], V> function) {
        this.slots = ThreadLocal.withInitial(() -> new Slots<>(size));
        this.function = function;
    }

    /** Takes as many arguments in every call. */
    public V of(double... arguments) {
        Slots<V> own = slots.get();
        int size = own.results.size();
        if (own.arguments.length == 0) {
            own.arguments = new double[size * arguments.length];
        }
        // Several operations on one row ask in turn.
        int slot = own.holds(own.latest, arguments) ? own.latest : (Arrays.hashCode(arguments) >>> 1) % size;
        V known = own.holds(slot, arguments) ? own.results.get(slot) : null;
        own.latest = slot;
        if (known == null) {
            known = function.apply(arguments);
            System.arraycopy(arguments, 0, own.arguments, slot * arguments.length, arguments.length);
            own.results.set(slot, known);
        }
        return known;
    }
}
