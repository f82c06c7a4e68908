package io.lifetest.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedFailuresTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Law EXPONENTIAL = CATALOG.model("exponential(rate=1)").law();

    private static Sample expected(String plan) {
        return ((ExpectedFailures) CATALOG.plan(plan)).expectedFailures(EXPONENTIAL);
    }

    /** The i-th exponential failure has mean Σ 1/γ over the first i numbers at risk. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0", "7, 15, 0", "200, 0, 300", "200, 1000000, 5", "3000, 0, 0"})
    void failureCensoredPlansGiveTheKnownMeans(int failures, int removedFirst, int removedLast) {
        Sample rule = expected(
                failures == 1
                        ? "complete(n=1)"
                        : "progressive-2(R=[" + removedFirst + ", 0^" + (failures - 2) + ", " + removedLast + "])");
        double mean = 0;
        double sumOfMeans = 0;
        for (int i = 0; i < failures; i++) {
            mean += 1.0 / (failures - i + removedLast + (i == 0 ? removedFirst : 0));
            sumOfMeans += mean;
        }
        assertThat(rule.failures()).isCloseTo(failures, withinPercentage(1e-7));
        assertThat(rule.failures() / rule.crudeRate()).isCloseTo(sumOfMeans, withinPercentage(1e-7));
    }

    /** Of three units, the second stage starts with two if none has failed, with one if one has, and else with none. */
    @Test
    void aTimeCensoredPlanAllowsForRunningOutOfUnits() {
        double s = Math.exp(-1);
        double entering = 2 * s * s * s + 3 * s * s * (1 - s);
        assertThat(expected("progressive-1(n=3, T=[1, 2], R=[1])").failures())
                .isCloseTo((3 + entering) * (1 - s), within(1e-10));
        assertThat(expected("type-1(n=5000, T=0.5)").failures()).isCloseTo(-5000 * Math.expm1(-0.5), within(1e-6));
    }
}
