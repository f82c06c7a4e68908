package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** A costly pure function that remembers its recent results. It is safe to share between threads. */
public final class RecentResults<K, V> {
    private final AtomicReferenceArray<Map.Entry<K, V>> slots;
    private final Function<K, V> function;

    /** Takes a prime number of slots. */
    public RecentResults(int size, Function<K, V> function) {
        this.slots = new AtomicReferenceArray<>(size);
        this.function = function;
    }

    public V of(K argument) {
        int slot = Math.floorMod(argument.hashCode(), slots.length());
        Map.Entry<K, V> known = slots.get(slot);
        if (known == null || !known.getKey().equals(argument)) {
            known = Map.entry(argument, function.apply(argument));
            slots.set(slot, known);
        }
        return known.getValue();
    }
}
