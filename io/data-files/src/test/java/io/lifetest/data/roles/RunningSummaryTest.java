package io.lifetest.data.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunningSummaryTest {
    /** Of -20, -40 and -90, by hand; the second deviation and variance divide by n. */
    @ParameterizedTest
    @CsvSource({
        "SUM, -150, -140",
        "MEAN, -50, -55",
        "MEDIAN, -40, -10",
        "DEVIATION, 36.06, 33",
        "DEVIATION, 29.44, 25",
        "VARIANCE, 1300, 1200",
        "VARIANCE, 866.7, 800",
        "MINIMUM, -90, -40",
        "MAXIMUM, -20, -40",
        "COUNT, 3, 4"
    })
    void tellsEachStatisticFromANearMiss(SummaryLabel.Statistic statistic, double right, double wrong) {
        RunningSummary summary = new RunningSummary();
        DoubleStream.of(-20, -40, -90).forEach(summary::add);
        assertThat(summary.gives(statistic, right)).isTrue();
        assertThat(summary.gives(statistic, wrong)).isFalse();
    }
}
