package io.lifetest.api.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.Target;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionTest {
    private static final Sample SAMPLE = Sample.of(
            List.of(Observation.failure(1), Observation.censored(5), Observation.censored(2), Observation.censored(2)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            censored             | [withdrawn 1 of 2 after 2, withdrawn 2 of 2 after 2, withdrawn 1 of 1 after 5]
            censored(after=[5])  | [withdrawn 1 of 1 after 5]
            censored(ranks=[2])  | [withdrawn 2 of 2 after 2]
            order(n=2)           | [order 1 of 2, order 2 of 2]
            record(3, ranks=[3]) | [record 3]
            """)
    void namesItsTargets(String question, String targets) {
        assertThat(pose(question).targets()).hasToString(targets);
    }

    @Test
    void abridgesALongList() {
        assertThat(pose("order(n=100)").abridged()).isFalse();
        Question.Posed many = pose("order(n=1000)");
        assertThat(many.abridged()).isTrue();
        assertThat(many.targets().stream().map(target -> target.rank().orElseThrow()))
                .startsWith(1L, 2L, 3L, 10L)
                .endsWith(999L, 1000L);
    }

    @Test
    void countsOnlyUnitsThatAreShortOfTheAge() {
        assertThat(((CountTarget) pose("failures(by=4)").targets().get(0)).cohorts())
                .containsExactly(new CountTarget.Cohort(2, 4, 2));
        assertThat(((CountTarget) pose("failures(within=4)").targets().get(0)).cohorts())
                .containsExactly(new CountTarget.Cohort(2, 6, 2), new CountTarget.Cohort(5, 9, 1));
    }

    /** With rate 1: a binomial mean; and the second of two failures comes 1/2 + 1 after the withdrawal. */
    @ParameterizedTest
    @CsvSource({"failures(within=1), 1.896362", "censored(ranks=[2]), 3.5"})
    void simulatesTheRightMean(String question, double mean) {
        Target target = pose(question).targets().get(0);
        SplittableRandom random = new SplittableRandom(1);
        assertThat(DoubleStream.generate(() ->
                                target.simulate(Law.fromCumulativeHazard(0, time -> time, hazard -> hazard), random))
                        .limit(3000)
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, within(0.07));
    }

    @ParameterizedTest
    @CsvSource({
        "failures, one horizon",
        "failures(by=1), already past",
        "censored(after=[3]), No unit was withdrawn at 3",
        "censored(ranks=[3]), no rank 3",
        "remaining, the option scheme",
        "censord, did you mean"
    })
    void refusesWithTheCause(String question, String cause) {
        assertThatThrownBy(() -> pose(question))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Question.Posed pose(String question) {
        return BuiltInQuestions.parse(question, List.of()).pose(SAMPLE, Optional.empty());
    }
}
