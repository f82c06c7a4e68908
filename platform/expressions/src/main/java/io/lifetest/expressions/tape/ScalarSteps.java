package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.Node;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Some of a tape's steps at one time. They are interpreted until they have run often enough to repay compiling. */
final class ScalarSteps {
    private static final int RUNS_BEFORE_COMPILING = 5000;

    private static final double[][] NO_COLUMNS = {};

    private final Steps steps;
    private final int[] places;

    /** Either way gives the same bits, so threads may race on these. */
    private int runs;

    private Optional<ColumnTape.Code> compiled = Optional.empty();

    ScalarSteps(Steps steps, Predicate<Node> isOwn) {
        this.steps = steps;
        this.places = IntStream.range(0, steps.nodes.length)
                .filter(place -> isOwn.test(steps.nodes[place]))
                .toArray();
    }

    /** Adds these steps' values to those of their operands. */
    void run(double[] p, double[] values) {
        Optional<ColumnTape.Code> code = compiled;
        if (code.isPresent()) {
            code.get().run(p, values, NO_COLUMNS, NO_COLUMNS, 0);
            return;
        }
        for (int place : places) {
            values[place] = steps.scalar(place, p, values);
        }
        if (++runs == RUNS_BEFORE_COMPILING) {
            compiled = Optional.of(TapeCompiler.compile(steps, new Schedule(places)));
        }
    }
}
