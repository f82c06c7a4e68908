package io.lifetest.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The logarithms are from R's pnorm and dnorm, and the moments from its integrate. */
class StandardNormalTest {
    @ParameterizedTest
    @CsvSource({
        "-300, -45006.62273211866, 5.7037935854532407, 0.0033332592633741466, 1.1110370438949508e-05",
        "-40, -804.6084420137538, 3.6895034805490923, 0.024968847207263715, 0.00062266837859138637",
        "-1.5, -2.7059444008238898, 0.66200586761921709, 0.43867716662254314, 0.14954659355020275",
        "2, -0.023012909328963493, -2.8959256238757094, 2.055247862678991, 0.88645194831142149"
    })
    void bothTailsKeepTheirDigits(double z, double logCdf, double logReversedHazard, double mean, double variance) {
        double tail = StandardNormal.scaledTail(z);

        assertThat(StandardNormal.logCdf(z, tail)).isCloseTo(logCdf, withinPercentage(1e-11));
        assertThat(StandardNormal.logReversedHazard(z, tail)).isCloseTo(logReversedHazard, withinPercentage(1e-9));
        assertThat(StandardNormal.meanShortfall(z, tail)).isCloseTo(mean, withinPercentage(1e-9));
        assertThat(StandardNormal.varianceBelow(z, tail)).isCloseTo(variance, withinPercentage(1e-6));
    }
}
