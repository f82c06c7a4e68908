package io.lifetest.numerics;

import org.apiguardian.api.API;

/** Working columns that each thread keeps, so that shared code can run without allocating. */
@API(status = API.Status.EXPERIMENTAL)
public final class Scratch {
    private final ThreadLocal<double[][]> held;

    /** Code that calls other such code while it uses its columns needs a scratch of its own. */
    public Scratch() {
        held = ThreadLocal.withInitial(() -> new double[1][0]);
    }

    /** Returns at least so many columns of at least this length. They hold whatever this thread last put in them. */
    public double[][] columns(int count, int length) {
        double[][] columns = held.get();
        if (columns.length < count || columns[0].length < length) {
            columns = new double[Math.max(count, columns.length)][Math.max(length, columns[0].length)];
            held.set(columns);
        }
        return columns;
    }
}
