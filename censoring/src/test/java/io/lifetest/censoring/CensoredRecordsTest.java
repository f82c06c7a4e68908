package io.lifetest.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.CensorsRecords;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CensoredRecordsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Sample COMPLETE = Sample.ofFailures(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);

    private static Sample censor(String plan, long seed) {
        return CensorsRecords.under(CATALOG.plan(plan), COMPLETE, new SplittableRandom(seed));
    }

    /** The ends follow from each plan's definition. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unified-hybrid(n=10, k=2, m=4, T1=6.5, T2=8.5)     | 6.5 | 6
            unified-hybrid(n=10, k=2, m=7, T1=3.5, T2=8.5)     | 7   | 7
            unified-hybrid(n=10, k=2, m=7, T1=3.5, T2=5.5)     | 5.5 | 5
            unified-hybrid(n=10, k=6, m=7, T1=1.5, T2=2.5)     | 6   | 6
            adaptive-1(R=[0, 0, 7], T=5.5)                     | 5.5 | 5
            improved-adaptive-2(R=[0, 5, 0, 1], T1=1.5, T2=3.5) | 3.5 | 3
            improved-adaptive-2(R=[0, 5, 0, 1], T1=1.5, T2=9)  | 4   | 4
            interval-1(n=10, T=[2.5, 6.5])                     | 6.5 | 6
            """)
    void aPlanStopsWhereItsRuleSays(String plan, double end, double failures) {
        Sample seen = censor(plan, 1);
        assertThat(new double[] {seen.lastTime(), seen.failures(), seen.units()})
                .containsExactly(end, failures, 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "progressive-2(R=[2, 0, 3, 1])",
                "first-failure(k=2, R=[1, 0, 1])",
                "progressive-1(n=10, T=[2.5, 7.5], R=[3])",
                "random-removals(n=10, m=5, p=0.3)"
            })
    void thePlanAcceptsWhatItDrew(String plan) {
        Sample seen = censor(plan, 2);
        assertThat(CATALOG.plan(plan).sample(seen).observations()).isEqualTo(seen.observations());
        assertThat(COMPLETE.observations())
                .containsAll(seen.observations().stream()
                        .filter(Observation::isFailure)
                        .toList());
    }

    /** The second failure is the least of six among the nine from 2 to 10, whose mean rank is 10/7. */
    @Test
    void withdrawalsFallAtRandom() {
        double mean = IntStream.range(0, 3000)
                .mapToDouble(seed -> censor("progressive-2(R=[3, 5])", seed).lastTime())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(1 + 10 / 7.0, within(0.04));
    }

    @Test
    void theSizesMustAgree() {
        assertThatThrownBy(() -> censor("type-2(n=9, m=3)", 1))
                .hasMessageContaining("tests 9 units, but the data hold 10");
    }
}
