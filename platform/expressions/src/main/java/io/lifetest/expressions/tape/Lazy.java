package io.lifetest.expressions.tape;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made on first use. Those that share an algebra take it as their lock, since it serves one thread. */
public final class Lazy<T> {
    private final Object lock;
    private final Supplier<T> maker;
    private volatile Optional<T> made = Optional.empty();

    public Lazy(Object lock, Supplier<T> maker) {
        this.lock = lock;
        this.maker = maker;
    }

    public T get() {
        if (made.isEmpty()) {
            synchronized (lock) {
                if (made.isEmpty()) {
                    made = Optional.of(maker.get());
                }
            }
        }
        return made.orElseThrow();
    }
}
