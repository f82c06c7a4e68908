package io.lifetest.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TiedRowsTest {
    private static final int REPEATS = 40;

    @Test
    void rowsThatDifferInAnythingButWeightStayApart() {
        Observation failure = Observation.failure(2);
        List<Observation> distinct = List.of(
                failure,
                Observation.censored(2),
                Observation.between(2, 3),
                failure.enteredAt(1),
                failure.cutOffAt(5),
                failure.inGroup(1),
                failure.causedBy(1));
        assertThat(TiedRows.merged(repeated(distinct)).observations())
                .containsExactlyElementsOf(
                        distinct.stream().map(row -> row.times(REPEATS)).toList());
    }

    @Test
    void weightsAddUpAndRowsComeInOrderOfTime() {
        Sample sample = repeated(List.of(
                Observation.between(1, 2).times(0.5),
                Observation.between(0, 1),
                Observation.between(1, 2).times(2)));
        assertThat(TiedRows.merged(sample).observations())
                .containsExactly(
                        Observation.between(0, 1).times(REPEATS),
                        Observation.between(1, 2).times(2.5 * REPEATS));
    }

    @Test
    void aSampleWithFewTiesIsLeftAsItIs() {
        Sample sample = Sample.ofFailures(
                IntStream.range(0, 100).mapToDouble(i -> 1 + i % 90).toArray());
        assertThat(TiedRows.merged(sample)).isSameAs(sample);
    }

    /** Against the exponential's closed form, with S(t) = exp(−0.3 t). */
    @Test
    void theLikelihoodCountsEveryUnit() {
        Sample sample = repeated(List.of(
                Observation.censored(4).enteredAt(1),
                Observation.between(1, 2),
                Observation.failure(3).cutOffAt(5),
                Observation.failure(3)));
        double once = -0.9
                + Math.log(Math.exp(-0.3) - Math.exp(-0.6))
                + 2 * (Math.log(0.3) - 0.9)
                - Math.log(1 - Math.exp(-1.5));
        assertThat(LogLikelihood.of(new ExponentialByHand(), sample).value(new double[] {0.3}))
                .isCloseTo(REPEATS * once, within(1e-10));
    }

    private static Sample repeated(List<Observation> rows) {
        return Sample.of(Collections.nCopies(REPEATS, rows).stream()
                .flatMap(List::stream)
                .toList());
    }
}
