package io.lifetest.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void addsUpItsRows() {
        Sample sample = Sample.of(List.of(
                Observation.failure(2).times(2),
                Observation.between(10, 22),
                Observation.censored(30).times(3).enteredAt(20),
                Observation.failure(1).times(0)));
        assertThat(sample.observations()).hasSize(3);
        assertThat(sample).hasToString("6 units: 3 failures, 3 censored");
        assertThat(sample.firstFailure()).isEqualTo(2);
        assertThat(sample.lastTime()).isEqualTo(30);
        assertThat(sample.typicalTime()).isCloseTo(Math.cbrt(2 * 2 * 16), within(1e-14));
        assertThat(sample.crudeRate()).isEqualTo(3.0 / (4 + 16 + 30));
        assertThat(List.of(sample.hasIntervals(), sample.isTruncated(), sample.hasWholeWeights(), sample.isPlain()))
                .containsOnly(true);
        assertThat(Sample.of(List.of(Observation.failure(1).times(0.5))).hasWholeWeights())
                .isFalse();
    }

    @Test
    void keepsGroupsAndCausesWhereverTheyFirstAppear() {
        List<Observation> rows = IntStream.range(0, 200)
                .mapToObj(i -> Observation.failure(i)
                        .inGroup(i == 40 || i == 120 ? 2 : 0)
                        .causedBy(i == 3 ? 1 : 0))
                .toList();
        Sample sample = Sample.of(rows);
        assertThat(sample.observations()).isEqualTo(rows);
        assertThat(sample.byGroup()).containsOnlyKeys(0, 2);
        Sample second = sample.byGroup().get(2);
        assertThat(second.observations()).containsExactly(rows.get(40), rows.get(120));
        assertThat(second.has(DataFeature.GROUPS)).isTrue();
        assertThat(second.has(DataFeature.CAUSES)).isFalse();
        assertThat(sample.plain().isPlain()).isTrue();
        assertThat(sample.plain().units()).isEqualTo(200);
    }

    @Test
    void otherTimesKeepAllElse() {
        assertThat(Observation.between(2, 9)
                        .times(3)
                        .enteredAt(1)
                        .inGroup(4)
                        .causedBy(5)
                        .withTimes(6, 7))
                .hasToString("3 in [6, 7] from 1, group 4, cause 5");
        assertThat(Observation.failure(1))
                .isNotEqualTo(Observation.failure(1).inGroup(1))
                .isNotEqualTo(Observation.failure(1).causedBy(1));
    }

    @Test
    void aLeftCensoredUnitThatEnteredLateFailedAfterItsEntry() {
        assertThat(Observation.between(0, 5).enteredAt(2).lower()).isEqualTo(2);
    }

    @Test
    void refusesImpossibleRows() {
        assertThat(List.<Runnable>of(
                        () -> Observation.failure(Double.NEGATIVE_INFINITY),
                        () -> Observation.failure(Double.NaN),
                        () -> Observation.between(2, 1),
                        () -> Observation.failure(1).times(-1),
                        () -> Observation.failure(1).enteredAt(2),
                        () -> Observation.failure(1).inGroup(-1),
                        () -> Observation.failure(1).causedBy(-1),
                        () -> Observation.censored(1).causedBy(1)))
                .allSatisfy(row -> assertThatThrownBy(row::run).isInstanceOf(InputException.class));
    }
}
