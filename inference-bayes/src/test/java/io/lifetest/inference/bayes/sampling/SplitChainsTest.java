package io.lifetest.inference.bayes.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitChainsTest {
    /** The mean of n steps of a unit-variance AR(1) series has variance (1 + ρ)/((1 − ρ)n). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8, 0.99})
    void theErrorOfAMeanAllowsForAutocorrelation(double rho) {
        SplittableRandom random = new SplittableRandom(1);
        double[] series = DoubleStream.iterate(0, x -> rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian())
                .limit(400_000)
                .toArray();
        assertThat(new SplitChains(series, 4).errorOfMean())
                .isCloseTo(Math.sqrt((1 + rho) / (1 - rho) / series.length), withinPercentage(10));
    }

    /** Halves with variance 1 and means 0, 0, 0 and 2, whose variance is 1, give √2. */
    @Test
    void rHatSeesADriftWithinAChain() {
        SplittableRandom random = new SplittableRandom(1);
        double[] series = IntStream.range(0, 40_000)
                .mapToDouble(i -> random.nextGaussian() + (i >= 30_000 ? 2 : 0))
                .toArray();
        assertThat(new SplitChains(series, 2).rHat()).isCloseTo(Math.sqrt(2), within(0.02));
    }
}
