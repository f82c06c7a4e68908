package io.lifetest.inference.bayes.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** Expected values follow from the square-root law. At the default precision, about 100,000 of ten million iterations are kept. */
class ChainSamplerTest {
    @Test
    void aHundredTimesTheIterationsLeaveATenthOfTheError() {
        assertThat(ChainSampler.errorAtBudget(0.005, 100_000, 0.2)).isCloseTo(0.02, withinPercentage(3));
    }

    @Test
    void keptDrawsAreAtBestIndependent() {
        assertThat(ChainSampler.errorAtBudget(0.005, 100_000, 0.01))
                .isCloseTo(1 / Math.sqrt(100_000), withinPercentage(3));
    }
}
