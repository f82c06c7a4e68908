package io.lifetest.expressions.columns;

import io.lifetest.expressions.tape.ColumnTape;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tapes of each order for one sample, each loaded when first used. */
final class LoadedTapes {
    private final IntFunction<ColumnTape> tapes;
    private final double[] times;
    private final double[] failures;
    private final double[] exits;

    /** A loaded tape has only final fields, so threads may race to fill this. */
    private final ColumnTape.@Nullable Loaded[] byOrder = new ColumnTape.Loaded[3];

    LoadedTapes(IntFunction<ColumnTape> tapes, double[] times, double[] failures, double[] exits) {
        this.tapes = tapes;
        this.times = times;
        this.failures = failures;
        this.exits = exits;
    }

    ColumnTape.Loaded of(int order) {
        ColumnTape.Loaded loaded = byOrder[order];
        if (loaded == null) {
            loaded = tapes.apply(order).load(times, failures, exits, order == 0 ? byOrder[2] : byOrder[0]);
            byOrder[order] = loaded;
        }
        return loaded;
    }
}
