package io.lifetest.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawStatisticsTest {
    @Test
    void orderingSeparatesValuesThatDifferInTheLastBit() {
        double[] values = new SplittableRandom(1)
                .ints(5000, -300, 300)
                .mapToDouble(i -> Math.signum(i) * (1 + Math.abs(i) * Math.ulp(1.0)))
                .toArray();
        values[7] = Double.NaN;
        values[8] = Double.NEGATIVE_INFINITY;
        assertThat(Arrays.stream(Ordering.ascending(values))
                        .mapToDouble(i -> values[i])
                        .toArray())
                .isEqualTo(Arrays.stream(values).sorted().toArray());
    }

    /** U⁻ᵏ has a Pareto tail of shape k. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1})
    void paretoKIsTheShapeOfTheTail(double k) {
        HeavyTail tail = HeavyTail.of(IntStream.range(0, 20_000)
                .mapToDouble(i -> Math.pow((i + 0.5) / 20_000, -k))
                .toArray());
        assertThat(tail.shape()).isCloseTo(k, within(0.03));
        assertThat(tail.isDominated()).isEqualTo(k > 0.7);
    }

    /** In the second order the terms that are sampled to place the tail are the largest, and mislead. */
    @Test
    void aHeavyTailDoesNotDependOnTheOrderOfItsTerms() {
        double[] sorted = IntStream.range(0, 2200)
                .mapToDouble(i -> Math.pow((2199.5 - i) / 2200, -0.5))
                .toArray();
        double[] misleading = new double[sorted.length];
        Arrays.setAll(misleading, i -> sorted[200 * (10 - i % 11) + i / 11]);
        assertThat(HeavyTail.of(misleading).shape())
                .isEqualTo(HeavyTail.of(sorted).shape());
        // They are the quantiles of a Pareto law of index 2.
        assertThat(HeavyTail.of(sorted).shape()).isCloseTo(0.5, within(0.03));
    }
}
