package io.lifetest.prediction;

import static io.lifetest.prediction.Forecasts.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.fit.Draws;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are weighted means over all the draws. */
class ThinnedDrawsTest {
    private static final int COUNT = 32_001;

    /** The survival's spread is 0.15, so a plain resample of 8,000 would miss its mean by about 0.0017. */
    @Test
    void aQuarterOfTheDrawsGivesNearlyTheSameMean() {
        Draws draws = draws("weibull", 0.3);
        IntToDoubleFunction survival = draw -> Math.exp(draws.law(draw).logSurvival(0.7));

        ThinnedDraws thinned = ThinnedDraws.of(draws, 4);

        assertThat(thinned.chosen()).hasSize(8001).doesNotHaveDuplicates();
        assertThat(Arrays.stream(thinned.weights()).sum()).isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, thinned.chosen().length)
                        .mapToDouble(i -> thinned.weights()[i] * survival.applyAsDouble(thinned.chosen()[i]))
                        .sum())
                .isCloseTo(
                        IntStream.range(0, COUNT)
                                .mapToDouble(draw -> draws.weight(draw) * survival.applyAsDouble(draw))
                                .sum(),
                        within(1e-4));
    }

    @Test
    void drawsThatNeverVaryAreThinnedToo() {
        assertThat(ThinnedDraws.of(draws("weibull", 0), 4).chosen()).hasSize(8001);
    }

    @Test
    void aPosteriorWithHeavyTailedLawsKeepsEveryDraw() {
        assertThat(LawEnsemble.posterior(draws("lomax", 0.3)).size()).isEqualTo(COUNT);
        assertThat(LawEnsemble.posterior(draws("weibull", 0.3)).size()).isEqualTo(8001);
    }

    private static Draws draws(String family, double spread) {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[2 * COUNT];
        Arrays.setAll(values, i -> Math.exp(spread * random.nextGaussian()));
        return Draws.weighted(
                CATALOG.model(family).family(), values, random.doubles(COUNT).toArray());
    }
}
