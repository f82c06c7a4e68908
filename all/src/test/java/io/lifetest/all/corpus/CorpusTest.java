package io.lifetest.all.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Fits give what they gave when {@code fits.txt} was recorded, at no greater cost. That shows a change, not which side is right:
 * {@link PublishedFamiliesTest} and the modules' own tests have the independent values.
 */
class CorpusTest {
    private static final double GROWTH_OF_TOTAL = 1.1;

    private static List<Result> results;
    private static Map<String, Row> rows;

    private record Result(String name, List<String> differences, long recordedEvaluations, long evaluations) {}

    @BeforeAll
    static void fitAll() throws IOException {
        List<Case> cases = Corpus.chosen();
        assertThat(cases).as("the cases that match lifetest.corpus.only").isNotEmpty();
        if (Corpus.NUDGES >= 0) {
            RecordedFits.rewrite(cases, Corpus.NUDGES);
        }
        rows = RecordedFits.read();
        results = Corpus.onAllCores(cases, CorpusTest::compare);
    }

    @Test
    void everyFitIsAsRecorded() {
        List<String> differing = results.stream()
                .filter(result -> !result.differences().isEmpty())
                .map(result -> result.name() + "\n        " + String.join("; ", result.differences()))
                .toList();

        assertThat(differing)
                .withFailMessage(
                        "%d of %d fits differ:%n%s", differing.size(), results.size(), String.join("\n", differing))
                .isEmpty();
    }

    @Test
    void theSteadyFitsTogetherCostNoMore() {
        List<Result> steady = results.stream()
                .filter(result -> result.recordedEvaluations() > 0
                        && rows.get(result.name()).steadiness() == Row.Steadiness.STEADY)
                .toList();
        long recorded = steady.stream().mapToLong(Result::recordedEvaluations).sum();

        assertThat(steady.stream().mapToLong(Result::evaluations).sum())
                .as("evaluations, of which %d are recorded", recorded)
                .isLessThanOrEqualTo((long) (GROWTH_OF_TOTAL * recorded));
    }

    @Test
    void casesAndRowsMatchOneToOne() {
        List<String> names = Cases.all().stream().map(Case::name).toList();

        assertThat(names).doesNotHaveDuplicates();
        assertThat(names.stream().filter(name -> !rows.containsKey(name)))
                .as("cases without a row")
                .isEmpty();
        assertThat(rows.keySet().stream().filter(name -> !names.contains(name)))
                .as("rows without a case")
                .isEmpty();
    }

    private static Result compare(Case each) {
        Row row = rows.get(each.name());
        if (row == null) {
            return new Result(each.name(), List.of("it is not recorded"), 0, 0);
        }
        try {
            Outcome now = Outcome.of(Corpus.fit(each));
            return new Result(each.name(), row.differences(now), row.recorded().evaluations(), now.evaluations());
        } catch (RuntimeException fault) {
            String place = Arrays.stream(fault.getStackTrace())
                    .limit(1)
                    .map(frame -> " at " + frame)
                    .collect(Collectors.joining());
            return new Result(each.name(), List.of(fault + place), 0, 0);
        }
    }
}
