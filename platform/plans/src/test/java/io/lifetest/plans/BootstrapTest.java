package io.lifetest.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Simulation without a plan, against the exponential's chances with rate 1. */
class BootstrapTest {
    private static final Law LAW = Law.fromCumulativeHazard(0, time -> time, hazard -> hazard);

    @Test
    void unitsLeaveWhenTheSamplesUnitsLeft() {
        Sample again = again(
                Observation.failure(0.5).times(4000), Observation.censored(1).times(6000));
        assertThat(again.units()).isEqualTo(10_000);
        assertThat(again.lastTime()).isEqualTo(1);
        assertThat(again.censored()).isCloseTo(10_000 * Math.exp(-1), within(150.0));
    }

    @Test
    void aLateEntryIsKeptAndSurvived() {
        Sample again = again(Observation.failure(6).enteredAt(5).times(10_000));
        assertThat(again.observations()).allMatch(row -> row.entry() == 5 && row.lower() >= 5);
        assertThat(again.crudeRate()).isCloseTo(1, within(0.03));
    }

    @Test
    void sharedInspectionsStay() {
        Sample again = again(
                Observation.between(0, 1).times(5000),
                Observation.between(1, 2).times(4000),
                Observation.censored(2).times(1000));
        assertThat(again.observations())
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.weight())
                        .isCloseTo(10_000 * (Math.exp(-row.lower()) - Math.exp(-row.upper())), within(150.0)));
    }

    @Test
    void aSingleInspectionOfEachUnitStays() {
        Sample again = again(
                Observation.between(0, 1).times(5000), Observation.between(0, 2).times(5000));
        assertThat(again.observations()).hasSize(4);
        assertThat(again.censored()).isCloseTo(5000 * (Math.exp(-1) + Math.exp(-2)), within(130.0));
    }

    @Test
    void overlappingIntervalsAndFractionalWeightsCannotBeObservedAgain() {
        for (List<Observation> rows : List.of(
                List.of(Observation.between(1, 3), Observation.between(2, 4)),
                List.of(Observation.failure(1).times(0.5)),
                List.of(Observation.failure(1).times(0.5).inGroup(1)))) {
            assertThat(Bootstrap.parametric(Sample.of(rows), Optional.empty())).isEmpty();
        }
    }

    @Test
    void groupsAreObservedApart() {
        Sample again = again(
                Observation.censored(1).times(50).inGroup(1),
                Observation.censored(2).times(70).inGroup(2));
        assertThat(again.byGroup().values()).extracting(Sample::units).containsExactly(50.0, 70.0);
        assertThat(again.byGroup().values()).extracting(Sample::lastTime).containsExactly(1.0, 2.0);
    }

    @Test
    void resamplingDrawsUnitsAndNotRows() {
        Sample sample = Sample.of(List.of(
                Observation.failure(1).times(9000), Observation.censored(2).times(1000)));
        Sample again = Bootstrap.resamplingUnits(sample).simulate(LAW, new SplittableRandom(1));
        assertThat(again.units()).isEqualTo(10_000);
        assertThat(again.censored()).isCloseTo(1000, within(90.0)).isNotEqualTo(1000);
    }

    private static Sample again(Observation... rows) {
        return Bootstrap.parametric(Sample.of(List.of(rows)), Optional.empty())
                .orElseThrow()
                .simulate(LAW, new SplittableRandom(1));
    }
}
