package io.lifetest.expressions.typed;

import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small subsets of some terms, by their places. */
final class Subsets {
    private Subsets() {}

    /** Returns those that pass a test, the smallest first. The test must not keep the array that it is given. */
    static Stream<int[]> passing(int terms, int leastSize, int mostSize, Predicate<int[]> test) {
        return IntStream.rangeClosed(leastSize, mostSize).boxed().flatMap(size -> {
            List<int[]> passed = new ArrayList<>();
            extend(new int[size], 0, terms, test, passed);
            return passed.stream();
        });
    }

    static double sum(double[] values, int[] subset) {
        double sum = 0;
        for (int place : subset) {
            sum += values[place];
        }
        return sum;
    }

    static Node sum(Algebra algebra, List<Node> terms, int[] subset) {
        Node sum = algebra.constant(0);
        for (int i = subset.length - 1; i >= 0; i--) {
            sum = algebra.add(terms.get(subset[i]), sum);
        }
        return sum;
    }

    private static void extend(int[] subset, int filled, int terms, Predicate<int[]> test, List<int[]> passed) {
        if (filled < subset.length) {
            for (int place = filled == 0 ? 0 : subset[filled - 1] + 1; place < terms; place++) {
                subset[filled] = place;
                extend(subset, filled + 1, terms, test, passed);
            }
        } else if (test.test(subset)) {
            passed.add(subset.clone());
        }
    }
}
